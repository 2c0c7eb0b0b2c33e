import { clamp, mean, median, sum } from '../../numerics/basics';
import { linearThrough } from '../../numerics/interpolate';
import type { TracePoint } from '../../physics/trace';
import { chanceCusp, CUSP_KM, CUSP_REACH } from './chance';
import type { Match } from './match';
import type { Fit } from './refine';
import type { Subject } from './subject';

const POINTS = 28;
const LEAST_CLOSENESS = 0.25;
/** Units along the curve. */
const NEIGHBOURHOOD = 14;
const LEAST_FILL = 0.25;
const SURE_END = 0.55;
const WIDEST_GROUP = 5;
const CLOSENESS_AT_END = 0.55;
/** A cusp is often a few lone dots. They count if they weigh this much in all. */
const LEAST_DOT = 0.3;
const LEAST_CUSP = 0.5;

/** A matched edge that is taken for echo, with its distance along the curve in units. */
export interface Seen extends Match {
  arc: number;
  /** fN at its reflection ÷ foF2. */
  reach: number;
}

export const reachOf = (seen: readonly Seen[]): number =>
  Math.max(0, ...seen.map(({ reach }) => reach));

const between = (values: readonly number[], along: number): number => {
  const j = Math.floor(along);
  return values[j] + (along - j) * (values[j + 1] - values[j]);
};

/** How much echo either curve has in the columns before each one. */
function filledColumns({ edges }: Subject, { matches }: Fit): Float64Array {
  const filled = new Float64Array(edges.length + 1);
  for (const { edge, weight } of matches) {
    filled[Math.ceil(edge.x)] = Math.max(filled[Math.ceil(edge.x)], weight);
  }
  for (let x = 1; x < filled.length; x++) filled[x] += filled[x - 1];
  return filled;
}

const isClose = ({ weight, edge }: Match): boolean => weight > CLOSENESS_AT_END * edge.worth;

/** One curve's matches: those that make a line, and the lone dots of a cusp beyond its end. */
function sortMatches(scene: Subject, fit: Fit, curve: number): Record<'line' | 'dots', Seen[]> {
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
  const nearArcs = near.map((match) => match.arc);
  const seen = near.filter((match) => {
    // Grain and range lines touch a curve here and there, while an echo fills most of its columns.
    const [from, to] = [-NEIGHBOURHOOD, NEIGHBOURHOOD].map((side) =>
      clamp(Math.round(xAt(match.arc + side)), 0, scene.edges.length),
    );
    const clear = scene.clearColumns[to] - scene.clearColumns[from];
    if (filled[to] - filled[from] < LEAST_FILL * clear) return false;
    const { x, worth, strength } = match.edge;
    const around: number[] = [];
    let company = 0;
    let strongest = 0;
    for (let i = 0; i < near.length; i++) {
      if (!(Math.abs(nearArcs[i] - match.arc) < NEIGHBOURHOOD)) continue;
      const { edge, weight } = near[i];
      if (Math.abs(edge.x - x) > 1.5 * scene.unitX) company += weight;
      around.push(edge.strength);
      strongest = Math.max(strongest, edge.strength);
    }
    // The strongest neighbour settles most cases, without the sorting that a median takes.
    const isStrong = strength > 0.4 * strongest || strength > 0.4 * median(around);
    return (company / scene.unitX) * worth > 1.1 && isStrong;
  });
  // The last point all but sets foF2, so it has to be beyond doubt.
  const last = seen.findLastIndex(
    (match) => match.edge.weight + 1.5 * match.edge.support > SURE_END && isClose(match),
  );
  const line = seen.slice(0, last + 1);
  const end = line.at(-1)?.edge;
  const dots = near
    .filter(({ edge }) => end && edge.x > end.x && edge.depthKm < end.depthKm + CUSP_KM)
    .filter(
      ({ edge, reach, weight }) => reach > CUSP_REACH && weight > LEAST_DOT && !edge.groundLike,
    )
    .filter(isClose);
  return { line, dots };
}

/** The matches of X and of O, without those that noise would give. */
export function seenEdges(scene: Subject, fit: Fit): Seen[][] {
  const sorted = fit.curves.map((_, curve) => sortMatches(scene, fit, curve));
  const weight = sum(sorted.flatMap(({ dots }) => dots.map((dot) => dot.weight)));
  const isCusp = weight > LEAST_CUSP * scene.unitX + 2 * chanceCusp(scene, fit);
  return sorted.map(({ line, dots }) => (isCusp ? [...line, ...dots] : line));
}

/** Runs of neighbouring columns at one depth: on a steep trace, the columns of one sweep line. */
function groupsOf(scene: Subject, seen: readonly Seen[]): Seen[][] {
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
export function pickPoints(scene: Subject, mode: 'X' | 'O', seen: readonly Seen[]): TracePoint[] {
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
