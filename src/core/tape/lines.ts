// Lays a line on every pulse, and carries the lines on where there is none.
import { median } from '../numerics/basics';
import { periodOf, type Pulse, type Train } from './trains';

/** A gap of more lines may be a pause, after which the pulses need not be in step. */
const MOST_BRIDGED_LINES = 20;
/** The stretch over which wobble averages out while drift does not. */
const STEADY_PULSES = 300;

/** A pulse, with the period just beside it and the steady one further in. */
interface Shore {
  pulse: Pulse;
  local: number;
  steady: number;
}

function shore(train: Train, index: number, inward: 1 | -1): Shore {
  const over = (count: number): number => {
    const other = Math.max(0, Math.min(train.length - 1, index + inward * count));
    return periodOf(other === index ? train : [train[index], train[other]]);
  };
  return { pulse: train[index], local: over(2), steady: over(STEADY_PULSES) };
}

/** Samples in so many lines away from a shore, as its wobble dies away. */
const coast = ({ local, steady }: Shore, lines: number): number =>
  steady * lines + (local - steady) * 4 * (1 - 0.8 ** lines);

class Layer {
  readonly starts: number[] = [];
  readonly levels: number[] = [];
  readonly hasPulse: number[] = [];

  add(at: number, level: number, hasPulse = 0): void {
    this.starts.push(at);
    this.levels.push(level);
    this.hasPulse.push(hasPulse);
  }

  after(from: Shore, count: number): void {
    for (let k = 1; k <= count; k++) this.add(from.pulse.at + coast(from, k), from.pulse.level);
  }

  before(to: Shore, count: number): void {
    for (let k = count; k >= 1; k--) this.add(to.pulse.at - coast(to, k), to.pulse.level);
  }

  /** The lines strictly between two pulses that are `lines` apart. */
  between(from: Shore, to: Shore, lines: number): void {
    if (lines > MOST_BRIDGED_LINES) {
      this.after(from, lines >> 1);
      this.before(to, lines - 1 - (lines >> 1));
      return;
    }
    // Cubic Hermite interpolation, which keeps the tape's speed at both ends.
    const step = (to.pulse.at - from.pulse.at) / lines;
    for (let k = 1; k < lines; k++) {
      const t = k / lines;
      const bend = (1 - t) * ((from.local - step) * (1 - t) - (to.local - step) * t);
      this.add(from.pulse.at + k * (step + bend), Math.max(from.pulse.level, to.pulse.level));
    }
  }
}

/** Lines over the whole of a recording, from one or more trains of pulses. */
export function layLines(trains: readonly Train[], sampleCount: number) {
  const layer = new Layer();
  let last: Shore | null = null;
  for (const train of trains) {
    const first = shore(train, 0, 1);
    if (last) {
      const lines = (2 * (first.pulse.at - last.pulse.at)) / (last.steady + first.steady);
      layer.between(last, first, Math.round(lines));
    } else layer.before(first, Math.floor(first.pulse.at / first.steady));
    train.forEach(({ at, level, line }, i) => {
      const lines = i > 0 ? line - train[i - 1].line : 1;
      if (lines > 1) layer.between(shore(train, i - 1, -1), shore(train, i, 1), lines);
      layer.add(at, level, 1);
    });
    last = shore(train, train.length - 1, -1);
  }
  if (last) layer.after(last, Math.floor((sampleCount - last.pulse.at) / last.steady) - 1);

  const starts = Float64Array.from(layer.starts);
  // The median passes over the one odd line where two frames' lines meet, or at a splice.
  const periods = Float32Array.from(starts, (_, line) => {
    const i = Math.max(1, Math.min(line, starts.length - 3));
    return median([-1, 0, 1].map((k) => starts[i + k + 1] - starts[i + k]));
  });
  const [levels, hasPulse] = [Float32Array.from(layer.levels), Uint8Array.from(layer.hasPulse)];
  return { starts, periods, levels, hasPulse };
}

/** The sounder's time at each line. A line is one period long, except where two stretches meet. */
export function elapsedAt(starts: Float64Array, periods: Float32Array, lineRateHz: number) {
  const elapsedS = new Float64Array(starts.length);
  for (let i = 1; i < starts.length; i++) {
    const lines = (starts[i] - starts[i - 1]) / periods[i - 1];
    elapsedS[i] = elapsedS[i - 1] + (Math.abs(lines - 1) < 0.02 ? 1 : lines) / lineRateHz;
  }
  return elapsedS;
}
