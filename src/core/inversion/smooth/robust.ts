/** Decides which points are misplaced, by comparing fits with and without them. */
import { sum } from '../../numerics/basics';
import { fitProfile, type Fit, type Guess, type Setting } from './fit';
import { modelVariance, varianceOf } from './linear';
import { isEcho, isMark, observe, type Observation } from './observations';
import { startFor, type SmoothVertical } from './start';
import { TYPICAL_VARIANCES } from './variances';

export const LEAST_ECHOES = 5;

export interface RobustFit extends Fit {
  setting: Setting;
  misplaced: Observation[];
  /** The fit's cost with that of the misplaced points. */
  score: number;
  /** Where nothing gives N at the satellite: the fits from other guesses at it. */
  rivals?: RobustFit[];
}

/**
 * −2 ln of the odds and the density of a misplaced point: one in 500, anywhere in 500 km.
 * With 5 km of noise a point is then dropped from about 4.4σ; a lower cost takes ledges for slips.
 */
export const MISPLACED_COST = 23;
/** Slips are likelier among the resonances where a trace starts, and where it plunges. */
export const END_COST = 15;
/** In sigmas: a miss that is set aside at first, that is worth a refit, and that is no fault. */
const SET_ASIDE = 5;
const SUSPECT = 2.7;
export const HARMLESS = 3.3;
const HOPELESS = 12;
/** Near its ends a fit can bend to one point and so hide its miss, but only by loosening a variance. */
const LOOSENED = 8;
const SUSPECT_IF_LOOSENED = 1.4;
const TRIALS_A_ROUND = 3;
const MOST_ROUNDS = 12;
/** A clean sounding takes about 20 steps. Beyond this many no further trial is started. */
export const MOST_EFFORT = 500;
const UNSEEN_FALLS = [0.4, 1.3, 3];

const enough = (kept: readonly Observation[]): boolean =>
  kept.filter(isEcho).length >= LEAST_ECHOES;

/** Among a trace's first two echoes, or next to its last, on which the peak rests. */
function isNearEnd(seen: Observation, all: readonly Observation[]): boolean {
  if (!isEcho(seen)) return false;
  const trace = all.filter((other) => isEcho(other) && other.mode === seen.mode);
  const before = trace.filter((other) => other.frequencyMhz < seen.frequencyMhz).length;
  return before < 2 || before === trace.length - 2;
}

/** In sigmas, how far an observation lies from what the fit's other observations predict. */
export function surprise(seen: Observation, fit: Fit): number {
  const r = fit.observations.indexOf(seen);
  const row = r < 0 ? observe(seen, fit.shape, fit.variances) : fit.rows[r];
  const own = varianceOf(row, fit.variances);
  const model = modelVariance(fit.covariance, row);
  return (
    Math.abs(row.residual) / Math.sqrt(r < 0 ? own + model : Math.max(own - model, 1e-6 * own))
  );
}

/** Fits those of `all` that are `kept`. */
export function fitKept(
  all: readonly Observation[],
  kept: readonly Observation[],
  setting: Setting,
  guess: Guess,
): RobustFit | null {
  const fit = enough(kept) ? fitProfile(kept, setting, guess) : null;
  if (!fit) return null;
  const misplaced = all.filter((seen) => !kept.includes(seen));
  // Among more points a large miss by chance is more likely.
  const inner = MISPLACED_COST + 2 * Math.log(Math.max(1, all.length / 40));
  const costs = misplaced.map((seen) => (isNearEnd(seen, all) ? END_COST : inner));
  return { ...fit, setting, misplaced, score: fit.cost + sum(costs) };
}

export function bestOf(fits: readonly (RobustFit | null)[]): RobustFit | null {
  return fits.reduce((best, fit) => (fit && (!best || fit.score < best.score) ? fit : best), null);
}

/** Takes points back or drops them, for as long as that improves the score. */
export function refine(all: readonly Observation[], first: RobustFit): RobustFit {
  let fit = first;
  for (let round = 0; round < MOST_ROUNDS && fit.setting.effort.steps < MOST_EFFORT; round++) {
    const present = fit;
    const judged = (group: readonly Observation[]) =>
      group
        .map((seen) => ({ seen, sigmas: surprise(seen, present) }))
        .sort((a, b) => a.sigmas - b.sigmas);
    const toggle = (moved: readonly { seen: Observation }[]): RobustFit | null => {
      const isMoved = (seen: Observation): boolean => moved.some((one) => one.seen === seen);
      const kept = all.filter((seen) => present.misplaced.includes(seen) === isMoved(seen));
      const trial = fitKept(all, kept, present.setting, present);
      return trial && trial.score < present.score ? trial : null;
    };

    const outside = judged(fit.misplaced).filter(({ sigmas }) => sigmas < HOPELESS);
    const harmless = outside.filter(({ sigmas }) => sigmas < HARMLESS);
    const loosened = fit.variances.some((value, k) => value > LOOSENED * TYPICAL_VARIANCES[k]);
    const suspects = judged(fit.observations).filter(
      ({ seen, sigmas }) =>
        sigmas > SUSPECT || (loosened && sigmas > SUSPECT_IF_LOOSENED && isNearEnd(seen, all)),
    );
    const singles = [...outside.slice(0, TRIALS_A_ROUND), ...suspects.slice(-TRIALS_A_ROUND)];
    const better =
      (harmless.length > 0 ? toggle(harmless) : null) ??
      bestOf(singles.map((one) => toggle([one]))) ??
      // The points of a ledge can be explained only together.
      (outside.length > 1 ? toggle(outside) : null);
    if (!better) break;
    fit = better;
  }
  return fit;
}

function fitFrom(
  all: readonly Observation[],
  trusted: readonly Observation[],
  { setting, guess }: ReturnType<typeof startFor>,
): RobustFit | null {
  const rough = fitProfile(trusted, setting, guess, true);
  if (!rough) return null;
  const near = trusted.filter((_, r) => {
    const row = rough.rows[r];
    return row.residual ** 2 < SET_ASIDE ** 2 * varianceOf(row, rough.variances);
  });
  return fitKept(all, enough(near) ? near : trusted, setting, rough);
}

/** A first fit, which leaves out only the gross misses among the `trusted`. */
export function fitRoughly(
  all: readonly Observation[],
  trusted: readonly Observation[],
  column: SmoothVertical,
): RobustFit | null {
  if (!enough(trusted)) return null;
  const topUnseen = column.fnSatMhz === undefined && !trusted.some(isMark);
  const falls = topUnseen ? UNSEEN_FALLS : UNSEEN_FALLS.slice(0, 1);
  const fits = falls.flatMap(
    (fall) => fitFrom(all, trusted, startFor(trusted, column, fall)) ?? [],
  );
  const best = bestOf(fits);
  return best && { ...best, rivals: fits.filter((fit) => fit !== best) };
}
