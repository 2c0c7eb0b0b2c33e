/** Turns the edges on a curve into a few points. Each is a mean of edges, and none is the curve's. */
import { sum } from '../../numerics/basics';
import type { EchoPoint } from '../../physics/trace';
import type { Edge } from './edges';
import type { Crossing } from './evidence';
import type { Curve } from './forward';
import type { Subject } from './subject';

/** As many as a patient operator would click. */
const MOST_POINTS = { X: 28, O: 28, GX: 8, GO: 8 };
/** An edge gives a point if it gains at least this, and lies within this share of its gate. */
const LEAST_GAIN = 0.15;
const WIDEST_MISS = 0.6;
/** One point's edges span at most this many columns and rows, over which a trace is straight. */
const GROUP = { columns: 6, rows: 8 };

export type Matched = Crossing & { edge: Edge };

export const matchedOf = (shown: readonly Crossing[]): Matched[] =>
  shown.filter(
    (c): c is Matched =>
      c.edge !== null && c.gain > LEAST_GAIN && Math.abs(c.miss) < WIDEST_MISS * c.gate,
  );

function groupsOf(matched: readonly Matched[]): Matched[][] {
  const groups: Matched[][] = [];
  // From the far end, so that the last point is as sure as any.
  for (const crossing of matched.toReversed()) {
    const group = groups.at(-1);
    const joins =
      group &&
      group[0].column - crossing.column < GROUP.columns &&
      Math.abs(group[0].y - crossing.y) < GROUP.rows &&
      group[0].along - crossing.along < 1;
    if (joins) group.push(crossing);
    else groups.push([crossing]);
  }
  return groups.reverse();
}

/** Spaced evenly among the curve's waves, so that they crowd at the start and the cusp. */
export function pickPoints(
  subject: Subject,
  mode: Curve['mode'],
  shown: readonly Crossing[],
): EchoPoint[] {
  const groups = groupsOf(matchedOf(shown)).map((group) => {
    const gain = sum(group.map((crossing) => crossing.gain));
    const average = (of: (crossing: Matched) => number): number =>
      sum(group.map((crossing) => crossing.gain * of(crossing))) / gain;
    const [x, y] = [average(({ edge }) => edge.x), average(({ edge }) => edge.y)];
    return { x, y, along: average(({ along }) => along), gain };
  });
  while (groups.length > MOST_POINTS[mode]) {
    // The ends stay. Of the rest, the one that adds least goes.
    let [least, leastLoss] = [1, Infinity];
    for (let i = 1; i < groups.length - 1; i++) {
      const loss = Math.sqrt(groups[i].gain) * (groups[i + 1].along - groups[i - 1].along);
      if (loss < leastLoss) [least, leastLoss] = [i, loss];
    }
    groups.splice(least, 1);
  }
  return groups.map(({ x, y }) => ({
    mode,
    frequencyMhz: Number(subject.frequency.valueAt(x).toFixed(4)),
    depthKm: Number(subject.depth.valueAt(y).toFixed(1)),
  }));
}
