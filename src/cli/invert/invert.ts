import { stat } from 'node:fs/promises';
import { climbsOf } from '../../core/inversion/climb';
import {
  DEFAULT_SETTINGS,
  METHODS,
  PEAK_POINTS,
  type InversionSettings,
} from '../../core/inversion/sounding';
import { seriesLayout } from '../../formats/table/series';
import {
  isPlaced,
  readOpenSoundings,
  soundingOf,
  type OpenRow,
} from '../../formats/table/soundings';
import {
  inputError,
  oneOf,
  parseOptions,
  required,
  usageError,
  wholeNumber,
  type Command,
} from '../command';
import { INDICES_OPTION, withIndices } from '../indices';
import { capped, readRows } from '../input';
import { printSoundings, printTable, warn } from '../output';
import { runAll, runApart, threadsOption } from '../pool';
import { withProgress } from '../progress';
import { pointsOf, readPackedTraces, type PackedTraces } from './packedTraces';
import { tableHeader, type RowJob, type RowResult } from './row';
import { startSeries } from './seriesFile';

const OPTIONS = {
  soundings: { type: 'string' },
  traces: { type: 'string' },
  method: { type: 'string', default: DEFAULT_SETTINGS.method },
  modes: { type: 'string' },
  mg: { type: 'string', default: String(DEFAULT_SETTINGS.peakPoints) },
  out: { type: 'string' },
  threads: { type: 'string' },
  json: { type: 'boolean', default: false },
  ...INDICES_OPTION,
} as const;

function settingsOf(values: { method: string; modes?: string; mg: string }): InversionSettings {
  const method = oneOf('method', values.method, METHODS);
  const modes =
    values.modes === undefined ? 'auto' : oneOf('modes', values.modes, ['X', 'O', 'OX']);
  if (method === 'paper' && modes === 'OX')
    throw usageError('--method paper inverts one trace: give --modes X or O.');
  const peakPoints = wholeNumber('mg', values.mg, PEAK_POINTS.least, PEAK_POINTS.most);
  return { ...DEFAULT_SETTINGS, method, modes, peakPoints };
}

/** Reading a table takes 30 times its size in memory, which a large batch must not then keep. */
const LARGE_TABLE_BYTES = 2e6;

async function tracesAt(path: string): Promise<PackedTraces> {
  const { size } = await stat(path).catch(() => ({ size: 0 }));
  const read = await (size > LARGE_TABLE_BYTES
    ? runApart('readTraces', path)
    : readPackedTraces(path));
  if (!read.ok) throw inputError(read.problem);
  return read.value;
}

/** The soundings of the rows that have a time and a position, by id. */
async function soundingsOf(rows: readonly OpenRow[], indicesPath: string | undefined) {
  const placed = rows.filter(isPlaced);
  const soundings = await withIndices(placed.map(soundingOf), indicesPath);
  const climbs = climbsOf(soundings.map(({ place }) => place));
  return new Map(
    soundings.map((sounding, i) => [
      placed[i].id,
      { ...sounding, climbKmS: sounding.climbKmS ?? climbs[i] },
    ]),
  );
}

interface AskedInversion {
  soundingsPath: string;
  /** Null where no sounding has any points. */
  tracesPath: string | null;
  settings: InversionSettings;
  json: boolean;
  indicesPath?: string;
  out?: string;
  threads?: number;
}

/** Checks the tables, and gives each row's result as it comes. The series is whole after the last. */
export async function invertTables(asked: AskedInversion): Promise<AsyncGenerator<RowResult>> {
  const { soundingsPath, tracesPath, settings, json, out, threads } = asked;
  const rows = await readRows(soundingsPath, readOpenSoundings);
  const soundings = await soundingsOf(rows, asked.indicesPath);
  const traces = tracesPath === null ? null : await tracesAt(tracesPath);

  const ids = new Set(rows.map((row) => row.id));
  const unknown = [...(traces?.byId ?? [])].filter(([id]) => !ids.has(id));
  capped(
    unknown,
    ([id, { line }]) => `${tracesPath}, line ${line}: No sounding has the id “${id}”.`,
  ).forEach(warn);

  const layout = seriesLayout(rows, settings.method === 'smooth');
  const inputs = { soundings: soundingsPath, traces: tracesPath ?? soundingsPath };
  const series = out === undefined ? undefined : await startSeries(out, layout, inputs);
  const jobOf = (row: OpenRow): RowJob => ({
    row: series?.relocate(row) ?? row,
    sounding: soundings.get(row.id),
    points: traces ? pointsOf(traces, row.id) : [],
    settings,
    json,
    series: series && layout,
  });
  const results = withProgress(runAll('invert', rows, jobOf, threads), rows.length, 'soundings');
  async function* written(): AsyncGenerator<RowResult> {
    for await (const result of results) {
      await series?.append(result.seriesLine);
      yield result;
    }
    await series?.finish();
  }
  return written();
}

async function run(args: string[]): Promise<void> {
  const { values } = parseOptions({ args, options: OPTIONS });
  const soundingsPath = required('soundings', values.soundings);
  const tracesPath = required('traces', values.traces);
  const settings = settingsOf(values);
  const results = await invertTables({
    ...{ soundingsPath, tracesPath, settings, json: values.json, out: values.out },
    ...{ indicesPath: values.indices, threads: threadsOption(values.threads) },
  });
  async function* recorded<T>(pick: (result: RowResult) => T): AsyncGenerator<T> {
    for await (const result of results) {
      result.notes.forEach(warn);
      yield pick(result);
    }
  }

  if (values.json) return printSoundings(recorded(({ json }) => json));
  const lines = [];
  for await (const cells of recorded((result) => result.cells)) lines.push(cells);
  return printTable(tableHeader(settings), lines);
}

export const invert: Command = {
  usage:
    '--soundings S --traces T [--method smooth|paper] [--modes X|O|OX] [--mg N] [--indices FILE] [--out DIR] [--json] [--threads N]',
  summary: 'Invert trace points to electron density profiles.',
  run,
};
