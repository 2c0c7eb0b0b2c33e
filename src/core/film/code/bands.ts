// Finds the dark bands of film, beside and under the picture, in which a code can lie.
import type { Box } from '../../raster/grey';
import type { RgbaImage } from '../../raster/image';
import { quantile, rowOf, transposed, type Plane, type Span } from '../../raster/plane';

/** A scan, and whether its light and dark are swapped. */
export interface Film {
  image: RgbaImage;
  negative: boolean;
}

/** A reduced part of the film. `step` is the side of its pixels in the scan's. */
export interface Strip extends Plane {
  left: number;
  top: number;
  step: number;
}

/** In the scan's pixels. */
export interface Band {
  box: Box;
  /** The rows of the picture next to the band. */
  picture: Span;
}

export interface SideBand extends Band {
  /** The width of the picture that follows, up to the next band. */
  followedByPx: number;
}

/** Enough rows to place a band to 1% of the film's height. */
const OVERVIEW_ROWS = 130;
/** A band is darker than this share of the way from the film's black to the picture's white. */
const DARK_SHARE = 0.4;
/** In heights of the scan: narrower side bands cannot hold four places of dots. */
const NARROWEST_SIDE = 0.08;
/** In heights of the scan: a lower band cannot hold a printed digit. */
const LOWEST_FOOT = 0.04;
/** In heights of the scan: the transmitter's pulse, a dark line within the picture's top. */
const PULSE_HEIGHT = 0.04;

/** Each pixel is the mean of every `stride`th pixel of its block. Film is grey, so green serves. */
export function stripOf({ image, negative }: Film, box: Box, step: number, stride = 1): Strip {
  const [left, top] = [Math.max(0, Math.round(box.left)), Math.max(0, Math.round(box.top))];
  const width = Math.max(0, Math.floor((Math.min(image.width, box.right) - left) / step));
  const height = Math.max(0, Math.floor((Math.min(image.height, box.bottom) - top) / step));
  const values = new Float32Array(width * height);
  const count = Math.ceil(step / stride) ** 2;
  const { data } = image;
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      let total = 0;
      for (let down = 0; down < step; down += stride) {
        const from = 4 * ((top + y * step + down) * image.width + left + x * step) + 1;
        for (let along = 0; along < step; along += stride) total += data[from + 4 * along];
      }
      values[y * width + x] = negative ? 255 - total / count : total / count;
    }
  }
  return { width, height, values, left, top, step };
}

export function overviewOf(film: Film): Strip {
  const { width, height } = film.image;
  const step = Math.max(1, Math.round(height / OVERVIEW_ROWS));
  return stripOf(
    film,
    { left: 0, top: 0, right: width, bottom: height },
    step,
    Math.ceil(step / 2),
  );
}

/** The stretches of true, across breaks of up to `gap`. */
export function runsOf(flags: readonly boolean[], gap = 0): Span[] {
  const runs: Span[] = [];
  flags.forEach((flag, i) => {
    if (!flag) return;
    const last = runs.at(-1);
    if (last && i - last.end <= gap) last.end = i + 1;
    else runs.push({ start: i, end: i + 1 });
  });
  return runs;
}

export const lengthOf = ({ start, end }: Span): number => end - start;

const longest = (runs: Span[]): Span | undefined =>
  [...runs].sort((a, b) => lengthOf(b) - lengthOf(a)).at(0);

/** A quantile of each row, over some columns. */
export const rowLevels = (plane: Plane, { start, end }: Span, share: number): number[] =>
  Array.from({ length: plane.height }, (_, y) =>
    quantile(rowOf(plane, y).subarray(start, end), share),
  );

const middleOf = (length: number): Span => ({
  start: Math.floor(0.2 * length),
  end: Math.ceil(0.8 * length),
});

function darkLimit(levels: number[]): number {
  const [black, white] = [quantile(levels, 0.02), quantile(levels, 0.7)];
  return black + DARK_SHARE * (white - black);
}

/** The dark bands that run down the whole film, from left to right. */
export function sideBands(overview: Strip): SideBand[] {
  const { width, height, step } = overview;
  const levels = rowLevels(transposed(overview), middleOf(height), 0.5);
  const limit = darkLimit(levels);
  const isDark = levels.map((level) => level < limit);
  const runs = runsOf(isDark, 1).filter((run) => lengthOf(run) >= NARROWEST_SIDE * height);

  return runs.flatMap((columns, i) => {
    // A scan may have a white margin, which is no part of the film.
    const rows = longest(
      runsOf(
        rowLevels(overview, columns, 0.25).map((v) => v < limit),
        2,
      ),
    );
    const following = (runs.at(i + 1)?.start ?? width) - columns.end;
    const reach = Math.ceil(height / 3);
    const beside =
      following > reach
        ? { start: columns.end, end: columns.end + reach }
        : { start: Math.max(0, columns.start - reach), end: columns.start };
    if (!rows || lengthOf(beside) === 0) return [];
    const lit = runsOf(
      rowLevels(overview, beside, 0.75).map((v, y) => v > limit && y >= rows.start && y < rows.end),
      Math.ceil(PULSE_HEIGHT * height),
    );
    const picture = longest(lit);
    if (!picture || lengthOf(picture) < height / 3) return [];
    return {
      box: {
        left: step * columns.start,
        top: step * rows.start,
        right: step * columns.end,
        bottom: step * rows.end,
      },
      picture: { start: step * picture.start, end: step * picture.end },
      followedByPx: step * following,
    };
  });
}

/** The film under the picture, down to the scan's edge. Fog often lightens its lower part. */
export function footBand(overview: Strip): Band | undefined {
  const { width, height, step } = overview;
  const levels = rowLevels(overview, middleOf(width), 0.6);
  const black = Math.min(...levels.slice(Math.floor(height / 2)));
  const limit = (black + quantile(levels, 0.6)) / 2;
  const picture = longest(
    runsOf(
      levels.map((level) => level > limit),
      1,
    ),
  );
  if (!picture || picture.end < height / 2 || height - picture.end < LOWEST_FOOT * height) return;
  const bottom = Math.min(height, picture.end + lengthOf(picture) / 4);
  return {
    box: { left: 0, top: step * picture.end, right: step * width, bottom: step * bottom },
    picture: { start: step * picture.start, end: step * picture.end },
  };
}
