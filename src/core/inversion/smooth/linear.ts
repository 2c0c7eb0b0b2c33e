import { Cholesky } from '../../numerics/cholesky';
import { zeroGradient } from './shape';
import { SOURCES, type Variances } from './variances';

/** One observation or one prior belief, linearised about the present parameters. */
export interface Row {
  /** Given minus modelled. */
  residual: number;
  /** Of the modelled value. It is 0 outside `first` up to, but not including, `end`. */
  gradient: readonly number[];
  first: number;
  end: number;
  /** Its variance is `fixedVariance` plus these multiples of the variances from `source` on. */
  fixedVariance: number;
  source: number;
  loads: readonly number[];
}

export function varianceOf({ fixedVariance, source, loads }: Row, variances: Variances): number {
  let variance = fixedVariance;
  for (let k = 0; k < loads.length; k++) variance += loads[k] * variances[source + k];
  return variance;
}

/** The weighted least-squares solution of some rows. */
export interface LinearFit {
  step: Float64Array;
  /** By how much the step lowers χ². */
  gain: number;
  /** Of the normal matrix, whose inverse is the covariance. */
  factor: Cholesky;
}

const NO_ROW = { residual: 0, gradient: zeroGradient(), first: Infinity, end: 0 };

export function solveRows(
  rows: readonly Row[],
  weights: readonly number[],
  size: number,
): LinearFit | null {
  const normal = new Float64Array(size * size);
  const pull = new Float64Array(size);
  // Four rows at a time, so that the matrix is read and written a quarter as often.
  for (let r = 0; r < rows.length; r += 4) {
    const p = rows[r];
    const q = rows.at(r + 1) ?? NO_ROW;
    const s = rows.at(r + 2) ?? NO_ROW;
    const t = rows.at(r + 3) ?? NO_ROW;
    const [a, b, c, d] = [p.gradient, q.gradient, s.gradient, t.gradient];
    const first = Math.min(p.first, q.first, s.first, t.first);
    const end = Math.max(p.end, q.end, s.end, t.end);
    const wa = weights[r];
    const wb = weights.at(r + 1) ?? 0;
    const wc = weights.at(r + 2) ?? 0;
    const wd = weights.at(r + 3) ?? 0;
    for (let i = first; i < end; i++) {
      const ai = wa * a[i];
      const bi = wb * b[i];
      const ci = wc * c[i];
      const di = wd * d[i];
      pull[i] += ai * p.residual + bi * q.residual + ci * s.residual + di * t.residual;
      const start = i * size;
      for (let j = first; j <= i; j++) {
        normal[start + j] += ai * a[j] + bi * b[j] + ci * c[j] + di * d[j];
      }
    }
  }
  const factor = Cholesky.of(normal, size);
  if (!factor) return null;
  const step = factor.solve(pull);
  let gain = 0;
  for (let i = 0; i < size; i++) gain += step[i] * pull[i];
  if (!Number.isFinite(gain)) return null;
  return { step, gain, factor };
}

/** The variance of a modelled value, from its gradient. */
export function modelVariance(
  covariance: Float64Array,
  { gradient, first, end }: Pick<Row, 'gradient' | 'first' | 'end'>,
): number {
  const size = Math.sqrt(covariance.length) | 0;
  let total = 0;
  for (let i = first; i < end; i++) {
    let inner = 0;
    for (let j = first; j < i; j++) inner += covariance[i * size + j] * gradient[j];
    total += gradient[i] * (2 * inner + covariance[i * size + i] * gradient[i]);
  }
  return Math.max(0, total);
}

export function residualAfter(step: Float64Array, { residual, gradient, first, end }: Row): number {
  let left = residual;
  for (let i = first; i < end; i++) left -= gradient[i] * step[i];
  return left;
}

/**
 * One step toward the variances of greatest marginal likelihood: each is scaled by its share of the
 * squared residuals over its share of their degrees of freedom (the Fellner–Schall update).
 */
export function updateVariances(
  rows: readonly Row[],
  weights: readonly number[],
  { step, factor }: LinearFit,
  variances: Variances,
): Variances {
  const covariance = factor.inverse();
  const squares = SOURCES.map(({ typical, weight }, k) => (weight * typical) / variances[k]);
  const freedoms = SOURCES.map(({ weight }) => weight);
  rows.forEach((row, r) => {
    const { source, loads } = row;
    const square = weights[r] * residualAfter(step, row) ** 2;
    const freedom = Math.max(0, 1 - weights[r] * modelVariance(covariance, row));
    const variance = varianceOf(row, variances);
    for (let k = 0; k < loads.length; k++) {
      const share = (loads[k] * variances[source + k]) / variance;
      squares[source + k] += share * square;
      freedoms[source + k] += share * freedom;
    }
  });
  return variances.map((variance, k) => (variance * squares[k]) / freedoms[k]);
}
