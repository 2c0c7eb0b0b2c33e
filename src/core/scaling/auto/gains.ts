/** The evidence as a picture, for searches that try far too many curves to match edges to each. */
import { clamp } from '../../numerics/basics';
import { linearThrough } from '../../numerics/interpolate';
import { alignment, APPEARANCE, bareCost, closeness, gateRows, tiltOf, worthOf } from './evidence';
import type { Curve } from './forward';
import type { Subject } from './subject';

/** A search's curves are rough, so its gates are this much wider. */
const SLACK = 1.4;

/** A curve's best score so far with its echo showing, and with it faded. */
export interface Tally {
  on: number;
  off: number;
}

export const newTally = (): Tally => ({ on: -APPEARANCE, off: 0 });

export class Gains {
  private readonly gains: Float32Array;
  private readonly tilts: Float32Array;

  constructor(private readonly subject: Subject) {
    const { columns, rows, edges } = subject;
    [this.gains, this.tilts] = [0, 1].map(() => new Float32Array(columns * rows));
    edges.forEach((column, x) => {
      for (const edge of column) {
        const gate = SLACK * gateRows(Math.sinh(edge.tilt));
        const [end, worth] = [Math.min(rows, edge.y + gate), worthOf(edge)];
        for (let y = Math.max(0, Math.floor(edge.y - gate)); y < end; y++) {
          const gain = worth * closeness((y + 0.5 - edge.y) / gate);
          if (gain <= this.gains[x * rows + y]) continue;
          this.gains[x * rows + y] = gain;
          this.tilts[x * rows + y] = edge.tilt;
        }
      }
    });
  }

  /**
   * Adds a straight piece of curve, in cells, to a tally. Where it runs along another curve, which
   * is `gap0` rows from its start and `gap1` from its end, the edge is that one's.
   */
  add(tally: Tally, x0: number, y0: number, x1: number, y1: number, gap0 = NaN, gap1 = NaN): void {
    const { columns, rows } = this.subject;
    const slope = (y1 - y0) / (x1 - x0);
    const shared = SLACK * gateRows(slope);
    let tilt = NaN;
    let { on, off } = tally;
    for (let x = Math.max(0, Math.round(x0)); x + 0.5 < x1 && x < columns; x++) {
      const y = y0 + (x + 0.5 - x0) * slope;
      if (!(y >= 0 && y < rows)) continue;
      if (Math.abs(gap0 + ((x + 0.5 - x0) * (gap1 - gap0)) / (x1 - x0)) < shared) continue;
      const at = x * rows + (y | 0);
      let gain = this.gains[at];
      if (gain > 0) {
        if (Number.isNaN(tilt)) tilt = tiltOf(slope);
        gain *= alignment(this.tilts[at], tilt);
      }
      // Most columns are bare under an echo that has long faded.
      if (gain === 0 && on <= off - APPEARANCE) continue;
      on = Math.max(on, off - APPEARANCE) + gain - bareCost(this.subject, x, y, gain);
      if (on > off) off = on;
    }
    tally.on = on;
    tally.off = off;
  }

  /** The score of a whole curve, in cells. */
  along(xs: readonly number[], ys: readonly number[]): number {
    const tally = newTally();
    for (let j = 1; j < xs.length; j++) this.add(tally, xs[j - 1], ys[j - 1], xs[j], ys[j]);
    return tally.off;
  }

  /** Takes a curve's edges out of the picture, so that no other curve is drawn to them. */
  erase({ frequenciesMhz, depthsKm }: Pick<Curve, 'frequenciesMhz' | 'depthsKm'>): void {
    const { columns, rows, frequency, depth } = this.subject;
    const xs = frequenciesMhz.map(frequency.pxAt);
    const rowAt = linearThrough(xs, depthsKm.map(depth.pxAt));
    for (let x = Math.max(0, Math.ceil(xs[0])); x < columns; x++) {
      const reach = 2 * SLACK * gateRows(0);
      const [from, to] = [-reach, reach].map((side) => clamp(Math.round(rowAt(x) + side), 0, rows));
      this.gains.fill(0, x * rows + from, x * rows + to);
    }
  }
}
