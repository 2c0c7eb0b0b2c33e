// Finds the sharp rises that might be transmitter pulses. A rise does not depend on the signal's
// offset, on hum or on AC coupling, and its threshold follows the noise, so level does not matter.
import type { Recording, Source } from './types';

/** Shorter than any sounder's pulse, which lasts 100 µs or more. */
const WINDOW_S = 75e-6;
/** The time that a tape's bandwidth needs for the rise. */
const RISE_S = 50e-6;
/** In mean absolute steps: four standard deviations of Gaussian noise. */
const LEAST_RISE = 5;
/** Room in one period for the pulse, its echoes and some clicks. */
const MOST_IN_PERIOD = 6;
const CHUNK_SAMPLES = 2 ** 17;

/** In order of position. */
export interface Edges {
  /** The sample, with its fraction, at half the rise. */
  at: number[];
  rise: number[];
  /** Above the signal's mean. It is small for the way back from a pulse of the other polarity. */
  height: number[];
}

/** The samples with their pulses upward. */
export async function readUpright(
  recording: Recording,
  { channel, polarity }: Source,
  first: number,
  count: number,
): Promise<Float32Array> {
  const samples = await recording.read(channel, first, count);
  if (polarity === 'negative') for (let i = 0; i < count; i++) samples[i] = -samples[i];
  return samples;
}

/** `means[i]` is the mean of `width` samples from `i` on. */
function movingMeans(samples: Float32Array, width: number, means: Float32Array): void {
  let total = 0;
  for (let i = 0; i < width; i++) total += samples[i];
  for (let i = 0; i + width < samples.length; i++) {
    means[i] = total / width;
    total += samples[i + width] - samples[i];
  }
}

/** The strongest local maxima of `means[i] − means[i − lag]` in a block, and the block's mean. */
function strongestSteps(means: Float32Array, lag: number, from: number, to: number) {
  let [roughness, total] = [0, 0];
  for (let i = from; i < to; i++) {
    roughness += Math.abs(means[i] - means[i - lag]);
    total += means[i];
  }
  const threshold = (LEAST_RISE * roughness) / (to - from);
  const step = (i: number): number => means[i] - means[i - lag];
  const peaks: number[] = [];
  for (let i = from; i < to; i++) {
    const rise = means[i] - means[i - lag];
    if (rise <= threshold) continue;
    let isPeak = true;
    for (let k = 1; k <= lag && isPeak; k++) isPeak = rise > step(i - k) && rise >= step(i + k);
    if (isPeak) peaks.push(i);
  }
  const strongest = peaks.sort((a, b) => step(b) - step(a)).slice(0, MOST_IN_PERIOD);
  return { peaks: strongest.sort((a, b) => a - b), mean: total / (to - from) };
}

/** Where the samples last rise through `level`, before the first from `peak` on that is above it. */
function crossing(samples: Float32Array, level: number, peak: number, reach: number): number {
  let i = peak;
  while (i < peak + reach && samples[i] < level) i++;
  while (i > peak - reach && samples[i - 1] >= level) i--;
  const [low, high] = [samples[i - 1], samples[i]];
  return low < level && high >= level ? i - (high - level) / (high - low) : i - 0.5;
}

/** The edges from sample `first` up to `end`, where pulses are about `period` samples apart. */
export async function findEdges(
  recording: Recording,
  source: Source,
  period: number,
  [first, end]: [number, number],
  onSample?: (sample: number) => void,
): Promise<Edges> {
  const width = Math.max(1, Math.round(WINDOW_S * recording.sampleRateHz));
  const lag = width + Math.max(1, Math.round(RISE_S * recording.sampleRateHz));
  const margin = 3 * lag;
  const block = Math.round(period);
  const chunk = block * Math.ceil(CHUNK_SAMPLES / block);
  const means = new Float32Array(chunk + 2 * margin);
  const edges: Edges = { at: [], rise: [], height: [] };

  for (let start = first; start < end; start += chunk) {
    const count = Math.min(chunk, end - start);
    const samples = await readUpright(recording, source, start - margin, count + 2 * margin);
    movingMeans(samples, width, means);
    for (let from = margin; from < margin + count; from += block) {
      const to = Math.min(from + block, margin + count);
      const { peaks, mean } = strongestSteps(means, lag, from, to);
      for (const i of peaks) {
        const at = start - margin + crossing(samples, (means[i] + means[i - lag]) / 2, i, lag);
        if (at <= (edges.at.at(-1) ?? -Infinity)) continue;
        edges.at.push(at);
        edges.rise.push(means[i] - means[i - lag]);
        edges.height.push(means[i] - mean);
      }
    }
    onSample?.(start + count);
  }
  return edges;
}
