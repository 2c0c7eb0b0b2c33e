// Each clue votes on whether a view is the right way up: for if positive, against if negative.
import { clamp, median } from '../../numerics/basics';
import { withoutPeaks, type Area, type Span } from '../../raster/plane';
import type { Sounder } from '../sounders';
import { lengthOf } from './ink';
import { rulerOf, type Rung } from './ladder';
import { LEAST_RECEIVED, upsideDown, type Reception } from './reception';
import type { View } from './view';

/** The most that each clue counts for, and the sum that decides. */
export const VOTES = { spikes: 3, pulse: 4, closing: 3, band: 1.5, neighbours: 4, needed: 2 };

/** The part of the area, in from either end, that the resonance spikes darken. */
const ZONE = { from: 0.03, to: 0.11, rows: 12 };
const LEAST_SPIKE_INK = 30;

/** The widest spike, as a share of the image. Spread echoes that reach the bottom are wider. */
const WIDEST_SPIKE = 0.03;

/** One end having three times the other's spikes is just enough. */
const CLEAR_RATIO = 3;

/** Resonance spikes hang from the zero. Stripes are alike at both ends; markers need not be. */
function spikesVote(view: View, { rows, columns }: Area, markerPxs: readonly number[]): number {
  const differences = new Float32Array(lengthOf(columns));
  for (let i = 0; i < ZONE.rows; i++) {
    const inward = lengthOf(rows) * (ZONE.from + ((ZONE.to - ZONE.from) * (i + 0.5)) / ZONE.rows);
    for (let at = 0; at < differences.length; at++) {
      const x = columns.start + at + 0.5;
      const difference = view.inkAt(x, rows.start + inward) - view.inkAt(x, rows.end - inward);
      differences[at] += (difference || 0) / ZONE.rows;
    }
  }
  const clearance = Math.max(3, 0.004 * view.width);
  const clear = differences.filter((_, at) =>
    markerPxs.every((px) => Math.abs(columns.start + at + 0.5 - px) > clearance),
  );
  const usual = median(clear);
  const [above, below] = [1, -1].map((sign) => {
    const ink = clear.map((value) => Math.max(0, sign * (value - usual)));
    const broad = withoutPeaks(ink, Math.round((WIDEST_SPIKE * view.width) / 2));
    return ink.reduce(
      (total, value, at) => total + Math.max(0, value - broad[at] - LEAST_SPIKE_INK) ** 2,
      2 * LEAST_SPIKE_INK ** 2,
    );
  });
  const vote = (VOTES.needed * Math.log(above / below)) / Math.log(CLEAR_RATIO);
  return clamp(vote || 0, -VOTES.spikes, VOTES.spikes);
}

/** In shares of the picture's height: how far the pulse lies from its edge, and from clear film. */
const PULSE_REACH = 0.022;

/** The pulse is at least this thick, as a share of the picture's height. A range line is thinner. */
const PULSE_THICKNESS = 0.005;

/** A pulse this dark, beside the markers, is beyond doubt. */
const CLEAR_PULSE = 0.3;

/** Film shows a sliver of clear picture between its border and the pulse. This is the depth of both. */
function pulseAt({ ink }: Reception, top: number, heightPx: number, isEdge = true): number {
  const reach = Math.max(3, Math.round(PULSE_REACH * heightPx));
  const thickness = Math.max(2, Math.round(PULSE_THICKNESS * heightPx));
  const over = (from: number, to: number): number[] =>
    ink.slice(Math.max(0, from), Math.max(0, to)).filter(Number.isFinite);
  let deepest = 0;
  for (let y = Math.max(1, top - reach); y <= top + reach; y++) {
    const dark = Math.min(...over(y, y + thickness));
    const sliver = Math.min(...over(y - reach, y));
    const beyond = over(y - 2 * reach, y - reach / 2);
    const border = isEdge && beyond.length >= reach ? median(beyond) : Infinity;
    const picture = Math.min(...over(y + thickness, y + thickness + reach));
    const depth = Math.min(dark - sliver, border - sliver, dark - picture);
    if (depth > deepest && Number.isFinite(depth)) deepest = depth;
  }
  return deepest;
}

/** The last range line also leaves a sliver, so only what is darker than such a line counts. */
function pulseVote({ ladder, height }: View, reception: Reception, { start, end }: Span): number {
  const lines = ladder
    .slice(1, 6)
    .map(({ px }) => pulseAt(reception, Math.floor(px), end - start, false));
  const line = lines.length > 0 ? median(lines) : 0;
  const above = Math.max(line, pulseAt(reception, start, end - start));
  const below = Math.max(line, pulseAt(upsideDown(reception), height - end, end - start));
  return VOTES.pulse * clamp((above - below) / CLEAR_PULSE, -1, 1);
}

/** A black band this deep, as a share of the picture's height, has room for the printed line. */
const LEAST_BAND = 0.1;

/** Whether the picture's last row is followed by the band that bears the printed line. */
function hasBandAfter({ ink }: Reception, end: number, heightPx: number): boolean {
  const depth = Math.round(LEAST_BAND * heightPx);
  const clear = median(ink.slice(end - heightPx, end).filter(Number.isFinite));
  const dark = ink.slice(end, end + 1.5 * depth).filter((value) => value - clear > LEAST_RECEIVED);
  return dark.length >= depth;
}

/** Real rolls close up by this share. A lens or a scanner does much less to range lines. */
const CLEAR_CLOSING = 0.1;

/** Where the tube's sweep slows as it runs, range lines close up with depth. */
function closingVote(ladder: readonly Rung[]): number {
  if (ladder.length === 0) return 0;
  const pxAt = rulerOf(ladder);
  const last = ladder[ladder.length - 1].step;
  const closing = Math.log((pxAt(1) - pxAt(0)) / (pxAt(last) - pxAt(last - 1)));
  return VOTES.closing * clamp(closing / CLEAR_CLOSING, -1, 1);
}

/** The votes of all that the image itself shows. */
export function uprightVotes(
  view: View,
  area: Area,
  markerPxs: readonly number[],
  reception: Reception,
  sounder: Sounder | null,
): number {
  const { start, end } = area.rows;
  const band =
    Number(hasBandAfter(reception, end, end - start)) -
    Number(hasBandAfter(upsideDown(reception), view.height - start, end - start));
  return (
    spikesVote(view, area, markerPxs) +
    pulseVote(view, reception, area.rows) +
    VOTES.band * band +
    (sounder?.rangeLinesCloseUp ? closingVote(view.ladder) : 0)
  );
}
