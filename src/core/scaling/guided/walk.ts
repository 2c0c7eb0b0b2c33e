import { DEG } from '../../place';
import type { UprightPoint } from '../../raster/affine';
import { valueAt } from '../../raster/plane';
import type { EchoMap } from './echoMap';

/** The end of one possible path, in a beam search. */
export interface Step extends UprightPoint {
  /** Radians below the level, whichever way along x the path goes. */
  heading: number;
  /** The recent turn a step, which the next is expected to keep up. */
  bend: number;
  score: number;
  /** The highest score that the path has had. */
  peak: number;
  /** The score as the search weighs it. */
  rank: number;
  before: Step | null;
}

/** −Infinity rules a step out. */
export type Rank = (x: number, y: number, heading: number, score: number, peak: number) => number;

export interface Walk {
  map: EchoMap;
  /** 1 toward higher frequencies, −1 toward lower. */
  direction: 1 | -1;
}

/** Lengths are in the map's unit. */
export const STEP = 3;
export const STEEPEST = 88 * DEG;
const TURNS = [0, 1.5, -1.5, 4, -4, 8, -8, 14].map((deg) => deg * DEG);
const BEAM = 120;
const MOST_IN_CELL = 14;

/** A turn of this size costs as much as a step on a sure echo gains. */
const DEAR_TURN = 10 * DEG;
/** How much dearer it is where no echo shows the way. */
const BLIND_TURN = 3;
const BEND_MEMORY = 0.75;

/** What it costs to reach a point that lies `astray` radians off the heading, along an even arc. */
export const bendCost = (astray: number, steps: number): number =>
  (0.4 * (2 * astray) ** 2) / (steps * DEAR_TURN * DEAR_TURN);

/** What a step over bare background loses. */
export const GAP_COST = 0.3;

/** A trace may start along a spike, but to cross one is no sign of a trace. */
const ALONG_SPIKE = Math.sin(70 * DEG);

/** On an echo and under its edge, a place scores up to 1. */
export function evidence(
  { presence, ink, spikeEnds, unit }: EchoMap,
  x: number,
  y: number,
  slant: number,
): number {
  if (y < spikeEnds[Math.floor(x)] && Math.abs(slant) < ALONG_SPIKE) return 0;
  const on = valueAt(presence, x, y);
  if (on === 0) return 0;
  // `slant` is the sine of the slope on screen. The edge's side is up and, on a descent, to the right.
  const [dx, dy] = [unit * slant, -unit * Math.sqrt(1 - slant * slant)];
  const outside = Math.min(
    valueAt(ink, x + 2 * dx, y + 2 * dy),
    valueAt(ink, x + 4 * dx, y + 4 * dy),
  );
  const inside = valueAt(ink, x, y);
  return on * (1 - (0.55 * outside) / Math.max(inside, outside, 1));
}

/** Paths that rank this far below the best cannot catch up. */
const MOST_LAG = 12;

/** Each step, gone on by each turn. Of those that end alike, only the best is kept. */
function successors({ map, direction }: Walk, steps: readonly Step[], rank: Rank): Step[] {
  const { unit, ink } = map;
  const best = new Map<number, Step>();
  let least = -Infinity;
  for (const before of steps) {
    for (const turn of TURNS) {
      const heading = before.heading + direction * turn;
      if (Math.abs(heading) > STEEPEST) continue;
      const sine = Math.sin(heading);
      const x = before.x + direction * STEP * unit * Math.sqrt(1 - sine * sine);
      const y = before.y + STEP * unit * sine;
      if (x < 0 || y < 0 || x >= ink.width || y >= ink.height) continue;
      const surprise = turn - before.bend;
      const cost = (0.4 * turn * turn + 0.6 * surprise * surprise) / (DEAR_TURN * DEAR_TURN);
      // Back past the first click, nothing tells a trace's start from the spike next to it.
      const isSpike = direction < 0 && y < map.spikeEnds[Math.floor(x)];
      const seen = isSpike ? 0 : evidence(map, x, y, direction * sine);
      const score = before.score + seen - GAP_COST - cost * (1 + BLIND_TURN * (1 - seen));
      const peak = Math.max(score, before.peak);
      const ranked = rank(x, y, heading, score, peak);
      if (ranked <= least) continue;
      least = Math.max(least, ranked - MOST_LAG);
      const place = (((x / (2 * unit)) & 1023) << 11) | ((y / unit) & 2047);
      const key = (place << 8) | (Math.round(heading / (2.5 * DEG)) & 255);
      if (ranked <= (best.get(key)?.rank ?? -Infinity)) continue;
      const bend = before.bend + (1 - BEND_MEMORY) * surprise;
      best.set(key, { x, y, heading, bend, score, peak, rank: ranked, before });
    }
  }
  return [...best.values()];
}

/** The best next steps, best first, though not too many in one place. */
export function advance(walk: Walk, steps: readonly Step[], rank: Rank): Step[] {
  const { unit } = walk.map;
  const kept: Step[] = [];
  const inCell = new Map<number, number>();
  for (const step of successors(walk, steps, rank).sort((a, b) => b.rank - a.rank)) {
    const cell = ((step.x / (8 * unit)) << 12) | (step.y / (4 * unit));
    const count = inCell.get(cell) ?? 0;
    if (count >= MOST_IN_CELL) continue;
    inCell.set(cell, count + 1);
    if (kept.push(step) === BEAM) break;
  }
  return kept;
}

export function pathTo(last: Step): Step[] {
  const path: Step[] = [];
  for (let step: Step | null = last; step; step = step.before) path.push(step);
  return path.reverse();
}
