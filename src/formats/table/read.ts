import { fail, ok, type Result } from '../../core/result';
import { decimalMarkOf, type Column } from './columns';
import { columnKey, readGrid, type Grid, type GridRow, type TableSource } from './grid';
import type { TableProblem } from './messages';

export type Columns = Record<string, Column<unknown>>;

export type RowOf<C extends Columns> = {
  [Key in keyof C]: C[Key] extends Column<infer T> ? T : never;
} & { line: number };

/** The rows that could be read, and what is wrong with each of the others. */
export interface Table<Row> {
  rows: Row[];
  problems: TableProblem[];
}

export function checkCellCount({ line, cells }: GridRow, grid: Grid): TableProblem | null {
  const columns = grid.header.cells.length;
  const spills = cells.slice(columns).some((cell) => cell !== '');
  return spills || (grid.spaceSeparated && cells.length < columns)
    ? { code: 'wrong_cell_count', line, cells: cells.length, columns }
    : null;
}

/** Reads the named columns of a table; others are ignored. */
export function readTable<C extends Columns>(
  source: TableSource,
  columns: C,
): Result<Table<RowOf<C>>, TableProblem> {
  const required = Object.values(columns).flatMap((c) => (c.required ? c.name : []));
  const found = readGrid(source, required);
  if (!found.ok) return found;
  const grid = found.value;
  const { header } = grid;

  const present = Object.entries(columns)
    .map(([key, column]) => ({ key, column, at: header.cells.indexOf(columnKey(column.name)) }))
    .filter(({ at }) => at >= 0);
  const twice = present.find(({ at }) => header.cells.lastIndexOf(header.cells[at]) !== at);
  if (twice) return fail({ code: 'repeated_column', line: header.line, column: twice.column.name });

  const cellsAt = (at: number): string[] => grid.rows.map((row) => row.cells.at(at) ?? '');
  let marks: [ReturnType<typeof decimalMarkOf>] | undefined;
  const tableMark = (): ReturnType<typeof decimalMarkOf> =>
    (marks ??= [decimalMarkOf(present.flatMap(({ at }) => cellsAt(at)))])[0];
  const readers = present.map((entry) => ({
    ...entry,
    parse: entry.column.parser({ cells: cellsAt(entry.at), tableMark, dateOrder: grid.dateOrder }),
  }));

  function readRow(row: GridRow): Result<RowOf<C>, TableProblem> {
    const miscounted = checkCellCount(row, grid);
    if (miscounted) return fail(miscounted);
    const values: Record<string, unknown> = { line: row.line };
    for (const { key, column, at, parse } of readers) {
      const value = parse(row.cells.at(at) ?? '');
      if (!value.ok) {
        return fail({
          code: 'bad_cell',
          line: row.line,
          column: column.name,
          cause: value.problem,
        });
      }
      values[key] = value.value;
    }
    return ok(values as RowOf<C>);
  }

  const table: Table<RowOf<C>> = { rows: [], problems: [] };
  for (const cells of grid.rows) {
    const row = readRow(cells);
    if (row.ok) table.rows.push(row.value);
    else table.problems.push(row.problem);
  }
  return ok(table);
}
