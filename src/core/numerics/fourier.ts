import FFT from 'fft.js';

export const powerOfTwoFrom = (least: number): number => 2 ** Math.ceil(Math.log2(least));

/** By length. Planning takes longer than a transform, and surrogates repeat one length. */
const plans = new Map<number, FFT>();

/** The discrete Fourier transform up to half the length, as real and imaginary parts in turn. */
export function realTransform(values: Float64Array): Float64Array {
  const transform = new Float64Array(2 * values.length);
  const plan = plans.get(values.length) ?? new FFT(values.length);
  plans.set(values.length, plan);
  plan.realTransform(transform, values);
  return transform;
}

/** Σ w cos(2π f u) and Σ w sin(2π f u), as they stand after `at(f)`. */
export interface FourierSum {
  cos: number;
  sin: number;
  at(cycles: number): FourierSum;
}

const NODES_PER_CYCLE = 16;
/** Nodes beyond each end of the table, for the six-point interpolation. */
const MARGIN = 3;
// The gridding Gaussian, in grid steps. With a grid twice as fine as needed its error is 10⁻⁹.
const VARIANCE = 2.2;
const REACH = 10;
const NARROWING = Math.exp(-1 / VARIANCE);

/** The sums at even steps of f, by Gaussian gridding and an FFT (Dutt and Rokhlin 1993). */
function tabulate(u: Float64Array, weights: Float64Array, lastNode: number): Float64Array {
  const size = powerOfTwoFrom(4 * lastNode);
  const grid = new Float64Array(size);
  for (let i = 0; i < u.length; i++) {
    const centre = (u[i] * size) / NODES_PER_CYCLE;
    const first = Math.ceil(centre - REACH);
    // The ratio of a Gaussian's neighbouring values falls by a constant factor.
    let value = weights[i] * Math.exp(-((first - centre) ** 2) / (2 * VARIANCE));
    let ratio = Math.exp((centre - first - 0.5) / VARIANCE);
    for (let j = first; j <= centre + REACH; j++, value *= ratio, ratio *= NARROWING) {
      grid[j & (size - 1)] += value;
    }
  }
  const transform = realTransform(grid);
  const table = new Float64Array(2 * (MARGIN + lastNode + 1));
  for (let node = -MARGIN; node <= lastNode; node++) {
    const gain =
      Math.exp(2 * VARIANCE * ((Math.PI * node) / size) ** 2) / Math.sqrt(2 * Math.PI * VARIANCE);
    table[2 * (MARGIN + node)] = gain * transform[2 * Math.abs(node)];
    table[2 * (MARGIN + node) + 1] = -Math.sign(node) * gain * transform[2 * Math.abs(node) + 1];
  }
  return table;
}

class TabulatedSum implements FourierSum {
  cos = NaN;
  sin = NaN;

  constructor(private readonly table: Float64Array) {}

  at(cycles: number): FourierSum {
    const position = Math.abs(cycles) * NODES_PER_CYCLE;
    const node = Math.floor(position);
    // Lagrange's weights for the nodes from node − 2 to node + 3.
    const t = position - node;
    const low = (t + 2) * (t + 1);
    const middle = t * (t - 1);
    const high = (t - 2) * (t - 3);
    const w0 = ((t + 1) * middle * high) / -120;
    const w1 = ((t + 2) * middle * high) / 24;
    const w2 = (low * (t - 1) * high) / -12;
    const w3 = (low * t * high) / 12;
    const w4 = (low * middle * (t - 3)) / -24;
    const w5 = (low * middle * (t - 2)) / 120;
    const { table: v } = this;
    const c = 2 * (MARGIN + node - 2);
    const s = c + 1;
    this.cos =
      w0 * v[c] + w1 * v[c + 2] + w2 * v[c + 4] + w3 * v[c + 6] + w4 * v[c + 8] + w5 * v[c + 10];
    const sin =
      w0 * v[s] + w1 * v[s + 2] + w2 * v[s + 4] + w3 * v[s + 6] + w4 * v[s + 8] + w5 * v[s + 10];
    this.sin = cycles < 0 ? -sin : sin;
    return this;
  }
}

/**
 * The Fourier sum of weights at uneven places u from −½ to ½, for any |f| up to `mostCycles`.
 * A value costs the same however many places there are, and is right to 3·10⁻⁷ Σ|w|.
 */
export const fourierSum = (
  u: Float64Array,
  weights: Float64Array,
  mostCycles: number,
): FourierSum =>
  new TabulatedSum(tabulate(u, weights, Math.ceil(mostCycles * NODES_PER_CYCLE) + MARGIN + 1));
