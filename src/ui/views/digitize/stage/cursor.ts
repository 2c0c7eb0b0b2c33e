// The keyboard's cursor, which does on the stage what a pointer does.
import { clamp } from '../../../../core/numerics/basics';
import { transform, type UprightPoint } from '../../../../core/raster/affine';
import { geometryOf } from '../../../../project/derived/geometry';
import type { Offset } from '../../../../project/edits/points';
import { currentFrame, place, selectAndShow } from '../actions';
import { moveCursor, select, useCursor, useEditor } from '../editor';
import { itemAt } from './gestures';
import { currentView, GUTTER, reveal, uprightAt, useView, zoomBy } from './view';

/** Less than one plain step, so that a point can be placed a step away from another. */
const REACH_PX = 3;

function middleOfStage(): UprightPoint {
  const { width, height } = useView.getState().stage;
  return uprightAt({ x: (GUTTER.left + width) / 2, y: (GUTTER.top + height) / 2 });
}

/** Steps are in screen pixels, so zooming in makes them finer. The cursor stays on the image. */
export function stepCursor({ dx, dy }: Offset): void {
  const frame = currentFrame();
  if (!frame) return;
  const { width, height } = geometryOf(frame).size;
  const [scale] = currentView();
  const { x, y } = useCursor.getState().at ?? middleOfStage();
  const to = { x: clamp(x + dx / scale, 0, width), y: clamp(y + dy / scale, 0, height) };
  moveCursor(to, true);
  reveal(to);
}

/** Lets go of the selection, or takes hold of what is at the cursor, or else uses the tool there. */
export function pressCursor(): void {
  const wasHidden = useCursor.getState().at === null;
  const wasHolding = useEditor.getState().selection.size > 0;
  select([]);
  stepCursor({ dx: 0, dy: 0 });
  const { at } = useCursor.getState();
  if (wasHidden || wasHolding || !at) return;

  const id = itemAt(transform(currentView(), at), REACH_PX);
  if (id) {
    selectAndShow(id);
    return;
  }
  place(at);
  // A click leaves the new point selected, but here the arrows must go on moving the cursor.
  const [placedId = null] = useEditor.getState().selection;
  select([]);
  useCursor.setState({ placedId });
}

/** Zooms about the keyboard's cursor if it is out, so that it stays in sight. */
export function zoomAtCursor(factor: number): void {
  const { at, keyed } = useCursor.getState();
  zoomBy(factor, at && keyed ? transform(currentView(), at) : undefined);
}
