import type { Inversion } from '../../../core/inversion/inversion';
import { km, trimmed } from '../../../core/language/numbers';
import { t } from '../../../core/language/translate';
import { describeCalibrationProblem, type AxisName } from '../../../core/scaling/calibration';
import { SOUNDERS } from '../../../core/scaling/sounders';
import { geometryOf, hasMarkers } from '../../../project/derived/geometry';
import type { PassEntry } from '../../../project/derived/pass';
import { isReadBeyondMarkers } from '../../../project/derived/points';
import { isUnderReview, proposalOf } from '../../../project/derived/proposals';
import { READ_FILM } from '../../dialogs/opening/film/start';
import type { Command } from '../../widgets/commands/command';
import { needsOf, type Need } from '../../state/frameStatus';
import { useProject } from '../../state/project';
import { AUTO } from './auto/commands';
import { uncalibrated } from './auto/plan';
import { AXES } from './axes';
import { FRAMES, PASS_DIALOG } from './commands/frames';
import { focusStage, goToField, setTool, type Tool } from './editor';
import { looksLike, neighbourWith } from './neighbours';
import { oddGapMhz, SHALLOWEST_IMAGE_KM } from './slips';

/** Something that the frame still needs, and the way there. */
export interface Step {
  text: string;
  action: string;
  go: () => void;
  /** Set if what is there is wrong or doubtful, not merely missing. */
  level?: 'warning' | 'error';
  /** The automatic way, where there is one. */
  or?: Command;
}

const taking = (tool: Tool) => (): void => {
  setTool(tool);
  focusStage();
};

const isReady = (entry: PassEntry): boolean =>
  entry.place !== null && entry.frame.image !== null && !proposalOf(entry.frame, 'traces');

function stepFor(need: Need, entry: PassEntry): Step {
  const { frame } = entry;
  const { entries } = useProject.getState();
  const isPass = entries.length > 1;
  const findsAll = !hasMarkers(frame) && entries.filter(uncalibrated).length > 1;
  const finder = findsAll ? AUTO.findAllMarkers : AUTO.findMarkers;
  const or = need === 'frequency' && !proposalOf(frame, 'markers') ? finder : undefined;
  if (need === 'time' && frame.film?.check)
    return {
      text:
        frame.film.check.status === 'doubtful'
          ? t('The film’s code is in doubt.')
          : t('No time was read.'),
      action: t('Check the code'),
      go: () => goToField('sounding', 'code'),
    };
  if (need === 'time')
    return {
      text: t('No time yet.'),
      action: t('Enter the time'),
      go: () => goToField('sounding', 'timeMs'),
      or: entries.some((each) => each.frame.film && !each.frame.film.check)
        ? READ_FILM
        : isPass
          ? PASS_DIALOG
          : undefined,
    };
  if (need === 'position') {
    return {
      text: isPass
        ? t('No position yet. Give the first and last frames theirs, and the others follow.')
        : t('No position yet.'),
      action: t('Enter the position'),
      go: () => goToField('sounding', 'latDeg', 'lonDeg', 'altKm'),
    };
  }
  if (need === 'points')
    return {
      text: t('No trace points yet.'),
      action: t('Click the X trace'),
      go: taking('X'),
      or: isReady(entry) ? AUTO.scalePass : undefined,
    };

  const axis = geometryOf(frame).axes[need];
  const go = taking(need);
  if (!axis.ok && axis.problem.code !== 'too_few_markers') {
    return {
      text: describeCalibrationProblem(axis.problem),
      action: t('Correct the markers'),
      go,
      level: 'error',
    };
  }
  const lender =
    need === 'frequency' && !hasMarkers(frame)
      ? neighbourWith(useProject.getState(), 'calibration')
      : null;
  if (lender) {
    const text = t('No calibration yet.');
    if (looksLike(frame, lender))
      return { text, action: t('Copy the last frame’s'), go: FRAMES.borrow.run, or };
    // Another image's markers would fall in the wrong places, and look right.
    if (or) return { text, action: t(or.label), go: () => or.run(), or: FRAMES.borrow };
  }
  return {
    text: hasMarkers(frame) ? t(AXES[need].lacking) : t('No calibration yet.'),
    action: t(AXES[need].mark),
    go,
    or,
  };
}

function slipsOf({ frame }: PassEntry): Step[] {
  if (!frame.image) return [];
  const { sounder } = useProject.getState().project.settings;
  const { axes, calibration, size } = geometryOf(frame);
  const slip = (axis: AxisName, text: string): Step => ({
    text,
    action: t('Correct the markers'),
    go: taking(axis),
    level: 'warning',
  });
  const steps: Step[] = [];
  const gap = sounder && axes.frequency.ok && oddGapMhz(calibration.frequency, SOUNDERS[sounder]);
  if (gap) {
    const text = t(
      'The gap from {from} to {to} MHz is unlike this sounder’s. Was a marker skipped, or a spike taken for one?',
      { from: trimmed(gap[0]), to: trimmed(gap[1]) },
    );
    steps.push(slip('frequency', text));
  }
  if (axes.depth.ok) {
    const spanKm = Math.abs(axes.depth.value.valueAt(size.height) - axes.depth.value.valueAt(0));
    const text = t('By its depth markers the whole image spans only {span}. Check their values.', {
      span: km(spanKm),
    });
    if (spanKm < SHALLOWEST_IMAGE_KM) steps.push(slip('depth', text));
  }
  return steps;
}

/** Everything that stands between a frame and a measured profile, first things first. */
export function stepsFor(entry: PassEntry, inversion: Inversion | null): Step[] {
  if (entry.frame.unusable !== null) {
    return [
      {
        text: t('This frame is marked unusable.'),
        action: t('Use it again'),
        go: () => FRAMES.unusable.run(),
      },
    ];
  }
  // With no markers at all, one step stands for both axes.
  const needs = needsOf(entry).filter((need) => need !== 'depth' || hasMarkers(entry.frame));
  const steps = needs.map((need) => stepFor(need, entry));
  if (proposalOf(entry.frame, 'carried')) {
    const text = t('These points were carried over. Move them onto this frame’s echoes.');
    steps.push({
      text,
      action: t('Accept the points'),
      go: () => AUTO.accept.run(),
      or: isUnderReview(entry.frame) ? undefined : AUTO.reject,
    });
  }
  if (steps.length === 0 && inversion?.density?.source === 'estimate') {
    steps.push({
      text: t('No cut-off yet.'),
      action: t('Mark the cut-off'),
      go: taking('cutoffX'),
    });
  }
  const { sounder } = useProject.getState().project.settings;
  if (isReadBeyondMarkers(entry.frame, sounder !== null && 'spacing' in SOUNDERS[sounder])) {
    steps.push({
      text: t('Some points lie beyond the frequency markers, where the sweep’s rate is not known.'),
      action: t('Add a marker'),
      go: taking('frequency'),
      level: 'warning',
    });
  }
  return [...slipsOf(entry), ...steps];
}
