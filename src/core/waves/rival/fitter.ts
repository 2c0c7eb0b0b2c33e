// The likeliest trend, parts and AR(1) noise near a start, by variable projection (Kaufman 1975).
import { clamp, rootMeanSquare } from '../../numerics/basics';
import { Cholesky } from '../../numerics/cholesky';
import type { Design } from '../design';
import { dot, normalise, takeOut } from '../leastSquares';
import { SHAPES, type Part, type PartKind, type Range } from './parts';
import { CORRELATIONS, Whitening } from './whitening';

/**
 * No sounding is known better than this share of its value: the best inversions reach 0.16%.
 * It is added to the noise, so that nothing smaller is a finding, however smooth the series.
 */
export const NOISE_FLOOR = 1e-3;

/** The search for the shapes ends when it promises less than this fall in −2 ln likelihood. */
const TOLERANCE = 0.15;
const MOST_ROUNDS = 20;
const DAMPINGS = [1e-4, 0.03, 1, 30];
const MOST_COLUMNS = 64;

export interface Fit {
  parts: Part[];
  /** The noise's ρ, as an index of `CORRELATIONS`. */
  level: number;
  /** −2 ln likelihood, but for a constant. */
  misfit: number;
}

export class Fitter {
  /** The series that is fitted. Surrogates take its place. */
  values: Float64Array;
  /** Whitened, after a fit. */
  readonly residuals: Float64Array;
  /** What the noise floor adds to a sum of squares. */
  readonly floor: number;

  private readonly whitenings: Whitening[] = [];
  private readonly limits = new Map<PartKind, Range[]>();
  /** The parts' columns and then their slopes: as they are, and whitened and orthogonal. */
  private readonly plain: Float64Array[];
  private readonly white: Float64Array[];
  private readonly upper = new Float64Array(MOST_COLUMNS ** 2);
  private readonly spare: Float64Array;
  private count = 0;

  constructor(
    readonly design: Design,
    readonly weights: Float64Array,
  ) {
    const column = () => new Float64Array(design.u.length);
    this.values = design.values;
    this.floor = design.u.length * (NOISE_FLOOR * rootMeanSquare([...design.values])) ** 2;
    [this.residuals, this.spare] = [column(), column()];
    this.plain = Array.from({ length: MOST_COLUMNS }, column);
    this.white = Array.from({ length: MOST_COLUMNS }, column);
  }

  whitening(level: number): Whitening {
    return (this.whitenings[level] ??= new Whitening(
      this.design,
      this.weights,
      CORRELATIONS[level],
    ));
  }

  /** The linear part: the trend and the sizes, for these shapes and this noise. */
  solve(parts: readonly Part[], level: number): Fit {
    const { plain, white, upper, residuals } = this;
    const whitening = this.whitening(level);
    let count = 0;
    for (const { kind, at } of parts) {
      SHAPES[kind].columns(at, this.design.u, plain, count);
      count += SHAPES[kind].size;
    }
    whitening.lessTrend(this.values, residuals);
    const sizes: number[] = [];
    for (let j = 0; j < count; j++) {
      const power = whitening.lessTrend(plain[j], white[j]);
      for (let k = 0; k < j; k++) upper[k * MOST_COLUMNS + j] = takeOut(white[j], white[k]);
      upper[j * MOST_COLUMNS + j] = normalise(white[j], power);
      sizes.push(takeOut(residuals, white[j]));
    }
    for (let j = count - 1; j >= 0; j--) {
      for (let k = j + 1; k < count; k++) sizes[j] -= upper[j * MOST_COLUMNS + k] * sizes[k];
      sizes[j] *= upper[j * MOST_COLUMNS + j];
    }
    this.count = count;
    return {
      parts: parts.map(({ kind, at, band }) => ({
        kind,
        at,
        sizes: sizes.splice(0, SHAPES[kind].size),
        band,
      })),
      level,
      misfit: residuals.length * Math.log(dot(residuals, residuals) + this.floor),
    };
  }

  /** After `solve`: what is left of the values. It is overwritten by the next fit. */
  left(level: number): Float64Array {
    return this.whitening(level).undo(this.residuals, this.spare);
  }

  /** The orthonormal columns that a fit's unknowns span beside the trend. `residuals` follow. */
  span(parts: readonly Part[], level: number): Float64Array[] {
    const slopes = this.slopes(this.solve(parts, level));
    slopes.forEach((slope, j) => {
      const power = dot(slope, slope);
      for (let k = 0; k < j; k++) takeOut(slope, slopes[k]);
      normalise(slope, power);
      takeOut(this.residuals, slope);
    });
    return this.white.slice(0, this.count + slopes.length);
  }

  /** The nearest minimum over the shapes and ρ, by Levenberg–Marquardt and Cochrane–Orcutt in turn. */
  polish(parts: readonly Part[], level: number): Fit {
    let best = this.solve(parts, level);
    for (let round = 0; round < MOST_ROUNDS; round++) {
      const likeliest = this.likeliestLevel(best.level);
      const settled = likeliest === best.level;
      if (!settled) best = this.solve(best.parts, likeliest);
      const next = this.descend(best);
      const gain = best.misfit - next.misfit;
      best = next;
      if (settled && gain < TOLERANCE) break;
    }
    return best;
  }

  private likeliestLevel(start: number): number {
    const left = this.left(start);
    let [best, least] = [start, this.whitening(start).power(left)];
    for (const way of [-1, 1]) {
      for (let level = best + way; level >= 0 && level < CORRELATIONS.length; level += way) {
        const power = this.whitening(level).power(left);
        if (!(power < least)) break;
        best = level;
        least = power;
      }
      if (best !== start) break;
    }
    return best;
  }

  private limitsOf({ kind, band }: Part): Range[] {
    const limits = this.limits.get(kind) ?? SHAPES[kind].limits(this.design.stretch);
    this.limits.set(kind, limits);
    return band ? limits.with(0, band) : limits;
  }

  /** After `solve`: the whitened slopes, less what the linear part explains of them. */
  private slopes({ parts, level }: Fit): Float64Array[] {
    const { plain, white, count } = this;
    let [first, next] = [0, count];
    for (const part of parts) {
      SHAPES[part.kind].slopes(part, this.design.u, plain, first, next);
      first += SHAPES[part.kind].size;
      next += this.limitsOf(part).length;
    }
    for (let j = count; j < next; j++) {
      this.whitening(level).lessTrend(plain[j], white[j]);
      for (let k = 0; k < count; k++) takeOut(white[j], white[k]);
    }
    return white.slice(count, next);
  }

  /** One step from the fit that was solved last, which is left as the one solved last. */
  private descend(from: Fit): Fit {
    const slopes = this.slopes(from);
    const size = slopes.length;
    const pulls = new Float64Array(size);
    const normal = new Float64Array(size * size);
    const free: number[] = [];
    let row = 0;
    for (const part of from.parts) {
      this.limitsOf(part).forEach(([low, high], j) => {
        const pull = dot(slopes[row], this.residuals);
        if (pull > 0 ? part.at[j] < high : pull < 0 && part.at[j] > low) {
          pulls[row] = pull;
          free.push(row);
          for (const k of free) normal[row * size + k] = dot(slopes[row], slopes[k]);
        } else normal[row * size + row] = 1;
        row++;
      });
    }
    const variance = Math.exp(from.misfit / this.residuals.length) / this.residuals.length;
    let moved = false;
    for (const damping of DAMPINGS) {
      const damped = normal.slice();
      for (let j = 0; j < size; j++) damped[j * size + j] *= 1 + damping;
      const step = Cholesky.of(damped, size)?.solve(pulls);
      if (!step) continue;
      if (dot(step, pulls) < TOLERANCE * variance) break;
      row = 0;
      const parts = from.parts.map((part): Part => {
        const limits = this.limitsOf(part);
        const at = limits.map(([low, high], j) => clamp(part.at[j] + step[row++], low, high));
        return limits.length > 0 ? { ...part, at } : part;
      });
      const trial = this.solve(parts, from.level);
      if (trial.misfit < from.misfit) return trial;
      moved = true;
    }
    return moved ? this.solve(from.parts, from.level) : from;
  }
}
