import { clamp } from '../../numerics/basics';
import { rowOf } from '../../raster/plane';
import type { Ink } from './ink';

/** Grain is judged over this many rows above and below, and columns to either side, past a gap. */
const GRAIN = { columns: 10, rows: 12, gap: 3 };
/** In ink. Stains and JPEG blocks make steps like this on the smoothest image. */
export const LEAST_SIGMA = 0.02;

/**
 * How many times grainier than the rest of their columns a cell's surroundings are, as within a
 * spread echo. The smoother side counts, since a steep trace on the other is no grain.
 */
export function graininess({ ink, columns, rows }: Ink): (x: number, y: number) => number {
  // Sums of the change from one column to the next but one, over all cells above and to the left.
  const stride = rows + 1;
  const sums = new Float32Array((columns + 1) * stride);
  for (let x = 0; x < columns; x++) {
    const [own, other] = [rowOf(ink, x), rowOf(ink, x < columns - 2 ? x + 2 : x - 2)];
    for (let y = 0, total = 0; y < rows; y++) {
      total += Math.abs(own[y] - other[y]);
      sums[(x + 1) * stride + y + 1] = sums[x * stride + y + 1] + total;
    }
  }
  const meanOver = (left: number, top: number, bottom: number): number => {
    const a = clamp(left, 0, columns - GRAIN.columns) * stride;
    const b = a + GRAIN.columns * stride;
    const total = sums[b + bottom] - sums[b + top] - sums[a + bottom] + sums[a + top];
    return total / (GRAIN.columns * (bottom - top)) + LEAST_SIGMA;
  };
  return (x, y) => {
    const [top, bottom] = [Math.max(0, y - GRAIN.rows), Math.min(rows, y + GRAIN.rows)];
    const ratioAt = (left: number): number => meanOver(left, top, bottom) / meanOver(left, 0, rows);
    return Math.max(
      1,
      Math.min(ratioAt(x + GRAIN.gap), ratioAt(x - GRAIN.gap - 1 - GRAIN.columns)),
    );
  };
}
