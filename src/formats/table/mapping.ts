// A table with headers of its own, or none, is put under ours as the user maps it.
import { ok, type Result } from '../../core/result';
import { likelyUnit, UNITS_PER_MHZ, type FrequencyUnit } from '../mat/mapping';
import { parseNumber } from '../text/number';
import { timeReadings, type DateOrder } from '../text/time';
import { decimalMarkOf } from './columns';
import { columnKey, readAnyGrid, type Grid, type GridRow } from './grid';
import type { TableProblem } from './messages';
import { checkCellCount } from './read';

const PREVIEWED = 3;

export interface ForeignTable {
  columns: { name: string; preview: string }[];
  rows: GridRow[];
  /** Rows that do not line up with the columns, and are left out. */
  problems: TableProblem[];
}

/** Our column names, and `clock` for a time of day that stands apart from its date. */
export const MAPPED_FIELDS = {
  traces: ['f_mhz', 'depth_km', 'mode', 'id'],
  soundings: [
    'time',
    'clock',
    'lat',
    'lon',
    'alt_km',
    'id',
    'file',
    'foF2_mhz',
    'hmF2_km',
    'fn_sat_mhz',
    'fh_sat_mhz',
  ],
} as const;

export type TableKind = keyof typeof MAPPED_FIELDS;
export type MappedField = (typeof MAPPED_FIELDS)[TableKind][number];

export interface TableMapping {
  kind: TableKind;
  /** The index of each field's column. */
  columns: Partial<Record<MappedField, number>>;
  /** One value for every row, for a field with no column. Soundings number their `id` by line. */
  fixed: Partial<Record<MappedField, string>>;
  unit: FrequencyUnit;
  /** For times that name no zone. */
  zoneOffsetMin: number;
  dateOrder?: DateOrder;
}

export function readForeignTable(bytes: Uint8Array): Result<ForeignTable, TableProblem> {
  const grid = readAnyGrid(bytes);
  if (!grid.ok) return grid;
  const problems = grid.value.rows.flatMap((row) => checkCellCount(row, grid.value) ?? []);
  const rows = grid.value.rows.filter((row) => !checkCellCount(row, grid.value));
  const columns = grid.value.header.cells.map((name, i) => ({
    name,
    preview: rows
      .slice(0, PREVIEWED)
      .map((row) => row.cells.at(i) ?? '')
      .join('; '),
  }));
  return ok({ columns, rows, problems });
}

const USUAL_NAMES: Record<MappedField, RegExp> = {
  f_mhz: /^(f|fr|freq\w*|частота)$/,
  depth_km: /^(p|depth|range|vh|virtual\w*|apparent\w*|глубина|действующая\p{L}*)$/u,
  mode: /^(mode|trace|pol\w*|мода|след)$/,
  id: /^(id|name|frame|sounding|ionogram|имя|кадр|ионограмма)$/,
  time: /^(date\w*|time\w*|epoch|utc?|дата|время)$/,
  clock: /^(time|utc?|время)$/,
  lat: /^(g?lat|latitude|широта)$/,
  lon: /^(g?long?|longitude|долгота)$/,
  alt_km: /^(alt|altitude|height|hs|hgt|высота)$/,
  file: /^(file\w*|image|файл)$/,
  foF2_mhz: /^f[o0]f2$/,
  hmF2_km: /^hm(ax)?f2$/,
  fn_sat_mhz: /^(fn|fns|fnsat)$/,
  fh_sat_mhz: /^(fh|fhs|fhsat)$/,
};

/** An error, or fN at a height, starts as another column does, but is not that column. */
const firstWord = (name: string): string =>
  /^fn\d|sigma|err/.test(columnKey(name))
    ? ''
    : (/^\p{L}[\p{L}\d]*/u.exec(name.toLowerCase())?.[0] ?? '');

/** A guess from the headers, for the user to confirm. Two bare columns are frequency and depth. */
export function suggestColumns(
  { columns }: ForeignTable,
  kind: TableKind,
): TableMapping['columns'] {
  const names = columns.map(({ name }) => firstWord(name));
  const found: TableMapping['columns'] = {};
  for (const field of MAPPED_FIELDS[kind]) {
    const at = names.findIndex(
      (name, i) => USUAL_NAMES[field].test(name) && !Object.values(found).includes(i),
    );
    if (at >= 0) found[field] = at;
  }
  const isBare = kind === 'traces' && columns.length === 2 && Object.keys(found).length === 0;
  return isBare ? { f_mhz: 0, depth_km: 1 } : found;
}

/** The unit that a column of frequencies is most likely in. */
export function suggestColumnUnit({ rows }: ForeignTable, at: number | undefined): FrequencyUnit {
  if (at === undefined) return 'MHz';
  const cells = rows.map((row) => row.cells.at(at) ?? '');
  const mark = decimalMarkOf(cells);
  const numbers = cells.map((cell) => parseNumber(cell, undefined, mark));
  return likelyUnit([numbers.flatMap((number) => (number.ok ? number.value : []))]);
}

/** A time as one cell that names its zone. A spreadsheet's bare date comes with a midnight. */
function zonedTime(date: string, clock: string | undefined, zoneOffsetMin: number): string {
  const text = clock === undefined ? date : `${date.replace(/T00:00:00(\.0+)?Z?$/, '')} ${clock}`;
  const readings = timeReadings(text);
  if (!readings.ok || readings.value[0].offsetMin !== null) return text;
  const offset = new Date(Math.abs(zoneOffsetMin) * 60_000).toISOString().slice(11, 16);
  return `${text} ${zoneOffsetMin < 0 ? '-' : '+'}${offset}`;
}

/** The table under our headers. Rows keep their line numbers, so errors point at the file. */
export function mappedGrid(table: ForeignTable, mapping: TableMapping): Grid {
  const { kind, columns, fixed, unit, zoneOffsetMin } = mapping;
  const given = ({ cells }: GridRow, field: MappedField): string | undefined =>
    columns[field] === undefined ? fixed[field] : (cells.at(columns[field]) ?? '');
  const mark = decimalMarkOf(table.rows.flatMap((row) => row.cells));

  function cellOf(row: GridRow, field: MappedField): string {
    const text = given(row, field) ?? '';
    if (field === 'id' && kind === 'soundings' && columns.id === undefined)
      return `${text}-${row.line}`;
    if (field === 'time') return zonedTime(text, given(row, 'clock'), zoneOffsetMin);
    const number = field === 'f_mhz' && unit !== 'MHz' ? parseNumber(text, undefined, mark) : null;
    return number?.ok ? (number.value / UNITS_PER_MHZ[unit]).toExponential() : text;
  }

  const fields = MAPPED_FIELDS[kind].filter((field) => field !== 'clock');
  const keys = fields.map(columnKey);
  // Columns that the mapping does not ask about, such as fn_400, are read under their own names.
  const others = table.columns
    .map(({ name }, at) => ({ key: columnKey(name), at }))
    .filter(({ key, at }) => !keys.includes(key) && !Object.values(columns).includes(at));
  const rows = table.rows.map((row) => ({
    line: row.line,
    cells: [
      ...fields.map((field) => cellOf(row, field)),
      ...others.map(({ at }) => row.cells.at(at) ?? ''),
    ],
  }));
  const header = { line: 1, cells: [...keys, ...others.map(({ key }) => key)] };
  return { header, rows, spaceSeparated: false, dateOrder: mapping.dateOrder };
}
