import { piecewiseAxis, type AxisMarker } from '../axis';
import type { Sounder } from '../sounders';
import { rulerOf, type Rung } from './ladder';
import type { CalibrationDoubt } from './messages';
import { LEAST_RECEIVED, type Reception } from './reception';

export interface DepthReading {
  markers: AxisMarker[];
  doubts: CalibrationDoubt[];
}

/** What is known of the depth scale before looking. */
export interface DepthClues {
  sounder: Sounder | null;
  /** A neighbouring frame's markers. */
  neighbour: readonly AxisMarker[];
}

/** How far below the zero the picture may begin, in steps. The pulse hides up to a third of one. */
const TOP_FROM_ZERO = { least: -0.3, most: 0.45 };

/** Above the picture, this much of a step must be seen to hold none, or the top is cut off. */
const LEAST_BLANK_STEPS = 0.07;

/** Half a range line's thickness at most, in steps. */
const HALF_LINE_STEPS = 0.04;

const MOST_LOST_LINES = 2;
const USUAL_STEPS_KM = [50, 100, 150, 200, 250, 300, 400, 500, 1000];

const none = (doubt: CalibrationDoubt): DepthReading => ({ markers: [], doubts: [doubt] });

/** Whether the border or the pulse is in view at a zero. At any other line the markers run on. */
function showsStart({ markers }: Reception, zeroPx: number, gapPx: number): boolean {
  const isOnLine = (y: number): boolean =>
    Math.abs(y + 0.5 - zeroPx) < HALF_LINE_STEPS * gapPx + 0.5;
  const blank = markers
    .slice(0, Math.max(0, zeroPx + TOP_FROM_ZERO.most * gapPx))
    .filter((share, y) => share < LEAST_RECEIVED && !isOnLine(y));
  return blank.length >= Math.max(2, LEAST_BLANK_STEPS * gapPx);
}

/** Range lines are not labelled: they are counted from the zero, where the picture begins. */
export function readDepths(
  ladder: readonly Rung[],
  reception: Reception,
  topPx: number,
  { sounder, neighbour }: DepthClues,
): DepthReading {
  if (ladder.length === 0) return none({ code: 'no_range_lines' });
  // The pulse is as dark as a line, but its middle is not the zero. So it is passed over.
  const roughGapPx = (ladder[3].px - ladder[1].px) / (ladder[3].step - ladder[1].step);
  const rungs = ladder.filter(({ px }) => px > topPx + 0.4 * roughGapPx);
  // More lines above the picture than a zero and a frame: something hides the markers there.
  if (rungs.length < Math.max(4, ladder.length - 2)) return none({ code: 'no_depth_zero' });
  const pxAt = rulerOf(rungs);
  const last = rungs[rungs.length - 1];
  const topFrom = (step: number): number => (topPx - pxAt(step)) / (pxAt(step + 1) - pxAt(step));

  let zero = rungs[0].step - 1;
  while (topFrom(zero) < TOP_FROM_ZERO.least && zero > rungs[0].step - 1 - MOST_LOST_LINES) zero--;
  const isSeen =
    topFrom(zero) >= TOP_FROM_ZERO.least &&
    topFrom(zero) <= TOP_FROM_ZERO.most &&
    showsStart(reception, pxAt(zero), pxAt(zero + 1) - pxAt(zero));
  const doubts: CalibrationDoubt[] = [];
  if (!isSeen) {
    // With every line that the film has in view, the first of them can only be the first.
    zero = last.step - (sounder?.filmRangeLines ?? NaN);
    if (!(zero >= ladder[0].step - 1 && Math.abs(topFrom(zero) - 0.5) < 0.8))
      return none({ code: 'no_depth_zero' });
    doubts.push({ code: 'depth_zero_counted' });
  }

  let stepKm = sounder?.rangeStepKm ?? null;
  if (neighbour.length >= 2) {
    const { valueAt } = piecewiseAxis(neighbour);
    const measuredKm = (valueAt(last.px) - valueAt(pxAt(zero))) / (last.step - zero);
    stepKm = USUAL_STEPS_KM.find((km) => Math.abs(measuredKm / km - 1) < 0.05) ?? null;
  }
  if (stepKm === null || (last.step - zero) * stepKm > (sounder?.deepestKm ?? Infinity))
    return none({ code: 'range_step_unknown' });
  const lines = [{ px: pxAt(zero), step: zero }, ...rungs.filter(({ step }) => step > zero)];
  return { markers: lines.map(({ px, step }) => ({ px, value: (step - zero) * stepKm })), doubts };
}
