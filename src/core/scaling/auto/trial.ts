/** A profile as the search holds it: layers that are even in u = √[2 ln(foF2/fN)] near the peak. */
import { evenSteps, linearThrough } from '../../numerics/interpolate';
import type { TrialProfile } from './types';

export const LAYERS = 40;
/** The boundaries' u as shares of the satellite's, from 1 to 0. They crowd where a trace starts. */
export const LEVELS = evenSteps(0, 1, LAYERS).map((s) => 1 - s * (0.5 + s * (1.1 - 0.6 * s)));
LEVELS[LAYERS] = 0;
export const MIDDLES = LEVELS.slice(1).map((v, k) => (v + LEVELS[k]) / 2);

/** In a Chapman layer ln |dz/du| grows by about this much for each unit of u. */
export const CHAPMAN_GROWTH = 0.68;

export const uOf = (foF2Mhz: number, fnMhz: number): number =>
  Math.sqrt(2 * Math.log(foF2Mhz / fnMhz));

export const topU = ({ foF2Mhz, fnSatMhz }: TrialProfile): number => uOf(foF2Mhz, fnSatMhz);

/** fN and true depth at each boundary, from the satellite down. */
export interface Descent {
  fnsMhz: number[];
  depthsKm: number[];
}

export function descentOf(trial: TrialProfile): Descent {
  const top = topU(trial);
  const depthsKm = [0];
  for (let k = 0; k < LAYERS; k++)
    depthsKm.push(depthsKm[k] + Math.exp(trial.shape[k]) * top * (LEVELS[k] - LEVELS[k + 1]));
  return { fnsMhz: LEVELS.map((v) => trial.foF2Mhz * Math.exp(-0.5 * (top * v) ** 2)), depthsKm };
}

export const peakDepthKm = (trial: TrialProfile): number => descentOf(trial).depthsKm[LAYERS];

/** Above this u a descent is followed. Nearer a peak that it did not have, it says nothing. */
const LEAST_KEPT_U = 0.3;

/** A descent as far as `untilMhz`, closed below by a Chapman peak. Null if too little is left. */
export function withPeak(descent: Descent, untilMhz: number, foF2Mhz: number): TrialProfile | null {
  const mostMhz = Math.min(untilMhz, foF2Mhz * Math.exp(-0.5 * LEAST_KEPT_U ** 2));
  const us = descent.fnsMhz.filter((mhz) => mhz <= mostMhz).map((mhz) => uOf(foF2Mhz, mhz));
  if (us.length < 3) return null;
  const { depthsKm } = descent;
  const middles = us.slice(1).map((u, k) => (u + us[k]) / 2);
  const stretches = middles.map((_, k) =>
    Math.log((depthsKm[k + 1] - depthsKm[k]) / (us[k] - us[k + 1])),
  );
  const stretchAt = linearThrough(middles.reverse(), stretches.reverse());
  const shape = MIDDLES.map(
    (v) => stretchAt(v * us[0]) - CHAPMAN_GROWTH * Math.max(0, middles[0] - v * us[0]),
  );
  return shape.every(Number.isFinite) ? { foF2Mhz, fnSatMhz: descent.fnsMhz[0], shape } : null;
}
