import { DEG } from '../../place';
import type { SounderOrbit } from '../../scaling/sounders';

/** The ground is this much nearer the Earth's centre at the poles than at the equator (WGS 84). */
const FLATTENING_KM = 21.4;

/**
 * The height of a near-circular orbit whose phase is not known. It swings as a sine between its
 * ends, so its scatter is half their range over √2, and both ends lie within two sigma.
 */
export function usualHeight(
  { lowestKm, highestKm, inclinationDeg }: SounderOrbit,
  latDeg: number,
): { altKm: number; altSigmaKm: number } {
  const polar = Math.sin(latDeg * DEG) ** 2 - Math.sin(inclinationDeg * DEG) ** 2 / 2;
  return {
    altKm: (lowestKm + highestKm) / 2 + FLATTENING_KM * polar,
    altSigmaKm: (highestKm - lowestKm) / 2 / Math.SQRT2,
  };
}
