import { median, sum } from '../../numerics/basics';
import { piecewiseAxis, type AxisMarker } from '../axis';
import type { Sounder } from '../sounders';
import type { Line } from './lines';
import { matchPattern, type Pattern } from './match';
import type { CalibrationDoubt } from './messages';
import type { Span } from '../../raster/plane';

/** A pattern with its markers' values. */
export interface Template extends Pattern {
  valuesMhz: readonly number[];
  oftenLacksFirst?: boolean;
}

export interface FrequencyReading {
  score: number;
  /** Empty unless the reading is beyond doubt. */
  markers: AxisMarker[];
  doubts: CalibrationDoubt[];
}

/** Leads over the next best reading, as in `Match`: of half the markers, and of each one kept. */
const CLEAR_LEAD = 4;
const LEAST_LEAD = 1.5;
const LEAST_SHARE_SEEN = 0.7;

const geometric = (first: number, ratio: number, count: number): number[] =>
  Array.from({ length: count }, (_, i) => first * ratio ** i);

/** The whole sweep may take from 0.4 to 3 times the area's width. */
export function presetTemplate(
  { markersMhz, spacing, oftenLacksFirst }: Sounder,
  columns: Span,
): Template | null {
  if (!spacing) return null;
  const { gaps, scatter, sigmas } = spacing;
  return {
    valuesMhz: markersMhz,
    oftenLacksFirst,
    positions: markersMhz.map((_, i) => sum(gaps.slice(0, i))),
    scales: geometric((0.4 * (columns.end - columns.start)) / sum(gaps), 1.02, 103),
    sigmas: sigmas ?? gaps.map((gap) => scatter * gap),
    leastScore: 11,
  };
}

/** By this share of the sweep, a gap between markers differs from the next frame's. */
const JITTER = 0.0015;

/** A neighbour has this frame's scale, which leaves chance fewer ways to fit. */
export function neighbourTemplate(
  markers: readonly AxisMarker[],
  sounder: Sounder | null,
): Template | null {
  if (markers.length < 3) return null;
  const sorted = markers.toSorted((a, b) => a.px - b.px);
  const jitterPx = JITTER * (sorted[sorted.length - 1].px - sorted[0].px);
  return {
    valuesMhz: sorted.map(({ value }) => value),
    oftenLacksFirst: sounder?.oftenLacksFirst && sorted[0].value === sounder.markersMhz[0],
    positions: sorted.map(({ px }) => px),
    scales: geometric(1.01 ** -3, 1.01, 7),
    sigmas: sorted.slice(1).map(({ px }, i) => Math.hypot(0.015 * (px - sorted[i].px), jitterPx)),
    leastScore: 7,
  };
}

/** Where strong lines are many, some can fall in the pattern by chance. */
function isAmongStripes(lines: readonly Line[], markers: readonly { px: number }[]): boolean {
  const isMarker = ({ px }: Line): boolean => markers.some((marker) => marker.px === px);
  const usual = median(lines.filter(isMarker).map(({ strength }) => strength));
  const strays = lines.filter((line) => !isMarker(line) && line.strength >= 0.85 * usual);
  return strays.length > 0.75 * markers.length;
}

export function readFrequencies(
  lines: readonly Line[],
  columns: Span,
  template: Template,
): FrequencyReading {
  const { positions, valuesMhz } = template;
  if (lines.length < 3) return { score: -Infinity, markers: [], doubts: [] };
  const { score, lines: matched } = matchPattern(lines, columns, template);
  const none = { score, markers: [], doubts: [] };
  const seen = matched.flatMap((line, i) =>
    line && line.lead >= LEAST_LEAD ? { ...line, i } : [],
  );
  const clear = seen.filter(({ lead }) => lead >= CLEAR_LEAD);
  if (clear.length < Math.max(3, seen.length / 2)) return none;

  const [first, last] = [seen[0], seen[seen.length - 1]];
  const scale = (last.px - first.px) / (positions[last.i] - positions[first.i]);
  // Beyond the ends the whole sweep's scale is surer than the last gap's.
  const { pxAt } = piecewiseAxis([
    { px: first.px - 1, value: positions[first.i] - 1 / scale },
    ...seen.map(({ px, i }) => ({ px, value: positions[i] })),
    { px: last.px + 1, value: positions[last.i] + 1 / scale },
  ]);
  const expected = positions
    .map((position, i) => ({ i, px: pxAt(position), value: valuesMhz[i] }))
    .filter(({ px }) => px >= columns.start && px <= columns.end);
  if (seen.length < LEAST_SHARE_SEEN * expected.length) return none;

  // Without a lost inner marker the axis would cut the corner where the sweep changes its rate.
  const firstKept = template.oftenLacksFirst && first.i === 1 ? 0 : first.i;
  const isKept = ({ i }: { i: number }): boolean => i >= firstKept && i <= last.i;
  const lost = expected.filter(({ i }) => !seen.some((line) => line.i === i));
  const doubts: CalibrationDoubt[] = [];
  const estimated = lost.filter(isKept).map(({ value }) => value);
  const missing = lost.filter((marker) => !isKept(marker)).map(({ value }) => value);
  if (isAmongStripes(lines, seen)) doubts.push({ code: 'stripes_like_markers' });
  if (estimated.length > 0) doubts.push({ code: 'markers_estimated', valuesMhz: estimated });
  if (missing.length > 0) doubts.push({ code: 'markers_missing', valuesMhz: missing });
  return {
    score,
    markers: expected.filter(isKept).map(({ px, value }) => ({ px, value })),
    doubts,
  };
}
