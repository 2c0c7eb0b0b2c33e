import { phrase, t } from '../../../../core/language/translate';
import type { PassEntry } from '../../../../project/derived/pass';
import { hasTrace } from '../../../../project/derived/points';
import {
  hasNoDoubts,
  isAutomatic,
  isUnderReview,
  proposalOf,
  proposalsOf,
  reviewQueue,
} from '../../../../project/derived/proposals';
import { acceptFrame, rejectFrame } from '../../../../project/edits/proposals';
import type { Frame } from '../../../../project/schema';
import type { Command } from '../../../widgets/commands/command';
import { attempt } from '../../../state/notices';
import { edit, editFrame, selectFrame, useProject } from '../../../state/project';
import { currentFrame, selectAndShow } from '../actions';
import { nextUnfinished } from '../commands/frames';
import { pointsInOrder } from '../commands/selection';
import { focusStage, isMarkerTool, setTool, showPanel, useEditor } from '../editor';
import { lacksAxis, uncalibrated, unscaled, usable, type Plan } from './plan';
import { runPlan } from './run';

const NO_ECHO = phrase('No echo');

function planning(
  label: string,
  key: string | null,
  among: () => readonly PassEntry[],
  plan: Plan,
): Command {
  return {
    label,
    keys: key === null ? undefined : [key],
    enabled: () => among().some(plan.wants),
    run() {
      // Enter must accept a frame, not press again the button that began the run.
      focusStage();
      const frameIds = among()
        .filter(plan.wants)
        .map(({ frame }) => frame.id);
      attempt(t('The automatic search failed.'), () => runPlan(plan, frameIds));
    },
  };
}

function thisFrame(): PassEntry[] {
  const { current } = useProject.getState();
  return current ? [current] : [];
}

const thePass = (): readonly PassEntry[] => useProject.getState().pass;
const everyPass = (): readonly PassEntry[] => useProject.getState().entries;

const finding = {
  label: phrase('find the markers'),
  wants: usable,
  calibrates: () => true,
  scales: false,
};
const scaling = {
  label: phrase('scale automatically'),
  wants: usable,
  calibrates: lacksAxis,
  scales: true,
};

export const queued = (): Frame[] => reviewQueue(everyPass().map(({ frame }) => frame));

/** On to the next frame of the queue, or when that is empty to the next unfinished one. */
function moveOn(): void {
  const next = queued().find((frame) => frame.id !== currentFrame()?.id);
  if (next) selectFrame(next.id);
  else nextUnfinished();
}

/** Once the last markers are accepted, the work begins at the first of the frames now ready. */
function startTracing(): void {
  const { pass, current } = useProject.getState();
  const isReady = (entry: PassEntry): boolean => unscaled(entry) && !uncalibrated(entry);
  const before = pass.slice(0, current ? pass.indexOf(current) : 0);
  const first = before.at(before.findLastIndex((entry) => !isReady(entry)) + 1);
  if (first) selectFrame(first.frame.id);
  setTool('X');
}

const currentIs = (test: (frame: Frame) => boolean) => (): boolean => {
  const frame = currentFrame();
  return frame !== null && test(frame);
};

const underReview = currentIs(isUnderReview);
const hasOnlyMarkers = currentIs(
  (frame) => isUnderReview(frame) && !hasTrace(frame) && !proposalOf(frame, 'traces'),
);

export const AUTO = {
  findMarkers: planning(phrase('Find this frame’s markers'), 'Shift+KeyF', thisFrame, finding),
  findAllMarkers: planning(phrase('Find markers in all frames that have none'), null, everyPass, {
    ...finding,
    wants: uncalibrated,
  }),
  scale: planning(phrase('Scale this frame'), 'Shift+KeyS', thisFrame, scaling),
  scalePass: planning(phrase('Scale the pass'), 'Shift+KeyP', thePass, {
    ...scaling,
    wants: unscaled,
  }),
  scaleAll: planning(phrase('Scale every pass'), null, everyPass, { ...scaling, wants: unscaled }),
  accept: {
    label: phrase('Accept and go on'),
    keys: ['Enter', 'NumpadEnter'],
    run: () => {
      const onlyMarkers = hasOnlyMarkers();
      editFrame(phrase('accept the frame'), (frame) => acceptFrame(frame, NO_ECHO));
      if (onlyMarkers && queued().length === 0) startTracing();
      else moveOn();
    },
  },
  reject: {
    label: phrase('Reject what is proposed'),
    keys: ['KeyJ'],
    enabled: currentIs((frame) => proposalsOf(frame).length > 0),
    run: () => {
      const wasQueued = underReview();
      editFrame(phrase('reject what is proposed'), rejectFrame);
      if (wasQueued && queued().some((frame) => frame.id !== currentFrame()?.id)) moveOn();
    },
  },
  edit: {
    label: phrase('Edit what was found'),
    keys: ['KeyK'],
    enabled: underReview,
    run: () => {
      const frame = currentFrame();
      // The peak rests on the last points, so they are the ones to look at first.
      const last = frame && pointsInOrder(frame).findLast(isAutomatic);
      setTool(last?.kind ?? (frame && proposalOf(frame, 'traces') ? 'X' : 'frequency'));
      focusStage();
      if (!last) return;
      showPanel('points');
      selectAndShow(last.id);
    },
  },
  acceptGood: {
    label: phrase('Accept all the good frames'),
    enabled: () => queued().some(hasNoDoubts),
    run: () => {
      edit({ label: phrase('accept the good frames') }, ({ frames }) => {
        for (const frame of reviewQueue(frames).filter(hasNoDoubts)) acceptFrame(frame, NO_ECHO);
      });
      if (queued().length > 0 && !underReview()) moveOn();
      else if (queued().length === 0 && isMarkerTool(useEditor.getState().tool)) startTracing();
    },
  },
} satisfies Record<string, Command>;
