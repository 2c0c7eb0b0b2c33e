import { BASE_HEIGHT_KM } from '../../core/inversion/sounding';
import { IRI_MAPS, type IriMap } from '../../core/models/iri/types';
import type { Result } from '../../core/result';
import { analyseWaves } from '../../core/waves/analyse';
import { assessWaves } from '../../core/waves/assess';
import { waveAgainstHeight } from '../../core/waves/height/againstHeight';
import { tabulatedSection } from '../../core/waves/height/tabulated';
import { describeWaveProblem, type WaveProblem } from '../../core/waves/messages';
import {
  FEATURE_CHOICES,
  HARMONICS,
  TRENDS,
  WAVE_ABSCISSAS,
  WAVE_FITS,
  type WaveQuantity,
} from '../../core/waves/types';
import { againstHeightJson, wavesJson } from '../../formats/json/waves';
import { readProfiles } from '../../formats/table/profiles';
import { quantityNamed, readSeries, type SeriesRow } from '../../formats/table/series';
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
import { readRows } from '../input';
import { print, warn } from '../output';
import { printAgainstHeight, printReport } from './report';

const OPTIONS = {
  column: { type: 'string' },
  fit: { type: 'string', default: 'joint' },
  harmonics: { type: 'string', default: '1' },
  trend: { type: 'string', default: 'iri' },
  features: { type: 'string', default: 'none' },
  abscissa: { type: 'string' },
  'leave-out-doubtful': { type: 'boolean' },
  ...INDICES_OPTION,
  map: { type: 'string' },
  'against-height': { type: 'boolean' },
  json: { type: 'boolean' },
} as const;

function quantityOf(column: string): WaveQuantity {
  const quantity = quantityNamed(column);
  if (quantity && !('heightKm' in quantity && quantity.heightKm < BASE_HEIGHT_KM)) return quantity;
  throw usageError(
    `--column must be foF2_mhz, hmF2_km, fn_sat_mhz, ne_sat, fn_ or ne_ with a height from ${BASE_HEIGHT_KM} km, as in fn_400, or another column of numbers besides the time and the place, not “${column}”.`,
  );
}

/** A change of map within a pass would put a step in the trend. */
function mapOf(path: string, rows: readonly SeriesRow[]): IriMap {
  const [first = IRI_MAPS[0], ...others] = rows.map((row) => row.map ?? IRI_MAPS[0]);
  const other = others.findIndex((map) => map !== first);
  if (other < 0) return first;
  throw inputError(
    `${path}, line ${rows[other + 1].line}: The map changes within the series. Choose one with --map.`,
  );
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
  const asked = {
    quantity: quantityOf(required('column', values.column)),
    fit: oneOf('fit', values.fit, WAVE_FITS),
    harmonics: wholeNumber('harmonics', values.harmonics, HARMONICS.least, HARMONICS.most),
    trend: oneOf('trend', values.trend, TRENDS),
    features: oneOf('features', values.features, FEATURE_CHOICES),
    abscissa: oneOf('abscissa', values.abscissa ?? 'mlat', WAVE_ABSCISSAS),
  };
  const map = values.map === undefined ? null : oneOf('map', values.map, IRI_MAPS);
  const read = await readRows(path, (bytes) => readSeries(bytes, asked.quantity));
  const rows = (await withIndices(read, values.indices)).map((row) =>
    values['leave-out-doubtful'] && row.quality === 'doubtful' ? { ...row, leftOut: true } : row,
  );
  const settings = { ...asked, map: map ?? mapOf(path, rows) };

  let result = await analyseWaves(rows, settings);
  if (!result.ok && result.problem.code === 'pass_turns' && values.abscissa === undefined) {
    const { id } = result.problem;
    result = await analyseWaves(rows, { ...settings, abscissa: 'distance' });
    if (result.ok) result.value.warnings.unshift({ code: 'distance_instead', id });
  }
  function valueOf<T>(outcome: Result<T, WaveProblem>): T {
    if (!outcome.ok) throw inputError(locate(path, rows, outcome.problem));
    return outcome.value;
  }
  const analysis = valueOf(result);
  const assessment = valueOf(assessWaves(analysis));
  const section = values['against-height']
    ? valueOf(await tabulatedSection(await readRows(path, readProfiles), settings.map))
    : null;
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
  usage:
    'SERIES --column NAME [--fit joint|paper] [--harmonics P] [--trend iri|cubic] [--features none|auto] [--abscissa mlat|distance] [--map ursi|ccir] [--leave-out-doubtful] [--indices FILE] [--against-height] [--json]',
  summary:
    'Fit a trend and waves to a column along a pass, and weigh them against noise and structure.',
  run,
};
