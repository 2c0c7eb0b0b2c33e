// Passes out of many tables, of which only one is in memory at a time.
import { stat } from 'node:fs/promises';
import { splitPasses, type PassMember } from '../../core/passes/split';
import type { Place } from '../../core/place';
import type { ModelledProfile } from '../../core/refine/compare';
import { qualityOf } from '../../core/inversion/flags';
import { ok } from '../../core/result';
import { profileTableOf } from '../../formats/archive/profileTable';
import { columnKey, type Grid } from '../../formats/table/grid';
import {
  passesIn,
  readPassRows,
  readPassSamples,
  readSeriesGrid,
  type PassRow,
} from '../../formats/table/passes';
import { sourceOf, type SeriesRow } from '../../formats/table/series';
import { soundingOf } from '../../formats/table/soundings';
import { readTabulated } from '../../formats/table/tabulated';
import { inputError } from '../command';
import { withIndices } from '../indices';
import { checkedRows, readRows } from '../input';
import { samplesFor, type AskedFit } from '../waves/options';

export interface GatheredPass {
  /** From 1, in time order. */
  pass: number;
  /** The last table that held a part of it. */
  path: string;
  sounder: string | null;
  places: Place[];
  samples: SeriesRow[];
  profiles: ModelledProfile[];
}

/** What one table holds of a pass. */
interface Part extends PassMember {
  table: number;
  index: number;
}

async function gridAt(path: string): Promise<Grid> {
  const [grid] = await readRows(path, (source) => {
    const found = readSeriesGrid(source);
    return found.ok ? ok({ rows: [found.value], problems: [] }) : found;
  });
  return grid;
}

const sounderOf = (rows: readonly PassRow[]) => rows.find((row) => row.sounder)?.sounder ?? null;

/** Those that can be held against IRI's topside, by line. */
async function profilesIn(
  path: string,
  grid: Grid,
  rows: readonly PassRow[],
  indicesPath?: string,
) {
  const tabulated = new Map(
    checkedRows(path, readTabulated(grid)).map((row) => [row.line, row.tabulated]),
  );
  const profiles = rows.flatMap((row) => {
    const found = tabulated.get(row.line);
    const isUsable =
      row.looks !== 'up' &&
      row.positionSource !== 'station' &&
      qualityOf(found?.flags ?? []) === 'good';
    if (!found || !isUsable) return [];
    const { place, indices } = soundingOf(row);
    return { line: row.line, id: row.id, place, indices, ...profileTableOf(found, row.altKm) };
  });
  return new Map((await withIndices(profiles, indicesPath)).map((each) => [each.line, each]));
}

/** Reads every table once for its times, which also shows any fault of theirs before the long work. */
async function survey(paths: readonly string[], { settings }: AskedFit) {
  const { name } = sourceOf(settings.quantity);
  const parts: Part[] = [];
  const piped = new Map<number, Grid>();
  let hasColumn = false;
  for (const [table, path] of paths.entries()) {
    const grid = await gridAt(path);
    if (!(await stat(path)).isFile()) piped.set(table, grid);
    hasColumn ||= grid.header.cells.includes(columnKey(name));
    passesIn(checkedRows(path, readPassRows(grid))).forEach((rows, index) => {
      const [{ timeMs, label }, endMs] = [rows[0], rows[rows.length - 1].timeMs];
      parts.push({
        table,
        index,
        timeMs,
        endMs,
        sounder: sounderOf(rows),
        ...(label && { startsPass: true }),
      });
    });
  }
  if (!hasColumn && parts.length > 0)
    throw inputError(
      `${paths[0]}: ${paths.length > 1 ? 'No table has' : 'The header lacks'} ${name}. Choose another --column.`,
    );
  return { passes: splitPasses(parts, (part) => part), piped };
}

/** The passes come as soon as they are whole: a list after each table. */
export async function gatherPasses(
  paths: readonly string[],
  asked: AskedFit,
  withProfiles: boolean,
) {
  const { passes, piped } = await survey(paths, asked);
  const numbers = new Map(
    passes.flatMap((parts, i) => parts.map(({ table, index }) => [`${table} ${index}`, i + 1])),
  );
  const lacking = passes.map(({ length }) => length);
  const open = new Map<number, GatheredPass>();

  async function* byTable(): AsyncGenerator<GatheredPass[]> {
    for (const [table, path] of paths.entries()) {
      const grid = piped.get(table) ?? (await gridAt(path));
      const rows = checkedRows(path, readPassSamples(grid, asked.settings.quantity));
      const given = await samplesFor(
        rows.flatMap(({ sample }) => sample ?? []),
        asked,
      );
      const samples = new Map(given.map((sample) => [sample.line, sample]));
      const profiles = withProfiles ? await profilesIn(path, grid, rows, asked.indicesPath) : null;
      yield passesIn(rows).flatMap((part, index) => {
        const pass = numbers.get(`${table} ${index}`);
        if (pass === undefined) throw inputError(`${path}: The table changed while it was read.`);
        const before = open.get(pass);
        const gathered: GatheredPass = {
          pass,
          path,
          sounder: before?.sounder ?? sounderOf(part),
          places: [...(before?.places ?? []), ...part.map((row) => soundingOf(row).place)],
          samples: [
            ...(before?.samples ?? []),
            ...part.flatMap(({ line }) => samples.get(line) ?? []),
          ],
          profiles: [
            ...(before?.profiles ?? []),
            ...part.flatMap(({ line }) => profiles?.get(line) ?? []),
          ],
        };
        open.set(pass, gathered);
        if (--lacking[pass - 1] > 0) return [];
        open.delete(pass);
        return gathered;
      });
    }
  }
  return { count: passes.length, byTable: byTable() };
}
