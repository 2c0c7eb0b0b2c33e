import { solveSounding } from '../../inversion/solve';
import { DEFAULT_SETTINGS, type Sounding } from '../../inversion/sounding';
import { peakDepthKm } from './forward';
import type { ScalingProblem } from './messages';
import type { TrialProfile } from './types';

const MOST_FOF2_GAP = 0.02;
const MOST_HMF2_GAP_KM = 25;

/** Inverts the points alone, as the user will, and holds the result against the search's own. */
export async function verify(
  sounding: Sounding,
  trial: TrialProfile,
): Promise<ScalingProblem | null> {
  const solved = await solveSounding(sounding, DEFAULT_SETTINGS);
  const topside = solved.ok ? solved.value.topside : solved;
  const peak = topside.ok ? topside.value.peak : topside;
  if (!peak.ok) {
    const cause = peak.problem;
    return cause.code === 'trace_fades' ? { code: 'no_cusp' } : { code: 'not_inverted', cause };
  }
  const { foF2Mhz, hmF2Km } = peak.value;
  const agrees =
    Math.abs(foF2Mhz / trial.foF2Mhz - 1) < MOST_FOF2_GAP &&
    Math.abs(sounding.place.altKm - peakDepthKm(trial.shape) - hmF2Km) < MOST_HMF2_GAP_KM;
  return agrees ? null : { code: 'peak_uncertain' };
}
