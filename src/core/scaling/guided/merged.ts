import type { UprightPoint } from '../../raster/affine';
import { quantile } from '../../raster/plane';

/** The top of the ink at one place on a path. */
export interface Sighting {
  edge: UprightPoint;
  slope: number;
  /** From there down, where that can be measured. */
  thickness?: number;
}

/** Ink thicker than this many echoes is a spread echo, not two that touch. */
const THICKEST_PAIR = 2.6;

/** What it costs, for each pixel, to put the edge under the top of the ink. */
const HIDDEN_COST = 0.02;

/**
 * Where O and X run together, the top of the ink is the upper one's edge, and the lower one's lies
 * an echo's thickness above the bottom. Viterbi's algorithm takes the choices with the fewest jumps.
 */
export function unmerged(sightings: readonly Sighting[]): UprightPoint[] {
  const level = sightings.flatMap(({ thickness, slope }) =>
    Math.abs(slope) < 0.5 ? (thickness ?? []) : [],
  );
  if (level.length === 0) return sightings.map(({ edge }) => edge);
  const single = quantile(level, 0.25);

  let choices = [{ cost: 0, edges: [] as UprightPoint[] }];
  for (const { edge, slope, thickness = 0 } of sightings) {
    const own = single * Math.hypot(1, slope);
    const drops = thickness > own && thickness < THICKEST_PAIR * own ? [0, thickness - own] : [0];
    const earlier = choices;
    choices = drops.map((drop) => {
      const point = { x: edge.x, y: edge.y + drop };
      const costs = earlier.map(({ cost, edges }) => {
        const last = edges.at(-1) ?? point;
        const jump = (point.y - last.y - slope * (point.x - last.x)) / Math.hypot(1, slope);
        return cost + (jump * jump) / Math.max(1, (point.x - last.x) / (2 * single));
      });
      const least = Math.min(...costs);
      return {
        cost: least + HIDDEN_COST * drop,
        edges: [...earlier[costs.indexOf(least)].edges, point],
      };
    });
  }
  return choices.reduce((a, b) => (b.cost < a.cost ? b : a)).edges;
}
