import { sum } from '../../numerics/basics';
import { extremeWithin } from '../../raster/plane';
import { addTo, backgroundOf } from './bands';

/** A line that runs down the whole area. Its strength is the ink that it adds. */
export interface Line {
  px: number;
  strength: number;
}

const MOST_LINES = 80;
const LEAST_STRENGTH = 6;

/** A marker lasts about two pulses, this share of a scan. Interference often darkens only one. */
const MARKER_WIDTH = 0.0022;

/** The share of the bands in which a line may be lost. Echoes hide range lines, but mimic markers. */
const LOST_SHARE = { marker: 0.2, rangeLine: 0.3, hiddenRangeLine: 0.7 };

/** Each column's value that only a share of the bands fall short of. */
function lasting(bands: readonly Float32Array[], share: number): Float32Array {
  const rank = Math.round(share * (bands.length - 1));
  const least = new Float32Array(rank + 1);
  const values = new Float32Array(bands[0].length);
  for (let x = 0; x < values.length; x++) {
    least.fill(Infinity);
    for (let band = 0; band < bands.length; band++) {
      const value = bands[band][x];
      if (value >= least[rank]) continue;
      let at = rank;
      for (; at > 0 && least[at - 1] > value; at--) least[at] = least[at - 1];
      least[at] = value;
    }
    values[x] = least[rank];
  }
  return values;
}

/** The mean of the bands, in which a spike or an echo counts for no more than the line under it. */
function shapeOf(bands: readonly Float32Array[], strengths: Float32Array): Float32Array {
  const shape = new Float32Array(strengths.length);
  for (const band of bands) {
    for (let x = 0; x < shape.length; x++)
      shape[x] += Math.max(0, Math.min(band[x], strengths[x])) / bands.length;
  }
  return shape;
}

/** The middle of a line from `left` to `right`, in those bands that are clear `asidePx` from it. */
function centreOf(
  bands: readonly Float32Array[],
  left: number,
  right: number,
  strength: number,
  asidePx: number,
): number {
  const shape = new Float32Array(right - left + 1);
  for (const band of bands) {
    const cover = Math.max(0, Math.min(band[left - asidePx] ?? 0, band[right + asidePx] ?? 0));
    for (let i = 0; i < shape.length; i++)
      shape[i] += Math.max(0, Math.min(band[left + i], strength) - cover);
  }
  const half = Math.max(...shape) / 2;
  const weights = [...shape].map((ink) => Math.max(0, ink - half) ** 2 + Number.EPSILON);
  return left + 0.5 + sum(weights.map((weight, i) => weight * i)) / sum(weights);
}

/**
 * The strongest lines through bands of ridges, from left to right. A line may wander or step
 * `wanderPx` to either side, and counts for less if it is narrower than `fullPx`. A spike or an echo is too short to count as one.
 */
function findLines(
  bands: readonly Float32Array[],
  wanderPx: number,
  lostShare: number,
  fullPx: number,
): Line[] {
  const strengths = lasting(
    bands.map((band) => extremeWithin(band, wanderPx, 1)),
    lostShare,
  );
  const shape = shapeOf(bands, strengths);
  const isPeak = (x: number): boolean =>
    shape[x] >= LEAST_STRENGTH && !(shape[x - 1] > shape[x] || shape[x + 1] > shape[x]);

  const lines: Line[] = [];
  const taken = new Uint8Array(shape.length);
  for (const peak of [...shape.keys()].filter(isPeak).sort((a, b) => shape[b] - shape[a])) {
    const half = shape[peak] / 2;
    let [left, right] = [peak, peak];
    while (left > 0 && shape[left - 1] > half) left--;
    while (right < shape.length - 1 && shape[right + 1] > half) right++;
    if (taken.subarray(left, right + 1).includes(1)) continue;
    taken.fill(1, left, right + 1);
    const strength = Math.max(...strengths.subarray(left, right + 1));
    const ink = shape.subarray(Math.max(0, left - 1), right + 2).reduce((a, b) => a + b);
    const fullness = Math.min(1, ink / strength / fullPx);
    lines.push({
      px: centreOf(bands, left, right, strength, 2 * wanderPx + 1),
      strength: strength * fullness,
    });
  }
  return lines
    .sort((a, b) => b.strength - a.strength)
    .slice(0, MOST_LINES)
    .sort((a, b) => a.px - b.px);
}

export const findRangeLines = (ridges: readonly Float32Array[], wanderPx: number): Line[] =>
  findLines(ridges, wanderPx, LOST_SHARE.rangeLine, 0);

/** Also those that mostly lie under an echo, and so much that is no range line at all. */
export const findHiddenRangeLines = (ridges: readonly Float32Array[], wanderPx: number): Line[] =>
  findLines(ridges, wanderPx, LOST_SHARE.hiddenRangeLine, 0);

/** Measured against the clearest bands, so that a marker is not lost where an echo covers it. */
export function findMarkerLines(ink: readonly Float32Array[], wanderPx: number): Line[] {
  const background = backgroundOf(lasting(ink, LOST_SHARE.marker));
  const bands = ink.map((band) => band.slice());
  for (const band of bands) addTo(band, background, -1);
  return findLines(bands, wanderPx, LOST_SHARE.marker, MARKER_WIDTH * background.length);
}

/** The same lines on the mirrored image. */
export const reflected = (lines: readonly Line[], width: number): Line[] =>
  lines.map(({ px, strength }) => ({ px: width - px, strength })).reverse();
