import type { DepthProfile } from '../physics/medium';

export interface TopsideShape {
  foF2Mhz: number;
  hmF2Km: number;
  /** At the peak. */
  scaleHeightKm: number;
  /** Km of scale height gained with each km of height; 0 gives Chapman's layer. */
  scaleHeightGrowth: number;
}

/**
 * The α-Chapman layer N = Nmax exp[(1 − y − e⁻ʸ) / 2] with y = ∫ dh / H from the peak up, under a
 * satellite at `altKm`, which must be above the peak.
 */
export function topsideProfile(shape: TopsideShape, altKm: number): DepthProfile {
  const { foF2Mhz, hmF2Km, scaleHeightKm, scaleHeightGrowth: growth } = shape;
  const bottomKm = altKm - hmF2Km;
  const fn2 = (depthKm: number): number => {
    const heights = (bottomKm - depthKm) / scaleHeightKm;
    const y = growth === 0 ? heights : Math.log1p(growth * heights) / growth;
    return foF2Mhz * foF2Mhz * Math.exp((1 - y - Math.exp(-y)) / 2);
  };
  return { fn2, kinksKm: [], bottomKm };
}
