// How much one more sinusoid would explain, at every frequency, in AR(1) noise.
import { fourierSum } from '../../numerics/fourier';
import { evenSteps } from '../../numerics/interpolate';
import type { Design } from '../design';
import type { Whitening } from './whitening';

const STEPS_PER_CYCLE = 4;
/** Up to so many points a table of sines is quicker than a non-uniform FFT. */
const MOST_TABULATED = 150;
/** A sinusoid is told from the other columns while it keeps this share of its power. */
const LEAST_POWER = 1e-4;

export class WaveScan {
  readonly cycles: number[];
  private readonly table: Float64Array | null;
  private readonly sums: Float64Array;
  private readonly normal: Float64Array;
  private readonly spare: Float64Array;
  private readonly normals = new Map<Whitening, Float64Array>();

  constructor(private readonly design: Design) {
    const { u, stretch } = design;
    const { mostCycles } = stretch;
    this.cycles = evenSteps(1, mostCycles, Math.ceil(STEPS_PER_CYCLE * (mostCycles - 1)));
    const row = (f: number): number[] =>
      [...u].flatMap((at) => [Math.cos(2 * Math.PI * f * at), Math.sin(2 * Math.PI * f * at)]);
    this.table = u.length <= MOST_TABULATED ? Float64Array.from(this.cycles.flatMap(row)) : null;
    this.sums = new Float64Array(2 * this.cycles.length);
    this.normal = new Float64Array(4 * this.cycles.length);
    this.spare = new Float64Array(u.length);
  }

  /** The fall in the sum of squares, given the `residuals` of a fit and the columns that it spans. */
  gains(whitening: Whitening, residuals: Float64Array, span: readonly Float64Array[]): number[] {
    const { normal, spare } = this;
    normal.set(this.normalOf(whitening));
    for (const unit of span) this.subtract(normal, whitening.transposed(unit, spare));
    const products = this.products(whitening.transposed(residuals, spare));
    return this.cycles.map((_, k) => {
      const c = products[2 * k];
      const s = products[2 * k + 1];
      const cc = normal[4 * k];
      const ss = normal[4 * k + 1];
      const cs = normal[4 * k + 2];
      const ridge = LEAST_POWER * normal[4 * k + 3];
      const determinant = (cc + ridge) * (ss + ridge) - cs * cs;
      return ((ss + ridge) * c * c - 2 * cs * c * s + (cc + ridge) * s * s) / determinant;
    });
  }

  /** With the cosine and the sine of each frequency in turn. The next call overwrites them. */
  private products(v: Float64Array): Float64Array {
    const { table, cycles, sums } = this;
    if (!table) {
      const sum = fourierSum(this.design.u, v, this.design.stretch.mostCycles);
      cycles.forEach((f, k) => sums.set([sum.at(f).cos, sum.sin], 2 * k));
      return sums;
    }
    for (let k = 0, at = 0; k < cycles.length; k++) {
      let cos = 0;
      let sin = 0;
      for (let i = 0; i < v.length; i++) {
        cos += table[at++] * v[i];
        sin += table[at++] * v[i];
      }
      sums[2 * k] = cos;
      sums[2 * k + 1] = sin;
    }
    return sums;
  }

  private subtract(normal: Float64Array, v: Float64Array): void {
    const products = this.products(v);
    for (let k = 0; k < this.cycles.length; k++) {
      normal[4 * k] -= products[2 * k] ** 2;
      normal[4 * k + 1] -= products[2 * k + 1] ** 2;
      normal[4 * k + 2] -= products[2 * k] * products[2 * k + 1];
    }
  }

  /**
   * cos·cos, sin·sin and cos·sin of each whitened frequency less the trend, then its mean power.
   * WᵀW has three diagonals, so these are Fourier sums over the places, their middles and the steps.
   */
  private normalOf(whitening: Whitening): Float64Array {
    const known = this.normals.get(whitening);
    if (known) return known;
    const { u, stretch } = this.design;
    const { own, last } = whitening;
    const halves = own.map((each, i) => (each ** 2 + (last.at(i + 1) ?? 0) ** 2) / 2);
    const beside = own.map((each, i) => -each * last[i]);
    const [middles, steps] = [1, -1].map((way) => u.map((at, i) => i && (at + way * u[i - 1]) / 2));
    const [atPlaces, atMiddles, overSteps] = [u, middles, steps].map((places) =>
      fourierSum(places, places === u ? halves : beside, 2 * stretch.mostCycles),
    );
    const total = halves.reduce((a, b) => a + b);
    const normal = new Float64Array(4 * this.cycles.length);
    this.cycles.forEach((f, k) => {
      const mean = total + overSteps.at(2 * f).cos;
      const swing = atPlaces.at(2 * f).cos + atMiddles.at(2 * f).cos;
      normal.set([mean + swing, mean - swing, atPlaces.sin + atMiddles.sin, mean], 4 * k);
    });
    for (const unit of whitening.trend) this.subtract(normal, whitening.transposed(unit));
    this.normals.set(whitening, normal);
    return normal;
  }
}
