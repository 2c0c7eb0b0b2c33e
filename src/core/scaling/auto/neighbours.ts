import { clamp } from '../../numerics/basics';
import type { Edge, Evidence } from './edges';

/** In units of depth for each unit of frequency. */
const SLOPES = [-3.2, -2.2, -1.5, -1, -0.6, -0.3, 0, 0.3, 0.6, 1, 1.5, 2.2, 3.2];
const REACH = 8;
const LINE_SUPPORT = 0.25;
const SURE_LOG_ODDS = 5.5;
const GROUND_REACH = 18;
const GROUND_RISE_KM = 110;

/** Finds for each edge the straight line that gathers most from both sides of it. */
export function addSupport({ edges, unitX, unitKm }: Evidence): void {
  const reach = Math.round(REACH * unitX);
  const votes = new Float64Array(SLOPES.length);
  edges.forEach((column, x) => {
    for (const edge of column) {
      votes.fill(0);
      for (let to = Math.max(0, x - reach); to <= Math.min(edges.length - 1, x + reach); to++) {
        // The next column shares this one's noise.
        if (Math.abs(to - x) < 2) continue;
        for (const other of edges[to]) {
          const drop = (other.depthKm - edge.depthKm) / unitKm;
          if (Math.abs(drop) > 4 * REACH) continue;
          for (let k = 0; k < SLOPES.length; k++) {
            const miss = (drop - (SLOPES[k] * (to - x)) / unitX) / (1.8 + Math.abs(SLOPES[k]));
            if (miss * miss < 1) votes[k] += Math.sqrt(other.weight) * (1 - miss * miss);
          }
        }
      }
      let best = 0;
      for (let k = 1; k < votes.length; k++) if (votes[k] > votes[best]) best = k;
      edge.support = Math.min(1, votes[best] / (2 * reach - 2));
      edge.slope = SLOPES[best];
    }
  });
}

/**
 * A match says as much as it is unlikely by chance: the logarithm of how rarely a stray edge as
 * strong falls on a curve. So a faint edge counts on a quiet record, and not on grainy film.
 */
export function addWorth({ edges, deepestKm, unitKm }: Evidence): void {
  const places = (edges.length * deepestKm) / (5 * unitKm);
  let strays = 1;
  for (const edge of edges.flat().sort((a, b) => b.weight - a.weight)) {
    if (edge.support < LINE_SUPPORT) strays++;
    const rarity = Math.log((0.3 * places) / strays) / SURE_LOG_ODDS;
    edge.worth = clamp(rarity * Math.min(1, 0.35 + 3.5 * edge.support), edge.weight, 1);
  }
}

/**
 * A ground echo starts under a cusp and looks like its end. But it lies deeper than the satellite
 * is high, and climbs toward higher frequencies, where a cusp climbs toward lower ones.
 */
export function markGroundEchoes({ edges, unitX, unitKm }: Evidence, altKm: number): void {
  const climbing = (edge: Edge, side: 1 | -1): number => {
    let total = 0;
    for (let step = 2; step <= GROUND_REACH * unitX; step++) {
      for (const other of edges[Math.floor(edge.x) + side * step] ?? []) {
        const riseKm = edge.depthKm - other.depthKm;
        if (riseKm > -unitKm && riseKm < GROUND_RISE_KM && side * other.slope < 1) {
          total += other.weight * Math.min(1, 0.3 + 2 * other.support);
        }
      }
    }
    return total / unitX;
  };
  for (const edge of edges.flat()) {
    edge.groundLike = edge.depthKm > altKm && climbing(edge, 1) > 0.5 + 1.3 * climbing(edge, -1);
  }
}
