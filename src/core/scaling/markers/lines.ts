import {
  columnMeans,
  extremeWithin,
  quantile,
  withoutPeaks,
  type Plane,
  type Span,
} from '../../raster/plane';

/** A line that runs down the whole area. Its strength is the ink that it adds. */
export interface Line {
  px: number;
  strength: number;
}

const BANDS = 24;
const MOST_LINES = 80;
const LEAST_STRENGTH = 6;

/** The widest line, as a share of the image across it. */
const WIDEST = 0.012;

/** Column means, less their broad features, in bands from top to bottom. */
export function ridgeBands(ink: Plane, { start, end }: Span): Float32Array[] {
  const reach = Math.max(3, Math.round((WIDEST * ink.width) / 2));
  const edge = (band: number): number => Math.round(start + ((end - start) * band) / BANDS);
  return Array.from({ length: BANDS }, (_, band) => {
    const means = columnMeans(ink, { start: edge(band), end: edge(band + 1) });
    const broad = withoutPeaks(means, reach);
    return means.map((value, x) => value - broad[x]);
  });
}

/** The strongest lines, from left to right. A spike or an echo is too short to count as one. */
export function findLines(ink: Plane, rows: Span): Line[] {
  const bands = ridgeBands(ink, rows);
  const lasting = (profiles: Float32Array[], share: number): Float32Array =>
    profiles[0].map((_, x) =>
      quantile(
        profiles.map((profile) => profile[x]),
        share,
      ),
    );
  // A line wanders by a pixel, which must not weaken it.
  const strengths = lasting(
    bands.map((band) => extremeWithin(band, 1, 1)),
    0.2,
  );
  const shape = lasting(bands, 0.35);

  const lines: Line[] = [];
  const taken = new Uint8Array(ink.width);
  for (const peak of [...shape.keys()].sort((a, b) => shape[b] - shape[a])) {
    if (shape[peak] < LEAST_STRENGTH) break;
    const half = shape[peak] / 2;
    let [left, right] = [peak, peak];
    while (left > 0 && shape[left - 1] > half) left--;
    while (right < ink.width - 1 && shape[right + 1] > half) right++;
    if (taken.subarray(left, right + 1).includes(1)) continue;
    taken.fill(1, left, right + 1);
    let [weight, moment] = [0, 0];
    for (let x = left; x <= right; x++) {
      weight += shape[x] - half;
      moment += (shape[x] - half) * (x + 0.5);
    }
    lines.push({ px: moment / weight, strength: Math.max(...strengths.subarray(left, right + 1)) });
  }
  return lines
    .filter(({ strength }) => strength >= LEAST_STRENGTH)
    .sort((a, b) => b.strength - a.strength)
    .slice(0, MOST_LINES)
    .sort((a, b) => a.px - b.px);
}

/** The same lines on the mirrored image. */
export const reflected = (lines: readonly Line[], width: number): Line[] =>
  lines.map(({ px, strength }) => ({ px: width - px, strength })).reverse();
