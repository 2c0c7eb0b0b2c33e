/** A fit that began badly cannot mend itself point by point, so a troubled one is begun again. */
import { isEcho, type Observation } from './observations';
import {
  bestOf,
  END_COST,
  fitKept,
  fitRoughly,
  MOST_EFFORT,
  refine,
  type RobustFit,
} from './robust';
import { levelOf, type SmoothVertical } from './start';
import { FIRST_BEND, TYPICAL_VARIANCES } from './variances';

/** Noise of twice the typical size, in variance. */
const NOISY = 4;
/** A variance of the bends that lets the profile follow any ledge. */
const LOOSE_BEND = 300;

function fitFromScratch(
  all: readonly Observation[],
  trusted: readonly Observation[],
  column: SmoothVertical,
): RobustFit | null {
  const fit = fitRoughly(all, trusted, column);
  return fit && { ...refine(all, fit), rivals: fit.rivals };
}

/**
 * A stray point beyond the critical frequency drags the peak with it, and the true cusp then looks
 * misplaced. Such points come last, so the fit is tried afresh without the last few.
 */
function withoutTails(all: readonly Observation[], fit: RobustFit, column: SmoothVertical) {
  const echoes = all
    .filter(isEcho)
    .sort((a, b) => levelOf(b, column.field) - levelOf(a, column.field));
  const fits: (RobustFit | null)[] = [];
  const upper = echoes.slice(0, Math.ceil(echoes.length / 2));
  const deepest = upper.reduce((a, b) => (b.depthKm > a.depthKm ? b : a));
  const troubled =
    echoes.slice(0, 6).some((echo) => fit.misplaced.includes(echo)) ||
    fit.variances[0] > 15 ** 2 ||
    deepest.depthKm > echoes[0].depthKm + 60;
  if (!troubled) return fits;
  for (const count of new Set([1, 2, 3, echoes.indexOf(deepest)])) {
    if (count === 0 || column.effort.steps > 2 * MOST_EFFORT) continue;
    const tail: Observation[] = echoes.slice(0, count);
    fits.push(
      fitFromScratch(
        all,
        all.filter((seen) => !tail.includes(seen)),
        column,
      ),
    );
  }
  return fits;
}

/**
 * A sharp ledge throws a hump into the traces, which a stiff profile takes for noise and slips, and
 * the peak is then loose too. So the fit is tried with steady points and a pliant profile. That can
 * follow a real slip as well, and must win by more than a slip costs.
 */
function withLedges(all: readonly Observation[], fit: RobustFit): RobustFit {
  const isNoisy = fit.variances.some((v, k) => k < FIRST_BEND && v > NOISY * TYPICAL_VARIANCES[k]);
  if (fit.misplaced.length < (isNoisy ? 1 : 2) || fit.setting.effort.steps > MOST_EFFORT)
    return fit;
  const variances = TYPICAL_VARIANCES.map((typical, k) => (k < FIRST_BEND ? typical : LOOSE_BEND));
  const pliant = fitKept(all, all, fit.setting, { shape: fit.shape, variances });
  const trial = pliant && pliant.score < fit.score ? refine(all, pliant) : fit;
  return trial.score < fit.score - END_COST ? { ...trial, rivals: fit.rivals } : fit;
}

export function fitRobustly(all: readonly Observation[], column: SmoothVertical): RobustFit | null {
  const first = fitFromScratch(all, all, column);
  const fit = first && bestOf([first, ...withoutTails(all, first, column)]);
  return fit && withLedges(all, fit);
}
