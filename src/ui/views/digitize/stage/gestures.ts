// What a press on the stage becomes. A press that does not move is a click.
import { create } from 'zustand';
import { transform } from '../../../../core/raster/affine';
import type { AxisName } from '../../../../core/scaling/calibration';
import { newId } from '../../../../project/document';
import type { Offset } from '../../../../project/edits/points';
import { currentFrame, lookAt, moveSelection, place, placeOf, shiftMarkers } from '../actions';
import { isMarkerTool, select, useEditor } from '../editor';
import { currentView, panBy, uprightAt, type ScreenPoint } from './view';

export interface Gesture {
  click?: () => void;
  drag: (from: ScreenPoint, to: ScreenPoint) => void;
  end?: () => void;
  /** A drag would move a point or a marker. */
  holdsItem?: boolean;
}

/** The selection box being drawn. */
export const useBox = create<{ box: [ScreenPoint, ScreenPoint] | null }>(() => ({ box: null }));

/** The items that the current tool can take hold of, on screen. */
function graspable(): { id: string; at: ScreenPoint }[] {
  const frame = currentFrame();
  const { tool } = useEditor.getState();
  if (!frame || tool === 'shift') return [];
  const view = currentView();
  return (isMarkerTool(tool) ? frame.markers[tool] : frame.points).flatMap(({ id }) => {
    const at = placeOf(frame, id);
    return at ? { id, at: transform(view, at) } : [];
  });
}

/** The nearest item within reach. A marker can be taken anywhere along its line. */
export function itemAt({ x, y }: ScreenPoint, reachPx: number): string | null {
  const { tool } = useEditor.getState();
  let nearest = null;
  for (const { id, at } of graspable()) {
    const distance = Math.hypot(
      tool === 'depth' ? 0 : at.x - x,
      tool === 'frequency' ? 0 : at.y - y,
    );
    if (distance > reachPx) continue;
    reachPx = distance;
    nearest = id;
  }
  return nearest;
}

function uprightOffset(from: ScreenPoint, to: ScreenPoint): Offset {
  const [scale] = currentView();
  return { dx: (to.x - from.x) / scale, dy: (to.y - from.y) / scale };
}

export const pan = (): Gesture => ({ drag: (from, to) => panBy(to.x - from.x, to.y - from.y) });

function grasp(id: string, extending: boolean): Gesture {
  const { selection } = useEditor.getState();
  const wasSelected = selection.has(id);
  if (!wasSelected) select(extending ? [...selection, id] : [id]);
  const gesture = newId();
  return {
    holdsItem: true,
    click() {
      if (wasSelected) select(extending ? [...selection].filter((other) => other !== id) : [id]);
    },
    drag(from, to) {
      moveSelection(uprightOffset(from, to), gesture);
      lookAt(id);
    },
  };
}

function boxSelect(start: ScreenPoint, extending: boolean): Gesture {
  const kept = extending ? [...useEditor.getState().selection] : [];
  return {
    click: () => select(kept),
    drag(_, to) {
      const between = (at: ScreenPoint, key: 'x' | 'y'): boolean =>
        (at[key] - start[key]) * (at[key] - to[key]) <= 0;
      const inside = graspable().filter(({ at }) => between(at, 'x') && between(at, 'y'));
      select([...kept, ...inside.map((item) => item.id)]);
      useBox.setState({ box: [start, to] });
    },
    end: () => useBox.setState({ box: null }),
  };
}

/** The first clear movement decides which axis slides, so that the other is not disturbed. */
function shift(start: ScreenPoint): Gesture {
  const gesture = newId();
  let axis: AxisName | undefined;
  return {
    drag(from, to) {
      const offset = uprightOffset(axis ? from : start, to);
      const [across, down] = [Math.abs(to.x - start.x), Math.abs(to.y - start.y)];
      if (Math.abs(across - down) >= 1.5) axis ??= across > down ? 'frequency' : 'depth';
      if (axis) shiftMarkers(axis, offset, gesture);
    },
  };
}

/** A press within `reachPx` of an item can drag it. A click within `onPx` is on it, and selects it. */
export interface Reach {
  reachPx: number;
  onPx: number;
}

/** The gesture of a primary press. With one button it can place, move and pan. */
export function press(at: ScreenPoint, { reachPx, onPx }: Reach, extending: boolean): Gesture {
  const { tool } = useEditor.getState();
  if (tool === 'shift') return shift(at);
  const id = itemAt(at, reachPx);
  const selects = extending || tool === 'select';
  if (id && (selects || isMarkerTool(tool) || itemAt(at, onPx))) return grasp(id, extending);
  if (selects) return boxSelect(at, extending);
  return { ...(id ? grasp(id, false) : pan()), click: () => place(uprightAt(at)) };
}
