// Finds the printed line. Its 15 digits stand in 20 even slots, with one left blank between groups.
import { mean } from '../../numerics/basics';
import { columnMeans, rowOf, transposed, valueAt, type Plane, type Span } from '../../raster/plane';
import { GROUPS } from './line';

export const DIGIT_SLOTS = GROUPS.printed
  .flatMap((count, group) => Array<number>(count).fill(group))
  .map((group, i) => group + i);
const SLOTS = DIGIT_SLOTS[DIGIT_SLOTS.length - 1] + 1;
/** Those between the groups, and one beyond each end. */
export const BLANK_SLOTS = Array.from({ length: SLOTS + 2 }, (_, i) => i - 1).filter(
  (slot) => !DIGIT_SLOTS.includes(slot),
);

/** In picture heights. Real lines have pitches of 0.04 to 0.06, and digits at least 0.035 high. */
const PITCH_RANGE = [0.03, 0.085];
const PROBE_HEIGHT = 0.03;
/** The clock's ticks and the sprocket holes make bright rows too, so several are tried. */
const ROWS_TRIED = 4;
/** In pitches: half the width of a digit. */
export const HALF_DIGIT = 0.36;

/** In pitches: how far one end of a line may lie below the other, and how far needs no mending. */
const DROP = { most: 0.8, ignored: 0.15 };

export interface Comb {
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

/** The slots that best fit each of the brightest rows, likeliest first. */
export const findCombs = (ink: Plane, pictureSpan: number): Comb[] =>
  brightRows(ink, Math.max(2, Math.round(PROBE_HEIGHT * pictureSpan)))
    .map((rows) => bestComb(ink, rows, pictureSpan))
    .filter(({ score }) => score > 0)
    .sort((a, b) => b.score - a.score);

/** The ink with a sloping line sheared level, and how far below that the line lies at each x. */
export function levelled(ink: Plane, { x, pitch, rows }: Comb) {
  const turned = transposed(ink);
  const [left, right] = [0, SLOTS - 8].map((slot) => {
    const start = Math.max(0, Math.round(x + (slot - 0.5) * pitch));
    return columnMeans(turned, { start, end: Math.min(ink.width, Math.round(start + 8 * pitch)) });
  });
  const reach = Math.round(pitch);
  const likeness = (drop: number) => {
    let total = 0;
    for (let y = rows.start - reach; y < rows.end + reach; y++)
      total += (left[y] ?? 0) * (right[y + drop] ?? 0);
    return total;
  };
  const most = Math.round(DROP.most * pitch);
  const drops = Array.from({ length: 2 * most + 1 }, (_, i) => i - most);
  const drop = drops.reduce((a, b) => (likeness(b) > likeness(a) ? b : a), 0);
  if (Math.abs(drop) <= DROP.ignored * pitch) return { level: ink, dropAt: () => 0 };
  const slope = drop / ((SLOTS - 8) * pitch);
  const middle = x + (SLOTS / 2) * pitch;
  const dropAt = (at: number) => slope * (at - middle);
  const values = ink.values.map((_, i) => {
    const column = (i % ink.width) + 0.5;
    return valueAt(ink, column, Math.floor(i / ink.width) + 0.5 + dropAt(column));
  });
  return { level: { ...ink, values }, dropAt };
}
