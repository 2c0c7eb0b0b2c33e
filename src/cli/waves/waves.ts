import { analyseAlongPass } from '../../core/passes/wave';
import type { Result } from '../../core/result';
import { analyseWaves } from '../../core/waves/analyse';
import { assessWaves } from '../../core/waves/assess';
import { waveAgainstHeight } from '../../core/waves/height/againstHeight';
import { tabulatedSection } from '../../core/waves/height/tabulated';
import { describeWaveProblem, type WaveProblem } from '../../core/waves/messages';
import { WAVE_ABSCISSAS } from '../../core/waves/types';
import { againstHeightJson, wavesJson } from '../../formats/json/waves';
import { passesIn, readPassSamples, type PassRow } from '../../formats/table/passes';
import { readProfiles } from '../../formats/table/profiles';
import type { SeriesRow } from '../../formats/table/series';
import { inputError, oneOf, parseOptions, usageError, wholeNumber, type Command } from '../command';
import { readRows } from '../input';
import { print, warn } from '../output';
import { askedFit, FIT_OPTIONS, FIT_USAGE, mapOf, samplesFor } from './options';
import { printAgainstHeight, printReport } from './report';

const OPTIONS = {
  ...FIT_OPTIONS,
  abscissa: { type: 'string' },
  pass: { type: 'string' },
  'against-height': { type: 'boolean' },
  json: { type: 'boolean' },
} as const;

const MOST_PASSES = 1e6;

/** With no pass named, all the rows are one series. */
function rowsOfPass(path: string, rows: PassRow[], pass: number | null): PassRow[] {
  const passes = passesIn(rows);
  if (pass === null) {
    if (passes.filter((each) => each.some(({ sample }) => sample)).length > 1)
      warn(
        `${path}: The table holds ${passes.length} passes, which are fitted as one. Choose one with --pass, or list them with ionowave passes.`,
      );
    return rows;
  }
  if (pass > passes.length)
    throw inputError(`${path}: There is no pass ${pass}. The table holds ${passes.length}.`);
  return passes[pass - 1];
}

function locate(path: string, rows: readonly SeriesRow[], problem: WaveProblem): string {
  const id = 'ids' in problem ? problem.ids[1] : 'id' in problem ? problem.id : null;
  const line = rows.find((row) => row.id === id)?.line;
  return `${path}${line === undefined ? '' : `, line ${line}`}: ${describeWaveProblem(problem)}`;
}

async function run(args: string[]): Promise<void> {
  const { values, positionals } = parseOptions({ args, options: OPTIONS, allowPositionals: true });
  if (positionals.length !== 1) throw usageError('Give one series table.');
  const [path] = positionals;
  const asked = askedFit(values);
  const abscissa = oneOf('abscissa', values.abscissa ?? 'mlat', WAVE_ABSCISSAS);
  const pass = values.pass === undefined ? null : wholeNumber('pass', values.pass, 1, MOST_PASSES);
  const read = await readRows(path, (bytes) => readPassSamples(bytes, asked.settings.quantity));
  const chosen = rowsOfPass(path, read, pass);
  const rows = await samplesFor(
    chosen.flatMap(({ sample }) => sample ?? []),
    asked,
  );
  const settings = { ...asked.settings, abscissa, map: asked.map ?? mapOf(path, rows) };

  const result = await (values.abscissa === undefined ? analyseAlongPass : analyseWaves)(
    rows,
    settings,
  );
  function valueOf<T>(outcome: Result<T, WaveProblem>): T {
    if (!outcome.ok) throw inputError(locate(path, rows, outcome.problem));
    return outcome.value;
  }
  const analysis = valueOf(result);
  const assessment = valueOf(assessWaves(analysis));
  const ids = new Set(chosen.map(({ id }) => id));
  const profiles = values['against-height'] ? await readRows(path, readProfiles) : null;
  const section =
    profiles &&
    valueOf(
      await tabulatedSection(
        profiles.filter(({ id }) => ids.has(id)),
        settings.map,
      ),
    );
  const byHeight = section && valueOf(waveAgainstHeight(section, analysis));

  for (const warning of analysis.warnings) warn(locate(path, rows, warning));
  if (values.json) {
    const json = {
      ...wavesJson(analysis, assessment),
      against_height: byHeight && againstHeightJson(byHeight, analysis),
    };
    return print(`${JSON.stringify(json)}\n`);
  }
  await printReport(analysis, assessment);
  if (byHeight) await printAgainstHeight(analysis, byHeight);
}

export const waves: Command = {
  usage: `SERIES --column NAME [--pass N] ${FIT_USAGE} [--abscissa mlat|distance] [--against-height] [--json]`,
  summary:
    'Fit a trend and waves to a column along a pass, and weigh them against noise and structure.',
  run,
};
