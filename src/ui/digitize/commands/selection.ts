import { MODES } from '../../../core/physics/plasma';
import { setKind, type Offset } from '../../../project/edits/points';
import { geometryOf } from '../../../project/geometry';
import type { Frame } from '../../../project/schema';
import type { Command } from '../../commands/command';
import { editFrame } from '../../state/project';
import {
  currentFrame,
  lookAt,
  moveSelection,
  remove,
  selectAndShow,
  shiftMarkers,
} from '../actions';
import { select, useEditor } from '../editor';
import { panBy } from '../stage/view';

const ARROWS: Record<string, Offset> = {
  ArrowLeft: { dx: -1, dy: 0 },
  ArrowRight: { dx: 1, dy: 0 },
  ArrowUp: { dx: 0, dy: -1 },
  ArrowDown: { dx: 0, dy: 1 },
};
const PAN_STEP_PX = 40;

const hasSelection = (): boolean => useEditor.getState().selection.size > 0;

/** Points from left to right. */
export function pointsInOrder(frame: Frame): Frame['points'] {
  const { uprightOf } = geometryOf(frame);
  const x = ({ at }: Frame['points'][number]): number =>
    uprightOf(at)?.x ?? ('mhz' in at ? at.mhz : 0);
  return frame.points.toSorted((a, b) => x(a) - x(b));
}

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
    lookAt([...selection][0]);
  } else panBy(-arrow.dx * PAN_STEP_PX, -arrow.dy * PAN_STEP_PX);
}

const nudging = (label: string, modifier: string, keysLabel: string, stepPx: number): Command => ({
  label,
  keys: Object.keys(ARROWS).map((arrow) => modifier + arrow),
  keysLabel,
  run: (key = '') => nudge(ARROWS[key.slice(modifier.length)], stepPx),
});

function selectNext(step: 1 | -1): void {
  const frame = currentFrame();
  if (!frame || frame.points.length === 0) return;
  const points = pointsInOrder(frame);
  const place = points.findIndex(({ id }) => useEditor.getState().selection.has(id));
  const from = place < 0 && step < 0 ? 0 : place;
  selectAndShow(points[(from + step + points.length) % points.length].id);
}

export const DELETE_SELECTION: Command = {
  label: 'Delete the selection',
  keys: ['Delete', 'Backspace'],
  enabled: hasSelection,
  run: () => remove(useEditor.getState().selection),
};

export const CHANGE_MODE = MODES.map((mode): Command => ({
  label: `Make the selection ${mode}`,
  keys: [`Shift+Key${mode}`],
  enabled: hasSelection,
  run: () =>
    editFrame(`change to ${mode}`, (frame) => setKind(frame, useEditor.getState().selection, mode)),
}));

export const SELECTION: Command[] = [
  {
    label: 'Select all points',
    keys: ['Mod+KeyA'],
    run: () => select(currentFrame()?.points.map(({ id }) => id) ?? []),
  },
  { label: 'Select nothing', keys: ['Escape'], run: () => select([]) },
  { label: 'Previous point', keys: ['BracketLeft'], run: () => selectNext(-1) },
  { label: 'Next point', keys: ['BracketRight'], run: () => selectNext(1) },
  nudging('Nudge a pixel, or pan', '', 'Arrows', 1),
  nudging('Nudge a tenth of a pixel', 'Shift+', 'Shift+Arrows', 0.1),
  nudging('Nudge ten pixels', 'Alt+', 'Alt+Arrows', 10),
  ...CHANGE_MODE,
  DELETE_SELECTION,
];
