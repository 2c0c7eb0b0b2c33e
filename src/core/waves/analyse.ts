import { evenSteps, linearThrough } from '../numerics/interpolate';
import { fail, ok, type Result } from '../result';
import { arcLengthKm, directionOf } from '../section/course';
import { fitSeries } from './fit';
import { stretchOf, type Stretch } from './stretch';
import { inLengths, sinusoidAt, waveAt, type Sinusoid } from './harmonics';
import type { WaveProblem } from './messages';
import { featuresOf } from './rival/features';
import type { Part } from './rival/parts';
import { structureOf, weigh } from './rival/weigh';
import { prepareSeries, type SeriesPoint } from './series';
import type { Trend } from './trend';
import type { WaveAnalysis, WaveCurves, WaveSample, WaveSettings } from './types';

/** A step in IRI of this share of the strongest amplitude can bend the fit. */
const NOTABLE_STEP = 0.2;
const CURVE_STEPS = 400;
const CURVE_STEPS_PER_CYCLE = 16;

function curvesOf(
  { middle, span }: Stretch,
  points: readonly SeriesPoint[],
  trend: Trend,
  sinusoids: readonly Sinusoid[],
): WaveCurves {
  const isFitted = (point: SeriesPoint): boolean => !point.leftOut;
  const within = points
    .slice(points.findIndex(isFitted), points.findLastIndex(isFitted) + 1)
    .sort((a, b) => a.x - b.x);
  const iriAt = linearThrough(
    within.map((point) => point.x),
    within.map((point) => point.iri ?? 0),
  );
  const cycles = Math.max(...sinusoids.map(({ wavelength }) => span / wavelength));
  const steps = Math.max(CURVE_STEPS, Math.ceil(CURVE_STEPS_PER_CYCLE * cycles));
  const x = evenSteps(middle - span / 2, middle + span / 2, steps);
  return {
    x,
    trend: x.map((at) => trend.smoothAt(at, iriAt(at))),
    wave: x.map((at) => waveAt(sinusoids, at)),
    harmonics: sinusoids.map((sinusoid) => x.map((at) => sinusoidAt(sinusoid, at))),
  };
}

/** A drag fits one series many times, and its features do not depend on what is held. */
let lastSearch = { key: '', features: [] as Part[] };

function featuresToFit(
  trend: WaveSettings['trend'],
  stretch: Stretch,
  points: readonly SeriesPoint[],
): Part[] {
  const key = JSON.stringify([trend, points]);
  if (lastSearch.key !== key)
    lastSearch = { key, features: structureOf(weigh(trend, stretch, points)) };
  return lastSearch.features;
}

/** The trend and harmonics of a pass. Whether they are real is for `assessWaves` to say. */
export async function analyseWaves(
  samples: readonly WaveSample[],
  settings: WaveSettings,
): Promise<Result<WaveAnalysis, WaveProblem>> {
  const series = await prepareSeries(samples, settings);
  if (!series.ok) return series;
  const { points, flown, heightKm, heightSource, iriStep, warnings } = series.value;
  const fitted = points.filter((point) => !point.leftOut);
  const x = fitted.map((point) => point.x);
  const stretch = stretchOf(x);
  if (!stretch) return fail({ code: 'no_span' });

  const { trend: trendKind, abscissa, positionsEstimated } = series.value;
  const { features: featureSearch = 'none' } = settings;
  const features = featureSearch === 'auto' ? featuresToFit(trendKind, stretch, fitted) : [];
  const found = fitSeries(stretch, fitted, { ...settings, trend: trendKind, abscissa }, features);
  if (!found.ok) return found;
  const { trend, sinusoids, scan, spectrum, residualPower, extraScatter } = found.value;
  const weights = new Map(fitted.map((point, i) => [point, found.value.weights[i]]));
  const share = iriStep / sinusoids[0].amplitude;
  if (share > NOTABLE_STEP) warnings.push({ code: 'iri_steps', share });

  const { span } = stretch;
  const spanKm = arcLengthKm(flown[flown.length - 1].arcRad - flown[0].arcRad, heightKm);
  const { quantity, fit, map } = settings;
  return ok({
    quantity,
    trend: trendKind,
    fit,
    map,
    abscissa,
    positionsEstimated,
    featureSearch,
    features: featuresOf(trend.features, stretch, fitted),
    alpha: trend.alpha,
    beta: trend.beta,
    firstX: x[0],
    residualPower,
    extraScatter,
    harmonics: sinusoids.map((sinusoid) => inLengths(sinusoid, { abscissa, span, spanKm })),
    heightKm,
    heightSource,
    span,
    spanKm,
    direction: directionOf(flown),
    wavelengthRange: { shortest: span / stretch.mostCycles, longest: span },
    points: points.map((point) => ({
      ...point,
      weight: weights.get(point) ?? 0,
      trend: trend.at(point.x, point.iri),
      wave: waveAt(sinusoids, point.x),
    })),
    curves: curvesOf(stretch, points, trend, sinusoids),
    scan,
    spectrum,
    warnings: [...warnings, ...found.value.warnings],
  });
}
