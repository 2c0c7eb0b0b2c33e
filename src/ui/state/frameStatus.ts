import type { Inversion } from '../../core/inversion/inversion';
import { phrase } from '../../core/language/translate';
import { geometryOf } from '../../project/derived/geometry';
import type { PassEntry } from '../../project/derived/pass';
import { hasTrace } from '../../project/derived/points';
import { isUnchecked, isUnderReview, proposalOf } from '../../project/derived/proposals';
import { tabulatedOf } from '../../project/derived/series';

/** What a frame lacks before it can be inverted, in the order in which users supply it. */
export type Need = 'frequency' | 'depth' | 'time' | 'position' | 'points';

export function needsOf({ frame, place }: PassEntry): Need[] {
  const { axes } = geometryOf(frame);
  // Imported points are in MHz and km already.
  const needsAxes = frame.points.length === 0 || frame.points.some((point) => 'x' in point.at);
  const lacks: Record<Need, boolean> = {
    frequency: needsAxes && !axes.frequency.ok,
    depth: needsAxes && !axes.depth.ok,
    time: frame.attributes.timeMs === null,
    position: place === null,
    points: !hasTrace(frame),
  };
  return (Object.keys(lacks) as Need[]).filter((need) => lacks[need]);
}

/** Each is a `phrase`. */
export const STATUS_LABELS = {
  todo: phrase('to do'),
  pending: phrase('computing'),
  unchecked: phrase('to check'),
  failed: phrase('failed'),
  no_peak: phrase('no peak'),
  warned: phrase('see the note'),
  doubted: phrase('in use, but doubtful'),
  ok: phrase('done'),
  tabulated: phrase('from a table'),
  automatic: phrase('automatic'),
  doubtful: phrase('doubtful'),
  no_echo: phrase('no echo'),
  unusable: phrase('unusable'),
};

export type FrameStatus = keyof typeof STATUS_LABELS;

/** A trace that is still being clicked has not failed. */
export const wantsMorePoints = ({ status, problem }: Inversion): boolean =>
  status === 'failed' && problem?.code.startsWith('too_few') === true;

export function statusOf(entry: PassEntry, inversion: Inversion | null): FrameStatus {
  if (entry.frame.unusable !== null) return 'unusable';
  if (entry.place && tabulatedOf(entry.frame)) return 'tabulated';
  const { frame } = entry;
  const scaling = proposalOf(frame, 'traces');
  // A search that found nothing takes nothing from a trace that the frame has.
  const verdict = scaling?.ids.length || !hasTrace(frame) ? scaling?.verdict : undefined;
  if (verdict === 'doubtful' || verdict === 'no_echo') return verdict;
  if (isUnchecked(frame) && isUnderReview(frame)) return 'unchecked';
  if (needsOf(entry).length > 0) return 'todo';
  if (isUnchecked(frame)) return 'unchecked';
  if (!inversion) return 'pending';
  if (wantsMorePoints(inversion)) return 'todo';
  if (inversion.status === 'ok' && inversion.quality === 'doubtful') return 'doubted';
  if (verdict && inversion.status === 'ok' && inversion.warnings.length === 0) return 'automatic';
  return inversion.status === 'ok' && inversion.warnings.length > 0 ? 'warned' : inversion.status;
}

export const isUnfinished = (status: FrameStatus): boolean =>
  ['todo', 'unchecked', 'failed', 'doubtful', 'no_echo'].includes(status);
