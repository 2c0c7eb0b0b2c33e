import type { FieldTable } from './fieldTable';
import { sum } from '../../numerics/basics';
import {
  residualAfter,
  solveRows,
  updateVariances,
  varianceOf,
  type LinearFit,
  type Row,
} from './linear';
import { observe, type Observation, type ObservedRow } from './observations';
import { beliefsAbout, type Belief, type Ends } from './prior';
import { COEFFICIENTS, GROUND, PEAK, SATELLITE, Shape, shareOfU, WIDTH } from './shape';
import { FIRST_BEND, variancesCost, type Variances } from './variances';

/** Counts the steps of all the fits of one sounding, so that hopeless input ends soon. */
export interface Effort {
  steps: number;
}

/** What stays the same while points are tried in and out of a fit. */
export interface Setting {
  field: FieldTable;
  ends: Ends;
  effort: Effort;
}

export interface Guess {
  shape: Shape;
  variances: Variances;
}

export interface Fit extends Guess {
  observations: readonly Observation[];
  /** One for each observation. */
  rows: ObservedRow[];
  covariance: Float64Array;
  /** −2 ln of the marginal likelihood, but for a constant. Of two fits the lower is the better. */
  cost: number;
}

const MOST_STEPS = 40;
const MOST_HALVINGS = 5;
const SETTLED_CHI2 = 0.02;
const SETTLED_LOG_VARIANCE = 0.05;
/** Degrees of freedom of Student's t, which the tolerant fit takes the misses to follow. */
const TOLERANT_FREEDOM = 2;

const linearised = (beliefs: readonly Belief[], { parameters }: Shape): Row[] =>
  beliefs.map((belief) => ({ ...belief, residual: residualAfter(parameters, belief) }));

/** The share of a step that keeps the profile's shape, its peak and its top within reach. */
function safeShare(step: Float64Array, shape: Shape, rows: readonly ObservedRow[]): number {
  let excess = Math.max(1, Math.abs(step[PEAK]) / 0.3, Math.abs(step[SATELLITE]) / 0.5);
  for (let i = 0; i < COEFFICIENTS; i++) excess = Math.max(excess, Math.abs(step[i]));
  for (const logStep of step.subarray(WIDTH, GROUND)) excess = Math.max(excess, Math.abs(logStep));
  const span = shape.uSatellite ** 2;
  const headroom = span * shareOfU(Math.min(...rows.map((row) => row.s))) ** 2;
  excess = Math.max(excess, -step[PEAK] / (0.7 * headroom + 0.002));
  return 1 / Math.max(excess, (step[SATELLITE] - step[PEAK]) / (0.5 * span));
}

/**
 * Gauss–Newton for the profile, in turn with updates of the variances. A `tolerant` fit gives
 * little weight to large misses, and does not let them pass for bends of the profile.
 */
export function fitProfile(
  observations: readonly Observation[],
  { field, ends, effort }: Setting,
  guess: Guess,
  tolerant = false,
): Fit | null {
  let { shape, variances } = guess;
  const observeAll = (trial: Shape): ObservedRow[] =>
    observations.map((seen) => observe(seen, trial, variances));
  const isSoft = (r: number): boolean => tolerant && r < observations.length;
  const misfit = (all: readonly Row[]): number =>
    sum(
      all.map((row, r) => {
        const square = row.residual ** 2 / varianceOf(row, variances);
        return isSoft(r) ? (TOLERANT_FREEDOM + 1) * Math.log1p(square / TOLERANT_FREEDOM) : square;
      }),
    );
  const weigh = (all: readonly Row[]): number[] =>
    all.map((row, r) => {
      const variance = varianceOf(row, variances);
      if (!isSoft(r)) return 1 / variance;
      return (TOLERANT_FREEDOM + 1) / (TOLERANT_FREEDOM * variance + row.residual ** 2);
    });

  let rows = observeAll(shape);
  const slack = tolerant ? 10 : 1;
  for (let steps = 0; ; steps++) {
    effort.steps++;
    const beliefs = beliefsAbout(shape.uSatellite, ends);
    const all = [...rows, ...linearised(beliefs, shape)];
    let weights = weigh(all);
    let linear: LinearFit | null = solveRows(all, weights, shape.parameters.length);
    if (!linear) return null;
    const before = variances;
    variances = updateVariances(all, weights, linear, variances).map((variance, k) =>
      tolerant && k >= FIRST_BEND ? before[k] : variance,
    );
    weights = weigh(all);
    linear = solveRows(all, weights, shape.parameters.length);
    if (!linear) return null;

    const { step, gain, factor } = linear;
    const present = misfit(all);
    const steady = variances.every(
      (variance, k) => Math.abs(Math.log(variance / before[k])) < slack * SETTLED_LOG_VARIANCE,
    );
    let moved = false;
    if (gain > slack * SETTLED_CHI2 && steps < MOST_STEPS) {
      let share = safeShare(step, shape, rows);
      for (let halvings = 0; halvings <= MOST_HALVINGS && !moved; halvings++, share /= 2) {
        const trial = new Shape(
          shape.parameters.map((value, i) => value + share * step[i]),
          field,
        );
        const trialRows = observeAll(trial);
        moved = misfit([...trialRows, ...linearised(beliefs, trial)]) < present;
        if (moved) [shape, rows] = [trial, trialRows];
      }
    }
    if (!moved && (steady || steps >= MOST_STEPS)) {
      const spread = sum(all.map((row) => Math.log(varianceOf(row, variances))));
      const cost = present + spread + factor.logDeterminant() + variancesCost(variances);
      return { shape, variances, observations, rows, covariance: factor.inverse(), cost };
    }
  }
}
