import { phrase, t } from '../../language/translate';
import { describeWith, type Catalogue, type ProblemOf } from '../../problem';
import { SOUNDERS, type SounderId } from '../../scaling/sounders';
import type { CodeField, YearBase } from './types';

const OUT_OF_RANGE: Partial<Record<CodeField, string>> = {
  satellite: phrase('The code gives satellite {value}, but satellites run from 1 to 4.'),
  day: phrase('The code gives day {value}, but days of the year run from 1 to 366.'),
  hour: phrase('The code gives hour {value}, but hours run from 0 to 23.'),
  minute: phrase('The code gives minute {value}, but minutes run from 0 to 59.'),
  second: phrase('The code gives second {value}, but seconds run from 0 to 59.'),
};

const problemMessages = {
  not_a_digit: ({ character }: { character: string }) =>
    t('A code has only digits, and “{character}” is not one.', { character }),
  wrong_digit_count: ({ count }: { count: number }) =>
    t('A code has 10 digits (dots), 13 (numerals) or 15 (printed line). This has {count}.', {
      count,
    }),
  field_out_of_range: ({ field, value }: { field: CodeField; value: number }) =>
    t(OUT_OF_RANGE[field] ?? '').replace('{value}', String(value)),
  no_such_day: ({ year }: { year: number }) =>
    t('The code gives day 366, but {year} had 365 days.', { year }),
  not_in_service: (date: { satellite: SounderId; year: number; day: number }) =>
    t('The code gives day {day} of {year}, when {satellite} was not sounding.', {
      ...date,
      satellite: t(SOUNDERS[date.satellite].name),
    }),
} satisfies Catalogue;

const reasonMessages = {
  ...problemMessages,
  code_not_found: () => t('No code was found on the film. Type the time.'),
  code_illegible: () => t('The code is too unclear to read. Type it from the picture.'),
  code_ambiguous: () =>
    t('The code can be read in more than one way. Compare it with the picture.'),
  station_unclear: () => t('The station’s number is unclear in the code.'),
  out_of_step: () =>
    t('The time does not fit the neighbouring scans. Compare the code with the picture.'),
  other_station: () =>
    t('The neighbouring scans of this pass name another station. Check its number.'),
  same_time: () => t('Another scan of the roll has the same time.'),
  chosen_by_neighbours: () =>
    t('The code can be read in more than one way, but only this one fits the neighbouring scans.'),
  no_neighbours: () => t('No other scan is near enough in time to check this one.'),
  year_assumed: ({ year }: { year: number }) =>
    t('Dots give no year. {year} is assumed from the day.', { year }),
  year_disputed: ({ yearBase }: { yearBase: YearBase }) =>
    t('The year is uncertain: its digit is counted from {base} here, and by some from {other}.', {
      base: yearBase,
      other: yearBase === 1960 ? 1962 : 1960,
    }),
} satisfies Catalogue;

/** Why a line, typed or read, cannot be a code. */
export type CodeProblem = ProblemOf<typeof problemMessages>;

/** Why a scan has its status, and what is uncertain in its time. */
export type CodeReason = ProblemOf<typeof reasonMessages>;

export const describeCodeReason = (reason: CodeReason): string =>
  describeWith(reasonMessages, reason);
