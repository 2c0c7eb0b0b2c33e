/** Group paths through a stack of thin layers: good to a few km, and far quicker than exact. */
import { evenSteps } from '../../numerics/interpolate';
import { groupIndex } from '../../physics/groupIndex';
import type { FieldPath } from '../../physics/medium';
import { DEG } from '../../place';

const FIELD_STEPS = 64;
/** Nearer the field than this, an O wave's delay changes by under 1 km and is harder to sum. */
const MOST_COS2_THETA = Math.cos(DEG) ** 2;
/**
 * Near a reflection a layer is cut down by this factor, step by step: for X to this share of it, and
 * for O to this share of the thin region in which it turns.
 */
const GRADING = { factor: 2.5, ofX: 0.3, ofO: 0.3 };

/** The field under the satellite, from a table. */
export interface Medium {
  fhMhz: (depthKm: number) => number;
  cos2Theta: (depthKm: number) => number;
}

export function mediumOf(field: FieldPath, altKm: number): Medium {
  const depthsKm = evenSteps(0, altKm, FIELD_STEPS);
  const tabled = (values: number[]) => (depthKm: number) => {
    const at = Math.min(1, depthKm / altKm) * FIELD_STEPS;
    const i = Math.min(FIELD_STEPS - 1, at | 0);
    return values[i] + (at - i) * (values[i + 1] - values[i]);
  };
  return {
    fhMhz: tabled(depthsKm.map(field.fhMhz)),
    cos2Theta: tabled(depthsKm.map((z) => Math.min(MOST_COS2_THETA, field.cos2Theta(z)))),
  };
}

/** The plasma where one layer meets the next. */
export interface Boundary {
  fn2: number;
  fhMhz: number;
  cos2Theta: number;
}

export const boundaryAt = (medium: Medium, fnMhz: number, depthKm: number): Boundary => ({
  fn2: fnMhz * fnMhz,
  fhMhz: medium.fhMhz(depthKm),
  cos2Theta: medium.cos2Theta(depthKm),
});

/**
 * The mean of μ′ over a layer that a wave crosses, or at whose bottom it reflects. μ′ goes as 1/t,
 * where t² is the gap to reflection, so its mean is its value at the mean t. Unless `middleFn2`
 * says otherwise, the layer is exponential.
 */
export function meanIndex(
  ordinary: boolean,
  mhz: number,
  top: Boundary,
  bottom: Boundary,
  middleFn2 = Math.sqrt(top.fn2 * bottom.fn2),
): number {
  const perF = 1 / mhz;
  const [x, dX] = [bottom.fn2 * perF * perF, (top.fn2 - bottom.fn2) * perF * perF];
  const [y, dY] = [bottom.fhMhz * perF, (top.fhMhz - bottom.fhMhz) * perF];
  const lowGap = Math.max(0, 1 - x - (ordinary ? 0 : y));
  const growth = -dX - (ordinary ? 0 : dY);
  // Halfway down, X lies this far under the straight line between its ends.
  const sag = x + dX / 2 - middleFn2 * perF * perF;
  let [from, total] = [1, 0];
  const size = Math.abs(growth);
  const finest = ordinary ? (GRADING.ofO * y * (1 - bottom.cos2Theta)) / 2 : GRADING.ofX * size;
  while (from > 0) {
    const isLast = !(from * size > Math.max(lowGap, Math.min(finest, size / 2)));
    const to = isLast ? 0 : from / GRADING.factor;
    const high = Math.sqrt(Math.max(0, lowGap + from * growth));
    const low = Math.sqrt(lowGap + to * growth);
    const at = to + ((from - to) * (high + 3 * low)) / (4 * (high + low));
    total +=
      (from - to) *
      groupIndex(ordinary, x + at * (dX - 4 * sag * (1 - at)), y + at * dY, bottom.cos2Theta);
    from = to;
  }
  return total;
}
