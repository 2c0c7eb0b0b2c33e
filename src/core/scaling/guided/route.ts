import { multiplesOf } from '../../numerics/basics';
import { DEG } from '../../place';
import type { UprightPoint } from '../../raster/affine';
import { valueAt } from '../../raster/plane';
import type { EchoMap } from './echoMap';
import {
  advance,
  bendCost,
  evidence,
  GAP_COST,
  pathTo,
  STEEPEST,
  STEP,
  type Rank,
  type Step,
  type Walk,
} from './walk';

/** Lengths are in the map's unit. */
const CLICK_REACH = 9;
const CLICK_SCATTER = 3;
const ANCHOR_SCATTER = 1.3;

/** The score that a path may lose, in a gap, before the echo is taken to have ended. */
const MOST_LOSS = 5;

/** After this many steps a fork is settled, so that a trace is not left for a longer one that it crosses. */
const SETTLED_AFTER = 14;

/** Faint ink carries a path on, but only an echo with this presence can be its end. */
const SURE = 0.9;

const GUESS_SCATTER = 10 * DEG;
const STEEP_END = 50 * DEG;
const MOST_EASING = 15 * DEG;

const distance = (a: UprightPoint, b: UprightPoint): number =>
  Math.sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2);

const missCost = (point: UprightPoint, click: UprightPoint, unit: number): number =>
  (distance(point, click) / (ANCHOR_SCATTER * unit)) ** 2 / 2;

/** The nearest place just under an echo's edge, or the click itself if there is none. */
function anchored(map: EchoMap, click: UprightPoint): UprightPoint {
  const offsets = multiplesOf(0.5, -CLICK_REACH, CLICK_REACH);
  let [anchor, most] = [click, 0.005];
  for (const dy of offsets) {
    for (const dx of offsets) {
      const [x, y] = [click.x + dx * map.unit, click.y + dy * map.unit];
      const seen = Math.max(evidence(map, x, y, 0), evidence(map, x, y, 0.95));
      const appeal = seen ** 2 * Math.exp(-(dx * dx + dy * dy) / (2 * CLICK_SCATTER ** 2));
      if (appeal > most) [anchor, most] = [{ x, y }, appeal];
    }
  }
  return anchor;
}

const startAt = ({ x, y }: UprightPoint, heading: number, score: number): Step => ({
  x,
  y,
  heading,
  bend: 0,
  score,
  peak: score,
  rank: score,
  before: null,
});

/** Starts near a click, in every direction. */
function startsAt(click: UprightPoint, unit: number): Step[] {
  return multiplesOf(4 * DEG, -STEEPEST, STEEPEST)
    .flatMap((heading) =>
      multiplesOf(unit, -3 * unit, 3 * unit).map((offset) => {
        const at = {
          x: click.x - offset * Math.sin(heading),
          y: click.y + offset * Math.cos(heading),
        };
        return startAt(at, heading, -missCost(at, click, unit));
      }),
    )
    .sort((a, b) => b.score - a.score);
}

/** The paths that reach the next click. No step gains here, so none is the better for a detour. */
function reach(walk: Walk, starts: Step[], from: UprightPoint, to: UprightPoint): Step[] {
  const { unit } = walk.map;
  const length = STEP * unit;
  const margin = CLICK_REACH * unit;
  const bulge = margin + 0.5 * Math.abs(to.x - from.x);
  const [top, bottom] = [Math.min(from.y, to.y) - bulge, Math.max(from.y, to.y) + bulge];
  const rank: Rank = (x, y, heading, score) => {
    if (x > to.x + margin || y < top || y > bottom) return -Infinity;
    const stepsLeft = distance({ x, y }, to) / length;
    // A path that heads past the click has a bend still to pay for.
    const astray = stepsLeft < 2 ? 0 : Math.atan2(to.y - y, to.x - x) - heading;
    return score - 0.5 * stepsLeft - Math.min(MOST_LOSS, bendCost(astray, stepsLeft + 1));
  };

  const arrivals: Step[] = [];
  const most = (2 * distance(from, to)) / length + 10;
  for (let count = 1, steps = starts; count < most && steps.length > 0; count++) {
    steps = advance(walk, steps, rank);
    for (const step of steps) {
      if (distance(step, to) > margin) continue;
      const score = step.score - count * (1 - GAP_COST) - missCost(step, to, unit);
      arrivals.push({ ...step, score, peak: score });
    }
  }
  // One that passes by on another trace must not win by going farther afterwards.
  const nearest = Math.min(...arrivals.map((step) => distance(step, to)));
  return arrivals
    .filter((step) => distance(step, to) < nearest + 3 * unit)
    .sort((a, b) => b.score - a.score)
    .slice(0, 200);
}

function ancestor(step: Step, generations: number): Step {
  let found = step;
  for (let i = 0; i < generations && found.before; i++) found = found.before;
  return found;
}

/** Goes on from the best of `starts` for as long as there is an echo. */
function extend(walk: Walk, starts: Step[], sofar: readonly Step[]): Step {
  let [best, end] = [starts[0], starts[0]];
  let steps = starts;
  let flattest = Math.min(...sofar.map(({ heading }) => Math.abs(heading)));
  let steepest = 0;
  const noteSlope = ({ heading }: Step): void => {
    flattest = Math.min(flattest, Math.abs(heading));
    if (Math.abs(heading) > flattest + MOST_EASING)
      steepest = Math.max(steepest, walk.direction * heading);
  };
  noteSlope(best);
  // A trace that has turned into its start or its cusp does not level out again: that is another echo.
  const rank: Rank = (_x, _y, heading, score, peak) =>
    score > Math.max(peak - MOST_LOSS, best.score - 1.6 * MOST_LOSS) &&
    (steepest < STEEP_END || walk.direction * heading > steepest - MOST_EASING)
      ? score
      : -Infinity;
  while (steps.length > 0) {
    steps = advance(walk, steps, rank);
    const leader = steps.at(0);
    if (!leader || leader.score <= best.score) continue;
    best = leader;
    if (valueAt(walk.map.presence, best.x, best.y) >= SURE) end = best;
    const settled = ancestor(leader, SETTLED_AFTER);
    noteSlope(ancestor(leader, 3));
    steps = steps.filter(
      (step) => distance(ancestor(step, SETTLED_AFTER), settled) < 3 * walk.map.unit,
    );
  }
  return end;
}

/** The smooth path with most echo on it through the clicks, which are in order, and on past both ends. */
export function route(map: EchoMap, clicks: readonly UprightPoint[]): UprightPoint[] {
  const forward: Walk = { map, direction: 1 };
  const anchors = clicks.map((click) => anchored(map, click));
  const parts: Step[] = [];
  let steps = startsAt(anchors[0], map.unit);
  for (let i = 1; i < anchors.length; i++) {
    const arrivals = reach(forward, steps, anchors[i - 1], anchors[i]);
    // Where no smooth path joins two clicks, the trace starts afresh at the second.
    if (arrivals.length === 0) parts.push(...pathTo(steps[0]));
    steps = arrivals.length > 0 ? arrivals : startsAt(anchors[i], map.unit);
  }
  const between = [...parts, ...pathTo(steps[0])];
  const ahead = [...parts, ...pathTo(extend(forward, steps, between))];

  // The first steps had nothing behind them to steer by, so their heading is only a guess.
  const { heading } = ahead[Math.min(2, ahead.length - 1)];
  const starts = startsAt(ahead[0], map.unit)
    .map((start) =>
      startAt(
        start,
        start.heading,
        start.score - ((start.heading + heading) / GUESS_SCATTER) ** 2 / 2,
      ),
    )
    .sort((a, b) => b.score - a.score)
    .slice(0, 80);
  const behind = pathTo(extend({ map, direction: -1 }, starts, between));
  return [...behind.slice(1).reverse(), ...ahead];
}
