import { clamp, mean, median, sum } from '../../numerics/basics';
import { linearThrough } from '../../numerics/interpolate';
import type { TracePoint } from '../../physics/trace';
import type { Match } from './match';
import type { Fit } from './refine';
import type { Scene } from './scene';

const POINTS = 28;
const LEAST_CLOSENESS = 0.25;
/** Units along the curve. */
const NEIGHBOURHOOD = 14;
const LEAST_FILL = 0.25;
const SURE_END = 0.55;
const WIDEST_GROUP = 5;

/** A matched edge that is taken for echo, with its distance along the curve in units. */
export interface Seen extends Match {
  arc: number;
  /** fN at its reflection ÷ foF2. */
  reach: number;
}

const between = (values: readonly number[], along: number): number => {
  const j = Math.floor(along);
  return values[j] + (along - j) * (values[j + 1] - values[j]);
};

/** How much echo either curve has in the columns before each one. */
function filledColumns({ edges }: Scene, { matches }: Fit): Float64Array {
  const filled = new Float64Array(edges.length + 1);
  for (const { edge, weight } of matches) {
    filled[Math.ceil(edge.x)] = Math.max(filled[Math.ceil(edge.x)], weight);
  }
  for (let x = 1; x < filled.length; x++) filled[x] += filled[x - 1];
  return filled;
}

/** The matches of one curve, without those that noise would give: faint ones that stand alone. */
export function seenEdges(scene: Scene, fit: Fit, curve: number): Seen[] {
  const { frequencyMhz, depthKm } = fit.curves[curve];
  const xs = frequencyMhz.map(scene.frequency.pxAt);
  const arcs = [0];
  for (let j = 1; j < xs.length; j++) {
    const run = (xs[j] - xs[j - 1]) / scene.unitX;
    arcs.push(arcs[j - 1] + Math.hypot(run, (depthKm[j] - depthKm[j - 1]) / scene.unitKm / 3));
  }
  const near = fit.matches
    .filter((match) => match.curve === curve && match.weight > LEAST_CLOSENESS * match.edge.worth)
    .map((match) => ({
      ...match,
      arc: between(arcs, match.along),
      reach: between(fit.curves[1].frequencyMhz, match.along) / fit.trial.foF2Mhz,
    }));
  const xAt = linearThrough(arcs, xs);
  const filled = filledColumns(scene, fit);
  const seen = near.filter((match) => {
    // Grain and range lines touch a curve here and there, while an echo fills most of its columns.
    const [from, to] = [-NEIGHBOURHOOD, NEIGHBOURHOOD].map((side) =>
      clamp(Math.round(xAt(match.arc + side)), 0, scene.edges.length),
    );
    const clear = scene.clearColumns[to] - scene.clearColumns[from];
    if (filled[to] - filled[from] < LEAST_FILL * clear) return false;
    const around = near.filter((other) => Math.abs(other.arc - match.arc) < NEIGHBOURHOOD);
    const apart = around.filter(
      (other) => Math.abs(other.edge.x - match.edge.x) > 1.5 * scene.unitX,
    );
    const company = sum(apart.map((other) => other.weight)) / scene.unitX;
    const usual = median(around.map((other) => other.edge.strength));
    return company * match.edge.worth > 1.1 && match.edge.strength > 0.4 * usual;
  });
  // The last point all but sets foF2, so it has to be beyond doubt.
  const last = seen.findLastIndex(({ edge }) => edge.weight + 1.5 * edge.support > SURE_END);
  return seen.slice(0, last + 1);
}

/** Runs of neighbouring columns at one depth: on a steep trace, the columns of one sweep line. */
function groupsOf(scene: Scene, seen: readonly Seen[]): Seen[][] {
  const groups: Seen[][] = [];
  for (const match of seen) {
    const group = groups.at(-1) ?? [];
    const joins =
      group.length > 0 &&
      match.edge.x - group[0].edge.x < WIDEST_GROUP * scene.unitX &&
      Math.abs(match.edge.depthKm - group[0].edge.depthKm) < 2 * scene.unitKm;
    if (joins) group.push(match);
    else groups.push([match]);
  }
  return groups;
}

/** Means of measured edges, spaced evenly in level, so that they crowd at the start and the cusp. */
export function pickPoints(scene: Scene, mode: 'X' | 'O', seen: readonly Seen[]): TracePoint[] {
  const groups = groupsOf(scene, seen).map((group) => {
    const weights = group.map(({ edge }) => edge.strength ** 2);
    const average = (of: (match: Seen) => number): number =>
      sum(group.map((match, i) => weights[i] * of(match))) / sum(weights);
    return {
      x: average(({ edge }) => edge.x),
      depthKm: average(({ edge }) => edge.depthKm),
      along: mean(group.map((match) => match.along)),
      worth: sum(group.map((match) => match.weight)),
    };
  });
  while (groups.length > POINTS) {
    // The ends stay. Of the rest, the one that adds least goes.
    let [least, leastLoss] = [1, Infinity];
    for (let i = 1; i < groups.length - 1; i++) {
      const loss = groups[i].worth * Math.abs(groups[i + 1].along - groups[i - 1].along);
      if (loss < leastLoss) [least, leastLoss] = [i, loss];
    }
    groups.splice(least, 1);
  }
  return groups.map(({ x, depthKm }) => ({
    mode,
    frequencyMhz: Number(scene.frequency.valueAt(x).toFixed(4)),
    depthKm: Number(depthKm.toFixed(1)),
  }));
}
