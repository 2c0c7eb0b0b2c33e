/**
 * Builds profiles from the satellite down, a layer at a time. Each layer's thickness sets the next
 * piece of both traces, so a beam search can keep the stacks with the most evidence. It assumes no
 * shape and no peak.
 */
import { multiplesOf } from '../../numerics/basics';
import { cutoffMhz } from '../../physics/plasma';
import { PEAK_HEIGHTS, spikeEvidence } from './expected';
import { newTally, type Gains } from './gains';
import { boundaryAt, meanIndex, type Boundary } from './layers';
import type { Subject } from './subject';
import type { Descent } from './trial';

/** From one boundary to the next, ln fN grows by this much. */
const STEP = 0.07;
/** fN at a satellite, from the polar night to the equatorial crests. */
const START_MHZ = [0.1, 7];
/** In thinner plasma X starts near fH whatever fN is, so every other level is enough. */
const THIN_MHZ = 0.6;
/** The scale heights tried at the satellite, and the least that any topside has. */
const SCALE_HEIGHTS_KM = [70, 100, 140, 190, 260, 350, 470, 640, 860, 1150, 1550];
const LEAST_SCALE_HEIGHT_KM = 25;
/** The ratios of a layer's thickness to the last one's that are always tried. */
const CHANGES = [0.82, 0.95, 1.1];
/** The logarithm of that ratio: its usual value and scatter, and the most that it strays. */
const CHANGE = { usual: -0.04, sigma: 0.13, most: 0.8 };
/** A layer is also given each thickness that puts a trace on an edge at least this sure. */
const LEAST_AIM = 0.25;
/** Of stacks whose traces end within this many rows of each other, only the best goes on. */
const ALIKE_ROWS = { x: 3, o: 8 };
/** So many go on in all, and so many more for each start, so that none dies before its echoes. */
const BEAM = { all: 110, eachStart: 9 };
/** A stack is dropped when it trails the best, or the best of its own start, by this much. */
const HOPELESS = { all: 60, ownStart: 34 };
/** The search ends this many levels past a sure trace's last echo, where fN has doubled. */
const LONGEST_GAP = 10;
/** Starts within this many levels of each other are one. */
const ALIKE_STARTS = 2;

interface Stack extends Boundary {
  above: Stack | null;
  /** The levels of its first and last boundaries. */
  start: number;
  level: number;
  depthKm: number;
  thicknessKm: number;
  /** Where its traces end, in cells. */
  columnX: number;
  rowX: number;
  rowO: number;
  /** The tallies of X and O, each showing and faded. */
  tallies: number[];
  score: number;
}

export interface Found extends Descent {
  score: number;
}

/** One step down, as all stacks share it. */
interface Level {
  level: number;
  fnMhz: number;
  /** The columns between which the O trace gets its next piece. */
  fromO: number;
  toO: number;
  /** The mean μ′ of the O wave in each layer. The field matters little to it. */
  indicesO: number[];
}

/** The row of a stack's X trace at a column, or NaN before its start. */
function rowOfX(stack: Stack, column: number): number {
  let below = stack;
  while (below.above && below.above.columnX > column) below = below.above;
  const { above, columnX, rowX } = below;
  if (!above) return NaN;
  return rowX + ((column - columnX) * (rowX - above.rowX)) / (columnX - above.columnX);
}

/** The group paths of X and O through a stack. Far from its reflection, X takes layers together. */
function pathsKm(stack: Stack, mhzX: number, { indicesO }: Level): number[] {
  let [x, o, bottom] = [0, 0, stack];
  for (let layer = stack; layer.above; layer = layer.above) {
    o += layer.thicknessKm * indicesO[layer.level - 1];
    const top = layer.above;
    if (top.above && 2 * (bottom.level - top.level) < stack.level - bottom.level) continue;
    x += (bottom.depthKm - top.depthKm) * meanIndex(false, mhzX, top, bottom);
    bottom = top;
  }
  return [x, o];
}

/** The best stacks one layer deeper, by where their traces end. */
function grown(subject: Subject, gains: Gains, beam: readonly Stack[], step: Level): Stack[] {
  const { medium, frequency, depth, edges, altKm } = subject;
  const { level, fnMhz, fromO, toO } = step;
  const deepestKm = altKm - PEAK_HEIGHTS.fromKm + 2 * PEAK_HEIGHTS.sigmaKm;
  const next = new Map<number, Stack>();
  const leaders = new Float64Array(level).fill(-Infinity);
  const [x, o] = [newTally(), newTally()];
  for (const stack of beam) {
    const { start, tallies } = stack;
    const bottom = boundaryAt(medium, fnMhz, stack.depthKm + stack.thicknessKm);
    const mhzX = cutoffMhz('X', fnMhz, bottom.fhMhz);
    const toX = frequency.pxAt(mhzX);
    const indexX = meanIndex(false, mhzX, stack, bottom);
    const indexO = step.indicesO[level - 1];
    const aboveKm = pathsKm(stack, mhzX, step);
    const tried = CHANGES.map((ratio) => ratio * stack.thicknessKm);
    for (const { y, weight } of edges[Math.floor(toX)] ?? [])
      if (weight > LEAST_AIM) tried.push((depth.valueAt(y) - aboveKm[0]) / indexX);
    for (const { y, weight } of edges[Math.floor(toO)] ?? [])
      if (weight > LEAST_AIM) tried.push((depth.valueAt(y) - aboveKm[1]) / indexO);
    const firstGap = rowOfX(stack, fromO) - stack.rowO;
    const knownX = rowOfX(stack, toO);
    const past = (toO - stack.columnX) / (toX - stack.columnX);

    for (const thicknessKm of tried) {
      const depthKm = stack.depthKm + thicknessKm;
      if (!(thicknessKm > 2 * STEP * LEAST_SCALE_HEIGHT_KM && depthKm < deepestKm)) continue;
      const change = Math.log(thicknessKm / stack.thicknessKm) - CHANGE.usual;
      if (Math.abs(change) > CHANGE.most) continue;
      const rowX = depth.pxAt(aboveKm[0] + indexX * thicknessKm);
      const rowO = depth.pxAt(aboveKm[1] + indexO * thicknessKm);
      x.on = tallies[0];
      x.off = tallies[1];
      o.on = tallies[2];
      o.off = tallies[3];
      gains.add(x, stack.columnX, stack.rowX, toX, rowX);
      const besideO = past > 0 ? stack.rowX + past * (rowX - stack.rowX) : knownX;
      gains.add(o, fromO, stack.rowO, toO, rowO, firstGap, besideO - rowO);
      const bend = Math.sqrt(1 + (change / CHANGE.sigma) ** 2) - 1;
      const score = stack.score + x.off - tallies[1] + o.off - tallies[3] - bend;
      if (!(score > leaders[start] - HOPELESS.ownStart)) continue;
      leaders[start] = Math.max(leaders[start], score);
      const cell =
        (Math.round(rowX / ALIKE_ROWS.x) << 9) + Math.round((rowO - rowX) / ALIKE_ROWS.o);
      const key = cell * level + start;
      if (score <= (next.get(key)?.score ?? -Infinity)) continue;
      // prettier-ignore
      next.set(key, {
        fn2: bottom.fn2, fhMhz: medium.fhMhz(depthKm), cos2Theta: bottom.cos2Theta,
        above: stack, start, level, depthKm, thicknessKm, columnX: toX, rowX, rowO,
        tallies: [x.on, x.off, o.on, o.off], score,
      });
    }
  }
  return [...next.values()].sort((a, b) => b.score - a.score);
}

function startsAt(subject: Subject, level: number, fnMhz: number): Stack[] {
  const { fn2, fhMhz, cos2Theta } = boundaryAt(subject.medium, fnMhz, 0);
  const score = spikeEvidence(subject, fnMhz, (STEP * fnMhz) / 2);
  const columnX = subject.frequency.pxAt(cutoffMhz('X', fnMhz, fhMhz));
  const { on, off } = newTally();
  // prettier-ignore
  return SCALE_HEIGHTS_KM.map((km) => ({
    fn2, fhMhz, cos2Theta,
    above: null, start: level, level, depthKm: 0, thicknessKm: 2 * STEP * km, columnX, rowX: 0, rowO: 0,
    tallies: [on, off, on, off], score,
  }));
}

/** The best stack of each of the `count` best starts. */
export function descend(subject: Subject, gains: Gains, count: number): Found[] {
  const { medium, frequency, altKm, columns, fnSatMhz } = subject;
  const anchorMhz = fnSatMhz ?? subject.starts.at(0)?.mhz ?? 1;
  const [first, last] = [fnSatMhz ?? START_MHZ[0], frequency.valueAt(columns)];
  const lns = multiplesOf(STEP, Math.log(first / anchorMhz), Math.log(last / anchorMhz));
  const fnsMhz = lns.map((ln) => anchorMhz * Math.exp(ln));
  const midway = fnsMhz.map((mhz) => boundaryAt(medium, mhz, altKm / 2));
  const ends = new Map<number, Stack>();
  let [best, bestLevel, beam] = [spikeEvidence(subject, anchorMhz), 0, [] as Stack[]];

  for (let level = 1; level < fnsMhz.length; level++) {
    const [fromMhz, fnMhz] = [fnsMhz[level - 1], fnsMhz[level]];
    const isTried =
      fromMhz > THIN_MHZ ? fromMhz < START_MHZ[1] : Math.round(lns[level - 1] / STEP) % 2 === 0;
    const mayStart = fnSatMhz === undefined ? isTried : level === 1;
    if (mayStart && spikeEvidence(subject, fromMhz, STEP * fromMhz) > best - HOPELESS.all)
      beam.push(...startsAt(subject, level - 1, fromMhz));
    const indicesO = midway
      .slice(0, level)
      .map((top, k) => meanIndex(true, fnMhz, top, midway[k + 1]));
    const [fromO, toO] = [frequency.pxAt(fromMhz), frequency.pxAt(fnMhz)];
    const counts = new Uint16Array(level);
    beam = grown(subject, gains, beam, { level, fnMhz, fromO, toO, indicesO }).filter(
      (stack, rank) => {
        if (stack.score > (ends.get(stack.start)?.score ?? 0)) ends.set(stack.start, stack);
        if (stack.score > best) [best, bestLevel] = [stack.score, level];
        const isAhead = counts[stack.start]++ < BEAM.eachStart || rank < BEAM.all;
        return isAhead && stack.score > best - HOPELESS.all;
      },
    );
    if (best > spikeEvidence(subject, anchorMhz) + HOPELESS.all && level > bestLevel + LONGEST_GAP)
      break;
  }

  const kept: Stack[] = [];
  for (const end of [...ends.values()].sort((a, b) => b.score - a.score))
    if (kept.every(({ start }) => Math.abs(start - end.start) >= ALIKE_STARTS)) kept.push(end);
  return kept.slice(0, count).map((end) => {
    const chain = [end];
    while (chain[0].above) chain.unshift(chain[0].above);
    const depthsKm = chain.map(({ depthKm }) => depthKm);
    return { score: end.score, fnsMhz: chain.map(({ level }) => fnsMhz[level]), depthsKm };
  });
}
