import { clamp, rootMeanSquare, sum } from '../numerics/basics';
import { fail, ok, type Result } from '../result';
import { designOf, withFreeParts, withParts, type Design, type Observation } from './design';
import type { Stretch } from './stretch';
import { fitHarmonics, sinusoidAt, waveAt, type Sinusoid } from './harmonics';
import { LeastSquares } from './leastSquares';
import { marginsAfterTrend, marginsOf } from './margins';
import type { WaveProblem } from './messages';
import { tailsOf, unknownsOf, type Part } from './rival/parts';
import { scatterOf, usableErrors } from './scatter';
import { fitTrend, pointsNeeded, type Trend } from './trend';
import type { Harmonic, WaveAnalysis, WaveSettings } from './types';

/** Variation below this share of the values is the arithmetic's own rounding. */
const ROUNDING = 1e-9;
/** A trend could explain a wave longer than this share of the pass, or one it can mostly mimic. */
export const LONG_SHARE = 2 / 3;
const MIMICKED_POWER = 0.5;
/** What is left below this share of the power is the solver's own error. */
const NOTHING_LEFT = 1e-5;

export type FitSettings = Omit<WaveSettings, 'quantity' | 'map' | 'features'>;

interface SeriesFit extends Pick<
  WaveAnalysis,
  'residualPower' | 'extraScatter' | 'scan' | 'spectrum'
> {
  trend: Trend;
  /** Strongest first. */
  sinusoids: (Sinusoid & Pick<Harmonic, 'margins'>)[];
  weights: Float64Array;
  warnings: WaveProblem[];
}

export function couldBeTrend({ stretch, u, columns }: Design, sinusoid: Sinusoid): boolean {
  if (sinusoid.wavelength > LONG_SHARE * stretch.span) return true;
  const y = u.map((at) => sinusoidAt(sinusoid, stretch.middle + at * stretch.span));
  return (
    1 - new LeastSquares({ u, y, nuisance: columns, mostCycles: 0 }).solve([]) > MIMICKED_POWER
  );
}

/** The trend and harmonics of points in time order, by either fit. `features` join the trend. */
export function fitSeries(
  stretch: Stretch,
  points: readonly Observation[],
  settings: FitSettings,
  features: readonly Part[] = [],
): Result<SeriesFit, WaveProblem> {
  const { harmonics } = settings;
  const needed = pointsNeeded(settings.trend, harmonics) + sum(features.map(unknownsOf));
  if (points.length < needed)
    return fail({ code: 'too_few_points', count: points.length, needed, harmonics });
  const x = points.map((point) => point.x);
  const values = points.map((point) => point.value);
  const rounding = ROUNDING * rootMeanSquare(values);
  if (values.every((value) => Math.abs(value - values[0]) <= rounding)) {
    return fail({ code: 'constant_series' });
  }
  const less = (trend: Trend): number[] => points.map((p) => p.value - trend.at(p.x, p.iri));
  const trendOf = (of: readonly Observation[], weights?: Float64Array): Trend =>
    fitTrend(settings.trend, stretch, of, weights, features);
  const unweighted = trendOf(points);
  if (rootMeanSquare(less(unweighted)) <= rounding) return fail({ code: 'trend_explains_all' });

  const bare = designOf(settings.trend, stretch, points);
  const design = withParts(bare, features);
  const errors = usableErrors(points.map((point) => point.sigma));
  const { weights, extra } = scatterOf(design, errors, harmonics);
  const joint = settings.fit === 'joint';
  const found = joint
    ? fitHarmonics(stretch, x, less(trendOf(points, weights)), settings, {
        nuisance: design.columns,
        weights,
      })
    : fitHarmonics(stretch, x, less(unweighted), settings);
  if (!found.ok) return found;
  const { sinusoids, scan, shareLeft, spectrum, warnings } = found.value;

  const waves = x.map((at) => waveAt(sinusoids, at));
  const calm = points.map((point, i) => ({ ...point, value: point.value - waves[i] }));
  const trend = joint ? trendOf(calm, weights) : unweighted;
  const Δy = less(trend);
  const V = Δy.map((deviation, i) => deviation - waves[i]);
  const P = (rootMeanSquare(V) / rootMeanSquare(Δy)) ** 2;
  // The scan is of the power that the fit minimises, so its minimum is the fit, and there it is P.
  const toP = joint && shareLeft > NOTHING_LEFT ? P / shareLeft : 1;
  const tails = trend.features.flatMap((feature) => tailsOf(feature, bare.u));
  const free = withFreeParts(
    bare,
    trend.features,
    points.length - needed > 2 * tails.length ? tails : [],
  );
  const margins = joint
    ? marginsOf(free, weights, sinusoids, Float64Array.from(V))
    : marginsAfterTrend(free, weights, sinusoids);

  for (const { wavelength } of sinusoids.filter((sinusoid) => couldBeTrend(bare, sinusoid))) {
    if (warnings.some((w) => w.code === 'wavelength_at_edge' && w.wavelength === wavelength))
      continue;
    const shareOfPass = wavelength / stretch.span;
    warnings.push({
      code: 'trend_could_explain',
      wavelength,
      abscissa: settings.abscissa,
      shareOfPass,
    });
  }
  const count = points.filter((point) => point.sigma === null).length;
  if (joint && errors && count > 0) {
    warnings.push({ code: 'some_errors_missing', count, total: points.length });
  }
  return ok({
    trend,
    sinusoids: sinusoids.map((sinusoid, i) => ({ ...sinusoid, margins: margins?.[i] ?? null })),
    weights: joint ? weights : weights.map(() => 1),
    residualPower: clamp(P, 0, 1),
    extraScatter: extra,
    scan: { ...scan, residualPower: scan.residualPower.map((share) => toP * share) },
    spectrum,
    warnings,
  });
}
