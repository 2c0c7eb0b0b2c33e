import { clamp, rootMeanSquare, sum } from '../numerics/basics';
import { evenSteps, linearThrough } from '../numerics/interpolate';
import { fail, ok, type Result } from '../result';
import { arcLengthKm, directionOf } from '../section/course';
import { frameOf, type Frame } from './frame';
import { fitHarmonics, sinusoidAt, type Sinusoid } from './harmonics';
import type { WaveProblem } from './messages';
import { prepareSeries, type SeriesPoint } from './series';
import { amplitudeSpectrum } from './spectrum';
import { fitTrend, type Trend } from './trend';
import type { WaveAnalysis, WaveCurves, WaveSample, WaveSettings } from './types';

/** Variation below this share of the values is the arithmetic's own rounding. */
const ROUNDING = 1e-9;
/** A step in IRI of this share of the strongest amplitude can bend the fit. */
const NOTABLE_STEP = 0.2;
const CURVE_STEPS = 400;
const CURVE_STEPS_PER_CYCLE = 16;

const waveAt = (sinusoids: readonly Sinusoid[], x: number): number =>
  sum(sinusoids.map((sinusoid) => sinusoidAt(sinusoid, x)));

function curvesOf(
  { middle, span }: Frame,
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
    trend: x.map((at) => trend.at(at, iriAt(at))),
    wave: x.map((at) => waveAt(sinusoids, at)),
    harmonics: sinusoids.map((sinusoid) => x.map((at) => sinusoidAt(sinusoid, at))),
  };
}

/** The paper's analysis of a pass: first the trend, then harmonics fitted to what it leaves. */
export async function analyseWaves(
  samples: readonly WaveSample[],
  settings: WaveSettings,
): Promise<Result<WaveAnalysis, WaveProblem>> {
  const series = await prepareSeries(samples, settings);
  if (!series.ok) return series;
  const { points, flown, heightKm, heightSource, iriStep, warnings } = series.value;
  const fitted = points.filter((point) => !point.leftOut);
  const x = fitted.map((point) => point.x);
  const frame = frameOf(x);
  if (!frame) return fail({ code: 'no_span' });

  const values = fitted.map((point) => point.value);
  const rounding = ROUNDING * rootMeanSquare(values);
  if (values.every((value) => Math.abs(value - values[0]) <= rounding)) {
    return fail({ code: 'constant_series' });
  }
  const trend = fitTrend(settings.trend, frame, fitted);
  const deviations = fitted.map((point) => point.value - trend.at(point.x, point.iri));
  if (rootMeanSquare(deviations) <= rounding) return fail({ code: 'trend_explains_all' });

  const found = fitHarmonics(frame, x, deviations, settings);
  if (!found.ok) return found;
  const { sinusoids, scan } = found.value;
  const residuals = deviations.map((deviation, i) => deviation - waveAt(sinusoids, x[i]));
  const share = iriStep / sinusoids[0].amplitude;
  if (share > NOTABLE_STEP) warnings.push({ code: 'iri_steps', share });

  const { span } = frame;
  const spanKm = arcLengthKm(flown[flown.length - 1].arcRad - flown[0].arcRad, heightKm);
  const { quantity, fit, map, abscissa } = settings;
  return ok({
    quantity,
    trend: settings.trend,
    fit,
    map,
    abscissa,
    alpha: trend.alpha,
    beta: trend.beta,
    firstX: x[0],
    residualPower: clamp((rootMeanSquare(residuals) / rootMeanSquare(deviations)) ** 2, 0, 1),
    harmonics: sinusoids.map((sinusoid) => ({
      ...sinusoid,
      wavelengthDeg: abscissa === 'mlat' ? sinusoid.wavelength : null,
      wavelengthKm: (sinusoid.wavelength / span) * spanKm,
      shareOfPass: sinusoid.wavelength / span,
    })),
    heightKm,
    heightSource,
    span,
    spanKm,
    direction: directionOf(flown),
    wavelengthRange: { shortest: span / frame.mostCycles, longest: span },
    points: points.map((point) => ({
      ...point,
      trend: trend.at(point.x, point.iri),
      wave: waveAt(sinusoids, point.x),
    })),
    curves: curvesOf(frame, points, trend, sinusoids),
    scan,
    spectrum: amplitudeSpectrum(frame, x, deviations),
    warnings: [...warnings, ...found.value.warnings],
  });
}
