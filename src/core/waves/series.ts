import { BASE_HEIGHT_KM } from '../inversion/sounding';
import { checkLimits } from '../limits';
import { loadIri, type Iri } from '../models/iri';
import { GM_KM3_S2 } from '../models/orbit/flight';
import { mean } from '../numerics/basics';
import { fail, ok, type Result } from '../result';
import { arcLengthKm, findSameTime, severalPasses, stepsOf, turnOf } from '../section/course';
import { inTimeOrder, trackOf } from '../section/track';
import type { TrackPoint } from '../section/types';
import type { WaveProblem } from './messages';
import { iriValue, midnightStep } from './reference';
import { pointsNeeded } from './trend';
import type {
  WaveAbscissa,
  WaveAnalysis,
  WavePoint,
  WaveQuantity,
  WaveSample,
  WaveSettings,
} from './types';
import { HARMONICS } from './types';

/** Stands in for the peak where neither the samples nor IRI have one. */
const NOMINAL_PEAK_KM = 300;
/** Φ is a poor measure of length once its rate along the track changes by this factor. */
const UNEVEN_RATE = 2;

export type SeriesPoint = Omit<WavePoint, 'trend' | 'wave' | 'weight'>;
type Height = Pick<WaveAnalysis, 'heightKm' | 'heightSource'>;

/** The samples in time order, with their abscissa and IRI. */
export interface Series extends Height {
  points: SeriesPoint[];
  /** Those asked for, unless the quantity or the positions do not support them. */
  trend: WaveSettings['trend'];
  abscissa: WaveAbscissa;
  positionsEstimated: boolean;
  /** The track of the fitted samples. */
  flown: TrackPoint[];
  /** The jump that midnight puts in the IRI under the trend. */
  iriStep: number;
  warnings: WaveProblem[];
}

function checkInput(samples: readonly WaveSample[], settings: WaveSettings): WaveProblem | null {
  const { harmonics, quantity, trend } = settings;
  if (!Number.isInteger(harmonics) || harmonics < HARMONICS.least || harmonics > HARMONICS.most) {
    return { code: 'bad_harmonics' };
  }
  if ('heightKm' in quantity) {
    const possible = quantity.heightKm >= BASE_HEIGHT_KM && Number.isFinite(quantity.heightKm);
    if (!possible) return { code: 'bad_height', lowestKm: BASE_HEIGHT_KM };
  }
  for (const { id, value, sigma = 0, hmF2Km = 0, indices = {} } of samples) {
    if (!Number.isFinite(value + hmF2Km)) return { code: 'bad_value', id };
    if (!(sigma >= 0 && Number.isFinite(sigma))) return { code: 'bad_sigma', id };
    const cause = checkLimits(indices);
    if (cause) return { code: 'bad_sounding', id, cause };
  }
  const needed = pointsNeeded(trend, harmonics);
  const count = samples.filter((sample) => !sample.leftOut).length;
  return count < needed ? { code: 'too_few_points', count, needed, harmonics } : null;
}

function heightOf(quantity: WaveQuantity, fitted: WaveSample[], iriPeaksKm: number[]): Height {
  if ('heightKm' in quantity) return { heightKm: quantity.heightKm, heightSource: 'quantity' };
  if (quantity.kind !== 'foF2' && quantity.kind !== 'hmF2') {
    return { heightKm: mean(fitted.map(({ place }) => place.altKm)), heightSource: 'satellite' };
  }
  const peaksKm = fitted.flatMap((s) => (quantity.kind === 'hmF2' ? s.value : (s.hmF2Km ?? [])));
  if (peaksKm.length > 0) return { heightKm: mean(peaksKm), heightSource: 'measured_peak' };
  return iriPeaksKm.length > 0
    ? { heightKm: mean(iriPeaksKm), heightSource: 'iri_peak' }
    : { heightKm: NOMINAL_PEAK_KM, heightSource: 'nominal_peak' };
}

/** Compares the quarters of the pass, since single steps carry rounding. */
function isNearTurn(flown: readonly TrackPoint[]): boolean {
  const last = flown.length - 1;
  const quarters = [0, 1, 2, 3, 4].map((i) => flown[Math.round((i * last) / 4)]);
  const arcsRad = stepsOf(quarters.map((point) => point.arcRad));
  const rates = stepsOf(quarters.map((p) => p.mlatDeg)).map((deg, i) => Math.abs(deg) / arcsRad[i]);
  return Math.max(...rates) > UNEVEN_RATE * Math.min(...rates);
}

/** Estimated places hardly fix latitude, but a circular orbit gives the angle flown in a time. */
function byTheClock(points: readonly TrackPoint[]): TrackPoint[] {
  const radiusKm = arcLengthKm(1, mean(points.map(({ altKm }) => altKm)));
  const radPerMs = Math.sqrt(GM_KM3_S2 / radiusKm ** 3) / 1000;
  return points.map((point) => ({
    ...point,
    arcRad: radPerMs * (point.timeMs - points[0].timeMs),
  }));
}

function doubtsOf(fitted: readonly WaveSample[]): WaveProblem[] {
  const counts = {
    doubtful_soundings: fitted.filter(({ quality }) => quality === 'doubtful').length,
    positions_estimated: fitted.filter(({ positionEstimated }) => positionEstimated).length,
  };
  return (['doubtful_soundings', 'positions_estimated'] as const).flatMap((code) =>
    counts[code] > 0 ? { code, count: counts[code], total: fitted.length } : [],
  );
}

export async function prepareSeries(
  given: readonly WaveSample[],
  asked: WaveSettings,
): Promise<Result<Series, WaveProblem>> {
  const positionsEstimated = given.some((sample) => sample.positionEstimated && !sample.leftOut);
  const lacksIri = asked.quantity.kind === 'column' || positionsEstimated;
  const settings: WaveSettings = {
    ...asked,
    trend: lacksIri ? 'cubic' : asked.trend,
    abscissa: positionsEstimated ? 'distance' : asked.abscissa,
  };
  const invalid = checkInput(given, settings);
  if (invalid) return fail(invalid);
  const { quantity, abscissa, map } = settings;
  const samples = inTimeOrder(given);
  const track = trackOf(samples);
  if (!track.ok) return track;

  const isFitted = (_: unknown, i: number): boolean => !samples[i].leftOut;
  const passed = positionsEstimated ? byTheClock(track.value.points) : track.value.points;
  const flown = passed.filter(isFitted);
  const sameTime = findSameTime(flown);
  if (sameTime) return fail(sameTime);
  const warnings: WaveProblem[] = severalPasses(flown);
  if (quantity.kind === 'column' && asked.trend === 'iri') warnings.push({ code: 'cubic_instead' });
  if (abscissa === 'mlat') {
    const turn = turnOf(flown.map((point) => point.mlatDeg));
    if (turn !== null) return fail({ code: 'pass_turns', id: flown[turn].id, abscissa });
    if (isNearTurn(flown)) warnings.push({ code: 'near_turn' });
  }

  const models: (Iri | null)[] = [];
  for (const { id, place, indices } of samples) {
    const iri = lacksIri ? ok(null) : await loadIri(place, { map, indices });
    if (!iri.ok) {
      if (settings.trend === 'iri') return fail({ code: 'bad_sounding', id, cause: iri.problem });
      if (!models.includes(null)) warnings.push({ code: 'no_iri', cause: iri.problem });
    }
    models.push(iri.ok ? iri.value : null);
  }

  const iriPeaksKm = models.filter(isFitted).flatMap((iri) => iri?.hmF2Km ?? []);
  const fitted = samples.filter(isFitted);
  const height = heightOf(quantity, fitted, iriPeaksKm);
  const points = samples.map(({ id, value, hmF2Km = 0, leftOut = false }, i): SeriesPoint => {
    const { timeMs, mlatDeg, arcRad } = passed[i];
    const x = abscissa === 'mlat' ? mlatDeg : arcLengthKm(arcRad, height.heightKm);
    const iri = models[i] && iriValue(models[i], quantity, samples[i].place.altKm);
    const modelled = 'heightKm' in quantity && quantity.heightKm < hmF2Km;
    const { sigma: stated = 0, quality = null, flags = [] } = samples[i];
    const sigma = stated > 0 ? stated : null;
    return { id, timeMs, x, mlatDeg, value, sigma, iri, leftOut, modelled, quality, flags };
  });
  const count = points.filter((point) => point.modelled && !point.leftOut).length;
  if (count > 0) {
    const { heightKm } = height;
    warnings.push({ code: 'modelled_values', heightKm, count, total: flown.length });
  }
  warnings.push(...doubtsOf(fitted));
  const iriStep = settings.trend === 'iri' ? await midnightStep(fitted, settings) : 0;
  return ok({
    ...height,
    trend: settings.trend,
    abscissa,
    positionsEstimated,
    points,
    flown,
    iriStep,
    warnings,
  });
}
