/** Weighs "the trace turns down here" against "the trace fades here". */
import { sum } from '../../numerics/basics';
import { bandOf, SPREAD_KM } from './band';
import { LEAST_GROUND } from './ground';
import { deepestMhz, type Fit } from './refine';
import type { Subject } from './subject';

/**
 * The share of foF2 from which a profile's last echo comes. Above `turning` its trace turns down,
 * and above `steep` it all but stands upright. Below `level` it only bends as any trace does.
 */
const REACH = { steep: 0.975, turning: 0.95, level: 0.915 };
/**
 * A cusp is seen where the best profile leads all level ones by the first. A trace has faded where
 * one that does not turn is as good as any, and better than all steep ones, by the second.
 */
const LEAD = { cusp: 3.5, faded: 0.5 };
/** A cusp would lie within this share of the last echo's frequency, where the picture must be clear. */
const CUSP_WITHIN = 0.04;
const LEAST_CLEARNESS = 0.35;

export interface Ending {
  kind: 'cusp' | 'faded' | 'unclear';
  /** Ground echoes fix the peak, with or without a cusp. */
  hasGround: boolean;
}

export const isSteep = (fit: Fit): boolean => deepestMhz(fit) > REACH.steep * fit.trial.foF2Mhz;

/** Whether interference or the end of the sweep covers the columns after the last echo. */
function isCovered({ frequency, clearness }: Subject, { shown }: Fit): boolean {
  const last = Math.max(...shown.slice(0, 2).map((seen) => seen.at(-1)?.column ?? 0));
  const end = Math.ceil(frequency.pxAt((1 + CUSP_WITHIN) * frequency.valueAt(last + 1)));
  return sum([...clearness.subarray(last + 1, end)]) < LEAST_CLEARNESS * (end - last);
}

/** `fits` has the best first. */
export function endingOf(subject: Subject, fits: readonly Fit[]): Ending {
  const [best] = fits;
  const reachOf = ({ trial }: Fit): number => deepestMhz(best) / trial.foF2Mhz;
  // A spread band has patches within it and on its top, so only a steep turn of X counts there.
  const isTurning =
    bandOf(subject, best).thicknessKm > SPREAD_KM
      ? isSteep({ ...best, shown: best.shown.slice(0, 1) })
      : reachOf(best) > REACH.turning;
  if (sum(best.scores.slice(2)) > LEAST_GROUND)
    return { kind: isSteep(best) ? 'cusp' : 'faded', hasGround: true };
  const scoreOf = (holds: (reach: number) => boolean): number =>
    fits.find((fit) => holds(reachOf(fit)))?.score ?? -Infinity;
  if (best.score > scoreOf((reach) => reach < REACH.level) + LEAD.cusp)
    return { kind: isTurning ? 'cusp' : 'unclear', hasGround: false };
  const unturned = scoreOf((reach) => reach <= REACH.turning);
  const hasFaded =
    unturned > best.score - LEAD.faded &&
    unturned > scoreOf((reach) => reach > REACH.steep) + LEAD.faded &&
    !isCovered(subject, best);
  return { kind: hasFaded ? 'faded' : 'unclear', hasGround: false };
}
