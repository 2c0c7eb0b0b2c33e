// AR(1) noise of each trial correlation, as the linear map W that makes it white.
import { clamp } from '../../numerics/basics';
import type { Design } from '../design';
import { dot, normalise, takeOut } from '../leastSquares';
import { lagsOf, linksOf } from '../redNoise';

/** Even in arcsin ρ, as the error of an estimate of ρ is, from 0 to 0.985. */
export const CORRELATIONS = Array.from({ length: 15 }, (_, i) => Math.sin(0.1 * i));
/** The index of ρ = 0. */
export const WHITE = 0;

/** The index of the nearest ρ. */
export const levelOf = (rho: number): number =>
  clamp(Math.round(10 * Math.asin(rho)), WHITE, CORRELATIONS.length - 1);

/**
 * (Wv)ᵢ = ownᵢ vᵢ − lastᵢ vᵢ₋₁. Its determinant is the same for every ρ, so the likelihoods of
 * different ρ compare as their sums of squares do.
 */
export class Whitening {
  readonly own: Float64Array;
  readonly last: Float64Array;
  /** The whitened trend, as orthonormal columns. */
  readonly trend: Float64Array[] = [];

  constructor({ u, columns }: Design, weights: Float64Array, rho: number) {
    const links = linksOf(lagsOf(u), rho);
    const spreads = links.map((link) => Math.sqrt(1 - link * link));
    const typical = Math.exp(spreads.reduce((total, s) => total + Math.log(s), 0) / u.length);
    this.own = spreads.map((s, i) => (typical * Math.sqrt(weights[i])) / s);
    this.last = spreads.map((s, i) => i && (typical * links[i] * Math.sqrt(weights[i - 1])) / s);
    for (const column of columns) {
      const white = new Float64Array(u.length);
      normalise(white, this.lessTrend(column, white));
      this.trend.push(white);
    }
  }

  /** Writes Wv, less what the trend explains of it, and returns the power of Wv. */
  lessTrend(v: Float64Array, out: Float64Array): number {
    const { own, last } = this;
    out[0] = own[0] * v[0];
    for (let i = 1; i < v.length; i++) out[i] = own[i] * v[i] - last[i] * v[i - 1];
    const power = dot(out, out);
    for (const unit of this.trend) takeOut(out, unit);
    return power;
  }

  /** The power of Wv, for a v that starts at the point `from` and is 0 elsewhere. */
  power(v: Float64Array, from = 0): number {
    const { own, last } = this;
    let total = (own[from] * v[0]) ** 2;
    for (let i = 1; i < v.length; i++)
      total += (own[from + i] * v[i] - last[from + i] * v[i - 1]) ** 2;
    const next = from + v.length;
    return next < own.length ? total + (last[next] * v[v.length - 1]) ** 2 : total;
  }

  /** Writes W⁻¹ white. */
  undo(white: Float64Array, out: Float64Array): Float64Array {
    const { own, last } = this;
    for (let i = 0, v = 0; i < white.length; i++) out[i] = v = (white[i] + last[i] * v) / own[i];
    return out;
  }

  /** Wᵀ white, whose product with any v is that of `white` with Wv. */
  transposed(
    white: Float64Array,
    out: Float64Array = new Float64Array(white.length),
  ): Float64Array {
    const { own, last } = this;
    const end = white.length - 1;
    for (let i = 0; i < end; i++) out[i] = own[i] * white[i] - last[i + 1] * white[i + 1];
    out[end] = own[end] * white[end];
    return out;
  }
}
