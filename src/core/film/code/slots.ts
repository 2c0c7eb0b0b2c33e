// Finds the printed line. Its 15 digits stand in 20 even slots, with one left blank between groups.
import { clamp, mean, median } from '../../numerics/basics';
import { columnMeans, quantile, rowOf, type Plane, type Span } from '../../raster/plane';
import { lengthOf, runsOf } from './bands';
import { GROUPS } from './line';
import type { DigitSite } from './match';

const DIGIT_SLOTS = GROUPS.printed
  .flatMap((count, group) => Array<number>(count).fill(group))
  .map((group, i) => group + i);
const SLOTS = DIGIT_SLOTS[DIGIT_SLOTS.length - 1] + 1;
/** Those between the groups, and one beyond each end. */
const BLANK_SLOTS = Array.from({ length: SLOTS + 2 }, (_, i) => i - 1).filter(
  (slot) => !DIGIT_SLOTS.includes(slot),
);

/** In picture heights. Real lines have pitches of 0.04 to 0.06, and digits at least 0.035 high. */
const PITCH_RANGE = [0.03, 0.085];
const PROBE_HEIGHT = 0.03;
/** The clock's ticks and the sprocket holes make bright rows too, so several are tried. */
const ROWS_TRIED = 3;
/** In pitches: half the width of a digit. */
const HALF_DIGIT = 0.36;
/** The blanks of a printed line hold less than this share of the digits' ink, film grain included. */
const MOST_IN_BLANKS = 0.5;
/** A digit ends where its ink falls to this share of the peak. */
const EDGE = 0.35;

interface Comb {
  /** The middle of the first slot. */
  x: number;
  pitch: number;
  rows: Span;
  score: number;
}

/** The rows, brightest first, at which a low window holds more ink than just above or below. */
function brightRows(ink: Plane, height: number): Span[] {
  const totals = Array.from({ length: ink.height }, (_, y) =>
    rowOf(ink, y).reduce((total, value) => total + value, 0),
  );
  const windows = totals
    .slice(height - 1)
    .map((_, start) => ({
      start,
      end: start + height,
      ink: mean(totals.slice(start, start + height)),
    }))
    .sort((a, b) => b.ink - a.ink);
  const kept: Span[] = [];
  for (const rows of windows) {
    if (kept.every(({ start }) => Math.abs(start - rows.start) >= height)) kept.push(rows);
  }
  return kept.slice(0, ROWS_TRIED);
}

function bestComb(ink: Plane, rows: Span, pictureSpan: number): Comb {
  // The root keeps a few bright digits from outweighing the faint ones.
  const profile = columnMeans(ink, rows).map(Math.sqrt);
  const running = new Float32Array(ink.width + 1);
  profile.forEach((value, x) => (running[x + 1] = running[x] + value));
  const slot = new Float32Array(ink.width);
  const best = { x: 0, pitch: 0, rows, score: 0 };
  const widest = Math.min(PITCH_RANGE[1] * pictureSpan, ink.width / SLOTS);
  for (let pitch = PITCH_RANGE[0] * pictureSpan; pitch < widest; pitch *= 1.012) {
    const half = Math.round(HALF_DIGIT * pitch);
    for (let x = 0; x < ink.width; x++) {
      const total = running[Math.min(ink.width, x + half + 1)] - running[Math.max(0, x - half)];
      slot[x] = total / (2 * half + 1);
    }
    const stride = Math.max(1, Math.floor(pitch / 6));
    for (let x = half; x + (SLOTS - 1) * pitch + half < ink.width; x += stride) {
      const digits = meanOf(slot, DIGIT_SLOTS, x, pitch);
      if (digits <= best.score) continue;
      const score = digits - meanOf(slot, BLANK_SLOTS, x, pitch);
      if (score > best.score) Object.assign(best, { x: x + 0.5, pitch, score });
    }
  }
  return best;
}

function meanOf(profile: Float32Array, slots: number[], x: number, pitch: number): number {
  let total = 0;
  for (let i = 0; i < slots.length; i++) {
    const at = Math.round(x + slots[i] * pitch);
    if (at >= 0 && at < profile.length) total += profile[at];
  }
  return total / slots.length;
}

const spanAround = (middle: number, half: number, length: number): Span => ({
  start: clamp(Math.round(middle - half), 0, length - 1),
  end: clamp(Math.round(middle + half), 1, length),
});

const rowMeans = (ink: Plane, { start, end }: Span): number[] =>
  Array.from({ length: ink.height }, (_, y) => mean([...rowOf(ink, y).subarray(start, end)]));

/** The centre of what stands clear of the grain, in part of a profile. */
function centreOf(profile: ArrayLike<number>, { start, end }: Span): number {
  const part = Array.from(profile).slice(start, end);
  const floor = 0.15 * Math.max(...part);
  const weights = part.map((value) => Math.max(0, value - floor) + 1e-9);
  return start + mean(weights.map((weight, i) => weight * (i + 0.5))) / mean(weights);
}

/** The rows of the line: the digits' profiles are each scaled to 1, and their median taken. */
function rowsOfLine(profiles: number[][], probe: Span, pitch: number): Span | undefined {
  const scaled = profiles.map((profile) => {
    const peak = Math.max(1e-9, ...profile.slice(probe.start, probe.end));
    return profile.map((value) => Math.min(1, value / peak));
  });
  const usual = profiles[0].map((_, y) => median(scaled.map((profile) => profile[y])));
  const limit = EDGE * Math.max(...usual.slice(probe.start, probe.end));
  const runs = runsOf(
    usual.map((value) => value > limit),
    Math.round(0.25 * pitch),
  );
  return runs
    .filter(({ start, end }) => start < probe.end && end > probe.start)
    .find((run) => lengthOf(run) > 0.5 * pitch && lengthOf(run) < 1.8 * pitch);
}

/** Each digit's centre of ink, with the line's usual size. Undefined if there is no such line. */
export function findDigits(ink: Plane, pictureSpan: number): DigitSite[] | undefined {
  const comb = brightRows(ink, Math.max(2, Math.round(PROBE_HEIGHT * pictureSpan)))
    .map((rows) => bestComb(ink, rows, pictureSpan))
    .sort((a, b) => b.score - a.score)
    .at(0);
  if (!comb || comb.score === 0) return;
  const { pitch } = comb;
  const columnsOf = (x: number, half = 0.5) => spanAround(x, half * pitch, ink.width);
  const middles = DIGIT_SLOTS.map((slot) => comb.x + slot * pitch);
  const profiles = middles.map((x) => rowMeans(ink, columnsOf(x)));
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
  const tall = spanAround((rows.start + rows.end) / 2, 0.65 * height, ink.height);
  return middles.map((middle, i) => {
    // The slots follow the wide digits near them. A seven-segment 1 stands to one side of its own.
    const near = outlines.filter((each, k) => Math.abs(k - i) <= 3 && each.width > 0.75 * width);
    const x = middle + (near.length > 0 ? median(near.map(({ offset }) => offset)) : 0);
    const inkX = centreOf(across, columnsOf(x, 0.47));
    const inkY = centreOf(profiles[i], tall);
    const y = (inkY + (rows.start + rows.end) / 2) / 2;
    return { x, y, room: 0.98 * pitch, inkX, inkY, width, height };
  });
}
