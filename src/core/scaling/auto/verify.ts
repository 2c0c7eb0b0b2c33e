import { solveSounding } from '../../inversion/solve';
import { DEFAULT_SETTINGS, type Sounding } from '../../inversion/sounding';
import { peakDepthKm } from './forward';
import type { ScalingProblem } from './messages';
import type { TrialProfile } from './types';

const MOST_FOF2_GAP = 0.02;
const MOST_HMF2_GAP_KM = 25;
const MOST_FOF2_SIGMA = 0.016;
const MOST_HMF2_SIGMA_KM = 20;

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
  const { foF2Mhz, hmF2Km, foF2SigmaMhz, hmF2SigmaKm } = peak.value;
  const isTight =
    (foF2SigmaMhz ?? 0) < MOST_FOF2_SIGMA * foF2Mhz && (hmF2SigmaKm ?? 0) < MOST_HMF2_SIGMA_KM;
  const agrees =
    Math.abs(foF2Mhz / trial.foF2Mhz - 1) < MOST_FOF2_GAP &&
    Math.abs(sounding.place.altKm - peakDepthKm(trial.shape) - hmF2Km) < MOST_HMF2_GAP_KM;
  return agrees && isTight ? null : { code: 'peak_uncertain' };
}
