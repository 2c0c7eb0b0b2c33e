// Links edges into trains that repeat at the line rate. Pulses make one, but so do flat echo traces.
import { clamp, mean } from '../numerics/basics';
import type { Edges } from './edges';

/** Each of these is a share of the period. */
const MOST_SPEED_ERROR = 0.11;
const GATE = 0.012;
const GATE_A_MISS = 0.005;
/** Across a gap. A greater change of step comes from a click, and would lead on to an echo. */
const MOST_WOBBLE = 0.012;

/** An edge's own timing error, in samples. */
const JITTER = 1;
const MOST_MISSES = 16;
const LEAST_PULSES = 8;
const MOST_LEVEL_RATIO = 2.5;
/** For an edge that nothing follows, which a click could as well be. */
const MOST_LONE_RATIO = 1.3;
const MOST_LONE_MISSES = 3;

export interface Pulse {
  edge: number;
  at: number;
  /** Lines from the train's seed. */
  line: number;
  /** The running mean of the rises. */
  level: number;
}

export type Train = Pulse[];

/** The mean, in samples. */
export function periodOf(train: Train): number {
  const [first, last] = [train[0], train[train.length - 1]];
  return (last.at - first.at) / (last.line - first.line);
}

export const levelOf = (train: Train): number => mean(train.map(({ level }) => level));

class Linker {
  private readonly taken: Uint8Array;

  constructor(
    private readonly edges: Edges,
    private readonly nominal: number,
  ) {
    this.taken = new Uint8Array(edges.at.length);
  }

  /** The free edge within `gate` of `target` that is most like a pulse of `level`, or −1. */
  private match(near: number, target: number, gate: number, level: number): number {
    const { at, rise } = this.edges;
    let i = near;
    while (i > 0 && at[i - 1] >= target - gate) i--;
    let [best, bestCost] = [-1, Infinity];
    for (; i < at.length && at[i] <= target + gate; i++) {
      if (this.taken[i] || at[i] < target - gate) continue;
      const unlike = Math.abs(Math.log(rise[i] / level)) / Math.log(MOST_LEVEL_RATIO);
      const cost = unlike + Math.abs(at[i] - target) / gate;
      if (unlike <= 1 && cost < bestCost) [best, bestCost] = [i, cost];
    }
    return best;
  }

  private gate(misses: number): number {
    return JITTER + this.nominal * (GATE + GATE_A_MISS * misses);
  }

  /** The next pulse, past any missing ones. Wobble dies away to the `usual` step on the way. */
  private next(from: Pulse, step: number, usual: number, mostMisses: number) {
    const { at, rise } = this.edges;
    const wobble = clamp(step - usual, -MOST_WOBBLE * this.nominal, MOST_WOBBLE * this.nominal);
    let target = from.at;
    let lone = null;
    for (let misses = 0; misses <= mostMisses; misses++) {
      target += misses === 0 ? step : usual + wobble * 0.8 ** misses;
      const edge = this.match(from.edge, target, this.gate(misses), from.level);
      if (edge < 0) continue;
      const found = { edge, lines: misses + 1 };
      const isFollowed = (lines: number): boolean =>
        this.match(edge, at[edge] + lines * usual, this.gate(lines), rise[edge]) >= 0;
      const unlike = Math.abs(Math.log(rise[edge] / from.level));
      const isAlike = unlike < Math.log(MOST_LONE_RATIO);
      if (misses === 0 && isAlike) return found;
      // The longer the gap, the wider the gate, and the more proof it takes.
      const isClose = misses <= MOST_LONE_MISSES;
      if ([1, 2, 3].filter(isFollowed).length >= (isClose ? 1 : 2)) return found;
      if (misses === 0 || (isAlike && isClose)) lone ??= found;
    }
    return lone;
  }

  /** The pulses after `seed`, or before it if the step is negative. */
  private follow(seed: Pulse, firstStep: number, isProven: boolean): Train {
    const { at, rise } = this.edges;
    const sign = Math.sign(firstStep);
    const [low, high] = [-1, 1].map((side) => this.nominal * (1 + side * 1.3 * MOST_SPEED_ERROR));
    const train: Train = [];
    let [pulse, step, usual] = [seed, firstStep, firstStep];
    for (;;) {
      const isYoung = !isProven && train.length < LEAST_PULSES;
      const found = this.next(pulse, step, usual, isYoung ? 1 : MOST_MISSES);
      if (!found) return train;
      const { edge, lines } = found;
      const measured = sign * clamp(Math.abs(at[edge] - pulse.at) / lines, low, high);
      step += 0.7 * (measured - step);
      usual += (measured - usual) / Math.min(32, train.length + 2);
      const level = pulse.level + 0.25 * (rise[edge] - pulse.level);
      pulse = { edge, at: at[edge], line: pulse.line + sign * lines, level };
      train.push(pulse);
    }
  }

  /** The train through an edge, if there is one. Its edges then belong to no other. */
  trainFrom(edge: number): Train | null {
    if (this.taken[edge]) return null;
    const seed = { edge, at: this.edges.at[edge], line: 0, level: this.edges.rise[edge] };
    const reach = MOST_SPEED_ERROR * this.nominal;
    const second = this.match(edge, seed.at + this.nominal, reach, seed.level);
    if (second < 0) return null;
    const after = this.follow(seed, this.edges.at[second] - seed.at, false);
    if (after.length < LEAST_PULSES) return null;
    const before = this.follow(seed, -periodOf(after.slice(0, LEAST_PULSES)), true);
    const train = [...before.reverse(), seed, ...after];
    for (const pulse of train) this.taken[pulse.edge] = 1;
    return train;
  }
}

/** Every train whose period is near `nominal` samples. */
export function findTrains(edges: Edges, nominal: number): Train[] {
  const linker = new Linker(edges, nominal);
  const trains: Train[] = [];
  for (let edge = 0; edge < edges.at.length; edge++) {
    const train = linker.trainFrom(edge);
    if (train) trains.push(train);
  }
  return trains;
}
