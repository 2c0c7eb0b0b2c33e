/** IRI's `ig_rz.dat`: its date, its first and last month, then all IG12, then all Rz12. */
import { LIMITS } from '../../limits';
import { sum } from '../../numerics/basics';
import { fail, ok, type Result } from '../../result';
import type { ModelProblem } from '../messages';
import { calendarAt } from './calendar';
import { indicesBetween, monthlyIndices, RECORDED_INDICES, type IndexTable } from './solarIndices';
import type { SolarIndices } from './types';

export type { IndexTable };

/** Sunspot numbers were rescaled in 2015. IRI-2007's maps need the old scale. */
const OLD_PER_NEW_SUNSPOT = 0.7;
/** Files written since October 2016 are on the new scale from January 2014 (IRI's `read_ig_rz`). */
const NEW_SCALE_FROM_MONTH = 12 * 2014;
const NEW_SCALE_FILES_FROM_YEAR = 2016;
/** A twelve-month running mean needs the six months after its own. */
const MONTHS_AFTER_A_MEAN = 6;
const HEADER_FIELDS = 7;
/** The largest Rz12 on record is 285 on the new scale. */
const HIGHEST_INDEX = LIMITS.rz12.high / OLD_PER_NEW_SUNSPOT;

const isWithin = (value: number, low: number, high: number): boolean =>
  Number.isInteger(value) && value >= low && value <= high;

/** Whether a stretch of Rz12 is on the new scale, by the months that it shares with our own record. */
function isOnNewScale(rz12: readonly number[], fromMonth: number): boolean {
  const { firstMonth, firstForecastMonth, rz12: known } = RECORDED_INDICES;
  const shared = rz12.flatMap((value, i) => {
    const month = fromMonth + i;
    const isKnown = month >= firstMonth - 1 && month < firstForecastMonth;
    return isKnown ? { value, old: known[month - firstMonth + 1] } : [];
  });
  if (shared.length === 0) return fromMonth >= NEW_SCALE_FROM_MONTH;
  const ratio = sum(shared.map(({ old }) => old)) / sum(shared.map(({ value }) => value));
  return ratio < Math.sqrt(OLD_PER_NEW_SUNSPOT);
}

function onOldScale(rz12: readonly number[], fromMonth: number): number[] {
  const split = Math.max(0, NEW_SCALE_FROM_MONTH - fromMonth);
  const rescaled = (part: number[], month: number): number[] =>
    isOnNewScale(part, month) ? part.map((value) => OLD_PER_NEW_SUNSPOT * value) : part;
  return [
    ...rescaled(rz12.slice(0, split), fromMonth),
    ...rescaled(rz12.slice(split), fromMonth + split),
  ];
}

export function parseIndexFile(text: string): Result<IndexTable, ModelProblem> {
  const fields = text
    .split(/\r\n?|\n/)
    .flatMap((line, i) =>
      (line.match(/[^\s,]+/g) ?? []).map((one) => ({ text: one, line: i + 1 })),
    );
  const numbers = fields.map((field) => Number(field.text));
  const [dayOrMonth, monthOrDay, year, fromMonth, fromYear, toMonth, toYear] = numbers;
  // Issues of the file differ in which comes first. The smaller is the month, or errs toward caution.
  const month = Math.min(dayOrMonth, monthOrDay);
  const firstMonth = 12 * fromYear + fromMonth - 1;
  const lastMonth = 12 * toYear + toMonth - 1;
  const isHeader =
    [month, fromMonth, toMonth].every((value) => isWithin(value, 1, 12)) &&
    [year, fromYear, toYear].every((value) => isWithin(value, 1900, 2200)) &&
    firstMonth <= lastMonth;
  if (!isHeader) return fail({ code: 'index_file_header' });

  const count = lastMonth - firstMonth + 3;
  const values = numbers.slice(HEADER_FIELDS);
  if (values.length !== 2 * count) {
    return fail({ code: 'index_file_count', found: values.length, expected: 2 * count });
  }
  const bad = values.findIndex(
    (value, i) => !(value >= LIMITS[i < count ? 'ig12' : 'rz12'].low && value <= HIGHEST_INDEX),
  );
  if (bad >= 0) return fail({ code: 'index_file_value', ...fields[HEADER_FIELDS + bad] });
  const rz12 = values.slice(count);
  return ok({
    firstMonth,
    lastMonth,
    firstForecastMonth: 12 * year + month - 1 - MONTHS_AFTER_A_MEAN,
    ig12: values.slice(0, count),
    rz12: year < NEW_SCALE_FILES_FROM_YEAR ? rz12 : onOldScale(rz12, firstMonth - 1),
  });
}

/**
 * A user's indices for one time. Null where the built-in ones should stand: outside the user's
 * table, or where that has an older forecast than ours.
 */
export function indicesAt(table: IndexTable, timeMs: number): SolarIndices | null {
  const calendar = calendarAt(timeMs);
  const monthly = monthlyIndices(timeMs, calendar, table);
  if (!monthly.ok) return null;
  const indices = indicesBetween(monthly.value, calendar);
  const isStale = (indices.firstForecastMonth ?? Infinity) < RECORDED_INDICES.firstForecastMonth;
  return isStale && monthlyIndices(timeMs, calendar).ok ? null : indices;
}
