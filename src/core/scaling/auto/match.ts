import { clamp } from '../../numerics/basics';
import type { Edge } from './edges';
import type { Curve } from './forward';
import type { Subject } from './subject';

/** An edge further than this many units from a curve is no part of it. */
const GATE = 2.6;

/** What a column costs when a trace crosses it and finds no echo. */
const MISS = 0.15;
/** And more for X past the end of O: a lone cusp is more likely X's. */
const MISS_PAST_O = 0.35;

/** An edge taken for a part of a curve. */
export interface Match {
  edge: Edge;
  /** Which curve, and where: 2.5 is halfway from its third wave to its fourth. */
  curve: number;
  along: number;
  /** The edge's distance from the curve in units, which is normalX Δx + normalKm ΔP′. */
  miss: number;
  normalX: number;
  normalKm: number;
  weight: number;
}

/**
 * Gives each edge to the nearer curve, and each curve at most one edge a column. `slack` widens
 * the gate while the profile is still rough.
 */
export function matchEdges(scene: Subject, curves: readonly Curve[], slack: number): Match[] {
  const { edges, frequency, unitX, unitKm } = scene;
  const gate = GATE * slack;
  const slots = curves.map(() => new Array<Match | undefined>(edges.length));
  curves.forEach(({ frequencyMhz, depthKm }, curve) => {
    const xs = frequencyMhz.map(frequency.pxAt);
    for (let j = 0; j < xs.length - 1; j++) {
      const runX = (xs[j + 1] - xs[j]) / unitX;
      const runY = (depthKm[j + 1] - depthKm[j]) / unitKm;
      const length = Math.sqrt(runX * runX + runY * runY);
      const cos = runX / length;
      const sin = runY / length;
      const reach = gate * unitX * Math.abs(sin) + 0.5;
      const last = Math.min(edges.length - 1, xs[j + 1] + reach);
      for (let column = Math.max(0, Math.floor(xs[j] - reach)); column <= last; column++) {
        for (const edge of edges[column]) {
          const dx = (edge.x - xs[j]) / unitX;
          const dy = (edge.depthKm - depthKm[j]) / unitKm;
          const miss = dy * cos - dx * sin;
          if (!(Math.abs(miss) < gate)) continue;
          const ahead = dx * cos + dy * sin;
          if (ahead < -0.5 || ahead > length + 0.5) continue;
          // A ground echo, or a range line, that crosses a steep trace is no part of it.
          const lean = edge.slope;
          if (edge.groundLike && sin > 0.3 && 2 * j > xs.length) continue;
          if (edge.support > 0.25 && sin - lean * cos > 0.7 * Math.sqrt(1 + lean * lean)) continue;
          const closeness = 1 - (miss / gate) ** 2;
          const weight = edge.worth * closeness * closeness;
          if (weight <= (slots[curve][column]?.weight ?? 0)) continue;
          const along = j + Math.min(0.999, Math.max(0, ahead / length));
          const normalX = -sin / unitX;
          const normalKm = cos / unitKm;
          slots[curve][column] = { edge, curve, along, miss, normalX, normalKm, weight };
        }
      }
    }
  });

  const matches: Match[] = [];
  for (let column = 0; column < edges.length; column++) {
    const a = slots[0][column];
    const b = slots[1][column];
    if (a && b && a.edge === b.edge) {
      // Where two echoes merge, the upper one makes the edge.
      const [upper, lower] = a.miss > b.miss ? [a, b] : [b, a];
      matches.push(lower.weight > 1.5 * upper.weight ? lower : upper);
    } else {
      if (a) matches.push(a);
      if (b) matches.push(b);
    }
  }
  return matches;
}

/** The echo that the curves explain, less the columns that they cross, in columns. */
export function matchScore(scene: Subject, curves: readonly Curve[], matches: Match[]): number {
  const { clearColumns, frequency, edges, unitX } = scene;
  const clearUpTo = (mhz = 0): number =>
    clearColumns[clamp(Math.round(frequency.pxAt(mhz)), 0, edges.length)];
  const [endOfX, endOfO] = curves.map(({ frequencyMhz }) => clearUpTo(frequencyMhz.at(-1)));
  const crossed = endOfX + endOfO - 2 * clearUpTo(curves[0].frequencyMhz[0]);
  // A steep part has few columns, and each says more.
  return matches.reduce(
    (total, { weight, normalX }) => total + weight * (1 + 1.5 * (normalX * unitX) ** 2),
    -MISS * crossed - MISS_PAST_O * (endOfX - endOfO),
  );
}
