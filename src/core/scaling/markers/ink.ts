import { mean } from '../../numerics/basics';
import { quantile, type Area, type Plane, type Span } from '../../raster/plane';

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

/** Of each row and column, about this many pixels are looked at. */
const SAMPLES = 128;

/** How many samples lie between two levels in each of `count` lines, `stride` values apart. */
function countsBetween(
  values: Float32Array,
  [low, high]: number[],
  { count, stride }: { count: number; stride: number },
  along: { count: number; stride: number },
): Int32Array {
  const counts = new Int32Array(count);
  const step = Math.max(1, along.count / SAMPLES);
  for (let at = 0; at < along.count; at += step) {
    for (let line = 0, i = Math.floor(at) * along.stride; line < count; line++, i += stride)
      if (values[i] > low && values[i] < high) counts[line]++;
  }
  return counts;
}

function runsOf(counts: Int32Array): Span[] {
  const least = 0.35 * quantile(counts, 0.75);
  const runs: Span[] = [];
  counts.forEach((count, at) => {
    if (count < least) return;
    const last = runs.at(-1);
    if (last && at - last.end <= WIDEST_BREAK * counts.length) last.end = at + 1;
    else runs.push({ start: at, end: at + 1 });
  });
  return runs;
}

/**
 * The runs of rows and of columns in which much is as bright as the background, whose level is this
 * quantile of the image's middle. There is always one.
 */
export function findPictures(plane: Plane, backgroundQuantile = 0.5): Record<keyof Area, Span[]> {
  const { width, height, values } = plane;
  const middle = middlePixels(width, height).map((i) => values[i]);
  const level = quantile(middle, backgroundQuantile);
  const tolerance = Math.max(
    LEAST_TOLERANCE,
    Math.min(90, 2 * mean(middle.map((value) => Math.abs(value - level)))),
  );
  const levels = [level - tolerance, level + tolerance];
  const rows = { count: height, stride: width };
  const columns = { count: width, stride: 1 };
  return {
    rows: runsOf(countsBetween(values, levels, rows, columns)),
    columns: runsOf(countsBetween(values, levels, columns, rows)),
  };
}

export const lengthOf = ({ start, end }: Span): number => end - start;

export const longest = (spans: readonly Span[]): Span =>
  spans.reduce((a, b) => (lengthOf(b) > lengthOf(a) ? b : a));

/** The largest picture, without a film's border. */
export function findArea(plane: Plane): Area {
  const { rows, columns } = findPictures(plane);
  return { rows: longest(rows), columns: longest(columns) };
}
