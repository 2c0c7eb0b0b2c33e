// What follows from a frame's cut: its axes, its time, and what to warn of.
import type { Calibration } from '../scaling/calibration';
import { pulsesIn } from './cuts';
import { KM_PER_ROW, rowCount } from './fold';
import type { TapeProblem } from './messages';
import { linesPerFrame, type TapeSettings } from './settings';
import { lineCount, type Cut, type Tape } from './types';

const USUAL_SPEED_ERROR = 0.02;
const USUAL_MISSING = 0.1;

/** A frame of another length than the plan's gets no frequencies, since they would be wrong. */
export function calibrationOf(cut: Cut, settings: TapeSettings): Calibration {
  const plan = lineCount(cut) === linesPerFrame(settings) ? settings.plan : [];
  return {
    frequency: plan.map(({ line, mhz }) => ({ px: line - 0.5, value: mhz })),
    depth: [0, rowCount(settings.lineRateHz)].map((px) => ({ px, value: px * KM_PER_ROW })),
  };
}

/** When a frame starts, if the first of the tape's cuts starts at `startMs`. */
export const frameTimeMs = ({ elapsedS, cuts }: Tape, cut: Cut, startMs: number): number =>
  startMs + Math.round(1000 * (elapsedS[cut.first] - elapsedS[cuts[0].first]));

export const tapeWarnings = ({ speed }: Tape): TapeProblem[] =>
  Math.abs(speed - 1) > USUAL_SPEED_ERROR ? [{ code: 'odd_speed', speed }] : [];

export function frameWarnings({ lines }: Tape, cut: Cut, settings: TapeSettings): TapeProblem[] {
  const [count, planned] = [lineCount(cut), linesPerFrame(settings)];
  if (planned !== null && count !== planned) return [{ code: 'wrong_line_count', count, planned }];
  const missing = count - pulsesIn(lines.hasPulse, cut);
  const own = lines.hasPulse.subarray(cut.first, cut.last + 1);
  const [before, after] = [own.indexOf(1), count - 1 - own.lastIndexOf(1)];
  const warnings: TapeProblem[] = [];
  if (missing < count && before + after > 0) {
    warnings.push({ code: 'ends_without_pulse', before, after });
  }
  if (missing > USUAL_MISSING * count) warnings.push({ code: 'many_missing', missing, count });
  return warnings;
}
