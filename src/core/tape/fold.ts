import { clamp } from '../numerics/basics';
import type { GreyRaster } from '../raster/grey';
import { readUpright } from './edges';
import type { Lines, Recording } from './types';

/** Half the speed of light: an echo goes down and comes back. */
const DEPTH_KM_PER_S = 149_896.229;
export const KM_PER_ROW = 4;
/** The share of a line that lies below its background. It leaves room for spread echoes. */
const BACKGROUND_QUANTILE = 0.25;
const CHUNK_SAMPLES = 2 ** 18;

const lineDepthKm = (lineRateHz: number): number => DEPTH_KM_PER_S / lineRateHz;

export const rowCount = (lineRateHz: number): number =>
  Math.floor(lineDepthKm(lineRateHz) / KM_PER_ROW);

/** Each row is the mean over its own stretch of samples, or over one sample if that is longer. */
function resample(samples: Float32Array, start: number, step: number, rows: Float32Array): void {
  const width = Math.max(1, step);
  for (let row = 0; row < rows.length; row++) {
    // Sample i stands for the time from i − ½ to i + ½.
    const from = start + (row + 0.5) * step - width / 2 + 0.5;
    const to = from + width;
    let total = 0;
    for (let i = Math.floor(from); i < to; i++) {
      total += samples[i] * (Math.min(to, i + 1) - Math.max(from, i));
    }
    rows[row] = total / width;
  }
}

/**
 * One column a line, with depth 0 at the top. Each is stretched to the tape's speed there, and
 * runs from white at its own background to black at the height of the pulses.
 */
export async function fold(recording: Recording, lines: Lines): Promise<GreyRaster> {
  const { starts, periods, levels, lineRateHz } = lines;
  const [width, height] = [starts.length, rowCount(lineRateHz)];
  const pixels = new Uint8Array(width * height);
  const [rows, sorted] = [new Float32Array(height), new Float32Array(height)];
  let samples: Float32Array = new Float32Array(0);
  let offset = 0;

  for (let x = 0; x < width; x++) {
    const [first, count] = [Math.floor(starts[x]) - 2, Math.ceil(periods[x]) + 5];
    if (first < offset || first + count > offset + samples.length) {
      const wanted = Math.min(CHUNK_SAMPLES, Math.ceil(starts[width - 1]) - first) + count;
      samples = await readUpright(recording, lines, first, Math.max(count, wanted));
      offset = first;
    }
    const step = (periods[x] * KM_PER_ROW) / lineDepthKm(lineRateHz);
    resample(samples, starts[x] - offset, step, rows);
    sorted.set(rows);
    const background = sorted.sort()[Math.floor(BACKGROUND_QUANTILE * height)];
    for (let y = 0; y < height; y++) {
      pixels[y * width + x] = Math.round(255 * clamp(1 - (rows[y] - background) / levels[x], 0, 1));
    }
  }
  return { width, height, pixels };
}
