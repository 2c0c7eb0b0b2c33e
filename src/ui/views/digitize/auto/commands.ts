import { phrase, t } from '../../../../core/language/translate';
import type { PassEntry } from '../../../../project/derived/pass';
import {
  acceptFrame,
  hasNoDoubts,
  isAutomatic,
  rejectFrame,
  reviewQueue,
} from '../../../../project/edits/automatic';
import type { Frame } from '../../../../project/schema';
import type { Command } from '../../../widgets/commands/command';
import { attempt } from '../../../state/notices';
import { edit, editFrame, selectFrame, useProject } from '../../../state/project';
import { currentFrame, selectAndShow } from '../actions';
import { nextUnfinished } from '../commands/frames';
import { pointsInOrder } from '../commands/selection';
import { focusStage, isMarkerTool, setTool, showPanel, useEditor } from '../editor';
import { runPlan, uncalibrated, unscaled, type Plan } from './run';

const NO_ECHO = phrase('No echo');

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
      attempt(t('The automatic search failed.'), () => runPlan({ ...plan, entries: entries() })),
  };
}

function thisFrame(): PassEntry[] {
  const { current } = useProject.getState();
  return current?.frame.image && current.frame.unusable === null ? [current] : [];
}

const passWhere = (wanted: (entry: PassEntry) => boolean) => (): PassEntry[] =>
  useProject.getState().pass.filter(wanted);

const finding = { label: phrase('find the markers'), calibrates: () => true, scales: false };
const scaling = {
  label: phrase('scale automatically'),
  calibrates: ({ markers }: Frame) => markers.frequency.length === 0 || markers.depth.length === 0,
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

/** Once the last markers are accepted, the work begins at the first of the frames now ready. */
function startTracing(): void {
  const { pass, current } = useProject.getState();
  const isReady = (entry: PassEntry): boolean => unscaled(entry) && !uncalibrated(entry);
  const before = pass.slice(0, current ? pass.indexOf(current) : 0);
  const first = before.at(before.findLastIndex((entry) => !isReady(entry)) + 1);
  if (first) selectFrame(first.frame.id);
  setTool('X');
}

const underReview = (): boolean => currentFrame()?.review !== undefined;

export const AUTO = {
  findMarkers: planning(phrase('Find this frame’s markers'), 'Shift+KeyF', thisFrame, finding),
  findAllMarkers: planning(
    phrase('Find markers in all frames that have none'),
    null,
    passWhere(uncalibrated),
    finding,
  ),
  scale: planning(phrase('Scale this frame'), 'Shift+KeyS', thisFrame, scaling),
  scalePass: planning(phrase('Scale the pass'), 'Shift+KeyP', passWhere(unscaled), scaling),
  accept: {
    label: phrase('Accept and go on'),
    keys: ['Enter', 'NumpadEnter'],
    run: () => {
      const onlyMarkers =
        underReview() && currentFrame()?.points.length === 0 && !currentFrame()?.review?.scaling;
      editFrame(phrase('accept the frame'), (frame) => acceptFrame(frame, NO_ECHO));
      if (onlyMarkers && queued().length === 0) startTracing();
      else moveOn();
    },
  },
  reject: {
    label: phrase('Reject what was found'),
    keys: ['KeyJ'],
    enabled: underReview,
    run: () => {
      editFrame(phrase('reject what was found'), rejectFrame);
      if (queued().some((frame) => frame.id !== currentFrame()?.id)) moveOn();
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
      setTool(last?.kind ?? (frame?.review?.scaling ? 'X' : 'frequency'));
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
