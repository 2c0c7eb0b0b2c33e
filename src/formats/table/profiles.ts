import { BASE_HEIGHT_KM } from '../../core/inversion/sounding';
import { ok, type Result } from '../../core/result';
import type { TabulatedProfile } from '../../core/waves/height/tabulated';
import { optional, type Column } from './columns';
import { readGrid, type TableSource } from './grid';
import type { TableProblem } from './messages';
import type { Table } from './read';
import { sourceOf } from './series';
import { readSoundingsWith, SOUNDING_COLUMNS, soundingOf } from './soundings';

/** Every row of a series, with fN at each height that has a column. */
export function readProfiles(source: TableSource): Result<Table<TabulatedProfile>, TableProblem> {
  const required = Object.values(SOUNDING_COLUMNS).flatMap((c) => (c.required ? c.name : []));
  const grid = readGrid(source, required);
  if (!grid.ok) return grid;
  const heightsKm = grid.value.header.cells
    .map((key) => Number(/^fn(\d+)$/.exec(key)?.[1]))
    .filter((heightKm) => heightKm >= BASE_HEIGHT_KM);
  const byHeight: Record<number, Column<number | undefined>> = Object.fromEntries(
    heightsKm.map((heightKm) => [heightKm, optional(sourceOf({ kind: 'fn', heightKm }))]),
  );
  const table = readSoundingsWith(grid.value, {
    ...byHeight,
    hmF2Km: optional(sourceOf({ kind: 'hmF2' })),
  });
  if (!table.ok) return table;
  const rows = table.value.rows.map((row): TabulatedProfile => {
    const cells: Partial<Record<number, number>> = row;
    const fnMhz = new Map<number, number>();
    for (const heightKm of heightsKm) {
      const cell = cells[heightKm];
      if (cell !== undefined) fnMhz.set(heightKm, cell);
    }
    const { place, indices } = soundingOf(row);
    return { id: row.id, place, indices, hmF2Km: row.hmF2Km, fnMhz };
  });
  return ok({ rows, problems: table.value.problems });
}
