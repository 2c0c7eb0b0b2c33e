import { t } from '../language/translate';
import { isoTime } from '../place';
import type { Catalogue, ProblemOf } from '../problem';

export interface DateOutside {
  timeMs: number;
  firstYear: number;
  lastYear: number;
}

const theDate = (timeMs: number): string =>
  Number.isNaN(new Date(timeMs).getTime())
    ? t('The date')
    : t('The date {time}', { time: isoTime(timeMs) });

/** As in 2024-10, of a month counted from January of the year 0. */
const monthName = (month: number): string => isoTime(Date.UTC(2000, month - 24_000)).slice(0, 7);

const worded = ({ timeMs, firstYear, lastYear }: DateOutside) => ({
  date: theDate(timeMs),
  first: firstYear,
  last: lastYear,
});

export const modelMessages = {
  date_outside_igrf: (p: DateOutside) =>
    t(
      '{date} is outside the IGRF magnetic field model, which covers {first} to {last}.',
      worded(p),
    ),
  date_outside_indices: (p: DateOutside) =>
    t(
      '{date} is outside the table of solar indices, which covers {first} to {last}. Give the two indices, Rz12 and IG12, for that date.',
      worded(p),
    ),
  date_past_indices: (p: { timeMs: number; lastMonth: number }) =>
    t(
      '{date} is outside the table of solar indices, which ends in {month}. Give the two indices, Rz12 and IG12, for that date, or a newer ig_rz.dat.',
      { date: theDate(p.timeMs), month: monthName(p.lastMonth) },
    ),
  indices_forecast: (p: { firstForecastMonth: number }) =>
    t(
      'The solar indices from {month} on are forecasts, so IRI may be far off. Give the observed Rz12 and IG12, or a newer ig_rz.dat.',
      { month: monthName(p.firstForecastMonth) },
    ),
  index_file_header: () =>
    t(
      'This is no ig_rz.dat: it must open with its date, and then the month and year of its first and last values.',
    ),
  index_file_value: (p: { line: number; text: string }) =>
    t('Line {line} of the index file has “{text}”, which cannot be a solar index.', p),
  index_file_count: (p: { found: number; expected: number }) =>
    t('The index file has {found} values, but its first and last months call for {expected}.', p),
} satisfies Catalogue;

export type ModelProblem = ProblemOf<typeof modelMessages>;
