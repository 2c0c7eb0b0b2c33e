import type { Inversion } from '../../core/inversion/inversion';
import { describeCalibrationProblem } from '../../core/scaling/calibration';
import { geometryOf, hasMarkers } from '../../project/geometry';
import type { PassEntry } from '../../project/pass';
import { isEnabled, type Command } from '../commands/command';
import { needsOf, type Need } from '../state/frameStatus';
import { AUTO } from './auto/commands';
import { FRAMES } from './commands/frames';
import { setTool, showPanel } from './editor';

/** Something that the frame still needs, and the way there. */
export interface Step {
  text: string;
  action: string;
  go: () => void;
  /** What is there is wrong, not merely missing. */
  wrong?: boolean;
  /** The automatic way, where there is one. */
  or?: Command;
}

function goToField(...names: string[]): void {
  showPanel('sounding');
  requestAnimationFrame(() => {
    const fields = names.flatMap(
      (name) => document.querySelector<HTMLInputElement>(`input[name=${name}]`) ?? [],
    );
    (fields.find((field) => field.value === '') ?? fields.at(0))?.focus();
  });
}

const isReady = (entry: PassEntry): boolean =>
  entry.place !== null && entry.frame.image !== null && !entry.frame.review;

function stepFor(need: Need, entry: PassEntry): Step {
  const { frame } = entry;
  const or = need === 'frequency' && !frame.review ? AUTO.findMarkers : undefined;
  if (need === 'time')
    return { text: 'No time yet.', action: 'Enter the time', go: () => goToField('timeMs') };
  if (need === 'position') {
    return {
      text: 'No position yet.',
      action: 'Enter the position',
      go: () => goToField('latDeg', 'lonDeg', 'altKm'),
    };
  }
  if (need === 'points')
    return {
      text: 'No trace points yet.',
      action: 'Click the X trace',
      go: () => setTool('X'),
      or: isReady(entry) ? AUTO.scalePass : undefined,
    };

  const axis = geometryOf(frame).axes[need];
  const go = (): void => setTool(need);
  if (!axis.ok && axis.problem.code !== 'too_few_markers') {
    return {
      text: describeCalibrationProblem(axis.problem),
      action: 'Correct the markers',
      go,
      wrong: true,
    };
  }
  if (need === 'frequency' && !hasMarkers(frame) && isEnabled(FRAMES.borrow)) {
    return {
      text: 'No calibration yet.',
      action: 'Copy the last frame’s',
      go: FRAMES.borrow.run,
      or,
    };
  }
  return {
    text: `The ${need} axis needs two markers or more.`,
    action: `Mark the ${need} axis`,
    go,
    or,
  };
}

/** Everything that stands between a frame and a measured profile, first things first. */
export function stepsFor(entry: PassEntry, inversion: Inversion | null): Step[] {
  if (entry.frame.unusable !== null) {
    return [
      {
        text: 'This frame is marked unusable.',
        action: 'Use it again',
        go: () => FRAMES.unusable.run(),
      },
    ];
  }
  const steps = needsOf(entry).map((need) => stepFor(need, entry));
  if (entry.frame.unchecked && !entry.frame.review) {
    const text = 'These points were carried over. Move them onto this frame’s echoes.';
    steps.push({ text, action: 'Accept the points', go: () => AUTO.accept.run() });
  }
  if (steps.length === 0 && inversion?.density?.source === 'estimate') {
    steps.push({
      text: 'No cut-off yet.',
      action: 'Mark the cut-off',
      go: () => setTool('cutoffX'),
    });
  }
  return steps;
}
