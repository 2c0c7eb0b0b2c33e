import type { Site } from './site';

export interface F2Peak {
  foF2Mhz: number;
  hmF2Km: number;
}

// IRI-2007 has no such bounds. Its hmF2 has a pole where foF2 nears 1.2 foE, as on some mornings
// of a deep solar minimum, and extreme indices can extrapolate foF2 through zero.
const MIN_FOF2_MHZ = 0.3;
const MIN_HMF2_KM = 120;
const MAX_HMF2_KM = 800;
const MIN_MARGIN = 0.01;

/** The F2 peak of the maps: hmF2 follows from M(3000)F2, corrected for the E layer below. */
export function freePeak(
  maps: { foF2Mhz: number; m3000: number },
  foEMhz: number,
  { dipLatDeg }: Site,
  rz12: number,
): F2Peak {
  const foF2Mhz = Math.max(MIN_FOF2_MHZ, maps.foF2Mhz);
  const strength =
    (0.00232 * rz12 + 0.222) * (1 - (rz12 / 150) * Math.exp(-(dipLatDeg ** 2) / 1600));
  const margin = foF2Mhz / foEMhz - 1.2 + 0.0116 * Math.exp(0.0239 * rz12);
  const correction = strength / Math.max(MIN_MARGIN, margin) + (0.096 * (rz12 - 25)) / 150;
  const hmF2Km = 1490 / (maps.m3000 + correction) - 176;
  return { foF2Mhz, hmF2Km: Math.min(MAX_HMF2_KM, Math.max(MIN_HMF2_KM, hmF2Km)) };
}
