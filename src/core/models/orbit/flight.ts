import { cross, dot, norm, plus, scaled, type Vector } from './inertial';

/** The Earth's GM, equatorial radius and oblateness coefficient (WGS 84). */
export const GM_KM3_S2 = 398600.4418;
export const EQUATOR_RADIUS_KM = 6378.137;
const J2 = 1.08263e-3;

const STEP_S = 30;
const ARRIVAL_TOLERANCE_KM = 1e-6;
const NUDGE_KM_S = 1e-5;
const MOST_ITERATIONS = 12;

export interface Motion {
  atKm: Vector;
  velocityKmS: Vector;
}

function gravity(atKm: Vector): Vector {
  const radiusKm = norm(atKm);
  const central = -GM_KM3_S2 / radiusKm ** 3;
  const oblate = 1.5 * J2 * (EQUATOR_RADIUS_KM / radiusKm) ** 2;
  const pull = scaled(atKm, central * (1 + oblate * (1 - 5 * (atKm.z / radiusKm) ** 2)));
  return { ...pull, z: pull.z + 2 * central * oblate * atKm.z };
}

/** Free fall about the oblate Earth, by Nyström's fourth-order Runge–Kutta method. */
export function fly({ atKm, velocityKmS }: Motion, durationS: number): Motion {
  const steps = Math.ceil(Math.abs(durationS) / STEP_S);
  const h = durationS / steps;
  for (let i = 0; i < steps; i++) {
    const coastedKm = plus(atKm, velocityKmS, h);
    const first = gravity(atKm);
    const middle = gravity(plus(plus(atKm, velocityKmS, h / 2), first, (h * h) / 8));
    const last = gravity(plus(coastedKm, middle, (h * h) / 2));
    atKm = plus(coastedKm, plus(first, middle, 2), (h * h) / 6);
    velocityKmS = plus(velocityKmS, plus(plus(first, last), middle, 4), h / 6);
  }
  return { atKm, velocityKmS };
}

/** Uniform motion along the great circle, with a steady climb. */
function greatCircleVelocity(fromKm: Vector, toKm: Vector, durationS: number): Vector {
  const up = scaled(fromKm, 1 / norm(fromKm));
  const aheadKm = plus(toKm, up, -dot(toKm, up));
  const angle = Math.atan2(norm(aheadKm), dot(toKm, up));
  const stretch = angle > 0 ? (angle * norm(fromKm)) / norm(aheadKm) : 0;
  return scaled(plus(scaled(aheadKm, stretch), up, norm(toKm) - norm(fromKm)), 1 / durationS);
}

/**
 * The start of the free fall that leads from one point to another in the given time, by less than
 * half a turn: Lambert's problem, by Newton's method. Null if it finds none.
 */
export function launchBetween(fromKm: Vector, toKm: Vector, durationS: number): Motion | null {
  const missWith = (velocityKmS: Vector): Vector =>
    plus(fly({ atKm: fromKm, velocityKmS }, durationS).atKm, toKm, -1);
  let velocityKmS = greatCircleVelocity(fromKm, toKm, durationS);
  for (let i = 0; i < MOST_ITERATIONS; i++) {
    const miss = missWith(velocityKmS);
    if (norm(miss) < ARRIVAL_TOLERANCE_KM) return { atKm: fromKm, velocityKmS };
    const [a, b, c] = (['x', 'y', 'z'] as const).map((axis) =>
      plus(missWith({ ...velocityKmS, [axis]: velocityKmS[axis] + NUDGE_KM_S }), miss, -1),
    );
    // Cramer's rule.
    const [x, y, z] = [cross(b, c), cross(c, a), cross(a, b)].map((side) => dot(miss, side));
    velocityKmS = plus(velocityKmS, { x, y, z }, -NUDGE_KM_S / dot(a, cross(b, c)));
  }
  return null;
}
