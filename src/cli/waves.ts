import { BASE_HEIGHT_KM } from '../core/inversion/sounding';
import { IRI_MAPS, type IriMap } from '../core/models/iri/types';
import { DIRECTION_NAMES } from '../core/section/messages';
import { analyseWaves } from '../core/waves/analyse';
import { describeWaveProblem, type WaveProblem } from '../core/waves/messages';
import {
  HARMONICS,
  TRENDS,
  WAVE_ABSCISSAS,
  WAVE_FITS,
  type WaveAnalysis,
  type WaveQuantity,
} from '../core/waves/types';
import { quantityNamed, readSeries, type SeriesRow } from '../formats/table/series';
import { wavesJson } from '../formats/waveResults';
import {
  inputError,
  oneOf,
  parseOptions,
  required,
  usageError,
  wholeNumber,
  type Command,
} from './command';
import { readRows } from './input';
import { fixed, print, printTable, warn } from './output';

const OPTIONS = {
  column: { type: 'string' },
  fit: { type: 'string' },
  harmonics: { type: 'string', default: '1' },
  trend: { type: 'string', default: 'iri' },
  abscissa: { type: 'string' },
  map: { type: 'string' },
  json: { type: 'boolean' },
} as const;

function quantityOf(column: string): WaveQuantity {
  const quantity = quantityNamed(column);
  if (quantity && !('heightKm' in quantity && quantity.heightKm < BASE_HEIGHT_KM)) return quantity;
  throw usageError(
    `--column must be foF2_mhz, hmF2_km, or fn_ or ne_ with a height from ${BASE_HEIGHT_KM} km, as in fn_400, not “${column}”.`,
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

const digits = (value: number, count = 4): string =>
  Math.abs(value) >= 1e6 ? value.toExponential(count - 1) : value.toPrecision(count);

async function printReport(analysis: WaveAnalysis): Promise<void> {
  const { alpha, beta, abscissa, heightKm, spanKm, direction, residualPower } = analysis;
  const { column, unit, points } = wavesJson(analysis);
  const [per, decimals] = abscissa === 'mlat' ? ['deg', 2] : ['km', 0];
  const trend =
    alpha === null || beta === null
      ? 'cubic'
      : `IRI (${analysis.map}), alpha ${digits(alpha)}, beta ${digits(beta)} per ${per}`;
  await print(
    `${column} (${unit}) against ${abscissa}: ${points.length} points, ${DIRECTION_NAMES[direction]}, ` +
      `${spanKm.toFixed(0)} km at a height of ${heightKm.toFixed(0)} km\n` +
      `Trend: ${trend}\nResidual power: ${(100 * residualPower).toFixed(1)}%\n\n`,
  );
  await printTable(
    ['amplitude', 'wavelength_deg', 'wavelength_km', 'share', `phase_${per}`, `crest_${per}`],
    analysis.harmonics.map((harmonic) => [
      digits(harmonic.amplitude),
      fixed(harmonic.wavelengthDeg, 2),
      fixed(harmonic.wavelengthKm, 0),
      fixed(harmonic.shareOfPass, 2),
      fixed(harmonic.phase, decimals),
      fixed(harmonic.crest, decimals),
    ]),
  );
}

async function run(args: string[]): Promise<void> {
  const { values, positionals } = parseOptions({ args, options: OPTIONS, allowPositionals: true });
  if (positionals.length !== 1) throw usageError('Give one series table.');
  const [path] = positionals;
  const asked = {
    quantity: quantityOf(required('column', values.column)),
    fit: oneOf('fit', required('fit', values.fit), WAVE_FITS),
    harmonics: wholeNumber('harmonics', values.harmonics, HARMONICS.least, HARMONICS.most),
    trend: oneOf('trend', values.trend, TRENDS),
    abscissa: oneOf('abscissa', values.abscissa ?? 'mlat', WAVE_ABSCISSAS),
  };
  const map = values.map === undefined ? null : oneOf('map', values.map, IRI_MAPS);
  const rows = await readRows(path, (bytes) => readSeries(bytes, asked.quantity));
  const settings = { ...asked, map: map ?? mapOf(path, rows) };

  let result = await analyseWaves(rows, settings);
  if (!result.ok && result.problem.code === 'pass_turns' && values.abscissa === undefined) {
    const { id } = result.problem;
    result = await analyseWaves(rows, { ...settings, abscissa: 'distance' });
    if (result.ok) result.value.warnings.unshift({ code: 'distance_instead', id });
  }
  if (!result.ok) throw inputError(locate(path, rows, result.problem));

  for (const warning of result.value.warnings) warn(locate(path, rows, warning));
  return values.json
    ? print(`${JSON.stringify(wavesJson(result.value))}\n`)
    : printReport(result.value);
}

export const waves: Command = {
  usage:
    'SERIES --column NAME --fit paper [--harmonics P] [--trend iri|cubic] [--abscissa mlat|distance] [--map ursi|ccir] [--json]',
  summary: 'Fit a trend and waves to foF2_mhz, hmF2_km, fn_400 or ne_400 along a pass.',
  run,
};
