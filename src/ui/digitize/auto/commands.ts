import {
  acceptFrame,
  hasNoDoubts,
  isAutomatic,
  rejectFrame,
  reviewQueue,
} from '../../../project/edits/automatic';
import { hasMarkers } from '../../../project/geometry';
import type { PassEntry } from '../../../project/pass';
import type { Frame } from '../../../project/schema';
import type { Command } from '../../commands/command';
import { attempt } from '../../state/notices';
import { edit, editFrame, selectFrame, useProject } from '../../state/project';
import { currentFrame, selectAndShow } from '../actions';
import { nextUnfinished } from '../commands/frames';
import { pointsInOrder } from '../commands/selection';
import { setTool, showPanel } from '../editor';
import { runPlan, uncalibrated, unscaled, type Plan } from './run';

const NO_ECHO = 'No echo';

function planning(
  label: string,
  key: string | null,
  entries: () => PassEntry[],
  plan: Omit<Plan, 'entries'>,
): Command {
  return {
    label,
    keys: key === null ? undefined : [key],
    enabled: () => entries().length > 0,
    run: () =>
      attempt('The automatic search failed.', () => runPlan({ ...plan, entries: entries() })),
  };
}

function thisFrame(): PassEntry[] {
  const { current } = useProject.getState();
  return current?.frame.image && current.frame.unusable === null ? [current] : [];
}

const passWhere = (wanted: (entry: PassEntry) => boolean) => (): PassEntry[] =>
  useProject.getState().pass.filter(wanted);

const finding = { label: 'find the markers', calibrates: () => true, scales: false };
const scaling = {
  label: 'scale automatically',
  calibrates: (frame: Frame) => !hasMarkers(frame),
  scales: true,
};

export const queued = (): Frame[] =>
  reviewQueue(useProject.getState().pass.map(({ frame }) => frame));

/** On to the next frame of the queue, or when that is empty to the next unfinished one. */
function moveOn(): void {
  const next = queued().find((frame) => frame.id !== currentFrame()?.id);
  if (next) selectFrame(next.id);
  else nextUnfinished();
}

const underReview = (): boolean => currentFrame()?.review !== undefined;

export const AUTO = {
  findMarkers: planning('Find this frame’s markers', 'Shift+KeyF', thisFrame, finding),
  findAllMarkers: planning(
    'Find markers in all frames that have none',
    null,
    passWhere(uncalibrated),
    finding,
  ),
  scale: planning('Scale this frame', 'Shift+KeyS', thisFrame, scaling),
  scalePass: planning('Scale the pass', 'Shift+KeyP', passWhere(unscaled), scaling),
  accept: {
    label: 'Accept and go on',
    keys: ['Enter', 'NumpadEnter'],
    run: () => {
      const onlyMarkers =
        underReview() && currentFrame()?.points.length === 0 && !currentFrame()?.review?.scaling;
      editFrame('accept the frame', (frame) => acceptFrame(frame, NO_ECHO));
      if (onlyMarkers && queued().length === 0) setTool('X');
      else moveOn();
    },
  },
  reject: {
    label: 'Reject what was found',
    keys: ['KeyJ'],
    enabled: underReview,
    run: () => {
      editFrame('reject what was found', rejectFrame);
      if (queued().some((frame) => frame.id !== currentFrame()?.id)) moveOn();
    },
  },
  edit: {
    label: 'Edit what was found',
    keys: ['KeyK'],
    enabled: underReview,
    run: () => {
      const frame = currentFrame();
      // The peak rests on the last points, so they are the ones to look at first.
      const last = frame && pointsInOrder(frame).findLast(isAutomatic);
      setTool(last?.kind ?? (frame?.review?.scaling ? 'X' : 'frequency'));
      if (!last) return;
      showPanel('points');
      selectAndShow(last.id);
    },
  },
  acceptGood: {
    label: 'Accept all the good frames',
    enabled: () => queued().some(hasNoDoubts),
    run: () =>
      edit({ label: 'accept the good frames' }, ({ frames }) => {
        for (const frame of reviewQueue(frames).filter(hasNoDoubts)) acceptFrame(frame, NO_ECHO);
      }),
  },
} satisfies Record<string, Command>;
