import { densityM3 } from '../../physics/plasma';
import type { F2Peak } from './f2Peak';
import { logistic } from './steps';

/** NeQuick's g: the km of scale height gained with each km above the peak. */
export const NEQUICK_GROWTH = 0.125;
/** NeQuick's r: the scale height grows by at most this many times its value at the peak. */
const NEQUICK_LIMIT = 100;

/** NeQuick's H0. */
export function peakScaleKmOf({ foF2Mhz, hmF2Km }: F2Peak, m3000: number, rz12: number): number {
  const steepestSlope = Math.exp(-3.467 + 1.714 * Math.log(foF2Mhz) + 2.02 * Math.log(m3000));
  const bottomKm = (4.774 * foF2Mhz ** 2) / steepestSlope;
  const k =
    3.22 - 0.0538 * foF2Mhz - 0.00664 * hmF2Km + (0.113 * hmF2Km) / bottomKm + 0.00257 * rz12;
  return bottomKm * (1 + (k - 1) * logistic(2 * (k - 1)));
}

/** NeQuick's topside: an Epstein layer whose scale height grows with height. */
export function topside({ foF2Mhz, hmF2Km }: F2Peak, peakScaleKm: number, growth = NEQUICK_GROWTH) {
  const nmF2M3 = densityM3(foF2Mhz);
  return (heightKm: number): number => {
    const aboveKm = heightKm - hmF2Km;
    const scaleKm =
      peakScaleKm *
      (1 + (NEQUICK_LIMIT * growth * aboveKm) / (NEQUICK_LIMIT * peakScaleKm + growth * aboveKm));
    // 1/cosh²(z/2) with one exponential.
    const decay = Math.exp(-aboveKm / scaleKm);
    return (4 * nmF2M3 * decay) / ((1 + decay) * (1 + decay));
  };
}
