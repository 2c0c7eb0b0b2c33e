/** Cells without their range lines, markers and stripes. */
import { clamp, median } from '../../numerics/basics';
import { quantile, rowOf, withoutPeaks, type Plane } from '../../raster/plane';
import type { CellAxes, Cells } from './cells';

/** An echo is at least as long as the pulse, 100 µs. Range lines and grain are thinner. */
export const PULSE_KM = 15;
/** Spread echoes can fill two thirds of a column, so its background is a low quantile. */
const BACKGROUND_SHARE = 0.3;
/** Markers and the pulse saturate over 1% of any frame. */
const SATURATED_SHARE = 0.99;
/** In ink. No column is trusted beyond this, however smooth it is. */
const LEAST_NOISE = 0.05;
/** A step of over this many times its column's RMS is an echo's, and is clipped. */
const CLIPPED_STEP = 2.2;
/** Every so many cells are enough for a quantile. */
const SAMPLE_STEP = 3;

export interface Ink extends CellAxes {
  /** Transposed. From 0 at its column's background to 1 where the record saturates. */
  ink: Plane;
  /** Each column's 1/σ² as a share of the usual one's, and at most 1. A marker's is about 0. */
  clearness: Float32Array;
  pulseRows: number;
}

function sampled(values: Float32Array, step: number): Float32Array {
  const sample = new Float32Array(Math.floor(values.length / step));
  for (let i = 0; i < sample.length; i++) sample[i] = values[i * step];
  return sample;
}

/** A running median of three rows, which keeps an edge where it is. */
function despeckle(column: Float32Array): void {
  let above = column[0];
  for (let y = 1; y < column.length - 1; y++) {
    const own = column[y];
    column[y] = clamp(own, Math.min(above, column[y + 1]), Math.max(above, column[y + 1]));
    above = own;
  }
}

function noiseOf(column: Float32Array, lag: number): number {
  let meanSquare = Infinity;
  for (let pass = 0; pass < 2; pass++) {
    const limit = CLIPPED_STEP ** 2 * meanSquare;
    let squares = 0;
    for (let y = lag; y < column.length; y++) {
      const step = column[y] - column[y - lag];
      squares += Math.min(limit, step * step);
    }
    meanSquare = squares / (column.length - lag);
  }
  return Math.sqrt(meanSquare / 2);
}

/** Lines and stripes darken what lies under them, so each is divided out. It takes the cells over. */
export function inkOf({ levels, rowLevels, ...axes }: Cells): Ink {
  const { columns, rows, rowKm } = axes;
  const pulseRows = Math.max(3, Math.round(PULSE_KM / rowKm));
  const full = quantile(
    sampled(levels.values, Math.ceil(columns / SAMPLE_STEP ** 2) | 1),
    SATURATED_SHARE,
  );
  const usualRoom = Math.max(1, full - median(rowLevels));
  // Only what is thin is a range line: a level trace can fill most of its rows too.
  const unruled = withoutPeaks(rowLevels, Math.floor(pulseRows / 2));
  const gains = rowLevels.map((level, y) =>
    clamp((full - unruled[y]) / Math.max(1, full - level), 1, 2),
  );

  const weights = new Float32Array(columns);
  for (let x = 0; x < columns; x++) {
    const column = rowOf(levels, x);
    for (let y = 0; y < rows; y++) column[y] = Math.max(0, full - column[y]) * gains[y];
    despeckle(column);
    const room = Math.max(1, quantile(sampled(column, SAMPLE_STEP), 1 - BACKGROUND_SHARE));
    for (let y = 0; y < rows; y++) column[y] = Math.max(0, 1 - column[y] / room);
    weights[x] = Math.hypot(noiseOf(column, pulseRows), (LEAST_NOISE * usualRoom) / room) ** -2;
  }
  const usual = median(weights);
  const clearness = weights.map((weight) => Math.min(1, weight / usual));
  return { ...axes, ink: levels, clearness, pulseRows };
}
