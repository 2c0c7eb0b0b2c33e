import { clamp } from '../numerics/basics';
import type { Size } from './image';

/** One number a pixel, row by row. */
export interface Plane extends Size {
  values: Float32Array;
}

/** Whole pixels, from `start` up to but not including `end`. */
export interface Span {
  start: number;
  end: number;
}

export interface Area {
  columns: Span;
  rows: Span;
}

export const quantile = (values: ArrayLike<number>, share: number): number =>
  Float32Array.from(values).sort()[Math.round(share * (values.length - 1))];

/** Between pixel centres it is bilinear; beyond the edge it is the edge. */
export function valueAt({ width, height, values }: Plane, x: number, y: number): number {
  const column = clamp(x - 0.5, 0, width - 1.001);
  const row = clamp(y - 0.5, 0, height - 1.001);
  const across = column - Math.floor(column);
  const at = Math.floor(row) * width + Math.floor(column);
  const upper = values[at] + across * (values[at + 1] - values[at]);
  const lower = values[at + width] + across * (values[at + width + 1] - values[at + width]);
  return upper + (row - Math.floor(row)) * (lower - upper);
}

/** So few rows stay in the processor's cache while their columns are read. */
const STRIP_ROWS = 32;

function swapStrip({ width, height, values }: Plane, top: number, swapped: Float32Array): void {
  const bottom = Math.min(height, top + STRIP_ROWS);
  for (let x = 0; x < width; x++) {
    for (let y = top; y < bottom; y++) swapped[x * height + y] = values[y * width + x];
  }
}

export function transposed(plane: Plane): Plane {
  const { width, height, values } = plane;
  const swapped = new Float32Array(values.length);
  for (let top = 0; top < height; top += STRIP_ROWS) swapStrip(plane, top, swapped);
  return { width: height, height: width, values: swapped };
}

export const rowOf = ({ width, values }: Plane, y: number): Float32Array =>
  values.subarray(y * width, (y + 1) * width);

/** The mean of each column over some rows. */
export function columnMeans({ width, values }: Plane, { start, end }: Span): Float32Array {
  const means = new Float32Array(width);
  for (let y = start; y < end; y++)
    for (let x = 0; x < width; x++) means[x] += values[y * width + x];
  return means.map((total) => total / Math.max(1, end - start));
}

/** The largest (`sign` 1) or least (−1) value within `reach`, by van Herk's two sweeps. */
export function extremeWithin(values: Float32Array, reach: number, sign: 1 | -1): Float32Array {
  const { length } = values;
  const window = 2 * reach + 1;
  const forward = new Float32Array(length + 2 * reach).fill(-Infinity);
  for (let i = 0; i < length; i++) forward[i + reach] = sign * values[i];
  const backward = forward.slice();
  for (let start = 0; start < forward.length; start += window) {
    const last = Math.min(start + window, forward.length) - 1;
    for (let i = start + 1, j = last - 1; i <= last; i++, j--) {
      forward[i] = Math.max(forward[i], forward[i - 1]);
      backward[j] = Math.max(backward[j], backward[j + 1]);
    }
  }
  const extremes = new Float32Array(length);
  for (let i = 0; i < length; i++)
    extremes[i] = sign * Math.max(backward[i], forward[i + 2 * reach]);
  return extremes;
}

/** The morphological opening: what is left when peaks up to twice `reach` wide are cut off. */
export const withoutPeaks = (values: Float32Array, reach: number): Float32Array =>
  extremeWithin(extremeWithin(values, reach, -1), reach, 1);
