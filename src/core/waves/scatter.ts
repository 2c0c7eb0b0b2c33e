// How far each point is expected to lie from the model, and so its weight.
import { mean, median } from '../numerics/basics';
import { findRoot } from '../numerics/root';
import { residualsOf, solverOf, type Design } from './design';
import { searchQuickly } from './search';

/** No stated error counts as less than this share of their lower quartile. */
const LEAST_SHARE = 0.5;

export interface Scatter {
  /** Inverse variances, with a mean of 1. */
  weights: Float64Array;
  /** The standard deviation added to every stated error. Null if there are none. */
  extra: number | null;
}

/** An error for every point, or null if none states one. */
export function usableErrors(stated: readonly (number | null)[]): number[] | null {
  const known = stated.filter((sigma) => sigma !== null);
  if (known.length === 0) return null;
  const typical = median(known);
  const filled = stated.map((sigma) => sigma ?? typical);
  const quartile = filled.toSorted((a, b) => a - b)[Math.ceil((filled.length - 1) / 4)];
  return filled.map((sigma) => Math.max(sigma, LEAST_SHARE * quartile));
}

function weightsOf(errors: readonly number[], extra: number): Float64Array {
  const totals = errors.map((sigma) => Math.hypot(sigma, extra));
  const least = totals.reduce((a, b) => Math.min(a, b));
  const weights = totals.map((total) => (least / total) ** 2);
  const average = mean(weights);
  return Float64Array.from(weights, (weight) => weight / average);
}

/** The extra scatter that brings χ² down to its degrees of freedom (Paule and Mandel 1982). */
function extraScatter(errors: readonly number[], residuals: Float64Array, freedom: number): number {
  const excess = (extra: number): number =>
    residuals.reduce((total, r, i) => total + (r / Math.hypot(errors[i], extra)) ** 2, -freedom);
  if (excess(0) <= 0) return 0;
  const most = 2 * Math.sqrt(residuals.reduce((total, r) => total + r * r, 0) / freedom);
  return findRoot(excess, 0, most, 1e-6 * most);
}

/**
 * The scatter about a trend with so many free harmonics. The ionosphere has structure of its own,
 * so a small stated error alone does not make a point one that the model must pass through.
 */
export function scatterOf(
  design: Design,
  errors: readonly number[] | null,
  harmonics: number,
): Scatter {
  if (!errors) return { weights: design.u.map(() => 1), extra: null };
  let extra = 0;
  // The second round undoes the pull that too small an error had on the first.
  for (let round = 0; round < 2; round++) {
    const { fit, load } = solverOf(design, 'joint', weightsOf(errors, extra));
    const deviations = load(design.values);
    const search = { fit, mostCycles: design.stretch.mostCycles, held: [] };
    const cycles = searchQuickly(search, harmonics)?.free ?? [];
    const freedom = errors.length - design.columns.length - 3 * cycles.length;
    extra = extraScatter(errors, residualsOf(design, fit, deviations, cycles), freedom);
    if (extra === 0) break;
  }
  return { weights: weightsOf(errors, extra), extra };
}
