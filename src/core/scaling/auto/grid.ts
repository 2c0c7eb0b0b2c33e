import { clamp, median } from '../../numerics/basics';
import type { Axis } from '../axis';
import type { Calibration } from '../calibration';
import type { RgbaImage } from '../../raster/image';
import { levelsOf } from '../../raster/levels';

const SWEEP_MHZ = [0.1, 25];
const MOST_COLUMNS = 1150;
const FINEST_ROW_KM = 5;
const LEAST_CELLS = 30;
const MOST_SAMPLES_ACROSS = 4;
const COLUMNS_SAMPLED = 160;

/** The ionogram, resampled: frequency grows with the column, depth with the row. */
export interface Grid {
  columns: number;
  rows: number;
  /** Column after column. Echoes are positive, and each row's usual level is 0. */
  levels: Float32Array;
  /** In cells, of which the first covers 0 to 1. */
  frequency: Axis;
  depth: Axis;
  rowKm: number;
}

interface Span {
  count: number;
  /** For each cell, the pixels to average. */
  pixels: number[][];
  axis: Axis;
}

/** The pixels between two values, in cells of whole pixels. */
function spanOf(axis: Axis, size: number, ends: number[], binOf: (px: number) => number): Span {
  const [first, last] = ends.map((value) => clamp(Math.round(axis.pxAt(value)), 0, size));
  const bin = Math.max(1, binOf(Math.abs(last - first)));
  const step = last < first ? -bin : bin;
  const count = Math.floor((last - first) / step);
  const samples = Math.min(bin, MOST_SAMPLES_ACROSS);
  const pixels = Array.from({ length: count }, (_, i) =>
    Array.from({ length: samples }, (_, k) => Math.floor(first + step * (i + (k + 0.5) / samples))),
  );
  const valueAt = (cell: number): number => axis.valueAt(first + step * cell);
  return { count, pixels, axis: { valueAt, pxAt: (value) => (axis.pxAt(value) - first) / step } };
}

function resample(image: RgbaImage, across: Span, down: Span): Float32Array {
  const { width, values } = levelsOf(image);
  const levels = new Float32Array(across.count * down.count);
  const share = 1 / (across.pixels[0].length * down.pixels[0].length);
  for (let row = 0; row < down.count; row++) {
    for (const y of down.pixels[row]) {
      for (let column = 0; column < across.count; column++) {
        const xs = across.pixels[column];
        let total = 0;
        for (let k = 0; k < xs.length; k++) total += values[y * width + xs[k]];
        levels[column * down.count + row] += total * share;
      }
    }
  }
  return levels;
}

/** Each row's median, and the mean size and mean cube of what is left, over the given columns. */
function rowStatistics(levels: Float32Array, rows: number, from: number, to: number) {
  const step = Math.ceil((to - from) / COLUMNS_SAMPLED);
  const sample = new Float32Array(Math.ceil((to - from) / step));
  return Array.from({ length: rows }, (_, row) => {
    for (let i = 0; i < sample.length; i++) sample[i] = levels[(from + i * step) * rows + row];
    const level = median(sample);
    let [spread, cube] = [0, 0];
    for (const value of sample) {
      spread += Math.abs(value - level) / sample.length;
      cube += (value - level) ** 3 / sample.length;
    }
    return { level, spread, cube };
  });
}

/** Below the last depth marker the plot goes on until several rows look like a margin. */
function plotRows(statistics: ReturnType<typeof rowStatistics>, markedRows: number): number {
  const marked = statistics.slice(0, markedRows);
  const level = median(marked.map((row) => row.level));
  const spread = median(marked.map((row) => row.spread));
  const margin = statistics.map(
    (row) => row.spread < spread / 4 || Math.abs(row.level - level) > 40 + 2 * spread,
  );
  const run = Math.max(4, Math.round(statistics.length / 60));
  for (let row = markedRows; row < margin.length; row++) {
    if (margin.slice(row, row + run).every(Boolean)) return row;
  }
  return margin.length;
}

/** Null where the calibration puts next to nothing of a sweep on the image. */
export function gridOf(
  image: RgbaImage,
  axes: Record<keyof Calibration, Axis>,
  markers: Calibration,
  deepestKm: number,
): Grid | null {
  const pxKm = 1000 / Math.abs(axes.depth.pxAt(1000) - axes.depth.pxAt(0));
  const across = spanOf(axes.frequency, image.width, SWEEP_MHZ, (n) => Math.ceil(n / MOST_COLUMNS));
  const down = spanOf(axes.depth, image.height, [0, deepestKm], () =>
    Math.floor(FINEST_ROW_KM / pxKm),
  );
  if (!(across.count >= LEAST_CELLS && down.count >= LEAST_CELLS)) return null;
  const all = resample(image, across, down);

  const marked = markers.frequency.map(({ value }) => Math.round(across.axis.pxAt(value)));
  let [from, to] = [Math.min(...marked), Math.max(...marked)].map((x) => clamp(x, 0, across.count));
  if (to - from < across.count / 2) [from, to] = [0, across.count];
  const statistics = rowStatistics(all, down.count, from, to);
  const lastMarker = Math.floor(down.axis.pxAt(Math.max(...markers.depth.map((m) => m.value))));
  const rows = plotRows(statistics, clamp(lastMarker, LEAST_CELLS, down.count));

  // Echoes, spikes and stripes are the rare, far values, whether they are bright or dark.
  const sign = median(statistics.slice(0, rows).map((row) => row.cube)) < 0 ? -1 : 1;
  const offsets = Float32Array.from(statistics, (row) => row.level);
  const levels = new Float32Array(across.count * rows);
  for (let column = 0; column < across.count; column++) {
    for (let row = 0; row < rows; row++) {
      levels[column * rows + row] = sign * (all[column * down.count + row] - offsets[row]);
    }
  }
  const rowKm = (down.axis.valueAt(rows) - down.axis.valueAt(0)) / rows;
  return { columns: across.count, rows, levels, frequency: across.axis, depth: down.axis, rowKm };
}
