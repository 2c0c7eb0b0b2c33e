import { piecewiseAxis, type AxisMarker } from '../axis';
import { findLadder } from './ladder';
import { findLines } from './lines';
import type { CalibrationDoubt } from './messages';
import { transposed, type Area, type Plane } from '../../raster/plane';

export interface DepthReading {
  markers: AxisMarker[];
  doubts: CalibrationDoubt[];
}

/** What is known of the depth scale before looking. */
export interface DepthClues {
  stepKm: number | null;
  deepestKm: number;
  /** A neighbouring frame's markers. */
  neighbour: readonly AxisMarker[];
}

/** How far below the area's top the zero may lie, in steps. The pulse itself can hide the top. */
const ZERO_FROM_TOP = { least: -0.35, most: 0.3 };
const USUAL_STEPS_KM = [50, 100, 150, 200, 250, 300, 400, 500, 1000];

const none = (doubt: CalibrationDoubt): DepthReading => ({ markers: [], doubts: [doubt] });

/** Range lines are not labelled: they are counted from the zero, at the top of the upright area. */
export function readDepths(ink: Plane, { rows, columns }: Area, clues: DepthClues): DepthReading {
  const lines = findLines(transposed(ink), columns);
  const inside = lines.filter(({ px }) => px > rows.start && px < rows.end);
  const ladder = findLadder(inside);
  if (ladder.length === 0) return none({ code: 'no_range_lines' });

  // The pulse is as dark as a line, but its middle is not the zero. So the first rung is passed over.
  const gapPx = (ladder[3].px - ladder[1].px) / (ladder[3].step - ladder[1].step);
  const rungs = ladder.filter(({ px }) => px > rows.start + gapPx / 2);
  const stepsDown = (rungs[0].px - rows.start) / gapPx;
  const firstStep = Math.round(stepsDown);
  const fromTop = stepsDown - firstStep;
  const isCropped = rows.start < 2;
  if (isCropped || firstStep > 3 || fromTop < ZERO_FROM_TOP.least || fromTop > ZERO_FROM_TOP.most) {
    return none({ code: 'no_depth_zero' });
  }
  const steps = rungs.map(({ px, step }) => ({ px, value: firstStep + step - rungs[0].step }));
  const last = steps[steps.length - 1];
  const zeroPx = rungs[0].px - firstStep * gapPx;

  let { stepKm } = clues;
  if (clues.neighbour.length >= 2) {
    const { valueAt } = piecewiseAxis(clues.neighbour);
    const measuredKm = (valueAt(last.px) - valueAt(zeroPx)) / last.value;
    stepKm = USUAL_STEPS_KM.find((km) => Math.abs(measuredKm / km - 1) < 0.05) ?? null;
  }
  if (stepKm === null || last.value * stepKm > clues.deepestKm)
    return none({ code: 'range_step_unknown' });
  const markers = [{ px: zeroPx, value: 0 }, ...steps];
  return { markers: markers.map(({ px, value }) => ({ px, value: value * stepKm })), doubts: [] };
}
