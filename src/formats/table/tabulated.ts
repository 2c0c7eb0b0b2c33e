import { ok, type Result } from '../../core/result';
import { markColumn, numberColumn, optional, orBlank } from './columns';
import { readGrid, type TableSource } from './grid';
import type { TableProblem } from './messages';
import type { Table } from './read';
import { LEFT_OUT } from './series';
import { readSoundingsWith, SOUNDING_COLUMNS, type SoundingRow } from './soundings';

export interface Value {
  value: number;
  sigma: number | null;
}

export interface Tabulated {
  foF2Mhz: Value | null;
  hmF2Km: Value | null;
  fnMhz: (Value & { heightKm: number })[];
}

const PLACE_KEYS = ['timeMs', 'latDeg', 'lonDeg', 'altKm'] as const;
type PlaceKey = (typeof PLACE_KEYS)[number];

export type TabulatedRow = Omit<SoundingRow, PlaceKey> &
  Partial<Pick<SoundingRow, PlaceKey>> & {
    tabulated?: Tabulated;
    simulated?: true;
    leftOut?: true;
  };

/** A row with nothing but an id, or a result, is a footer or a sum more likely than a sounding. */
const isSounding = (row: TabulatedRow): boolean =>
  row.file !== undefined || PLACE_KEYS.some((key) => row[key] !== undefined);

const sigmaName = (name: string): string =>
  name.startsWith('fn_') ? `${name}_sigma` : name.replace('_', '_sigma_');

/**
 * A soundings table with whatever results it also holds, which make it a series. Time and place
 * may have gaps, as `import` leaves them, since the app can fill those in.
 */
export function readTabulated(source: TableSource): Result<Table<TabulatedRow>, TableProblem> {
  const grid = readGrid(
    source,
    Object.values(SOUNDING_COLUMNS).flatMap((c) => (c.required ? c.name : [])),
  );
  if (!grid.ok) return grid;
  const heightsKm = grid.value.header.cells
    .flatMap((key) => (/^fn\d+$/.test(key) ? Number(key.slice(2)) : []))
    .sort((a, b) => a - b);
  const columns = [
    numberColumn('foF2_mhz', 'foF2Mhz'),
    numberColumn('hmF2_km', 'hmF2Km'),
    ...heightsKm.map((heightKm) => numberColumn(`fn_${heightKm}`, 'frequencyMhz')),
  ].flatMap((column) => [column, numberColumn(sigmaName(column.name))]);
  const numbers = Object.fromEntries(columns.map((column) => [column.name, optional(column)]));
  const marks = { simulated: markColumn('simulated'), leftOut: LEFT_OUT };
  const place = Object.fromEntries(PLACE_KEYS.map((key) => [key, orBlank(SOUNDING_COLUMNS[key])]));
  const table = readSoundingsWith(grid.value, Object.assign(marks, place, numbers));
  if (!table.ok) return table;

  const rows = table.value.rows.map((row): TabulatedRow => {
    const valueOf = (name: string): Value | null => {
      const [value, sigma] = [row[name], row[sigmaName(name)]];
      return value === undefined
        ? null
        : { value, sigma: sigma !== undefined && sigma > 0 ? sigma : null };
    };
    const fnMhz = heightsKm.flatMap((heightKm) => {
      const found = valueOf(`fn_${heightKm}`);
      return found ? { ...found, heightKm } : [];
    });
    const tabulated = { foF2Mhz: valueOf('foF2_mhz'), hmF2Km: valueOf('hmF2_km'), fnMhz };
    return tabulated.foF2Mhz || tabulated.hmF2Km || fnMhz.length > 0 ? { ...row, tabulated } : row;
  });
  const empty = rows
    .filter((row) => !isSounding(row))
    .map(({ line }): TableProblem => ({
      code: 'bad_cell',
      line,
      column: 'time',
      cause: { code: 'empty' },
    }));
  return ok({ rows: rows.filter(isSounding), problems: [...table.value.problems, ...empty] });
}
