// The image is never redrawn: its lines are measured where they lie, along their own slopes.
import { transposed, type Plane, type Span } from '../../raster/plane';
import { meanBands, ridgesOf, ROWS_READ, solidBands, type InkSign } from './bands';
import { findPictures, lengthOf, longest } from './ink';
import { extended, findLadder, type Rung } from './ladder';
import { findHiddenRangeLines, findMarkerLines, findRangeLines, type Line } from './lines';
import { slopeOfLines } from './skew';

/** The lines that run down a plane. Each is placed where it crosses the plane's middle row. */
export interface LineFamily {
  plane: Plane;
  slope: number;
  /** The columns that hold a picture, between the film's black bands. */
  pictures: Span[];
  /** The lines, if they are range lines. */
  ladder: Rung[];
  /** The lines, if they are markers. */
  solidLines: () => Line[];
}

/** The image under one guess at its ink. The lines across it run down its transpose. */
export interface Scan {
  sign: InkSign;
  down: LineFamily;
  across: LineFamily;
}

/** A narrower picture, as a share of the image, is a margin or a row of the code. */
const LEAST_PICTURE = 0.08;

/** A marker steps sideways by one line of the sweep, which is about this share of a scan. */
export const WANDER_SHARE = 0.001;

/** Spread echoes may cover this share of the image's middle. */
const MOST_INKED = 0.7;

/** So many even lines are range lines: no sounder has as many even markers, nor as few pulses. */
const RULED = { least: 10, most: 40 };

function once<T>(make: () => T): () => T {
  let made: T | undefined;
  return () => (made ??= make());
}

export const hullOf = (spans: readonly Span[]): Span => ({
  start: spans[0].start,
  end: spans[spans.length - 1].end,
});

/** Positive where the thin lines down a plane's middle are brighter than what lies between them. */
function lineBrightness(plane: Plane): number {
  const { width, height } = plane;
  const reach = Math.max(2, Math.round(width / 250));
  const middle = { start: Math.floor(0.3 * height), end: Math.floor(0.7 * height) };
  let total = 0;
  for (const band of meanBands(plane, middle, 0, ROWS_READ.roughly)) {
    for (let x = Math.floor(0.2 * width); x < 0.8 * width; x++) {
      const left = band[x] - band[x - reach];
      const right = band[x] - band[x + reach];
      if (left * right > 0) total += left * Math.abs(right);
    }
  }
  return total / width;
}

/** The lines that run down one picture's rows. `other` gives the lines that cross them. */
function familyOf(plane: Plane, sign: InkSign, along: Span, runs: Span[], other: () => LineFamily) {
  const pictures = runs.filter(
    (run) => run === longest(runs) || lengthOf(run) >= LEAST_PICTURE * plane.width,
  );
  const { start, end } = hullOf(pictures);
  const inPicture = (lines: Line[]) => lines.filter(({ px }) => px >= start && px <= end);
  const ridges = (slope: number, rows: number) =>
    meanBands(plane, along, slope, rows).map((band) => ridgesOf(band, sign));
  const slope = slopeOfLines(ridges(0, ROWS_READ.roughly), lengthOf(along));
  const wanderPx = Math.max(1, Math.round(WANDER_SHARE * Math.max(plane.width, plane.height)));
  const level = ridges(slope, ROWS_READ.well);
  const clear = findLadder(inPicture(findRangeLines(level, wanderPx)));
  const ladder =
    clear.length > 0 ? extended(clear, inPicture(findHiddenRangeLines(level, wanderPx))) : [];

  const solidLines = once((): Line[] => {
    if (ladder.length >= RULED.least && ladder.length <= RULED.most) return [];
    // Range lines show where the picture is, also among margins as bright as it.
    const rungs = other().ladder;
    const ruled = {
      start: Math.ceil(rungs.at(0)?.px ?? 0),
      end: Math.floor(rungs.at(-1)?.px ?? 0),
    };
    const rows = lengthOf(ruled) > lengthOf(along) / 2 ? ruled : along;
    return inPicture(findMarkerLines(solidBands(plane, rows, slope, sign), wanderPx));
  });
  return { plane, slope, pictures, ladder, solidLines };
}

/** The image read as dark on light and as light on dark: the likelier first, each when asked for. */
export function scansOf(levels: Plane): (() => Scan)[] {
  const sideways = transposed(levels);
  const scanOf = (sign: InkSign): Scan => {
    const { rows, columns } = findPictures(levels, sign < 0 ? MOST_INKED : 1 - MOST_INKED);
    const down: LineFamily = familyOf(levels, sign, longest(rows), columns, () => across);
    const across: LineFamily = familyOf(sideways, sign, longest(columns), rows, () => down);
    return { sign, down, across };
  };
  const isBright = lineBrightness(levels) + lineBrightness(sideways) > 0;
  const signs: InkSign[] = isBright ? [1, -1] : [-1, 1];
  return signs.map((sign) => once(() => scanOf(sign)));
}
