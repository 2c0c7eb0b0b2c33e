/** The part of an image that holds the sweep, resampled into cells. */
import { clamp, median } from '../../numerics/basics';
import { evenSteps } from '../../numerics/interpolate';
import { colourScaleOf } from '../../raster/colours';
import type { RgbaImage } from '../../raster/image';
import type { Plane } from '../../raster/plane';
import type { Axis } from '../axis';
import type { Calibration } from '../calibration';

/** No topside sounder swept beyond these. */
const SWEEP_MHZ = [0.1, 25];
/** A sweep has 300 to 800 pulses, so more columns would only repeat each other. */
const MOST_COLUMNS = 850;
/** A third of the shortest pulse, 100 µs. */
const FINEST_ROW_KM = 5;
/** A smaller part of the image cannot hold a trace. */
const LEAST_CELLS = 30;
/** Enough for a row's median. */
const COLUMNS_SAMPLED = 160;
/** A margin differs from the plot by more than this many grey levels, or is this much smoother. */
const MARGIN = { levels: 40, smoother: 4, rows: 4 };

/** Frequency grows with the column, and depth with the row. The first cell covers 0 to 1. */
export interface CellAxes {
  columns: number;
  rows: number;
  frequency: Axis;
  depth: Axis;
  rowKm: number;
}

export interface Cells extends CellAxes {
  /** Transposed, so that `rowOf` gives a column. Echoes are high. */
  levels: Plane;
  /** Each row's usual level. */
  rowLevels: Float32Array;
}

/** `count` cells of `bin` whole pixels each. */
interface Bins {
  count: number;
  bin: number;
  firstPixelOf: (cell: number) => number;
  axis: Axis;
}

function binsOf(axis: Axis, size: number, ends: number[], binOf: (px: number) => number): Bins {
  const [first, last] = ends.map((value) => clamp(Math.round(axis.pxAt(value)), 0, size));
  const bin = Math.max(1, binOf(Math.abs(last - first)));
  const step = last < first ? -bin : bin;
  return {
    count: Math.floor((last - first) / step),
    bin,
    firstPixelOf: (cell) => first + step * cell + Math.min(0, step),
    axis: {
      valueAt: (cell) => axis.valueAt(first + step * cell),
      pxAt: (value) => (axis.pxAt(value) - first) / step,
    },
  };
}

/** The same axis, with no search in `pxAt`: the search for a profile asks a million times. */
function tabled(axis: Axis, cells: number): Axis {
  const [first, last, steps] = [axis.valueAt(0), axis.valueAt(cells), 4 * cells];
  const table = Float64Array.from(evenSteps(first, last, steps), axis.pxAt);
  const perUnit = steps / (last - first);
  const pxAt = (value: number): number => {
    const at = (value - first) * perUnit;
    const i = at < 0 ? 0 : at < steps ? at | 0 : steps - 1;
    return table[i] + (at - i) * (table[i + 1] - table[i]);
  };
  return { valueAt: axis.valueAt, pxAt };
}

/** Straight from the image, since a plane of all its pixels would take as long again. */
function binned(image: RgbaImage, across: Bins, down: Bins): Plane {
  const { width, data } = image;
  const scale = colourScaleOf(image);
  const values = new Float32Array(across.count * down.count);
  const lefts = Int32Array.from({ length: across.count }, (_, x) => across.firstPixelOf(x));
  const share = 1 / (across.bin * down.bin);
  for (let row = 0; row < down.count; row++) {
    const top = down.firstPixelOf(row);
    for (let x = 0; x < across.count; x++) {
      let total = 0;
      for (let y = top; y < top + down.bin; y++) {
        for (let i = 4 * (y * width + lefts[x]), end = i + 4 * across.bin; i < end; i += 4)
          total += scale(data[i], data[i + 1], data[i + 2]);
      }
      values[x * down.count + row] = total * share;
    }
  }
  return { width: down.count, height: across.count, values };
}

/** Each row's median, and the mean size and mean cube of what is left, over the given columns. */
function rowStatistics({ width: rows, values }: Plane, from: number, to: number) {
  const step = Math.ceil((to - from) / COLUMNS_SAMPLED);
  const sample = new Float32Array(Math.ceil((to - from) / step));
  return Array.from({ length: rows }, (_, row) => {
    for (let i = 0; i < sample.length; i++) sample[i] = values[(from + i * step) * rows + row];
    const level = median(sample);
    let [spread, cube] = [0, 0];
    for (const value of sample) {
      const excess = value - level;
      spread += Math.abs(excess) / sample.length;
      cube += (excess * excess * excess) / sample.length;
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
    (row) =>
      row.spread < spread / MARGIN.smoother ||
      Math.abs(row.level - level) > MARGIN.levels + 2 * spread,
  );
  for (let row = markedRows; row < margin.length; row++) {
    if (margin.slice(row, row + MARGIN.rows).every(Boolean)) return row;
  }
  return margin.length;
}

/** Null where the calibration puts next to nothing of a sweep on the image. */
export function cellsOf(
  image: RgbaImage,
  axes: Record<keyof Calibration, Axis>,
  markers: Calibration,
  deepestKm: number,
): Cells | null {
  const pxKm = deepestKm / Math.abs(axes.depth.pxAt(deepestKm) - axes.depth.pxAt(0));
  const across = binsOf(axes.frequency, image.width, SWEEP_MHZ, (n) => Math.ceil(n / MOST_COLUMNS));
  const down = binsOf(axes.depth, image.height, [0, deepestKm], () =>
    Math.round(FINEST_ROW_KM / pxKm),
  );
  const columns = across.count;
  if (!(columns >= LEAST_CELLS && down.count >= LEAST_CELLS)) return null;
  const all = binned(image, across, down);

  const marked = markers.frequency.map(({ value }) => Math.round(across.axis.pxAt(value)));
  let [from, to] = [Math.min(...marked), Math.max(...marked)].map((x) => clamp(x, 0, columns));
  if (to - from < columns / 2) [from, to] = [0, columns];
  const statistics = rowStatistics(all, from, to);
  const lastMarker = Math.floor(down.axis.pxAt(Math.max(...markers.depth.map((m) => m.value))));
  const rows = plotRows(statistics, clamp(lastMarker, LEAST_CELLS, down.count));

  // Echoes, spikes and stripes are the rare, far values, whether they are bright or dark.
  const sign = median(statistics.slice(0, rows).map((row) => row.cube)) < 0 ? -1 : 1;
  const values = new Float32Array(columns * rows);
  for (let x = 0; x < columns; x++)
    for (let y = 0; y < rows; y++) values[x * rows + y] = sign * all.values[x * down.count + y];
  return {
    columns,
    rows,
    frequency: tabled(across.axis, columns),
    depth: tabled(down.axis, rows),
    rowKm: (down.axis.valueAt(rows) - down.axis.valueAt(0)) / rows,
    levels: { width: rows, height: columns, values },
    rowLevels: Float32Array.from(statistics.slice(0, rows), ({ level }) => sign * level),
  };
}
