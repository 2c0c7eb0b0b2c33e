import { t } from '../language/translate';
import { isoTime } from '../place';
import type { Catalogue, ProblemOf } from '../problem';

export interface DateOutside {
  timeMs: number;
  firstYear: number;
  lastYear: number;
}

const worded = ({ timeMs, firstYear, lastYear }: DateOutside) => ({
  date: Number.isNaN(new Date(timeMs).getTime())
    ? t('The date')
    : t('The date {time}', { time: isoTime(timeMs) }),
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
} satisfies Catalogue;

export type ModelProblem = ProblemOf<typeof modelMessages>;
