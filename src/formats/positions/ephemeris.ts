import type { Place } from '../../core/place';
import { ok, type Result } from '../../core/result';
import { mappedGrid, readForeignTable, suggestColumns } from '../table/mapping';
import type { TableProblem } from '../table/messages';
import { readTable, type Table } from '../table/read';
import { SOUNDING_COLUMNS } from '../table/soundings';
import type { DateOrder } from '../text/time';

const { timeMs, latDeg, lonDeg, altKm } = SOUNDING_COLUMNS;
export const EPHEMERIS_COLUMNS = { timeMs, latDeg, lonDeg, altKm };

/** Under other usual names, such as `Date`, `UTC`, `Latitude`, `Longitude` and `Altitude`. */
export function readRenamed(
  bytes: Uint8Array,
  dateOrder?: DateOrder,
): { table: Table<Place>; isBare: boolean } | null {
  const foreign = readForeignTable(bytes);
  if (!foreign.ok) return null;
  const columns = suggestColumns(foreign.value, 'soundings');
  const { time, clock, lat, lon, alt_km, ...others } = columns;
  if ([time, lat, lon, alt_km].includes(undefined)) return null;
  const grid = mappedGrid(foreign.value, {
    kind: 'soundings',
    columns: { time, clock, lat, lon, alt_km },
    fixed: {},
    unit: 'MHz',
    zoneOffsetMin: 0,
    dateOrder,
  });
  const read = readTable(grid, EPHEMERIS_COLUMNS);
  if (!read.ok) return null;
  const problems = [...foreign.value.problems, ...read.value.problems];
  return { table: { rows: read.value.rows, problems }, isBare: Object.keys(others).length === 0 };
}

export function readEphemeris(
  bytes: Uint8Array,
  dateOrder?: DateOrder,
): Result<Table<Place>, TableProblem> {
  const own = readTable({ bytes, dateOrder }, EPHEMERIS_COLUMNS);
  // A `time` column may hold the clock alone, beside a date.
  if (own.ok && own.value.rows.length > 0) return own;
  const renamed = readRenamed(bytes, dateOrder)?.table;
  return renamed && (renamed.rows.length > 0 || !own.ok) ? ok(renamed) : own;
}
