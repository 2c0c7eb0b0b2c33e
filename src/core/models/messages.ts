import { isoTime } from '../place';
import type { Catalogue, ProblemOf } from '../problem';

export interface DateOutside {
  timeMs: number;
  firstYear: number;
  lastYear: number;
}

const theDate = (timeMs: number): string =>
  Number.isNaN(new Date(timeMs).getTime()) ? 'The date' : `The date ${isoTime(timeMs)}`;

export const modelMessages = {
  date_outside_igrf: ({ timeMs, firstYear, lastYear }: DateOutside) =>
    `${theDate(timeMs)} is outside the IGRF magnetic field model, which covers ${firstYear} to ${lastYear}.`,
  date_outside_indices: ({ timeMs, firstYear, lastYear }: DateOutside) =>
    `${theDate(timeMs)} is outside the table of solar indices, which covers ${firstYear} to ${lastYear}. Give the two indices, Rz12 and IG12, for that date.`,
} satisfies Catalogue;

export type ModelProblem = ProblemOf<typeof modelMessages>;
