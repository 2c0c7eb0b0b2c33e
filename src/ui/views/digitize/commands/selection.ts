import { phrase } from '../../../../core/language/translate';
import { MODES } from '../../../../core/physics/plasma';
import type { AxisName } from '../../../../core/scaling/calibration';
import { geometryOf } from '../../../../project/derived/geometry';
import { setMode, type Offset } from '../../../../project/edits/points';
import type { Frame, Marker } from '../../../../project/schema';
import type { Command } from '../../../widgets/commands/command';
import { editFrame } from '../../../state/project';
import {
  currentFrame,
  lookAt,
  moveSelection,
  remove,
  selectAndShow,
  shiftMarkers,
} from '../actions';
import { focusStage, isMarkerTool, select, useEditor } from '../editor';
import { pressCursor, stepCursor } from '../stage/cursor';
import { reveal } from '../stage/view';

const ARROWS: Record<string, Offset> = {
  ArrowLeft: { dx: -1, dy: 0 },
  ArrowRight: { dx: 1, dy: 0 },
  ArrowUp: { dx: 0, dy: -1 },
  ArrowDown: { dx: 0, dy: 1 },
};
/** The cursor has further to go than a point that is being corrected. */
const CURSOR_PACE = 5;

const hasSelection = (): boolean => useEditor.getState().selection.size > 0;

/** Points from left to right. */
export function pointsInOrder(frame: Frame): Frame['points'] {
  const { uprightOf } = geometryOf(frame);
  const x = ({ at }: Frame['points'][number]): number =>
    uprightOf(at)?.x ?? ('mhz' in at ? at.mhz : 0);
  return frame.points.toSorted((a, b) => x(a) - x(b));
}

export const markersInOrder = (frame: Frame, axis: AxisName): (Marker & { px: number })[] =>
  frame.markers[axis]
    .map((marker, i) => ({ ...marker, px: geometryOf(frame).calibration[axis][i].px }))
    .sort((a, b) => a.px - b.px);

function nudge(arrow: Offset, stepPx: number): void {
  const { tool, selection } = useEditor.getState();
  const offset = { dx: arrow.dx * stepPx, dy: arrow.dy * stepPx };
  // A run of nudges to the same things is one undo step.
  const gesture = `nudge ${currentFrame()?.id ?? ''} ${[...selection].join()}`;
  if (tool === 'shift') {
    const axis = arrow.dx === 0 ? 'depth' : 'frequency';
    shiftMarkers(axis, offset, gesture + axis);
  } else if (selection.size > 0) {
    moveSelection(offset, gesture);
    const at = lookAt([...selection][0], true);
    if (at && selection.size === 1) reveal(at);
  } else stepCursor({ dx: offset.dx * CURSOR_PACE, dy: offset.dy * CURSOR_PACE });
  focusStage();
}

const nudging = (label: string, modifier: string, keysLabel: string, stepPx: number): Command => ({
  label,
  keys: Object.keys(ARROWS).map((arrow) => modifier + arrow),
  keysLabel,
  run: (key = '') => nudge(ARROWS[key.slice(modifier.length)], stepPx),
});

/** What the tool in hand works on, in the order in which it lies on the image. */
function idsInOrder(frame: Frame): string[] {
  const { tool } = useEditor.getState();
  if (!isMarkerTool(tool)) return pointsInOrder(frame).map(({ id }) => id);
  return markersInOrder(frame, tool).map(({ id }) => id);
}

/** Goes on from the item that was selected last. With Shift, the others stay selected. */
function selectNext(step: 1 | -1, extending: boolean): void {
  const frame = currentFrame();
  const ids = frame ? idsInOrder(frame) : [];
  if (ids.length === 0) return;
  const selected = [...useEditor.getState().selection];
  const place = ids.indexOf(selected.at(-1) ?? '');
  const from = place < 0 && step < 0 ? 0 : place;
  const next = ids[(from + step + ids.length) % ids.length];
  selectAndShow(next);
  if (extending) select([...selected.filter((id) => id !== next), next]);
  focusStage();
}

const stepping = (label: string, step: 1 | -1, shift = ''): Command => ({
  label,
  keys:
    step < 0
      ? [`${shift}BracketLeft`, `Mod+${shift}ArrowLeft`]
      : [`${shift}BracketRight`, `Mod+${shift}ArrowRight`],
  run: () => selectNext(step, shift !== ''),
});

export const DELETE_SELECTION: Command = {
  label: phrase('Delete the selection'),
  keys: ['Delete', 'Backspace'],
  enabled: hasSelection,
  run: () => remove(useEditor.getState().selection),
};

const MODE_LABELS = {
  X: phrase('Make the selection X'),
  O: phrase('Make the selection O'),
  Z: phrase('Make the selection Z'),
};

export const CHANGE_MODE = MODES.map((mode): Command => ({
  label: MODE_LABELS[mode],
  keys: [`Shift+Key${mode}`],
  enabled: hasSelection,
  run: () =>
    editFrame(phrase('change the mode'), (frame) =>
      setMode(frame, useEditor.getState().selection, mode),
    ),
}));

export const SELECTION: Command[] = [
  {
    label: phrase('Select all points'),
    keys: ['Mod+KeyA'],
    run: () => select(currentFrame()?.points.map(({ id }) => id) ?? []),
  },
  { label: phrase('Select nothing'), keys: ['Escape'], run: () => select([]) },
  stepping(phrase('Previous point or marker'), -1),
  stepping(phrase('Next point or marker'), 1),
  stepping(phrase('Select the previous too'), -1, 'Shift+'),
  stepping(phrase('Select the next too'), 1, 'Shift+'),
  nudging(phrase('Move the cursor, or the selection by a pixel'), '', phrase('Arrows'), 1),
  nudging(phrase('A tenth as far'), 'Shift+', phrase('Shift+Arrows'), 0.1),
  nudging(phrase('Ten times as far'), 'Alt+', phrase('Alt+Arrows'), 10),
  {
    label: phrase('Place, take hold or let go at the cursor'),
    keys: ['Space'],
    keysLabel: phrase('Space'),
    enabled: () => document.activeElement?.matches('.stage, body') ?? false,
    run: pressCursor,
  },
  ...CHANGE_MODE,
  DELETE_SELECTION,
];
