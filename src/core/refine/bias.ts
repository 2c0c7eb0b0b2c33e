import { mean } from '../numerics/basics';

/** ln(N / IRI's N) through one profile. */
export interface Departures {
  mlatDeg: number;
  localTimeH: number;
  heightsKm: number[];
  free: number[];
  /** Against IRI pinned to the measured peak, which tests its topside's shape alone. */
  pinned: number[] | null;
}

export type BiasBins = Record<'heightKm' | 'mlatDeg' | 'localTimeH', number>;

export const DEFAULT_BINS: BiasBins = { heightKm: 100, mlatDeg: 15, localTimeH: 3 };

export interface Bias {
  soundings: number;
  passes: number;
  /** The geometric mean of N / IRI's N. */
  ratio: number;
  /** The standard deviation of its logarithm among the soundings. Null for one. */
  spread: number | null;
  /** The standard error of its logarithm. Soundings of a pass err together, so it is null for one pass. */
  sigma: number | null;
}

export interface BiasRow {
  from: BiasBins;
  to: BiasBins;
  free: Bias;
  pinned: Bias | null;
}

class Tally {
  private count = 0;
  private sum = 0;
  private squares = 0;
  private passes = 0;
  /** Over passes, of their sums s and counts n. */
  private readonly products = { ss: 0, sn: 0, nn: 0 };

  addPass(values: readonly number[]): void {
    if (values.length === 0) return;
    const [n, s] = [values.length, values.length * mean(values)];
    this.count += n;
    this.sum += s;
    this.passes++;
    for (const value of values) this.squares += value * value;
    this.products.ss += s * s;
    this.products.sn += s * n;
    this.products.nn += n * n;
  }

  /** The error is the cluster-robust one, with a pass as the cluster. */
  bias(): Bias {
    const { count, passes } = this;
    const { ss, sn, nn } = this.products;
    const average = this.sum / count;
    const within = Math.max(0, this.squares - count * average ** 2);
    const between = Math.max(0, ss - 2 * average * sn + average ** 2 * nn);
    return {
      soundings: count,
      passes,
      ratio: Math.exp(average),
      spread: count > 1 ? Math.sqrt(within / (count - 1)) : null,
      sigma: passes > 1 ? Math.sqrt((between * passes) / (passes - 1)) / count : null,
    };
  }
}

const KINDS = ['free', 'pinned'] as const;
type Cell = { from: BiasBins } & Record<(typeof KINDS)[number], Tally>;

function append<Key>(lists: Map<Key, number[]>, key: Key, value: number): void {
  if (!lists.get(key)?.push(value)) lists.set(key, [value]);
}

/** How far IRI is off, by bins. It keeps sums alone, so any number of passes fits in it. */
export class BiasTable {
  private readonly cells = new Map<string, Cell>();

  constructor(private readonly bins: BiasBins = DEFAULT_BINS) {}

  private cellAt(at: BiasBins): Cell {
    const floor = (name: keyof BiasBins): number =>
      Math.floor(at[name] / this.bins[name]) * this.bins[name];
    const from = {
      heightKm: floor('heightKm'),
      mlatDeg: floor('mlatDeg'),
      localTimeH: floor('localTimeH'),
    };
    const key = Object.values(from).join();
    const cell = this.cells.get(key) ?? { from, free: new Tally(), pinned: new Tally() };
    this.cells.set(key, cell);
    return cell;
  }

  /** A sounding counts once in a bin, by its mean over the heights there. */
  addPass(soundings: readonly Departures[]): void {
    for (const kind of KINDS) {
      const ofPass = new Map<Cell, number[]>();
      for (const { mlatDeg, localTimeH, heightsKm, [kind]: logs } of soundings) {
        const ofSounding = new Map<Cell, number[]>();
        logs?.forEach((log, i) =>
          append(ofSounding, this.cellAt({ heightKm: heightsKm[i], mlatDeg, localTimeH }), log),
        );
        for (const [cell, values] of ofSounding) append(ofPass, cell, mean(values));
      }
      for (const [cell, values] of ofPass) cell[kind].addPass(values);
    }
  }

  /** The bins that hold anything: by height, then latitude, then local time. */
  rows(): BiasRow[] {
    const { bins } = this;
    return [...this.cells.values()]
      .sort(
        ({ from: a }, { from: b }) =>
          a.heightKm - b.heightKm || a.mlatDeg - b.mlatDeg || a.localTimeH - b.localTimeH,
      )
      .map(({ from, free, pinned }) => ({
        from,
        to: {
          heightKm: from.heightKm + bins.heightKm,
          mlatDeg: Math.min(90, from.mlatDeg + bins.mlatDeg),
          localTimeH: Math.min(24, from.localTimeH + bins.localTimeH),
        },
        free: free.bias(),
        pinned: pinned.bias().soundings > 0 ? pinned.bias() : null,
      }));
  }
}
