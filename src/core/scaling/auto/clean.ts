import { clamp, median } from '../../numerics/basics';
import type { Grid } from './grid';

/** Range lines and film grain are thinner than half of this, and echoes are thicker. */
const SPECK_KM = 17;
const LEAST_NOISE = 2.5;
const BINS = 1024;

/** A grid without its stripes and markers, and what is left in each column as noise. */
export interface Cleaned extends Grid {
  noise: Float32Array;
}

/** A running median of three or five rows, which keeps an edge where it is. */
function despeckle(line: Float32Array, out: Float32Array, wide: boolean): void {
  out.set(line);
  for (let i = 2; i < line.length - 2; i++) {
    let low = Math.min(line[i - 1], line[i + 1]);
    let high = Math.max(line[i - 1], line[i + 1]);
    if (wide) {
      const second = Math.max(low, Math.min(line[i - 2], line[i + 2]));
      const third = Math.min(high, Math.max(line[i - 2], line[i + 2]));
      low = Math.min(second, third);
      high = Math.max(second, third);
    }
    out[i] = line[i] < low ? low : line[i] > high ? high : line[i];
  }
}

const counts = new Uint16Array(BINS);

function binAt(rank: number): number {
  let bin = 0;
  for (let below = counts[0]; below < rank && bin < BINS - 1; below += counts[bin]) bin++;
  return bin;
}

/** To the nearest grey level, by counting: sorting every column would take most of a frame's time. */
function quantile(line: Float32Array, share: number): number {
  counts.fill(0);
  for (let i = 0; i < line.length; i++) counts[(line[i] + BINS / 2 + 0.5) | 0]++;
  return binAt(share * line.length) - BINS / 2;
}

/** σ from the differences over an echo's thickness, with the largest of them clipped. */
function clippedNoise(line: Float32Array, lag: number): number {
  let limit = Infinity;
  for (let pass = 0; pass < 2; pass++) {
    let squares = 0;
    for (let i = 2 * lag; i < line.length; i++) {
      const step = line[i] - line[i - lag];
      squares += Math.min(limit, step * step);
    }
    limit = (5 * squares) / (line.length - 2 * lag);
  }
  return Math.max(LEAST_NOISE, Math.sqrt(limit / 9.5));
}

/** σ from the same differences' lower three fifths, which for a Gaussian end at 1.19 σ. */
function quantileNoise(line: Float32Array, lag: number): number {
  counts.fill(0);
  for (let i = 2 * lag; i < line.length; i++)
    counts[(Math.abs(line[i] - line[i - lag]) + 0.5) | 0]++;
  return binAt(0.6 * (line.length - 2 * lag)) / 1.19;
}

type Line = Float32Array;

function mix(out: Line, own: Line, left: Line, a: number, right: Line, b: number): void {
  const share = 1 / (1 + a + b);
  for (let y = 0; y < out.length; y++) out[y] = share * (own[y] + a * left[y] + b * right[y]);
}

/** Stripes and markers fill whole columns, so each column loses its own median. */
export function clean(grid: Grid): Cleaned {
  const { columns, rows, rowKm } = grid;
  const lag = Math.max(2, Math.round(30 / rowKm));
  const columnOf = (all: Float32Array, x: number): Float32Array =>
    all.subarray(x * rows, (x + 1) * rows);

  const flat = new Float32Array(columns * rows);
  const weights = new Float32Array(columns);
  for (let x = 0; x < columns; x++) {
    const line = columnOf(flat, x);
    if (SPECK_KM / rowKm < 2) line.set(columnOf(grid.levels, x));
    else despeckle(columnOf(grid.levels, x), line, SPECK_KM / rowKm >= 4);
    const background = quantile(line, 0.45);
    for (let y = 0; y < rows; y++) line[y] -= background;
    weights[x] = Math.max(LEAST_NOISE, quantileNoise(line, lag)) ** -2;
  }

  // Neighbours count by their quietness, so that a stripe does not leak into a clean column.
  const levels = new Float32Array(columns * rows);
  const noise = new Float32Array(columns);
  for (let x = 0; x < columns; x++) {
    const [left, right] = [Math.max(0, x - 1), Math.min(columns - 1, x + 1)];
    const [a, b] = [left, right].map((i) => 0.4 * Math.min(1, weights[i] / weights[x]));
    const line = columnOf(levels, x);
    mix(line, columnOf(flat, x), columnOf(flat, left), a, columnOf(flat, right), b);
    noise[x] = clippedNoise(line, lag);
  }
  // Echoes swell the clipped σ, and the other one misses the sparse specks of a hard film.
  const usual = median(noise);
  noise.forEach((clipped, x) => {
    if (clipped > usual)
      noise[x] = clamp(1.05 * quantileNoise(columnOf(levels, x), lag), usual, clipped);
  });
  return { ...grid, levels, noise };
}
