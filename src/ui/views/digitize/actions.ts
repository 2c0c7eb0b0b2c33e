// What the operator can do to the current frame, whether by pointer, key or panel.
import { phrase, t } from '../../../core/language/translate';
import { transform, type UprightPoint } from '../../../core/raster/affine';
import { AXIS_NAMES, type AxisName } from '../../../core/scaling/calibration';
import { nextMarkerValue, SOUNDERS } from '../../../core/scaling/sounders';
import { geometryOf } from '../../../project/derived/geometry';
import { isEchoKind, isTraceKind } from '../../../project/derived/points';
import { newId } from '../../../project/document';
import { addMarker } from '../../../project/edits/calibration';
import { addPoint, moveItems, type Offset } from '../../../project/edits/points';
import { discard } from '../../../project/edits/proposals';
import type { Frame, PointKind, Settings } from '../../../project/schema';
import { isByHand } from '../../state/byHand';
import { attempt } from '../../state/notices';
import { editFrame, useProject } from '../../state/project';
import { followClicks } from './auto/follow';
import { AXES } from './axes';
import { isMarkerTool, moveCursor, select, typeMarker, useEditor } from './editor';
import { snapToEcho } from './stage/snap';
import { reveal } from './stage/view';

export const currentFrame = (): Frame | null => useProject.getState().current?.frame ?? null;

export function suggestedMarker(
  frame: Frame,
  axis: AxisName,
  sounder: Settings['sounder'],
): number {
  const placed = frame.markers[axis].map((marker) => marker.value);
  return nextMarkerValue(axis, placed, sounder && SOUNDERS[sounder]);
}

function placeMarker(frame: Frame, axis: AxisName, at: UprightPoint): void {
  const { sounder } = useProject.getState().project.settings;
  const value = useEditor.getState().typedMarker[axis] ?? suggestedMarker(frame, axis, sounder);
  const id = newId();
  editFrame(AXES[axis].adding, (draft) => addMarker(draft, axis, { id, at, value }));
  typeMarker(axis, undefined);
  select([id]);
}

function placePoint(frame: Frame, kind: PointKind, at: UprightPoint): void {
  const { snap, follow } = useEditor.getState().aids;
  const snaps = (snap || follow) && isEchoKind(kind);
  const spot = snaps ? snapToEcho(frame, at) : at;
  const id = newId();
  editFrame({ label: phrase('add a point'), gesture: id }, (draft) =>
    addPoint(draft, id, kind, spot),
  );
  if (follow && isTraceKind(kind) && !isByHand(frame))
    attempt(t('The echo could not be followed.'), () => followClicks(kind, id));
  // A cut-off is where its trace begins, so the next click is a point of that trace.
  const mode = /^cutoff(\w)$/.exec(kind)?.[1] as PointKind | undefined;
  if (mode) useEditor.setState({ tool: mode });
  select([id]);
}

/** Uses the current tool at a place. Off the image, it only ends the selection. */
export function place(at: UprightPoint): void {
  const frame = currentFrame();
  if (!frame) return;
  const { tool } = useEditor.getState();
  const { width, height } = geometryOf(frame).size;
  const onImage = at.x >= 0 && at.x <= width && at.y >= 0 && at.y <= height;
  if (!onImage || tool === 'select' || tool === 'shift') select([]);
  else if (!isMarkerTool(tool)) placePoint(frame, tool, at);
  else if (frame.image) placeMarker(frame, tool, at);
}

/** Where a point or marker of a frame is. */
export function placeOf(frame: Frame, id: string): UprightPoint | null {
  const { uprightOf, toUpright } = geometryOf(frame);
  const point = frame.points.find((each) => each.id === id);
  if (point) return uprightOf(point.at);
  const marker = AXIS_NAMES.flatMap((axis) => frame.markers[axis]).find((each) => each.id === id);
  return marker ? transform(toUpright, marker.at) : null;
}

/** Points the loupe and the readout at an item. */
export function lookAt(id: string, keyed = false): UprightPoint | null {
  const frame = currentFrame();
  const at = frame && placeOf(frame, id);
  if (at) moveCursor(at, keyed);
  return at;
}

export function selectAndShow(id: string): void {
  select([id]);
  const at = lookAt(id, true);
  if (at) reveal(at);
}

export function moveSelection(offset: Offset, gesture: string): void {
  const { selection } = useEditor.getState();
  editFrame({ label: phrase('move points or markers'), gesture }, (frame) =>
    moveItems(frame, selection, offset),
  );
}

/** Slides all the markers of an axis along it. */
export function shiftMarkers(axis: AxisName, { dx, dy }: Offset, gesture: string): void {
  editFrame({ label: AXES[axis].shifting, gesture }, (frame) => {
    const ids = new Set(frame.markers[axis].map((marker) => marker.id));
    moveItems(frame, ids, axis === 'frequency' ? { dx, dy: 0 } : { dx: 0, dy });
  });
}

export function remove(ids: ReadonlySet<string>): void {
  editFrame(phrase('delete points or markers'), (frame) => discard(frame, ids));
  select([...useEditor.getState().selection].filter((id) => !ids.has(id)));
}
