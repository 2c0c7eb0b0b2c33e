import { splitPasses } from '../../core/passes/split';
import { ok, type Result } from '../../core/result';
import type { WaveQuantity } from '../../core/waves/types';
import { lenient, textColumn } from './columns';
import { readGrid, type Grid, type TableSource } from './grid';
import type { TableProblem } from './messages';
import type { Table } from './read';
import { readSeries, sourceOf, type SeriesRow } from './series';
import { isPlaced, readOpenSoundings, SOUNDING_COLUMNS, type SoundingRow } from './soundings';

/** Passes are made of all the rows with a time and a position, so that no column changes their numbers. */
export type PassRow = SoundingRow & {
  /** The pass that the app's user put it in. */
  label?: string;
  sample?: SeriesRow;
};

const REQUIRED = Object.values(SOUNDING_COLUMNS).flatMap((c) => (c.required ? c.name : []));

export const readSeriesGrid = (
  source: TableSource,
  quantity?: WaveQuantity,
): Result<Grid, TableProblem> =>
  readGrid(source, quantity ? [...REQUIRED, sourceOf(quantity).name] : REQUIRED);

export function readPassRows(source: TableSource): Result<Table<PassRow>, TableProblem> {
  // Another program's `pass` may be anything, such as “ascending”.
  const own = {
    pass: lenient(textColumn('pass')),
    version: lenient(textColumn('ionowave_version')),
  };
  const table = readOpenSoundings(source, own);
  if (!table.ok) return table;
  const rows = table.value.rows.flatMap(({ pass, version, ...row }) =>
    isPlaced(row) ? { ...row, label: version && pass } : [],
  );
  return ok({ rows, problems: table.value.problems });
}

/** The same rows, with their values of a quantity. A grid that lacks its column gives none. */
export function readPassSamples(
  source: TableSource,
  quantity: WaveQuantity,
): Result<Table<PassRow>, TableProblem> {
  const grid = readSeriesGrid(source, quantity);
  if (!grid.ok) return grid;
  const [series, table] = [readSeries(grid.value, quantity), readPassRows(grid.value)];
  if (!series.ok) return series;
  if (!table.ok) return table;
  const samples = new Map(series.value.rows.map((sample) => [sample.line, sample]));
  const rows = table.value.rows.map((row) => ({ ...row, sample: samples.get(row.line) }));
  return ok({ rows, problems: series.value.problems });
}

/** The passes of one table, in time order. */
export function passesIn<Row extends PassRow>(rows: readonly Row[]): Row[][] {
  if (rows.some(({ label }) => label === undefined)) return splitPasses(rows, (row) => row);
  const byLabel = new Map<string | undefined, Row[]>();
  for (const row of rows.toSorted((a, b) => a.timeMs - b.timeMs))
    if (!byLabel.get(row.label)?.push(row)) byLabel.set(row.label, [row]);
  return [...byLabel.values()];
}
