import type { ModelProblem } from '../messages';
import { fail, ok, type Result } from '../../result';
import table from '../tables/indices.json';
import type { Calendar } from './calendar';
import type { SolarIndices } from './types';

/** The recorded indices of the two months around a date. */
export function monthlyIndices(
  timeMs: number,
  { year, months }: Calendar,
): Result<SolarIndices[], ModelProblem> {
  const { firstYear, lastYear, rz12, ig12 } = table;
  if (year < firstYear || year > lastYear) {
    return fail({ code: 'date_outside_indices', timeMs, firstYear, lastYear });
  }
  // The table opens with the December before its first year.
  const january = 12 * (year - firstYear) + 1;
  return ok(months.map((month) => ({ rz12: rz12[january + month], ig12: ig12[january + month] })));
}
