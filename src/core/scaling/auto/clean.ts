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

/** To the nearest grey level, by counting: sorting every column would take most of a frame's time. */
function quantile(line: Float32Array, share: number): number {
  counts.fill(0);
  for (let i = 0; i < line.length; i++) counts[(line[i] + BINS / 2 + 0.5) | 0]++;
  let left = share * line.length;
  let bin = 0;
  while (bin < BINS - 1 && (left -= counts[bin]) > 0) bin++;
  return bin - BINS / 2;
}

/** σ from differences over an echo's thickness, which a spike or a spread echo hardly changes. */
function noiseOf(line: Float32Array, lag: number): number {
  let limit = Infinity;
  for (let pass = 0; pass < 3; pass++) {
    let squares = 0;
    for (let i = lag; i < line.length; i++) {
      const step = line[i] - line[i - lag];
      squares += step * step < limit ? step * step : limit;
    }
    limit = (5 * squares) / (line.length - lag);
  }
  return Math.max(LEAST_NOISE, Math.sqrt(limit / 9));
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
    weights[x] = noiseOf(line, lag) ** -2;
  }

  // Neighbours count by their quietness, so that a stripe does not leak into a clean column.
  const levels = new Float32Array(columns * rows);
  const noise = new Float32Array(columns);
  for (let x = 0; x < columns; x++) {
    const [left, right] = [Math.max(0, x - 1), Math.min(columns - 1, x + 1)];
    const [a, b] = [left, right].map((i) => 0.4 * Math.min(1, weights[i] / weights[x]));
    const share = 1 / (1 + a + b);
    for (let y = 0; y < rows; y++) {
      const sides = a * flat[left * rows + y] + b * flat[right * rows + y];
      levels[x * rows + y] = share * (flat[x * rows + y] + sides);
    }
    noise[x] = noiseOf(columnOf(levels, x), lag);
  }
  return { ...grid, levels, noise };
}
