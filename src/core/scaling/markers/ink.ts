import { mean, median } from '../../numerics/basics';
import type { RgbaImage } from '../../raster/image';
import { quantile, transposed, type Area, type Plane, type Span } from '../../raster/plane';

/** Tinted film and paper have less colour than this; a colour map has more. */
const MAPPED_CHROMA = 60;
const GRID = 48;

/** Places in the middle half of an image, which is taken to be mostly the ionogram's background. */
const middlePixels = (width: number, height: number): number[] =>
  Array.from({ length: GRID * GRID }, (_, i) => {
    const along = (step: number, size: number) => Math.floor(size * (0.25 + step / (2 * GRID)));
    return along(Math.floor(i / GRID), height) * width + along(i % GRID, width);
  });

/**
 * Each block of `factor` × `factor` pixels as one level: its brightness or, under a colour map, how
 * far its colour is from the background's.
 */
export function levelsOf({ width, height, data }: RgbaImage, factor: number): Plane {
  const colours = middlePixels(width, height).map((i) => [...data.subarray(4 * i, 4 * i + 3)]);
  const isMapped =
    median(colours.map((rgb) => Math.max(...rgb) - Math.min(...rgb))) > MAPPED_CHROMA;
  const [red, green, blue] = [0, 1, 2].map((c) => median(colours.map((rgb) => rgb[c])));

  const size = { width: Math.floor(width / factor), height: Math.floor(height / factor) };
  const values = new Float32Array(size.width * size.height);
  const weight = 1 / factor ** 2;
  for (let y = 0; y < size.height * factor; y++) {
    const row = Math.floor(y / factor) * size.width;
    for (let x = 0, i = 4 * y * width; x < size.width; x++) {
      let total = 0;
      for (const end = i + 4 * factor; i < end; i += 4) {
        total += isMapped
          ? Math.sqrt(
              ((data[i] - red) ** 2 + (data[i + 1] - green) ** 2 + (data[i + 2] - blue) ** 2) / 2,
            )
          : 0.3 * data[i] + 0.59 * data[i + 1] + 0.11 * data[i + 2];
      }
      values[row + x] += weight * total;
    }
  }
  return { ...size, values };
}

/** The levels as ink, which is high where there is a line or an echo. */
export const inkOf = (levels: Plane, isDark: boolean): Plane =>
  isDark ? { ...levels, values: levels.values.map((level) => 255 - level) } : levels;

const LEAST_TOLERANCE = 45;

/** The transmitter's pulse and the zero line break the background for up to this share of the image. */
const WIDEST_BREAK = 0.04;

function backgroundRows({ width, height, values }: Plane, low: number, high: number): Span {
  const counts = Array.from({ length: height }, (_, y) => {
    let count = 0;
    for (let i = y * width; i < (y + 1) * width; i++)
      if (values[i] > low && values[i] < high) count++;
    return count;
  });
  const least = 0.35 * quantile(counts, 0.75);
  let longest = { start: 0, end: 0 };
  let run = { start: 0, end: -Infinity };
  counts.forEach((count, y) => {
    if (count < least) return;
    run = { start: y - run.end > WIDEST_BREAK * height ? y : run.start, end: y + 1 };
    if (run.end - run.start > longest.end - longest.start) longest = run;
  });
  return longest;
}

/** The rows and columns in which much is as bright as the background, unlike a film's border. */
export function findArea(plane: Plane): Area {
  const middle = middlePixels(plane.width, plane.height).map((i) => plane.values[i]);
  const level = median(middle);
  const tolerance = Math.max(
    LEAST_TOLERANCE,
    Math.min(90, 2 * mean(middle.map((value) => Math.abs(value - level)))),
  );
  const [low, high] = [level - tolerance, level + tolerance];
  return {
    rows: backgroundRows(plane, low, high),
    columns: backgroundRows(transposed(plane), low, high),
  };
}
