import { HME_KM } from './eLayer';
import type { Site } from './site';
import type { Sun } from './sun';

/** The dip in density above the E peak, before it is fitted. */
export interface ValleyShape {
  floorOffsetKm: number;
  widthKm: number;
  depthPercent: number;
  topSlopePerKm: number;
  sunIsUp: boolean;
}

export interface Valley {
  topKm: number;
  /** N/NmE, from the E peak to the valley's top. */
  ratio(heightKm: number): number;
}

export const NO_VALLEY: Valley = { topKm: HME_KM, ratio: () => 1 };

export function valleyShape({ modipDivisor }: Site, sun: Sun): ValleyShape {
  const { blend, sunIsUp } = sun.daylightAt(HME_KM);
  const season = sun.seasons.local;
  return {
    floorOffsetKm: blend(10.5 / modipDivisor, 28),
    widthKm: blend(17.8 / modipDivisor, 45 + 22 / modipDivisor),
    depthPercent: blend((season === 'winter' ? 10 : 5) / modipDivisor, 81),
    topSlopePerKm: blend((season === 'summer' ? 0.01 : 0.016) / modipDivisor, 0.06),
    sunIsUp,
  };
}

/** Whether a y² + b y + c vanishes for some y between 0 and the end. */
function hasRootBefore(end: number, a: number, b: number, c: number): boolean {
  const vertex = -b / (2 * a);
  const extremes = vertex > 0 && vertex < end ? [vertex, end] : [end];
  return extremes.some((y) => c * ((a * y + b) * y + c) < 0);
}

/**
 * The quintic g(y) = y² (y − W)(q0 + q1 y + q2 y²) that has the shape's floor and top slope.
 * There is no valley where it is too shallow, or where g would turn more than once.
 */
export function fitValley(shape: ValleyShape): Valley {
  const { floorOffsetKm: d, widthKm: w, depthPercent, topSlopePerKm, sunIsUp } = shape;
  if (depthPercent < 1 || d >= w) return NO_VALLEY;
  const floor = sunIsUp ? -depthPercent / 100 : Math.log(1 - depthPercent / 100);
  const qAtFloor = floor / (d * d * (d - w));
  const qSlopeAtFloor = -qAtFloor * (2 / d + 1 / (d - w));
  const q2 = (topSlopePerKm / (w * w) - qAtFloor - qSlopeAtFloor * (w - d)) / (w - d) ** 2;
  const q1 = qSlopeAtFloor - 2 * q2 * d;
  const q0 = qAtFloor - (q1 + q2 * d) * d;

  // g′(y) = y (y − d)(a y² + b y + c)
  const a = 5 * q2;
  const b = 4 * (q1 - w * q2) + a * d;
  const c = 3 * (q0 - w * q1) + b * d;
  if (hasRootBefore(w, a, b, c)) return NO_VALLEY;
  return {
    topKm: HME_KM + w,
    ratio(heightKm) {
      const y = heightKm - HME_KM;
      const g = y * y * (y - w) * (q0 + y * (q1 + y * q2));
      return sunIsUp ? 1 + g : Math.exp(g);
    },
  };
}
