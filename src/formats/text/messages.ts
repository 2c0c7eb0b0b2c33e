import { t } from '../../core/language/translate';
import { limitMessages } from '../../core/limits';
import { describeWith, type Catalogue, type ProblemOf } from '../../core/problem';

interface Typed {
  text: string;
}

/** What can be wrong with one typed value, in a field or in a table's cell. */
const valueMessages = {
  ...limitMessages,
  empty: () => t('The value is missing.'),
  garbled: ({ text }: Typed) =>
    t('“{text}” has a damaged letter. Save the table as UTF-8.', { text }),
  not_a_number: ({ text }: Typed) => t('“{text}” is not a number.', { text }),
  ambiguous_number: (p: Typed & { readings: number[] }) =>
    t('“{text}” could be {one} or {other}. Write it with a decimal point and no digit groups.', {
      text: p.text,
      one: p.readings[0],
      other: p.readings[1],
    }),
  not_an_angle: ({ text }: Typed) =>
    t('“{text}” is not an angle. Write degrees, as in −76.89, 76.89 W or 38°30′E.', { text }),
  wrong_hemisphere: (p: Typed & { allowed: readonly string[] }) =>
    t(
      '“{text}” has a direction that does not fit. Use a sign or {plus} or {minus}, but not both.',
      { text: p.text, plus: p.allowed[0], minus: p.allowed[1] },
    ),
  not_a_time: ({ text }: Typed) =>
    t(
      '“{text}” is not a date with a time. Write it as 1988-05-31 17:06:30, 1988 152 17:06:30 or 31.05.1988 17.06.30.',
      { text },
    ),
  no_time_of_day: ({ text }: Typed) => t('“{text}” has no time of day.', { text }),
  impossible_time: ({ text }: Typed) => t('There is no such date or time as “{text}”.', { text }),
  ambiguous_date: ({ text }: Typed) =>
    t('In “{text}” the day and the month could be either way round. Write it as YYYY-MM-DD.', {
      text,
    }),
  not_one_of: (p: Typed & { allowed: readonly string[] }) =>
    t('“{text}” is not one of {allowed}.', { text: p.text, allowed: p.allowed.join(', ') }),
} satisfies Catalogue;

export type ValueProblem = ProblemOf<typeof valueMessages>;

export const describeValueProblem = (problem: ValueProblem): string =>
  describeWith(valueMessages, problem);
