// What the program finds, put into a draft of a frame. It never replaces an operator's point.
import type { UprightPoint } from '../../core/raster/affine';
import type { Scaled } from '../../core/scaling/auto/types';
import { AXIS_NAMES } from '../../core/scaling/calibration';
import type { FoundCalibration } from '../../core/scaling/markers/types';
import { SOUNDER_IDS, SOUNDERS, type SounderId } from '../../core/scaling/sounders';
import type { Mode } from '../../core/physics/plasma';
import { measure } from '../derived/geometry';
import { hasTrace, storedPoint } from '../derived/points';
import { newId } from '../document';
import type { Frame, FramePoint, Project } from '../schema';

export const isAutomatic = (point: FramePoint): boolean => point.origin === 'automatic';

/** An axis that was not found keeps the markers that it has. The result waits for approval. */
export function setFoundCalibration(
  frame: Frame,
  { orientation, markers, doubts }: FoundCalibration,
): void {
  const found = AXIS_NAMES.filter((axis) => markers[axis].length > 0);
  for (const axis of found)
    frame.markers[axis] = markers[axis].map((marker) => ({ ...marker, id: newId() }));
  if (found.length > 0) {
    frame.orientation = orientation;
    frame.unchecked = true;
  }
  const review = { found: found.length > 0, doubts: doubts.map((doubt) => ({ ...doubt })) };
  frame.review = { ...frame.review, markers: review };
}

/** The sounder that was taken for a frame whose markers would fit several. */
export function assumedSounder({ review }: Frame): SounderId | undefined {
  const names = review?.markers?.doubts.find(({ code }) => code === 'sounder_ambiguous')?.sounders;
  return Array.isArray(names)
    ? SOUNDER_IDS.find((id) => SOUNDERS[id].name === names[0])
    : undefined;
}

/** Names the pass's sounder, which settles that doubt on every frame where it was assumed. */
export function confirmSounder({ settings, frames }: Project, sounder: SounderId): void {
  settings.sounder = sounder;
  for (const frame of frames) {
    const markers = frame.review?.markers;
    if (markers && assumedSounder(frame) === sounder)
      markers.doubts = markers.doubts.filter(({ code }) => code !== 'sounder_ambiguous');
  }
}

/**
 * A kind of which the operator has placed or moved a point is left as it is, with the points that
 * were followed from theirs.
 */
export function setScaled(frame: Frame, { verdict, reasons, points, resonances }: Scaled): void {
  const geometry = measure(frame);
  const spared = [
    ...new Set(frame.points.flatMap((point) => (isAutomatic(point) ? [] : point.kind))),
  ];
  const own = frame.points.filter(({ kind }) => spared.includes(kind));
  const found = [
    ...points.map(storedPoint),
    ...resonances.map(({ kind, frequencyMhz }) => ({
      id: newId(),
      kind,
      at: { mhz: frequencyMhz, km: 0 },
    })),
  ].flatMap((point): FramePoint[] => {
    const upright = geometry.uprightOf(point.at);
    return upright && !spared.includes(point.kind)
      ? [{ ...point, at: geometry.spotAt(upright), origin: 'automatic' }]
      : [];
  });
  const wasUnchecked = frame.unchecked && own.length > 0;
  frame.points = [...own, ...found];
  frame.review = { ...frame.review, scaling: { verdict, reasons, spared } };
  frame.unchecked =
    wasUnchecked ||
    frame.review.markers?.found === true ||
    (verdict !== 'good' && found.length > 0);
}

/** Replaces the automatic points of a mode by a followed edge, leaving room around the operator's. */
export function setFollowed(frame: Frame, mode: Mode, edge: readonly UprightPoint[]): void {
  const geometry = measure(frame);
  const kept = frame.points.filter((point) => point.kind !== mode || !isAutomatic(point));
  const clicks = kept.flatMap(({ kind, at }) =>
    kind === mode ? (geometry.uprightOf(at) ?? []) : [],
  );
  const roomPx = geometry.size.height / 100;
  const followed = edge
    .filter(({ x, y }) => clicks.every((click) => Math.hypot(click.x - x, click.y - y) > roomPx))
    .map((at): FramePoint => ({
      id: newId(),
      kind: mode,
      at: geometry.spotAt(at),
      origin: 'automatic',
    }));
  frame.points = [...kept, ...followed];
}

/** Accepting that a frame has no echo marks it unusable for that reason. */
export function acceptFrame(frame: Frame, noEchoReason: string): void {
  if (frame.review?.scaling?.verdict === 'no_echo' && !hasTrace(frame))
    frame.unusable ??= noEchoReason;
  frame.unchecked = false;
  delete frame.review;
}

/** Takes away what is under review: the points, or if there are none, the markers. */
export function rejectFrame(frame: Frame): void {
  const { scaling, markers } = frame.review ?? {};
  if (scaling) {
    frame.points = frame.points.filter(
      (point) => !isAutomatic(point) || scaling.spared?.includes(point.kind),
    );
    frame.unchecked = markers?.found === true;
  } else if (markers?.found) {
    frame.markers = { frequency: [], depth: [] };
    frame.unchecked = false;
  }
  if (scaling && markers?.found) frame.review = { markers };
  else delete frame.review;
}

/** Frames that wait for review, the most doubtful first. */
export function reviewQueue(frames: readonly Frame[]): Frame[] {
  const rank = ({ review }: Frame): number => {
    if (review?.scaling?.verdict === 'no_echo') return 1;
    const doubts =
      review?.scaling?.verdict === 'doubtful' || Boolean(review?.markers?.doubts.length);
    return doubts ? 0 : 2;
  };
  return frames
    .filter((frame) => frame.review && frame.unusable === null)
    .sort((a, b) => rank(a) - rank(b));
}

export const hasNoDoubts = ({ review }: Frame): boolean =>
  (review?.scaling?.verdict ?? 'good') === 'good' && !review?.markers?.doubts.length;
