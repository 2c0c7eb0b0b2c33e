import { factorRow } from '../numerics/cholesky';
import { fourierSum, type FourierSum } from '../numerics/fourier';
import { HARMONICS } from './types';

/** y ≈ Σ c · nuisance column + Σ [a cos(2π f u) + b sin(2π f u)], with u from −½ to ½. */
export interface LinearModel {
  u: Float64Array;
  y: Float64Array;
  nuisance: readonly Float64Array[];
  /** Equal if absent. To fit harmonics, their mean must be 1. */
  weights?: Float64Array;
  /** The highest f that will be asked for, in cycles over the span. */
  mostCycles: number;
}

// A column that keeps less than this share of its power, once the earlier ones are taken out, gets
// the coefficient 0. Harmonics need the wider margin because their sums are interpolated.
const NUISANCE_FLOOR = 1e-13;
const HARMONIC_FLOOR = 1e-6;

const times = (a: Float64Array, b: Float64Array): Float64Array => a.map((v, i) => v * b[i]);

export function dot(a: Float64Array, b: Float64Array): number {
  let total = 0;
  for (let i = 0; i < a.length; i++) total += a[i] * b[i];
  return total;
}

/** Takes a unit column out of `column`, and returns how much of it there was. */
export function takeOut(column: Float64Array, unit: Float64Array): number {
  const share = dot(column, unit);
  for (let i = 0; i < column.length; i++) column[i] -= share * unit[i];
  return share;
}

/**
 * Scales to unit length what is left of a column that had this `power`, and returns the factor.
 * With less than the `least` share left, it is a sum of the others and becomes 0.
 */
export function normalise(column: Float64Array, power: number, least = 1e-10): number {
  const left = dot(column, column);
  const scale = left > least * power ? 1 / Math.sqrt(left) : 0;
  for (let i = 0; i < column.length; i++) column[i] *= scale;
  return scale;
}

/**
 * Solves the normal equations by Cholesky's method, a row at a time. Every product with a
 * harmonic is a Fourier sum, so a trial costs the same for any number of points, and the rows
 * of leading frequencies that have not changed are kept from the trial before.
 */
export class LeastSquares {
  /** After `solve`: the nuisance columns' coefficients, then a and b of each harmonic. */
  readonly coefficients: Float64Array;
  /** The weighted mean of y². */
  meanSquare: number;
  readonly firstHarmonic: number;

  private readonly model: Required<Omit<LinearModel, 'y'>>;
  private readonly count: number;
  private readonly width: number;
  /** The factor's rows, with an infinite diagonal for a column that is left out. */
  private readonly lower: Float64Array;
  /** y in the orthonormal basis. */
  private readonly projections: Float64Array;
  private readonly cycles = new Float64Array(HARMONICS.most);
  private factored = 0;
  private readonly sums: { window: FourierSum; y: FourierSum; nuisance: FourierSum[] };

  constructor({ u, y, nuisance, mostCycles, weights = u.map(() => 1) }: LinearModel) {
    const weightedY = times(y, weights);
    const weighted = nuisance.map((column) => times(column, weights));
    this.model = { u, nuisance, mostCycles, weights };
    this.count = u.length;
    this.meanSquare = dot(weightedY, y) / u.length;
    this.firstHarmonic = nuisance.length;
    this.width = nuisance.length + 2 * HARMONICS.most;
    this.lower = new Float64Array(this.width ** 2);
    this.projections = new Float64Array(this.width);
    this.coefficients = new Float64Array(this.width);
    this.sums = {
      window: fourierSum(u, weights, 2 * mostCycles),
      y: fourierSum(u, weightedY, mostCycles),
      nuisance: weighted.map((column) => fourierSum(u, column, mostCycles)),
    };
    weighted.forEach((column, row) => {
      for (let j = 0; j <= row; j++) this.lower[row * this.width + j] = dot(column, nuisance[j]);
      this.addRow(row, dot(column, y), NUISANCE_FLOOR * dot(column, nuisance[row]));
    });
  }

  /** Goes on to another y at the same places, less what the nuisance columns explain of it. */
  replaceY(y: Float64Array): Float64Array {
    const { projections, coefficients } = this;
    const { u, nuisance, weights, mostCycles } = this.model;
    const weightedY = times(y, weights);
    nuisance.forEach((column, row) => this.project(row, dot(column, weightedY)));
    this.solve([]);
    const left = y.slice();
    nuisance.forEach((column, j) => {
      for (let i = 0; i < left.length; i++) left[i] -= coefficients[j] * column[i];
    });
    projections.fill(0);
    const weightedLeft = times(left, weights);
    this.meanSquare = dot(weightedLeft, left) / this.count;
    this.sums.y = fourierSum(u, weightedLeft, mostCycles);
    return left;
  }

  /** After `solve`: the weighted mean square of the nuisance columns' part of the model. */
  nuisanceMeanSquare(): number {
    const { lower, width, coefficients, firstHarmonic } = this;
    let total = 0;
    for (let j = 0; j < firstHarmonic; j++) {
      const diagonal = lower[j * width + j];
      let value = diagonal < Infinity ? coefficients[j] * diagonal : 0;
      for (let row = j + 1; row < firstHarmonic; row++) {
        value += lower[row * width + j] * coefficients[row];
      }
      total += value * value;
    }
    return total / this.count;
  }

  /** Fits a and b for each k, in cycles over the span, and returns P(k): the share of y left. */
  solve(cycles: readonly number[]): number {
    let kept = 0;
    while (kept < Math.min(this.factored, cycles.length) && this.cycles[kept] === cycles[kept]) {
      kept++;
    }
    for (let h = kept; h < cycles.length; h++) this.factorHarmonic(h, cycles[h]);
    this.factored = cycles.length;

    const { lower, width, projections, coefficients } = this;
    const size = this.firstHarmonic + 2 * cycles.length;
    let explained = 0;
    for (let row = size - 1; row >= 0; row--) {
      let value = projections[row];
      explained += value * value;
      for (let j = row + 1; j < size; j++) value -= lower[j * width + row] * coefficients[j];
      coefficients[row] = value / lower[row * width + row];
    }
    return 1 - explained / (this.count * this.meanSquare);
  }

  /** A product of two sinusoids is half the sum of those of the difference and sum frequencies. */
  private factorHarmonic(index: number, f: number): void {
    const { lower, width, sums, firstHarmonic } = this;
    const row = firstHarmonic + 2 * index;
    const cosRow = row * width;
    const sinRow = cosRow + width;
    this.cycles[index] = f;
    for (let j = 0; j < firstHarmonic; j++) {
      const { cos, sin } = sums.nuisance[j].at(f);
      lower[cosRow + j] = cos;
      lower[sinRow + j] = sin;
    }
    for (let h = 0; h <= index; h++) {
      const { cos: cosMinus, sin: sinMinus } = sums.window.at(f - this.cycles[h]);
      const { cos: cosPlus, sin: sinPlus } = sums.window.at(f + this.cycles[h]);
      const j = firstHarmonic + 2 * h;
      lower[cosRow + j] = (cosMinus + cosPlus) / 2;
      lower[cosRow + j + 1] = (sinPlus - sinMinus) / 2;
      lower[sinRow + j] = (sinPlus + sinMinus) / 2;
      lower[sinRow + j + 1] = (cosMinus - cosPlus) / 2;
    }
    const { cos, sin } = sums.y.at(f);
    this.addRow(row, cos, HARMONIC_FLOOR * this.count);
    this.addRow(row + 1, sin, HARMONIC_FLOOR * this.count);
  }

  /** Factors a row of the normal matrix that is already in place. */
  private addRow(row: number, productWithY: number, floor: number): void {
    const pivot = factorRow(this.lower, this.width, row);
    this.lower[row * this.width + row] = pivot > floor ? Math.sqrt(pivot) : Infinity;
    this.project(row, productWithY);
  }

  private project(row: number, productWithY: number): void {
    const { lower, width, projections } = this;
    let projection = productWithY;
    for (let j = 0; j < row; j++) projection -= lower[row * width + j] * projections[j];
    projections[row] = projection / lower[row * width + row];
  }
}
