import { invertSounding } from '../../inversion/inversion';
import { DEFAULT_SETTINGS, type Sounding } from '../../inversion/sounding';
import type { Interpretation } from './doubts';
import type { ScalingProblem } from './messages';
import { peakDepthKm } from './trial';

/** A good peak is wanted to 2% and 20 km. The two fits must agree to that, and σ be well within it. */
const TOLERANCE = { share: 0.02, km: 20, sigmas: 1.5 };

/** Inverts the points alone, as the user will, and holds the result against the search's own. */
export async function verify(
  sounding: Sounding,
  { fit: { trial }, kind, hasGround }: Interpretation,
): Promise<ScalingProblem | null> {
  const inversion = await invertSounding(sounding, DEFAULT_SETTINGS);
  const { place, altSigmaKm } = sounding;
  const { status, peak, problem, flags } = inversion;
  if (problem && status === 'failed') return { code: 'not_inverted', cause: problem };
  if (flags.includes('poor_fit') || flags.includes('ground_disagrees'))
    return { code: 'echoes_unexplained' };
  if (kind !== 'cusp' && !hasGround) return null;
  if (!peak) return { code: 'peak_uncertain' };
  // An estimated height is no fault of the scaling, and has a flag of its own.
  const ownSigmaKm = Math.sqrt(Math.max(0, (peak.hmF2SigmaKm ?? 0) ** 2 - (altSigmaKm ?? 0) ** 2));
  const missesMhz = [peak.foF2Mhz - trial.foF2Mhz, TOLERANCE.sigmas * (peak.foF2SigmaMhz ?? 0)];
  const missesKm = [place.altKm - peakDepthKm(trial) - peak.hmF2Km, TOLERANCE.sigmas * ownSigmaKm];
  const isSure =
    missesMhz.every((mhz) => Math.abs(mhz) < TOLERANCE.share * peak.foF2Mhz) &&
    missesKm.every((km) => Math.abs(km) < Math.hypot(TOLERANCE.km, altSigmaKm ?? 0));
  return isSure ? null : { code: 'peak_uncertain' };
}
