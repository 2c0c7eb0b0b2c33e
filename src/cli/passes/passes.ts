import { mkdir } from 'node:fs/promises';
import { join } from 'node:path';
import { countWaves } from '../../core/passes/count';
import { BiasTable, DEFAULT_BINS, type BiasBins } from '../../core/refine/bias';
import {
  biasJson,
  passJson,
  topsideFitJson,
  waveCountJson,
  type PassSummary,
} from '../../formats/json/passes';
import { recordsCsv, scalarsOf } from '../../formats/table/records';
import { quantityName } from '../../formats/table/series';
import { csvLines } from '../../formats/table/write';
import { inputError, parseOptions, usageError, type Command } from '../command';
import { checkFolder, checkNotInput, GrowingFile, writeWhole } from '../files';
import { atPath, capped } from '../input';
import { outliveClosedPipe, print, warn } from '../output';
import { runAll, threadsOption } from '../pool';
import { withProgress } from '../progress';
import { askedFit, FIT_OPTIONS, FIT_USAGE, mapOf, type AskedFit } from '../waves/options';
import { gatherPasses, type GatheredPass } from './gather';
import { printPasses } from './report';

export const PASSES_OPTIONS = {
  ...FIT_OPTIONS,
  column: { type: 'string', default: 'foF2_mhz' },
  bins: { type: 'string' },
  out: { type: 'string' },
  threads: { type: 'string' },
  json: { type: 'boolean' },
} as const;

export const PASSES_USAGE = `[--column NAME] ${FIT_USAGE} [--bins KM,DEG,HOURS] [--json]`;

const TABLES = { passes: 'passes.csv', fits: 'topside.csv', bias: 'iri-bias.csv' };

export interface AskedPasses extends AskedFit {
  bins: BiasBins;
  out?: string;
  threads?: number;
  json?: boolean;
}

function binsOf(text: string | undefined): BiasBins {
  if (text === undefined) return DEFAULT_BINS;
  const steps = text.split(',').map(Number);
  if (steps.length !== 3 || !steps.every((step) => step > 0 && step < Infinity))
    throw usageError(
      `--bins takes steps of height, latitude and local time, as in 100,15,3, not “${text}”.`,
    );
  return { heightKm: steps[0], mlatDeg: steps[1], localTimeH: steps[2] };
}

type Values = Parameters<typeof askedFit>[0] & {
  bins?: string;
  out?: string;
  threads?: string;
  json?: boolean;
};

export function askedPasses(values: Values): AskedPasses {
  const { bins, out, threads, json } = values;
  if (out === '') throw usageError('--out needs a folder.');
  return { ...askedFit(values), bins: binsOf(bins), out, threads: threadsOption(threads), json };
}

/** So many passes are given to the threads at once, which repays starting them and bounds the memory. */
const PASSES_AT_ONCE = 100;

async function* resultsOf(byTable: AsyncIterable<GatheredPass[]>, asked: AskedPasses) {
  const jobOf = (pass: GatheredPass) => ({
    ...pass,
    settings: { ...asked.settings, map: asked.map ?? mapOf(pass.path, pass.samples) },
  });
  let waiting: GatheredPass[] = [];
  for await (const whole of byTable) {
    waiting = waiting.concat(whole);
    if (waiting.length >= PASSES_AT_ONCE)
      yield* runAll('pass', waiting.splice(0), jobOf, asked.threads);
  }
  yield* runAll('pass', waiting, jobOf, asked.threads);
}

/** Prints the table of passes and, given a folder, writes it there with the comparison with IRI. Returns their number. */
export async function tabulatePasses(
  paths: readonly string[],
  asked: AskedPasses,
): Promise<number> {
  const { out } = asked;
  const { count, byTable } = await gatherPasses(paths, asked, out !== undefined);
  if (count === 0) return 0;
  if (out !== undefined) await atPath(out, () => mkdir(out, { recursive: true }));
  const fits = out === undefined ? null : new GrowingFile(join(out, TABLES.fits));
  const bias = new BiasTable(asked.bins);
  const summaries: PassSummary[] = [];
  let compared = 0;
  for await (const { summary, comparisons } of withProgress(
    resultsOf(byTable, asked),
    count,
    'passes',
  )) {
    summaries[summary.pass - 1] = summary;
    bias.addPass(comparisons);
    const rows = comparisons.map((each) => topsideFitJson(summary.pass, each));
    if (rows.length === 0) continue;
    await fits?.append(
      csvLines([
        ...(compared ? [] : [Object.keys(rows[0])]),
        ...rows.map((row) => Object.values(row)),
      ]),
    );
    compared += rows.length;
  }

  const waves = countWaves(summaries.map(({ wave }) => (wave.ok ? wave.value.verdict : null)));
  const rows = summaries.map((summary, i) => passJson(summary, waves.isSignificant[i]));
  const column = quantityName(asked.settings.quantity);
  const notes = rows.flatMap(({ pass, message, warnings }) =>
    (message ? [message] : warnings).map((text) => `Pass ${pass}: ${text}`),
  );
  capped(notes, String).forEach(warn);
  if (rows.every(({ values }) => values === 0))
    warn(
      `No sounding has a value of ${column}. For profiles with no peak, give a height, as in --column fn_500.`,
    );
  if (out !== undefined) {
    await writeWhole(
      join(out, TABLES.passes),
      recordsCsv(rows.map((row) => ({ ...scalarsOf(row), column }))),
    );
    await fits?.finish();
    const biases = new GrowingFile(join(out, TABLES.bias));
    if (compared > 0) await biases.append(recordsCsv(bias.rows().map(biasJson)));
    await biases.finish();
    const total = rows.reduce((sum, { soundings }) => sum + soundings, 0);
    warn(`Wrote ${(compared > 0 ? Object.values(TABLES) : [TABLES.passes]).join(', ')} in ${out}`);
    if (compared < total)
      warn(
        `${compared} of ${total} soundings are compared with IRI. That takes a topside profile that is not doubtful, a true position, and a date that IRI covers.`,
      );
  }
  if (asked.json)
    await print(`${JSON.stringify({ column, waves: waveCountJson(waves), passes: rows })}\n`);
  else await printPasses(column, rows, waves);
  return count;
}

async function run(args: string[]): Promise<void> {
  const { values, positionals } = parseOptions({
    args,
    options: PASSES_OPTIONS,
    allowPositionals: true,
  });
  if (positionals.length === 0) throw usageError('Give at least one series table.');
  const [asked, paths] = [askedPasses(values), [...new Set(positionals)]];
  if (asked.out !== undefined) {
    await checkFolder(asked.out);
    for (const name of Object.values(TABLES)) await checkNotInput(join(asked.out, name), paths);
    outliveClosedPipe();
  }
  if ((await tabulatePasses(paths, asked)) === 0)
    throw inputError(`${paths[0]}: No sounding has a time and a position.`);
}

export const passes: Command = {
  usage: `SERIES... ${PASSES_USAGE} [--out DIR] [--threads N]`,
  summary:
    'List the passes in series tables with their waves. With --out, also write how far IRI is off.',
  run,
};
