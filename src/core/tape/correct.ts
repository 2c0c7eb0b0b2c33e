// Corrections to the cuts by hand. Cuts stay in order, never overlap, and keep two lines or more.
import { MOST_FRAME_LINES } from './settings';
import type { Cut } from './types';

export type CutEnd = keyof Cut;

/** The lines to which one end of a cut may move, on a tape of `total` lines. */
export function reachOf(cuts: readonly Cut[], index: number, end: CutEnd, total: number) {
  const { first, last } = cuts[index];
  const floor = index > 0 ? cuts[index - 1].last + 1 : 0;
  const ceiling = (cuts.at(index + 1)?.first ?? total) - 1;
  return end === 'first'
    ? { low: Math.max(floor, last - MOST_FRAME_LINES + 1), high: last - 1 }
    : { low: first + 1, high: Math.min(ceiling, first + MOST_FRAME_LINES - 1) };
}

/**
 * A frame that starts at `line`, and its place among the cuts. Within a frame it takes the rest of
 * that frame; between frames, up to `wanted` lines. Null where there is no room.
 */
export function cutAt(cuts: readonly Cut[], line: number, wanted: number, total: number) {
  const index = cuts.findLastIndex(({ first }) => first <= line) + 1;
  const split = index > 0 && cuts[index - 1].last >= line ? cuts[index - 1] : null;
  const last = split?.last ?? Math.min(line + wanted, cuts.at(index)?.first ?? total) - 1;
  if (last <= line || (split && line < split.first + 2)) return null;
  return { index, cut: { first: line, last }, splits: split !== null };
}
