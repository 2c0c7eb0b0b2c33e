// Any table with one row a height.
import { fail, ok, type Result } from '../../core/result';
import { lenient, markColumn, numberColumn, optional, orBlank, textColumn } from '../table/columns';
import { readGrid, type Grid, type TableSource } from '../table/grid';
import { readTable, type RowOf } from '../table/read';
import { SOUNDING_COLUMNS } from '../table/soundings';
import type { ArchiveProblem } from './messages';
import {
  bareName,
  HEIGHT,
  LATITUDE_NAMES,
  PLACE_PATTERNS,
  plasmaUnitOf,
  SATELLITE_HEIGHT,
  type PlasmaUnit,
} from './names';
import { isPossibleLevel, rowsOf, type ReadyProfile, type ReadyProfiles } from './profile';

/** Rows of one profile may round its position differently. */
const SAME_PLACE = { latDeg: 0.1, lonDeg: 0.1, altKm: 1 };

interface Layout {
  /** With our own names for the columns of time and place. */
  grid: Grid;
  height: { name: string; kmPerUnit: number };
  plasma: { name: string; unit: PlasmaUnit };
  /** Two columns that could each be the height. */
  rivals: string[];
}

function gridOf(source: TableSource): Grid | null {
  for (const name of LATITUDE_NAMES) {
    const grid = readGrid(source, [name]);
    if (grid.ok) return grid.value;
  }
  return null;
}

/** Null unless the header has a latitude, a height, and a density or plasma frequency. */
function layoutOf(source: TableSource): Layout | null {
  const found = gridOf(source);
  if (!found) return null;
  const written = found.names ?? found.header.cells;
  const under = found.rows.at(0)?.cells ?? [];
  const hasUnits = under.every(
    (cell) => !/\d{2}|^[\d.,]+$/.test(cell.replace(/1e\d+|10\^\d+/, '')),
  );
  const names = written.map(bareName);
  const withUnits = written.map((name, i) =>
    bareName(hasUnits ? `${name} ${under.at(i) ?? ''}` : name),
  );
  const matching = (pattern: RegExp): number[] =>
    withUnits.flatMap((name, i) => (pattern.test(name) ? i : []));

  const units = withUnits.map(plasmaUnitOf);
  const stated = units.findIndex((unit) => unit?.isStated);
  const plasmaAt = stated >= 0 ? stated : units.findLastIndex(Boolean);
  const [heights, alts] = [matching(HEIGHT), matching(SATELLITE_HEIGHT)];
  const [unit, heightAt] = [units[plasmaAt], heights.at(0) ?? alts.pop()];
  if (!unit || heightAt === undefined) return null;

  const cells = found.header.cells.map((key, i) => {
    if (i === heightAt || i === plasmaAt) return i === heightAt ? 'level' : 'plasma';
    if (alts.includes(i)) return 'altkm';
    return Object.entries(PLACE_PATTERNS).find(([, pattern]) => pattern.test(names[i]))?.[0] ?? key;
  });
  return {
    grid: {
      ...found,
      header: { ...found.header, cells },
      rows: found.rows.slice(Number(hasUnits)),
    },
    height: { name: written[heightAt], kmPerUnit: /(?<!k)m$/.test(withUnits[heightAt]) ? 1e-3 : 1 },
    plasma: { name: written[plasmaAt], unit },
    rivals: heights.map((i) => written[i]),
  };
}

/** A table of soundings may also have a height and a density, but it has each time once. */
export function isHeightTable(source: TableSource): boolean {
  const grid = layoutOf(source)?.grid;
  if (!grid) return false;
  const { cells } = grid.header;
  const times = grid.rows.map((row) => row.cells[cells.indexOf('time')]);
  return cells.includes('altkm') || new Set(times).size <= times.length / 2;
}

const COLUMNS = {
  id: optional(textColumn('id')),
  timeMs: orBlank(SOUNDING_COLUMNS.timeMs),
  latDeg: orBlank(SOUNDING_COLUMNS.latDeg),
  lonDeg: orBlank(SOUNDING_COLUMNS.lonDeg),
  altKm: optional(SOUNDING_COLUMNS.altKm),
  sounder: SOUNDING_COLUMNS.sounder,
  foF2Mhz: optional(numberColumn('foF2_mhz', 'foF2Mhz')),
  hmF2Km: optional(numberColumn('hmF2_km', 'hmF2Km')),
  simulated: markColumn('simulated'),
  source: lenient(textColumn('source')),
  level: orBlank(numberColumn('level')),
  plasma: orBlank(numberColumn('plasma')),
};

/** Rows of one id and time are one profile. A row that leaves them blank goes with the row above. */
function profilesOf(
  rows: readonly RowOf<typeof COLUMNS>[],
  { height, plasma }: Layout,
): Result<ReadyProfile[], ArchiveProblem> {
  const profiles = new Map<string, ReadyProfile>();
  let last: ReadyProfile | undefined;
  for (const { line, source, level, plasma: value, ...row } of rows) {
    const at = { line };
    const goesOn = row.timeMs === undefined && (row.id ?? last?.id) === last?.id;
    const key = `${row.id ?? (row.timeMs === last?.timeMs ? last?.id : '') ?? ''} ${row.timeMs}`;
    let profile = goesOn ? last : profiles.get(key);
    if (!profile) {
      const { timeMs, latDeg, lonDeg } = row;
      if (timeMs === undefined || latDeg === undefined || lonDeg === undefined)
        return fail({ code: 'no_place', at });
      profile = { ...row, at, timeMs, latDeg, lonDeg, levels: [] };
      profiles.set(key, profile);
    }
    for (const name of ['latDeg', 'lonDeg', 'altKm'] as const) {
      if (
        Math.abs((row[name] ?? NaN) - (profile[name] ?? NaN)) > SAME_PLACE[name] &&
        'line' in profile.at
      )
        return fail({ code: 'place_differs', at, firstLine: profile.at.line });
    }
    last = profile;
    // No density is 0 or negative, so such values are fill. A model's rows are no measurement.
    if (level === undefined || value === undefined || value <= 0 || source === 'iri') continue;
    const found = { heightKm: level * height.kmPerUnit, fnMhz: plasma.unit.fnMhz(value) };
    if (!isPossibleLevel(found)) return fail({ code: 'bad_level', at, heightKm: found.heightKm });
    profile.levels.push(found);
  }
  return ok([...profiles.values()]);
}

export function readHeightTable(source: TableSource): Result<ReadyProfiles, ArchiveProblem> {
  const layout = layoutOf(source);
  if (!layout) return fail({ code: 'no_profiles' });
  const { grid, height, plasma, rivals } = layout;
  const { line, cells } = grid.header;
  if (rivals.length > 1)
    return fail({ code: 'two_columns', at: { line }, first: rivals[0], second: rivals[1] });
  const missing = ['time', 'lat', 'lon'].filter((name) => !cells.includes(name));
  if (missing.length > 0)
    return fail({
      code: 'table',
      cause: { code: 'missing_columns', line, missing, found: grid.names ?? [] },
    });

  const table = readTable(grid, COLUMNS);
  if (!table.ok) return fail({ code: 'table', cause: table.problem });
  const cause = table.value.problems.at(0);
  if (cause) {
    const names: Partial<Record<string, string>> = { level: height.name, plasma: plasma.name };
    const named =
      'column' in cause ? { ...cause, column: names[cause.column] ?? cause.column } : cause;
    return fail({ code: 'table', cause: named });
  }
  const values = table.value.rows.flatMap(({ plasma: value = 0 }) => (value > 0 ? value : []));
  if (!plasma.unit.isStated && !plasma.unit.isOnlyReading(values))
    return fail({
      code: 'unclear_unit',
      at: { line },
      column: plasma.name,
      examples: plasma.unit.examples,
    });
  const profiles = profilesOf(table.value.rows, layout);
  return profiles.ok ? rowsOf(profiles.value) : profiles;
}
