import { withoutPeaks, type Plane, type Span } from '../../raster/plane';

/** 1 where lines and echoes are brighter than the background, −1 where they are darker. */
export type InkSign = 1 | -1;

const BANDS = 24;

/** The widest line, as a share of the image across it. */
const WIDEST = 0.012;

/** Interference is speckled and a marker is not, which shows within this share of a band. */
const SOLID_SHARE = 0.25;

/** How many of a band's rows show roughly where its lines are, and how many show it well. */
export const ROWS_READ = { roughly: 8, well: 24 };

function bandsOf({ start, end }: Span): Span[] {
  const edge = (band: number): number => Math.round(start + ((end - start) * band) / BANDS);
  return Array.from({ length: BANDS }, (_, band) => ({ start: edge(band), end: edge(band + 1) }));
}

/** A row, moved so that a line of this slope stands where it crosses the plane's middle row. */
function shearRow({ width, height, values }: Plane, y: number, slope: number, into: Float32Array) {
  const shift = Math.max(
    1 - width,
    Math.min(width - 1, Math.round(slope * (y + 0.5 - height / 2))),
  );
  const row = values.subarray(y * width + Math.max(0, shift), (y + 1) * width + Math.min(0, shift));
  const first = Math.max(0, -shift);
  into.fill(row[0], 0, first).fill(row[row.length - 1], first + row.length);
  into.set(row, first);
}

export function addTo(totals: Float32Array, row: Float32Array, weight: number): void {
  for (let x = 0; x < row.length; x++) totals[x] += weight * row[x];
}

function keepLeast(least: Float32Array, row: Float32Array, sign: InkSign): void {
  for (let x = 0; x < row.length; x++) least[x] = Math.min(least[x], sign * row[x]);
}

/** The mean level along lines of a slope, in bands from top to bottom. */
export function meanBands(
  plane: Plane,
  rows: Span,
  slope: number,
  mostRows: number,
): Float32Array[] {
  const row = new Float32Array(plane.width);
  return bandsOf(rows).map(({ start, end }) => {
    const means = new Float32Array(plane.width);
    const count = Math.min(mostRows, end - start);
    for (let i = 0; i < count; i++) {
      shearRow(plane, Math.floor(start + ((i + 0.5) * (end - start)) / count), slope, row);
      addTo(means, row, 1 / count);
    }
    return means;
  });
}

/** In the same bands, the ink that is unbroken over short stretches. */
export function solidBands(plane: Plane, rows: Span, slope: number, sign: InkSign): Float32Array[] {
  const [row, least] = [new Float32Array(plane.width), new Float32Array(plane.width)];
  return bandsOf(rows).map(({ start, end }) => {
    const means = new Float32Array(plane.width);
    for (let share = 0; share < 1; share += SOLID_SHARE) {
      const from = Math.floor(start + share * (end - start));
      const to = Math.max(from + 1, Math.floor(start + (share + SOLID_SHARE) * (end - start)));
      least.fill(Infinity);
      const skip = Math.ceil((to - from) / (SOLID_SHARE * ROWS_READ.well));
      for (let y = from; y < to; y += skip) {
        shearRow(plane, y, slope, row);
        keepLeast(least, row, sign);
      }
      addTo(means, least, SOLID_SHARE);
    }
    return means;
  });
}

/** What is left of a profile of ink without its lines. */
export const backgroundOf = (ink: Float32Array): Float32Array =>
  withoutPeaks(ink, Math.max(3, Math.round((WIDEST * ink.length) / 2)));

/** The ink of a profile of levels, less its broad features. */
export function ridgesOf(levels: Float32Array, sign: InkSign): Float32Array {
  const ink = new Float32Array(levels.length);
  addTo(ink, levels, sign);
  addTo(ink, backgroundOf(ink), -1);
  return ink;
}
