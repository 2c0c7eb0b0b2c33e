import { mean, median } from '../../numerics/basics';
import { quantile, transposed, type Area, type Plane, type Span } from '../../raster/plane';

export { levelsOf } from '../../raster/levels';

const GRID = 48;

/** Places in the middle half of an image, which is taken to be mostly the ionogram's background. */
const middlePixels = (width: number, height: number): number[] =>
  Array.from({ length: GRID * GRID }, (_, i) => {
    const along = (step: number, size: number) => Math.floor(size * (0.25 + step / (2 * GRID)));
    return along(Math.floor(i / GRID), height) * width + along(i % GRID, width);
  });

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
