// Each edit changes a draft of a frame in place.
import { transform, type UprightPoint } from '../../core/raster/affine';
import { AXIS_NAMES } from '../../core/scaling/calibration';
import { geometryOf, hasMarkers, measure } from '../derived/geometry';
import { isTraceKind } from '../derived/points';
import { newId } from '../document';
import type { Frame, PointKind, Reading } from '../schema';
import { copyCalibration } from './calibration';

export interface Offset {
  dx: number;
  dy: number;
}

/** An ionogram has one of each cut-off, fN and fT, so marking one again moves it. */
export function addPoint(frame: Frame, id: string, kind: PointKind, at: UprightPoint): void {
  if (!isTraceKind(kind) && kind !== 'gyro') {
    frame.points = frame.points.filter((point) => point.kind !== kind);
  }
  frame.points.push({ id, kind, at: measure(frame).spotAt(at) });
}

/** Moves points and markers by upright pixels. */
export function moveItems(frame: Frame, ids: ReadonlySet<string>, { dx, dy }: Offset): void {
  const geometry = measure(frame);
  for (const point of frame.points) {
    const from = ids.has(point.id) && geometry.uprightOf(point.at);
    if (!from) continue;
    point.at = geometry.spotAt({ x: from.x + dx, y: from.y + dy });
    delete point.origin;
  }
  for (const marker of AXIS_NAMES.flatMap((name) => frame.markers[name])) {
    if (!ids.has(marker.id)) continue;
    const from = transform(geometry.toUpright, marker.at);
    marker.at = transform(geometry.toImage, { x: from.x + dx, y: from.y + dy });
  }
}

/** Puts a point at typed values. One that is in pixels stays in pixels. */
export function setReading(frame: Frame, id: string, reading: Reading): void {
  const point = frame.points.find((candidate) => candidate.id === id);
  if (!point) return;
  const geometry = measure(frame);
  const upright = 'x' in point.at && geometry.uprightOf(reading);
  point.at = upright ? geometry.spotAt(upright) : reading;
  delete point.origin;
}

export function setKind(frame: Frame, ids: ReadonlySet<string>, kind: PointKind): void {
  for (const point of frame.points) if (ids.has(point.id)) point.kind = kind;
}

/** Deletes points and markers. */
export function deleteItems(frame: Frame, ids: ReadonlySet<string>): void {
  const doomed = ({ id }: { id: string }): boolean => ids.has(id);
  if (frame.points.some(doomed)) frame.points = frame.points.filter((point) => !doomed(point));
  for (const name of AXIS_NAMES) {
    const markers = frame.markers[name];
    if (markers.some(doomed)) frame.markers[name] = markers.filter((marker) => !doomed(marker));
  }
  if (frame.points.length === 0 && !frame.review?.markers?.found) frame.unchecked = false;
}

/**
 * Replaces a frame's points by another's, at the same MHz and km. A frame with no markers takes
 * the other's calibration too. `adjust` may move each trace point, to snap it to the new echo.
 */
export function carryOver(
  frame: Frame,
  source: Frame,
  adjust: (at: UprightPoint) => UprightPoint = (at) => at,
): void {
  if (!hasMarkers(frame)) copyCalibration(frame, source);
  const from = geometryOf(source);
  const to = measure(frame);
  frame.points = source.points.flatMap(({ kind, at }) => {
    const reading = from.readingOf(at);
    const upright = (reading && to.uprightOf(reading)) ?? from.uprightOf(at);
    if (!upright) return reading ? { id: newId(), kind, at: reading } : [];
    return { id: newId(), kind, at: to.spotAt(isTraceKind(kind) ? adjust(upright) : upright) };
  });
  frame.unchecked = frame.points.length > 0;
  delete frame.review?.scaling;
}
