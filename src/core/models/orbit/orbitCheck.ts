import type { Place } from '../../place';
import { fail, ok, type Result } from '../../result';
import { SOUNDERS } from '../../scaling/sounders';
import { climbAt, followEphemeris } from './ephemeris';
import type { OrbitProblem } from './messages';
import { firstAbove } from './nearest';
import type { Placement, ScanClues } from './placement';
import { usualHeight } from './usualHeight';

/** A row of one of the Canadian Space Agency's `orbit_check` tables. */
export interface CheckRow {
  /** As `pathKeys` gives it. */
  keys: string[];
  timeMs: number;
  /** Null where the row has none. */
  at: { latDeg: number; lonDeg: number } | null;
  altKm: number | null;
  /** The satellite was out of the station's view. */
  flagged: boolean;
}

/** A scan with no row of its own is placed between the rows this near it. */
export const NEIGHBOURS_MS = 150_000;
/** Two readings of one code agree to the second, in which a satellite moves 0.06°. */
const SAME_TIME_MS = 1000;
/** An orbit drifts, so a row is another satellite's only this far outside the sounder's heights. */
const HEIGHT_MARGIN_KM = 100;
/** Rows of one second whose heights differ by more are of two satellites. */
const SAME_HEIGHT_KM = 10;
/** A file named by its time is known by its name alone. `Image0008` is in every roll. */
const TELLING_NAME = /\d{9}/;

const ARCHIVE_DIRECTORY = /^r\d{4,}/;

/** The file's name without its extension, its subdirectory and its directory, as far as given. */
export const pathKeys = (path: string): string[] =>
  path
    .toLowerCase()
    .replace(/\.[a-z]{3,4}$/, '')
    .split(/[\\/]+/)
    .filter((part) => part !== '' && part !== '.')
    .reverse()
    .slice(0, 3);

/** How many keys, from the name up, two paths share. None if their archive directories differ. */
function sharedKeys(a: readonly string[], b: readonly string[]): number {
  let count = 0;
  while (count < a.length && a[count] === b[count]) count++;
  const isElsewhere = count === 2 && [a, b].every((keys) => ARCHIVE_DIRECTORY.test(keys[2]));
  return isElsewhere ? 0 : count;
}

interface Named {
  row: CheckRow;
  doubts: OrbitProblem[];
}

function rowByPath(
  namesakes: CheckRow[],
  keys: string[],
  isDated: boolean,
): Result<Named, OrbitProblem> {
  const shared = Math.max(0, ...namesakes.map((row) => sharedKeys(keys, row.keys)));
  const [row, ...rivals] = namesakes.filter((each) => sharedKeys(keys, each.keys) === shared);
  const isSure = shared > 1 || TELLING_NAME.test(keys[0]);
  // A folder that the table does not know may be another roll.
  if (shared === 0 || (!isSure && (isDated || keys.length > 1))) return fail({ code: 'no_row' });
  if (rivals.some(({ timeMs }) => timeMs !== row.timeMs)) return fail({ code: 'several_rows' });
  const path = row.keys.toReversed().join('/');
  return ok({ row, doubts: isSure ? [] : [{ code: 'row_by_name_only', path }] });
}

function isOfSounder({ altKm }: CheckRow, { sounder }: ScanClues): boolean {
  if (!sounder || altKm === null) return true;
  const { lowestKm, highestKm } = SOUNDERS[sounder].orbit;
  return altKm > lowestKm - HEIGHT_MARGIN_KM && altKm < highestKm + HEIGHT_MARGIN_KM;
}

const placesOf = (rows: CheckRow[]): Place[] =>
  rows.flatMap(({ timeMs, at, altKm, flagged }) =>
    at && altKm !== null && !flagged ? { timeMs, ...at, altKm } : [],
  );

/** The row's own place, or the orbit through its neighbours where it has none or there is no row. */
function placeAt(
  timeMs: number,
  row: CheckRow | undefined,
  near: CheckRow[],
  { sounder }: ScanClues,
): Result<Placement, OrbitProblem> {
  const along = followEphemeris(placesOf(near));
  const known = {
    timeMs,
    positionSource: 'orbit_check' as const,
    climbKmS: climbAt(along, timeMs),
    altSigmaKm: null,
    doubts: row?.flagged ? [{ code: 'row_flagged' as const }] : [],
  };
  if (row?.at && row.altKm !== null) return ok({ ...known, ...row.at, altKm: row.altKm });
  const between = along(timeMs);
  if (between.ok) return ok({ ...known, ...between.value, ...row?.at });
  if (!row?.at) return fail({ code: row ? 'row_without_position' : 'no_row' });
  const orbit = sounder && SOUNDERS[sounder].orbit;
  if (!orbit?.isNearCircular) return fail({ code: 'row_without_height' });
  const height = usualHeight(orbit, row.at.latDeg);
  const doubt = { code: 'height_from_orbit' as const, sigmaKm: height.altSigmaKm };
  return ok({ ...known, ...row.at, ...height, doubts: [...known.doubts, doubt] });
}

/**
 * Places scans by their paths, or by their times. A scan's own time outranks its row's, since the
 * row's position holds for the row's time alone; a scan with no time takes its row's.
 */
export function followRows(
  all: readonly CheckRow[],
): (scan: ScanClues) => Result<Placement, OrbitProblem> {
  const rows = all.toSorted((a, b) => a.timeMs - b.timeMs);
  const timesMs = rows.map(({ timeMs }) => timeMs);
  const byName = new Map<string, CheckRow[]>();
  for (const row of rows) byName.set(row.keys[0], [...(byName.get(row.keys[0]) ?? []), row]);

  return (scan) => {
    const keys = pathKeys(scan.path ?? '');
    const ownMs = scan.timeMs ?? null;
    const named = rowByPath(byName.get(keys[0]) ?? [], keys, ownMs !== null);
    if (ownMs === null && !named.ok) return named;
    const { row: namedRow, doubts = [] } = named.ok ? named.value : { row: undefined };
    if (ownMs === null && namedRow?.flagged) return fail({ code: 'row_flagged' });
    const timeMs = ownMs ?? namedRow?.timeMs ?? NaN;
    const near = rows
      .slice(
        firstAbove(timesMs, timeMs - NEIGHBOURS_MS),
        firstAbove(timesMs, timeMs + NEIGHBOURS_MS),
      )
      .filter((row) => isOfSounder(row, scan));
    const isThen = (row: CheckRow): boolean => Math.abs(row.timeMs - timeMs) <= SAME_TIME_MS;
    const then = near.filter(isThen);
    const heightsKm = then.flatMap(({ altKm }) => altKm ?? []);
    const isNamedThen = namedRow !== undefined && isThen(namedRow);
    if (!isNamedThen && Math.max(...heightsKm) - Math.min(...heightsKm) > SAME_HEIGHT_KM)
      return fail({ code: 'several_rows' });

    const row = isNamedThen ? namedRow : (then.find(({ flagged }) => !flagged) ?? then.at(0));
    const placed = placeAt(timeMs, row, near, scan);
    const differs: OrbitProblem[] =
      namedRow && !isNamedThen
        ? [{ code: 'row_time_differs', timeMs, rowMs: namedRow.timeMs }]
        : [];
    if (!placed.ok) return differs.length > 0 ? fail(differs[0]) : placed;
    return ok({ ...placed.value, doubts: [...doubts, ...differs, ...placed.value.doubts] });
  };
}
