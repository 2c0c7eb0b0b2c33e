import { DEG } from '../../place';

/** The profile's spline: quadratic, with even knots over the levels v from 0 to 1. */
export const SPANS = 16;
export const COEFFICIENTS = SPANS + 2;

/** The level that each coefficient governs. */
export const COEFFICIENT_LEVELS = Array.from({ length: COEFFICIENTS }, (_, k) => (k - 0.5) / SPANS);

/** At this level a wave is within about 0.3% of its critical frequency. */
const LAST_LEVEL = 0.035;

const FINE_STEPS = 48;

/** The first coefficient that reaches a level, and the shares of it and the next two. */
function splineAt(v: number): [first: number, shares: number[]] {
  const first = Math.min(SPANS - 1, Math.floor(v * SPANS));
  const t = v * SPANS - first;
  return [first, [(1 - t) ** 2 / 2, 0.5 + t * (1 - t), (t * t) / 2]];
}

/** One mode's trace, as the waves that reflect at fixed levels. */
export interface Rule {
  mode: 'X' | 'O';
  reflections: number[];
  /** Wave after wave, the `order` levels at which its group index is needed. */
  order: number;
  levels: Float64Array;
  /** Node after node, what a group index of 1 there adds to P′ for each coefficient. */
  weights: Float64Array;
}

/**
 * Product integration: μ′ dv is smooth in the graded variable of `gradedPathKm` and is interpolated
 * through a few nodes, while dz/dv, which may hold a ledge, is integrated finely. The levels are
 * the same for every profile, so this is done once a frame.
 */
export function ruleFor(mode: 'X' | 'O', cos2Theta: number, count: number, nodes: number): Rule {
  const sin2 = Math.max(1 - cos2Theta, Math.sin(0.5 * DEG) ** 2);
  const order = mode === 'X' ? nodes : Math.round(nodes * (sin2 < 0.05 ? 1.7 : 1.3));
  const shares = Array.from(
    { length: order },
    (_, i) => (1 - Math.cos((Math.PI * (i + 0.5)) / order)) / 2,
  );
  // The fine steps crowd toward the satellite, where the grading spreads the levels out.
  const fine = Array.from({ length: FINE_STEPS }, (_, i) => {
    const left = 1 - (i + 0.5) / FINE_STEPS;
    const share = 1 - left * left;
    const lagrange = shares.map((node) =>
      shares.reduce((p, other) => (other === node ? p : (p * (share - other)) / (node - other)), 1),
    );
    return { share, lagrange, width: (2 * left) / FINE_STEPS };
  });
  const reflections = Array.from({ length: count }, (_, j) => {
    const s = j / (count - 1);
    return 1 - (1 - LAST_LEVEL) * s * s * (2.3 - 1.3 * s);
  });

  const levels = new Float64Array(count * order);
  const weights = new Float64Array(count * order * COEFFICIENTS);
  reflections.forEach((v, j) => {
    // Most of an O wave's delay can lie in its thin quasi-transverse layer.
    const layer = mode === 'O' ? (0.02 * sin2) / (v * Math.sqrt(1.001 - sin2)) : Infinity;
    const detail = Math.min(2 * v, layer);
    const span = Math.asinh(Math.sqrt((1 - v) / detail));
    const levelAt = (share: number): number => v + detail * Math.sinh(share * span) ** 2;
    const stretches = shares.map((share) => span * detail * Math.sinh(2 * share * span));
    levels.set(shares.map(levelAt), j * order);
    for (const { share, lagrange, width } of fine) {
      const [first, basis] = splineAt(levelAt(share));
      for (let i = 0; i < order; i++) {
        const at = (j * order + i) * COEFFICIENTS + first;
        for (let k = 0; k < 3; k++)
          weights[at + k] += width * lagrange[i] * stretches[i] * basis[k];
      }
    }
  });
  return { mode, reflections, order, levels, weights };
}
