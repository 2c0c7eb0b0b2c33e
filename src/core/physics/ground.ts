/** Above its critical frequency a pulse crosses the whole ionosphere and returns from the ground. */
import { integrate } from '../numerics/integrate';
import { gradedPathKm, reflectionGap } from './groupPath';
import type { DepthProfile, FieldPath, Wave } from './medium';
import { pathToDepthKm, reflectionDepthKm } from './virtualDepth';

/** Below this height there is too little plasma to delay a pulse. */
export const IONOSPHERE_BASE_KM = 90;

/** All that ground echoes can tell of the plasma under the peak: a Gaussian on a floor. */
export interface Bottomside {
  widthKm: number;
  /** The floor's density as a share of the peak's. */
  floorShare: number;
}

/** N / Nmax at a distance below the peak. */
export const bottomsideShare = ({ widthKm, floorShare }: Bottomside, belowKm: number): number =>
  floorShare + (1 - floorShare) * Math.exp(-((belowKm / widthKm) ** 2));

/** The content down to `belowKm` under the peak, as the thickness of a slab of the peak's density. */
export const slabKm = (bottomside: Bottomside, belowKm: number): number =>
  integrate((z) => bottomsideShare(bottomside, z), 0, belowKm, 1e-3);

/**
 * The virtual depth of the ground for an O or X wave, or null if the wave does not get through.
 * The profile ends at its peak, and `altKm` is the satellite's height above the ground.
 */
export function groundDepthKm(
  wave: Wave,
  field: FieldPath,
  profile: DepthProfile,
  altKm: number,
  bottomside: Bottomside,
): number | null {
  const peakKm = profile.bottomKm;
  const gap = reflectionGap(wave, field, profile.fn2, peakKm);
  if (!(gap > 0) || reflectionDepthKm(wave, field, profile) !== null) return null;
  const peakFn2 = profile.fn2(peakKm);
  const below = (z: number): number => peakFn2 * bottomsideShare(bottomside, z - peakKm);
  const baseKm = Math.max(peakKm, altKm - IONOSPHERE_BASE_KM);
  // The wave is slowest within about this distance of the peak.
  const slowKm = bottomside.widthKm * Math.sqrt(gap);
  const focus = { beyondKm: slowKm, detailKm: slowKm };
  return (
    pathToDepthKm(wave, field, profile, peakKm) +
    gradedPathKm(wave, field, below, peakKm, baseKm, focus) +
    (altKm - baseKm)
  );
}
