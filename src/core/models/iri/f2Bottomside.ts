import { densityM3 } from '../../physics/plasma';
import type { F2Peak } from './f2Peak';
import type { Site } from './site';
import { mix, softRamp } from './steps';
import type { Season, Sun } from './sun';

export interface BottomsideShape {
  b0Km: number;
  b1: number;
}

/** A stretch of profile that rises with height, and its inverse. */
export interface RisingCurve {
  densityM3(heightKm: number): number;
  heightKm(neM3: number): number;
}

/** B0 in km by |modip|: day and night at Rz12 = 10, then day and night at Rz12 = 100. */
// prettier-ignore
const B0_KM: Record<number, Record<Season, number[]>> = {
  0:  { spring: [201, 68, 240, 80], summer: [210, 61, 245,  83], autumn: [192, 68, 233, 71], winter: [199, 67, 230,  65] },
  18: { spring: [108, 65, 124, 98], summer: [142, 81, 164, 100], autumn: [110, 68, 120, 94], winter: [ 77, 75,  96, 112] },
  45: { spring: [ 78, 81, 102, 87], summer: [ 94, 84, 127,  91], autumn: [ 81, 81, 109, 88], winter: [ 65, 70,  81,  78] },
};
const KNOTS_DEG = [-45, -18, 0, 18, 45];
const CORNER_DEG = 3;

export function bottomsideShape(site: Site, sun: Sun, rz12: number): BottomsideShape {
  const { blend } = sun.daylightAt(200);
  const share = (rz12 - 10) / 90;
  const dipEquatorIsSouth = site.lonDeg > 200 && site.lonDeg < 320;
  const knotsKm = KNOTS_DEG.map((knotDeg) => {
    const southern = knotDeg < 0 || (knotDeg === 0 && dipEquatorIsSouth);
    const season = southern ? sun.seasons.south : sun.seasons.north;
    const [day10, night10, day100, night100] = B0_KM[Math.abs(knotDeg)][season];
    return blend(mix(day10, day100, share), mix(night10, night100, share));
  });

  // Straight lines between the knots and level beyond them, with rounded corners.
  let b0Km = knotsKm[0];
  let slopeBefore = 0;
  KNOTS_DEG.forEach((knotDeg, i) => {
    const isLast = i === KNOTS_DEG.length - 1;
    const slope = isLast ? 0 : (knotsKm[i + 1] - knotsKm[i]) / (KNOTS_DEG[i + 1] - knotDeg);
    const ramp =
      softRamp((site.modipDeg - knotDeg) / CORNER_DEG) - softRamp((-90 - knotDeg) / CORNER_DEG);
    b0Km += CORNER_DEG * (slope - slopeBefore) * ramp;
    slopeBefore = slope;
  });
  return { b0Km, b1: blend(1.9, 2.6) };
}

/** N = NmF2 exp(−x^B1) / cosh x, where x is the depth below the peak in units of B0. */
export function f2Bottomside({ b0Km, b1 }: BottomsideShape, peak: F2Peak): RisingCurve {
  const nmF2M3 = densityM3(peak.foF2Mhz);
  return {
    densityM3(heightKm) {
      const x = Math.max(0, peak.hmF2Km - heightKm) / b0Km;
      return (nmF2M3 * Math.exp(-(x ** b1))) / Math.cosh(x);
    },
    heightKm(neM3) {
      // x^B1 + ln cosh x is convex, so Newton's method descends on the root from this upper bound.
      const logDrop = Math.log(nmF2M3 / neM3);
      let x = logDrop ** (1 / b1);
      for (let step = x; step > 1e-9; x -= step) {
        step = (x ** b1 + Math.log(Math.cosh(x)) - logDrop) / (b1 * x ** (b1 - 1) + Math.tanh(x));
      }
      return peak.hmF2Km - b0Km * x;
    },
  };
}
