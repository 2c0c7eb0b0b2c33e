import { DEG } from '../../place';

/** The profile's spline: quadratic, with even knots over the levels v from 0 to 1. */
export const SPANS = 12;
export const COEFFICIENTS = SPANS + 2;

/** The level that a coefficient governs. */
export const levelOfCoefficient = (k: number): number => (k - 0.5) / SPANS;

/** At this level a wave is within about 0.3% of its critical frequency. */
const LAST_LEVEL = 0.035;

/** Levels, with the three spline terms that are not zero at each. */
export interface Nodes {
  level: Float64Array;
  first: Uint8Array;
  basis: Float64Array;
}

export function nodesAt(levels: readonly number[]): Nodes {
  const first = Uint8Array.from(levels, (v) => Math.min(SPANS - 1, Math.floor(v * SPANS)));
  const basis = levels.flatMap((v, i) => {
    const t = v * SPANS - first[i];
    return [(1 - t) ** 2 / 2, 0.5 + t * (1 - t), (t * t) / 2];
  });
  return { level: Float64Array.from(levels), first, basis: Float64Array.from(basis) };
}

/** Gauss–Legendre on 0 to 1, by Newton's method on the Legendre polynomial. */
function gaussLegendre(order: number): { at: number; weight: number }[] {
  return Array.from({ length: order }, (_, i) => {
    let x = Math.cos((Math.PI * (i + 0.75)) / (order + 0.5));
    let slope = 1;
    for (let round = 0; round < 6; round++) {
      let [p, before] = [x, 1];
      for (let n = 2; n <= order; n++)
        [p, before] = [((2 * n - 1) * x * p - (n - 1) * before) / n, p];
      slope = (order * (x * p - before)) / (x * x - 1);
      x -= p / slope;
    }
    return { at: (1 - x) / 2, weight: 1 / ((1 - x * x) * slope * slope) };
  });
}

/** One mode's trace as the waves that reflect at fixed levels, with each one's integration nodes. */
export interface Rule extends Nodes {
  mode: 'X' | 'O';
  reflections: number[];
  order: number;
  weight: Float64Array;
}

/**
 * The levels are the same for every profile, so the nodes are worked out once a frame. They are
 * graded toward the reflection as in `gradedPathKm`, for O down to its quasi-transverse layer.
 */
export function ruleFor(mode: 'X' | 'O', cos2Theta: number, count: number, nodes: number): Rule {
  const sin2 = Math.max(1 - cos2Theta, Math.sin(0.5 * DEG) ** 2);
  const order = mode === 'X' ? nodes : Math.round(nodes * (sin2 < 0.05 ? 1.7 : 1.3));
  const rule = gaussLegendre(order);
  const reflections = Array.from({ length: count }, (_, j) => {
    const s = j / (count - 1);
    return 1 - (1 - LAST_LEVEL) * s * s * (2.3 - 1.3 * s);
  });
  const points = reflections.flatMap((v) => {
    const layer = mode === 'O' ? (0.02 * sin2) / (v * Math.sqrt(1.001 - sin2)) : Infinity;
    const t0 = Math.sqrt(Math.min(2 * v, layer));
    const span = Math.asinh(Math.sqrt(1 - v) / t0);
    return rule.map(({ at, weight }) => ({
      level: Math.min(1, v + (t0 * Math.sinh(at * span)) ** 2),
      weight: weight * span * t0 * t0 * Math.sinh(2 * at * span),
    }));
  });
  const weight = Float64Array.from(points, (point) => point.weight);
  return { ...nodesAt(points.map((point) => point.level)), mode, reflections, order, weight };
}
