// Measures where each digit of a printed line is, and how large the line's digits are.
import { clamp, mean, median } from '../../numerics/basics';
import {
  columnMeans,
  quantile,
  rowOf,
  transposed,
  type Plane,
  type Span,
} from '../../raster/plane';
import { lengthOf, runsOf } from './bands';
import type { DigitSite } from './match';
import { BLANK_SLOTS, DIGIT_SLOTS, HALF_DIGIT, type Comb } from './slots';

/** The blanks of a printed line hold less than this share of the digits' ink, film grain included. */
const MOST_IN_BLANKS = 0.5;
/** A digit ends where its ink falls to this share of the peak. */
const EDGE = 0.42;

const spanAround = (middle: number, half: number, length: number): Span => ({
  start: clamp(Math.round(middle - half), 0, length - 1),
  end: clamp(Math.round(middle + half), 1, length),
});

/** The brightest pixel of each row, in which an upright stroke counts as much as a level one. */
const rowPeaks = (ink: Plane, { start, end }: Span): number[] =>
  Array.from({ length: ink.height }, (_, y) => Math.max(...rowOf(ink, y).subarray(start, end)));

/** The centre of what stands clear of the grain, in part of a profile. */
function centreOf(profile: ArrayLike<number>, { start, end }: Span): number {
  const part = Array.from(profile).slice(start, end);
  const floor = 0.15 * Math.max(...part);
  const weights = part.map((value) => Math.max(0, value - floor) + 1e-9);
  return start + mean(weights.map((weight, i) => weight * (i + 0.5))) / mean(weights);
}

/** The rows of the line: those that most digits reach, each scaled to 1. */
function rowsOfLine(profiles: number[][], probe: Span, pitch: number): Span | undefined {
  const scaled = profiles.map((profile) => {
    const peak = Math.max(1e-9, ...profile.slice(probe.start, probe.end));
    return profile.map((value) => Math.min(1, value / peak));
  });
  // The clock's ticks can stand over half of the digits, so the median would take them in.
  const usual = profiles[0].map((_, y) =>
    quantile(
      scaled.map((profile) => profile[y]),
      0.35,
    ),
  );
  const [grain, peak] = [quantile(usual, 0.25), Math.max(...usual.slice(probe.start, probe.end))];
  const isLit = usual.map((value) => value > grain + EDGE * (peak - grain));
  const runs = runsOf(isLit, Math.round(0.17 * pitch));
  return runs
    .filter(({ start, end }) => start < probe.end && end > probe.start)
    .find((run) => lengthOf(run) > 0.5 * pitch && lengthOf(run) < 1.8 * pitch);
}

/** The digits under a comb, or undefined if what lies there is not spaced as a printed line. */
export function digitsUnder(ink: Plane, comb: Comb): DigitSite[] | undefined {
  const { pitch } = comb;
  const columnsOf = (x: number, half = 0.5) => spanAround(x, half * pitch, ink.width);
  const middles = DIGIT_SLOTS.map((slot) => comb.x + slot * pitch);
  const profiles = middles.map((x) => rowPeaks(ink, columnsOf(x)));
  const rows = rowsOfLine(profiles, comb.rows, pitch);
  if (!rows) return;

  const across = columnMeans(ink, rows);
  const partOf = ({ start, end }: Span) => [...across.subarray(start, end)];
  const inkIn = (slot: number) => mean(partOf(columnsOf(comb.x + slot * pitch, HALF_DIGIT)));
  const blanks = quantile(BLANK_SLOTS.slice(1, -1).map(inkIn), 0.75);
  if (!(blanks < MOST_IN_BLANKS * median(DIGIT_SLOTS.map(inkIn)))) return;

  const outlines = middles.map((x) => {
    const columns = columnsOf(x, 0.47);
    const part = partOf(columns);
    const isLit = part.map((value) => value > 0.25 * Math.max(...part));
    const [left, right] = [isLit.indexOf(true), isLit.lastIndexOf(true) + 1];
    return { width: right - left, offset: columns.start + (left + right) / 2 - x };
  });
  const width = clamp(
    quantile(
      outlines.map((each) => each.width),
      0.65,
    ),
    0.45 * pitch,
    0.85 * pitch,
  );
  const height = lengthOf(rows);
  const turned = transposed(ink);
  const tall = spanAround((rows.start + rows.end) / 2, 0.65 * height, ink.height);
  return middles.map((middle, i) => {
    // The slots follow the wide digits near them. A seven-segment 1 stands to one side of its own.
    const near = outlines.filter((each, k) => Math.abs(k - i) <= 3 && each.width > 0.75 * width);
    const x = middle + (near.length > 0 ? median(near.map(({ offset }) => offset)) : 0);
    const inkX = centreOf(across, columnsOf(x, 0.47));
    const inkY = centreOf(columnMeans(turned, columnsOf(x, 0.47)), tall);
    const y = (inkY + (rows.start + rows.end) / 2) / 2;
    return { x, y, room: 0.98 * pitch, inkX, inkY, width, height };
  });
}
