// What a frame's proposals mean for it: whether it counts, and what is doubted of it.
import type { FlagCode } from '../../core/inversion/flags';
import { flagOf, type ScalingProblem } from '../../core/scaling/auto/messages';
import { AXIS_NAMES } from '../../core/scaling/calibration';
import type { Doubt, Frame, FramePoint, Marker, Proposal } from '../schema';

/** Found by the program, and not corrected by the user since. */
export const isAutomatic = (point: FramePoint): boolean =>
  point.origin === 'automatic' && point.correctedFrom === undefined;

export const markersOf = ({ markers }: Pick<Frame, 'markers'>): Marker[] =>
  AXIS_NAMES.flatMap((axis) => markers[axis]);

export const idsOf = (items: readonly { id: string }[]): string[] => items.map(({ id }) => id);

export const itemsOf = (work: Pick<Frame, 'points' | 'markers'>): (FramePoint | Marker)[] => [
  ...work.points,
  ...markersOf(work),
];

export const isOfMarkers = ({ kind }: Proposal): boolean => kind === 'markers' || kind === 'copied';

/**
 * The proposals that the user sees, oldest first. One that a later one has wholly replaced is not
 * among them until that is rejected. A search that found nothing is one, with no ids.
 */
export function proposalsOf(frame: Frame): Proposal[] {
  const { proposals } = frame;
  if (!proposals) return [];
  const shown = new Set(idsOf(itemsOf(frame)));
  return proposals.filter(({ kind, ids }, i) =>
    ids.length > 0
      ? ids.some((id) => shown.has(id))
      : proposals.findLastIndex((other) => other.kind === kind) === i,
  );
}

export const proposalOf = (frame: Frame, kind: Proposal['kind']): Proposal | undefined =>
  proposalsOf(frame).findLast((proposal) => proposal.kind === kind);

/** Traces and spikes that the program is sure of count at once. */
export const needsAcceptance = ({ kind, ids, verdict, doubts }: Proposal): boolean =>
  ids.length > 0 &&
  (kind === 'traces' ? verdict !== 'good' : kind !== 'spikes' || doubts.length > 0);

/** The frame shows something that does not count until it is accepted, so no result of it counts. */
export const isUnchecked = (frame: Frame): boolean => proposalsOf(frame).some(needsAcceptance);

export const hasProposedMarkers = (frame: Frame): boolean =>
  proposalsOf(frame).some((proposal) => isOfMarkers(proposal) && proposal.ids.length > 0);

/** Doubts that say why an axis was not found. They are none about the markers that it then gets. */
const SEARCH_FAILURES = [
  'no_marker_pattern',
  'no_frequency_markers',
  'upside_unclear',
  'no_range_lines',
  'no_depth_zero',
  'range_step_unknown',
];

export const lastingDoubts = (doubts: readonly Doubt[]): Doubt[] =>
  doubts.filter(({ code }) => !SEARCH_FAILURES.includes(code));

/** What was doubted of any of these points or markers, whether they are accepted or not. */
export function doubtsOf(frame: Frame, items: readonly { id: string }[] = itemsOf(frame)): Doubt[] {
  if (!frame.doubted && !frame.proposals) return [];
  const wanted = new Set(idsOf(items));
  const doubts = [...(frame.doubted ?? []), ...(frame.proposals ?? [])]
    .filter(({ ids }) => ids.some((id) => wanted.has(id)))
    .flatMap((work) => lastingDoubts(work.doubts));
  return [...new Map(doubts.map((doubt) => [JSON.stringify(doubt), doubt])).values()];
}

export const CALIBRATION_FLAG: FlagCode = 'calibration_doubtful';

/** The codes of what was doubted of the work that the frame now holds. One stands for its markers. */
export function flagsOf(frame: Frame): string[] {
  const ofMarkers = doubtsOf(frame, markersOf(frame)).length > 0 ? [CALIBRATION_FLAG] : [];
  const ofPoints = doubtsOf(frame, frame.points).flatMap((doubt) =>
    flagOf(doubt as ScalingProblem),
  );
  return [...new Set([...(frame.flags ?? []), ...ofMarkers, ...ofPoints])];
}

/** Carried points are the user's own doing, and wait for no review. */
export const isUnderReview = (frame: Frame): boolean =>
  proposalsOf(frame).some(({ kind }, i, all) =>
    kind === 'copied' ? !all.at(i + 1)?.joined : kind !== 'carried',
  );

export const hasNoDoubts = (frame: Frame): boolean =>
  proposalsOf(frame).every(
    ({ kind, verdict = 'good', doubts }) =>
      kind !== 'carried' && verdict === 'good' && doubts.length === 0,
  );

/** Frames that wait for review, the most doubtful first. */
export function reviewQueue(frames: readonly Frame[]): Frame[] {
  const rank = (frame: Frame): number => {
    if (proposalOf(frame, 'traces')?.verdict === 'no_echo') return 1;
    return hasNoDoubts(frame) ? 2 : 0;
  };
  return frames
    .filter((frame) => frame.unusable === null && isUnderReview(frame))
    .sort((a, b) => rank(a) - rank(b));
}
