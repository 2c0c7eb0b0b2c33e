// 95% confidence intervals from the model linearised at the fit, in AR(1) noise of unknown ρ.
import { sum } from '../numerics/basics';
import { Cholesky } from '../numerics/cholesky';
import { findRoot } from '../numerics/root';
import { residualsOf, solverOf, type Design } from './design';
import { toU } from './stretch';
import { sinusoidsOf, type Sinusoid } from './harmonics';
import { dot } from './leastSquares';
import { lagsOf, linksOf, whiten } from './redNoise';
import { polishCycles } from './search';
import type { Margins } from './types';

/** The middles of equal parts of the range, so each is as likely as another beforehand. */
const CORRELATIONS = Array.from({ length: 14 }, (_, i) => -0.59 + 0.12 * i);

/** Past this variance inflation, a column is a sum of the others but for rounding. */
const MOST_INFLATION = 1e12;
const Z95 = 1.96;

/** The normal distribution function, to 2·10⁻⁴ (Bowling and others 2009). */
const normalBelow = (z: number): number => 1 / (1 + Math.exp(-1.5976 * z - 0.07056 * z ** 3));

/** Student's t for 95% on both sides (Abramowitz and Stegun 26.7.5). */
export const studentT95 = (freedom: number): number =>
  [1.5895, 2.5558, 2.8225, 2.3723, Z95].reduce((total, term) => total / freedom + term);

/** How a harmonic changes with its amplitude, its phase in radians and, if free, its cycles. */
export function slopesOf({ stretch, u }: Design, sinusoid: Sinusoid): Float64Array[] {
  const [cycles, crestU] = [stretch.span / sinusoid.wavelength, toU(stretch, sinusoid.crest)];
  const angles = u.map((at) => 2 * Math.PI * cycles * (at - crestU));
  const sines = angles.map(Math.sin);
  // The last two leave out the factor A, which may be 0.
  const slopes = [angles.map(Math.cos), sines];
  return sinusoid.held ? slopes : [...slopes, sines.map((s, i) => -2 * Math.PI * u[i] * s)];
}

interface Estimate {
  logLikelihood: number;
  /** From the fit to the best values of the unknowns. */
  step: Float64Array;
  covariance: (i: number, j: number) => number;
}

/** Generalised least squares for one ρ, with its restricted likelihood (Harville 1974). */
function estimate(
  links: Float64Array,
  columns: Float64Array[],
  residuals: Float64Array,
): Estimate | null {
  const white = columns.map((column) => whiten(links, column));
  const left = whiten(links, residuals);
  const size = columns.length;
  const normal = new Float64Array(size * size);
  white.forEach((column, i) => {
    for (let j = 0; j <= i; j++) normal[i * size + j] = dot(column, white[j]);
  });
  const factor = Cholesky.of(normal, size);
  if (!factor) return null;
  const inverse = factor.inverse();
  if (white.some((column, i) => inverse[i * size + i] * dot(column, column) > MOST_INFLATION))
    return null;

  const products = Float64Array.from(white, (column) => dot(column, left));
  const step = factor.solve(products);
  const freedom = left.length - size;
  const variance = Math.max(dot(left, left) - dot(step, products), Number.MIN_VALUE) / freedom;
  const logSpread = links.reduce((total, link) => total + Math.log(1 - link * link), 0);
  return {
    logLikelihood: -(freedom * Math.log(variance) + logSpread + factor.logDeterminant()) / 2,
    step,
    covariance: (i, j) => variance * inverse[i * size + j],
  };
}

/** The margins of jointly fitted harmonics. Only the ratios of the weights count. */
export function marginsOf(
  design: Design,
  weights: Float64Array,
  sinusoids: readonly Sinusoid[],
  residuals: Float64Array,
): Margins[] | null {
  const scaled = (values: Float64Array) => values.map((v, i) => v * Math.sqrt(weights[i]));
  const slopes = sinusoids.map((sinusoid) => slopesOf(design, sinusoid));
  const columns = [...slopes.flat(), ...design.columns].map(scaled);
  const freedom = residuals.length - columns.length;
  if (freedom < 1) return null;
  const [lags, left] = [lagsOf(design.u), scaled(residuals)];
  const estimates = CORRELATIONS.flatMap(
    (rho) => estimate(linksOf(lags, rho), columns, left) ?? [],
  );
  if (estimates.length < CORRELATIONS.length) return null;
  const best = Math.max(...estimates.map((each) => each.logLikelihood));
  const odds = estimates.map((each) => Math.exp(each.logLikelihood - best));
  const average = (values: number[]): number => sum(values.map((v, i) => v * odds[i])) / sum(odds);

  /** Of a sum of the unknowns from `first` on: it holds 95% of their errors over all ρ. */
  function marginOf(first: number, factors: number[]): number {
    const along = (of: (index: number) => number) => sum(factors.map((a, i) => a * of(first + i)));
    const errors = estimates.map(({ step, covariance }) => ({
      centre: Math.abs(along((i) => step[i])),
      spread: (Math.sqrt(along((i) => along((j) => covariance(i, j)))) * studentT95(freedom)) / Z95,
    }));
    const widest = Math.max(...errors.map(({ centre, spread }) => centre + 3 * spread));
    if (!errors.every(({ spread }) => spread > 0)) return widest;
    const within = (margin: number): number =>
      average(
        errors.map(
          ({ centre, spread }) =>
            normalBelow((margin - centre) / spread) - normalBelow((-margin - centre) / spread),
        ),
      );
    return findRoot((margin) => within(margin) - 0.95, 0, widest, 1e-6 * widest);
  }

  const { stretch } = design;
  const margins = sinusoids.map(({ amplitude, wavelength, phase, crest, held }, h): Margins => {
    const first = slopes.slice(0, h).flat().length;
    // A crest at u moves by (δφ / 2π − u δf) wavelengths.
    const ofCrest = (x: number): number => {
      const factors = [1 / (2 * Math.PI), ...(held ? [] : [-toU(stretch, x)])];
      return wavelength * Math.min(0.5, marginOf(first + 1, factors) / amplitude);
    };
    return {
      amplitude: marginOf(first, [1]),
      wavelength: held
        ? null
        : (marginOf(first + 2, [1]) * wavelength ** 2) / stretch.span / amplitude,
      phase: ofCrest(phase),
      crest: ofCrest(crest),
    };
  });
  const finite = margins.every((m) => Number.isFinite(m.amplitude + m.phase + (m.wavelength ?? 0)));
  return finite ? margins : null;
}

/**
 * The margins of harmonics fitted after the trend. That fit is biased, so they reach to the far
 * ends of the intervals of the nearest joint fit.
 */
export function marginsAfterTrend(
  design: Design,
  weights: Float64Array,
  sinusoids: readonly Sinusoid[],
): Margins[] | null {
  const { span, mostCycles } = design.stretch;
  const { fit, load } = solverOf(design, 'joint', weights);
  const deviations = load(design.values);
  const ordered = sinusoids.toSorted(
    (a, b) => Number(b.held) - Number(a.held) || b.wavelength - a.wavelength,
  );
  const start = ordered.map(({ wavelength }) => span / wavelength);
  const held = start.filter((_, i) => ordered[i].held);
  const cycles = [...held, ...polishCycles({ fit, mostCycles, held }, start.slice(held.length))];
  const joint = sinusoidsOf(fit, design.stretch, cycles, held.length);
  const margins = marginsOf(design, weights, joint, residualsOf(design, fit, deviations, cycles));
  if (!margins) return null;
  return sinusoids.map((own) => {
    const [other, margin] = [joint[ordered.indexOf(own)], margins[ordered.indexOf(own)]];
    const widened = (key: 'phase' | 'crest'): number => {
      const turns = (own[key] - other[key]) / other.wavelength;
      const apart = Math.abs(turns - Math.round(turns)) * other.wavelength;
      return Math.min(own.wavelength / 2, margin[key] + apart);
    };
    return {
      amplitude: margin.amplitude + Math.abs(own.amplitude - other.amplitude),
      wavelength:
        margin.wavelength === null
          ? null
          : margin.wavelength + Math.abs(own.wavelength - other.wavelength),
      phase: widened('phase'),
      crest: widened('crest'),
    };
  });
}
