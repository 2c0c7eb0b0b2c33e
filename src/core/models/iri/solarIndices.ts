import { fail, ok, type Result } from '../../result';
import type { ModelProblem } from '../messages';
import recorded from '../tables/indices.json';
import type { Calendar } from './calendar';
import { mix } from './steps';
import type { SolarIndices } from './types';

/** Monthly indices. Months are counted from January of the year 0. */
export interface IndexTable {
  firstMonth: number;
  lastMonth: number;
  firstForecastMonth: number;
  /** Each has one more month at both ends. Rz12 is on the old sunspot scale. */
  ig12: number[];
  rz12: number[];
}

export const RECORDED_INDICES: IndexTable = recorded;

/** The indices of the two months around a date. */
export function monthlyIndices(
  timeMs: number,
  { year, months }: Calendar,
  table = RECORDED_INDICES,
): Result<SolarIndices[], ModelProblem> {
  const { firstMonth, lastMonth, firstForecastMonth, rz12, ig12 } = table;
  const own = 12 * year + new Date(timeMs).getUTCMonth();
  if (own > lastMonth) return fail({ code: 'date_past_indices', timeMs, lastMonth });
  if (!(own >= firstMonth)) {
    const [firstYear, lastYear] = [firstMonth, lastMonth].map((month) => Math.floor(month / 12));
    return fail({ code: 'date_outside_indices', timeMs, firstYear, lastYear });
  }
  return ok(
    months.map((ofYear) => {
      const month = 12 * year + ofYear;
      const i = month - firstMonth + 1;
      return {
        rz12: rz12[i],
        ig12: ig12[i],
        ...(month >= firstForecastMonth && { firstForecastMonth }),
      };
    }),
  );
}

/** The indices on the date itself, from those of the two months around it. */
export const indicesBetween = (
  [earlier, later]: readonly SolarIndices[],
  { laterShare }: Calendar,
): SolarIndices => ({
  ...(laterShare > 0 ? later : earlier),
  rz12: mix(earlier.rz12, later.rz12, laterShare),
  ig12: mix(earlier.ig12, later.ig12, laterShare),
});
