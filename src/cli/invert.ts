import { invertSounding, type Inversion } from '../core/inversion/inversion';
import { describeInversionProblem } from '../core/inversion/messages';
import {
  DEFAULT_SETTINGS,
  METHODS,
  PEAK_POINTS,
  type InversionSettings,
} from '../core/inversion/sounding';
import { inversionJson } from '../formats/results';
import { readSoundings, soundingOf, type SoundingRow } from '../formats/table/soundings';
import { readTraces, tracesById, type TraceRow } from '../formats/table/traces';
import { oneOf, parseOptions, required, usageError, wholeNumber, type Command } from './command';
import { readRows } from './input';
import { fixed, printSoundingsJson, printTable, warn } from './output';
import { seriesWriter } from './seriesFile';

const OPTIONS = {
  soundings: { type: 'string' },
  traces: { type: 'string' },
  method: { type: 'string', default: DEFAULT_SETTINGS.method },
  modes: { type: 'string' },
  mg: { type: 'string', default: String(DEFAULT_SETTINGS.peakPoints) },
  out: { type: 'string' },
  json: { type: 'boolean' },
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

interface Inverted {
  row: SoundingRow;
  inversion: Inversion;
}

async function* invertAll(
  rows: SoundingRow[],
  traces: Map<string, TraceRow[]>,
  settings: InversionSettings,
): AsyncGenerator<Inverted> {
  for (const row of rows) {
    const sounding = { ...soundingOf(row), points: traces.get(row.id) ?? [] };
    const inversion = await invertSounding(sounding, { ...settings, map: row.map ?? settings.map });
    const { problem, warnings } = inversion;
    for (const note of problem ? [problem, ...warnings] : warnings) {
      warn(`${row.id}: ${describeInversionProblem(note)}`);
    }
    yield { row, inversion };
  }
}

async function run(args: string[]): Promise<void> {
  const { values } = parseOptions({ args, options: OPTIONS });
  const soundingsPath = required('soundings', values.soundings);
  const tracesPath = required('traces', values.traces);
  const settings = settingsOf(values);
  const rows = await readRows(soundingsPath, readSoundings);
  const traces = tracesById(await readRows(tracesPath, readTraces));

  const ids = new Set(rows.map((row) => row.id));
  for (const [id, [{ line }]] of traces) {
    if (!ids.has(id)) warn(`${tracesPath}, line ${line}: No sounding has the id “${id}”.`);
  }

  let results: AsyncIterable<Inverted> | Inverted[] = invertAll(rows, traces, settings);
  if (values.out !== undefined) {
    // The file comes before the printing, which a closed pipe can cut short.
    const write = await seriesWriter(values.out, { soundings: soundingsPath, traces: tracesPath });
    const all = [];
    for await (const result of results) all.push(result);
    await write(all);
    results = all;
  }
  if (values.json) {
    await printSoundingsJson(results, ({ row, inversion }) => inversionJson(row.id, inversion));
    return;
  }
  const lines = [];
  for await (const { row, inversion } of results) {
    const { status, peak, density, satellite, points } = inversion;
    lines.push([
      row.id,
      status,
      fixed(peak?.foF2Mhz, 2),
      fixed(peak?.hmF2Km, 0),
      fixed(density?.fnMhz, 3),
      fixed(satellite?.fhMhz, 3),
      fixed(satellite?.mlatDeg, 2),
      String(points.filter((point) => point.used).length),
    ]);
  }
  await printTable(
    ['id', 'status', 'foF2_mhz', 'hmF2_km', 'fn_sat_mhz', 'fh_sat_mhz', 'mlat_deg', 'points_used'],
    lines,
  );
}

export const invert: Command = {
  usage:
    '--soundings S --traces T [--method smooth|paper] [--modes X|O|OX] [--mg N] [--out DIR] [--json]',
  summary: 'Invert trace points to electron density profiles.',
  run,
};
