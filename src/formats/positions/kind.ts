import { columnKey, readGrid } from '../table/grid';
import { SOUNDING_COLUMNS } from '../table/soundings';
import { decodeText } from '../text/decode';
import { EPHEMERIS_COLUMNS, readRenamed } from './ephemeris';
import { CHECK_COLUMNS } from './orbitCheck';

/** How much of a file's start `positionsKind` looks at. */
export const POSITIONS_HEAD_BYTES = 8192;

/** `station_table` is one of the archive's other tables, whose positions are the station's. */
export type PositionsKind = 'tle' | 'ephemeris' | 'orbit_check' | 'station_table';

/** No sounder's frames come this far apart, while an ephemeris is usually one row a minute. */
const LEAST_EPHEMERIS_STEP_MS = 30_000;
const PLACE_COLUMNS = Object.values(EPHEMERIS_COLUMNS).map(({ name }) => name);
const FRAME_KEYS = Object.values(SOUNDING_COLUMNS)
  .filter(({ name }) => !PLACE_COLUMNS.includes(name) && !/^(climb|dip|fh_)/.test(name))
  .map(({ name }) => columnKey(name));
const isOfFrames = (key: string): boolean =>
  FRAME_KEYS.includes(key) || /^(fn\d|fof2|hmf2|name$|frame$|scan$)/.test(key);

function keysWith(head: Uint8Array, ...required: string[]): string[] | null {
  const grid = readGrid(head, required);
  return grid.ok ? grid.value.header.cells : null;
}

/** Whole lines only, and none that would leave a quotation open. */
function wholeRows(bytes: Uint8Array): string {
  const text = decodeText(bytes.subarray(0, POSITIONS_HEAD_BYTES)) ?? '';
  if (bytes.length < POSITIONS_HEAD_BYTES) return text;
  const lines = text.split(/\r\n?|\n/).slice(0, -1);
  while (lines.join('').split('"').length % 2 === 0) lines.pop();
  return lines.join('\n');
}

function isEvenlyTimed(head: Uint8Array): boolean {
  const renamed = readRenamed(head);
  const rows = renamed?.isBare ? renamed.table.rows : [];
  const steps = new Set(rows.slice(1).map(({ timeMs }, i) => timeMs - rows[i].timeMs));
  return rows.length > 2 && steps.size === 1 && Math.min(...steps) >= LEAST_EPHEMERIS_STEP_MS;
}

/**
 * Which kind of positions a file holds, from its first `POSITIONS_HEAD_BYTES`. A table that names
 * frames or holds their results is none.
 */
export function positionsKind(bytes: Uint8Array): PositionsKind | null {
  const text = wholeRows(bytes);
  if (/^\s*[{[]/.test(text)) return null;
  if (
    /^[ \t\u00a0]*1[ \u00a0][ \u00a0\dA-Z]{4}\d[UCS \u00a0][ \u00a0].{9}\d\d[ \u00a0\d]{3}\.\d/m.test(
      text,
    )
  )
    return 'tle';
  const head = new TextEncoder().encode(text);
  if (keysWith(head, CHECK_COLUMNS.lat)) return 'orbit_check';
  const archive =
    keysWith(head, 'Subdirectory') ??
    keysWith(head, 'station_number') ??
    keysWith(head, 'Ground station number');
  if (archive?.some((key) => /^(lng|latitude|lat)$/.test(key)) && !archive.includes('altkm'))
    return 'station_table';
  const keys = keysWith(head, ...PLACE_COLUMNS);
  if (keys) return keys.some(isOfFrames) ? null : 'ephemeris';
  return isEvenlyTimed(head) ? 'ephemeris' : null;
}
