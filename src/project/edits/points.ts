// Each edit changes a draft of a frame in place.
import type { Mode } from '../../core/physics/plasma';
import { isGroundMode } from '../../core/physics/trace';
import { transform, type UprightPoint } from '../../core/raster/affine';
import { geometryOf, hasMarkers, measure } from '../derived/geometry';
import { isSingleKind, isTraceKind } from '../derived/points';
import { idsOf, isOfMarkers, markersOf } from '../derived/proposals';
import { newId } from '../document';
import type { Frame, FramePoint, PointKind, Reading } from '../schema';
import { copyCalibration } from './calibration';
import {
  discard,
  dropProposals,
  forgetFailedSearch,
  noteCorrection,
  propose,
  tidy,
  withdrawUntouched,
} from './proposals';

export interface Offset {
  dx: number;
  dy: number;
}

/** Marking a cut-off, fN or fT again moves it. */
export function addPoint(frame: Frame, id: string, kind: PointKind, at: UprightPoint): void {
  const earlier = isSingleKind(kind) ? frame.points.filter((point) => point.kind === kind) : [];
  frame.points.push({ id, kind, at: measure(frame).spotAt(at) });
  discard(frame, new Set(idsOf(earlier)));
  if (isTraceKind(kind)) forgetFailedSearch(frame, 'traces');
}

/** Moves points and markers by upright pixels. */
export function moveItems(frame: Frame, ids: ReadonlySet<string>, { dx, dy }: Offset): void {
  const geometry = measure(frame);
  noteCorrection(frame, ids);
  for (const point of frame.points) {
    const from = ids.has(point.id) && geometry.uprightOf(point.at);
    if (!from) continue;
    point.at = geometry.spotAt({ x: from.x + dx, y: from.y + dy });
  }
  for (const marker of markersOf(frame)) {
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
  noteCorrection(frame, new Set([id]));
}

export function setKind(frame: Frame, id: string, kind: PointKind): void {
  const point = frame.points.find((candidate) => candidate.id === id);
  if (!point || point.kind === kind) return;
  noteCorrection(frame, new Set([id]));
  point.kind = kind;
}

/** Cut-offs and spikes stay what they are, and a ground echo stays one. */
export function setMode(frame: Frame, ids: ReadonlySet<string>, mode: Mode): void {
  for (const { id, kind } of frame.points) {
    if (!ids.has(id)) continue;
    if (isTraceKind(kind)) setKind(frame, id, mode);
    else if (isGroundMode(kind) && mode !== 'Z') setKind(frame, id, `G${mode}`);
  }
}

/** Takes away every point, with all that was proposed or said of them. */
export function clearPoints(frame: Frame): void {
  dropProposals(frame, (proposal) => !isOfMarkers(proposal));
  frame.points = [];
  frame.flags &&= frame.flags.filter((code) => /^(calibration|position|year)_/.test(code));
  tidy(frame);
}

/** Gives the frame points from a file, in place of its own of the same kinds. True if it had any. */
export function replacePoints(frame: Frame, points: readonly FramePoint[]): boolean {
  const kinds = new Set(points.map(({ kind }) => kind));
  const hidden = (frame.proposals ?? []).map(({ replaces }) => replaces);
  const old = [frame, ...hidden].flatMap((work) =>
    work.points.filter(({ kind }) => kinds.has(kind)),
  );
  for (const work of hidden) work.points = work.points.filter(({ kind }) => !kinds.has(kind));
  frame.points.push(...points);
  discard(frame, new Set(idsOf(old)));
  if (points.some(({ kind }) => isTraceKind(kind))) forgetFailedSearch(frame, 'traces');
  return old.length > 0;
}

/**
 * Proposes another frame's points in place of this one's, at the same MHz and km. A frame with no
 * markers takes the other's calibration too. `adjust` may move each trace point, to snap it to the
 * new echo.
 */
export function carryOver(
  frame: Frame,
  source: Frame,
  adjust: (at: UprightPoint) => UprightPoint = (at) => at,
): void {
  if (source.points.length === 0) return;
  const wasJoined = frame.proposals?.at(-1)?.joined;
  withdrawUntouched(frame, 'carried');
  const borrows = !hasMarkers(frame) && hasMarkers(source);
  if (borrows) copyCalibration(frame, source, true);
  const from = geometryOf(source);
  const to = measure(frame);
  const points = source.points.flatMap(({ kind, at }) => {
    const reading = from.readingOf(at);
    const upright = (reading && to.uprightOf(reading)) ?? from.uprightOf(at);
    if (!upright) return reading ? { id: newId(), kind, at: reading } : [];
    return { id: newId(), kind, at: to.spotAt(isTraceKind(kind) ? adjust(upright) : upright) };
  });
  const joined = frame.proposals?.at(-1)?.kind === 'copied' && (borrows || wasJoined);
  const said = { kind: 'carried' as const, doubts: [], ...(joined && { joined }) };
  propose(frame, said, { points }, { points: [...frame.points] });
}
