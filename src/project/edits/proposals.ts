// A proposal stands in the frame, where it is drawn, corrected and inverted like any work, and
// holds what it would replace, untouched. Each function here changes a draft of a frame in place.
import { AXIS_NAMES } from '../../core/scaling/calibration';
import { hasTrace, isSingleKind, isTraceKind } from '../derived/points';
import {
  CALIBRATION_FLAG,
  idsOf,
  isOfMarkers,
  itemsOf,
  lastingDoubts,
  markersOf,
  proposalOf,
  proposalsOf,
} from '../derived/proposals';
import type { Frame, Proposal } from '../schema';

type Work = Pick<Frame, 'points' | 'markers'>;

export const noWork = (): Work => ({ points: [], markers: { frequency: [], depth: [] } });

/** Leaves every list that has nothing to lose as it is, so that nothing is derived from it again. */
export function removeItems(work: Work, ids: ReadonlySet<string>): void {
  const doomed = ({ id }: { id: string }): boolean => ids.has(id);
  if (work.points.some(doomed)) work.points = work.points.filter((point) => !doomed(point));
  for (const axis of AXIS_NAMES) {
    const markers = work.markers[axis];
    if (markers.some(doomed)) work.markers[axis] = markers.filter((marker) => !doomed(marker));
  }
}

/** Forgets proposals, and with them what they would have replaced. */
export function dropProposals(frame: Frame, doomed: (proposal: Proposal) => boolean): void {
  if (!frame.proposals?.some(doomed)) return;
  frame.proposals = frame.proposals.filter((proposal) => !doomed(proposal));
  if (frame.proposals.length === 0) delete frame.proposals;
}

/** Takes a proposal out, and puts back what it replaced. */
function withdraw(frame: Frame, proposal: Proposal, spared: readonly string[] = []): void {
  const ids = new Set(proposal.ids.filter((id) => !spared.includes(id)));
  const { points, markers, layout } = proposal.replaces;
  dropProposals(frame, (each) => each === proposal);
  for (const work of [frame, ...(frame.proposals ?? []).map(({ replaces }) => replaces)])
    removeItems(work, ids);
  // Marking a cut-off or a spike again has moved it.
  const marked = new Set(frame.points.map(({ kind }) => kind).filter(isSingleKind));
  if (points.length > 0) frame.points.push(...points.filter(({ kind }) => !marked.has(kind)));
  for (const axis of AXIS_NAMES)
    if (markers[axis].length > 0) frame.markers[axis].unshift(...markers[axis]);
  if (layout) Object.assign(frame, layout);
}

/** A new search takes the place of the last one of its kind, unless the user has worked on that. */
export function withdrawUntouched(frame: Frame, kind: Proposal['kind']): void {
  const last = frame.proposals?.at(-1);
  if (last?.kind === kind && !last.corrected) withdraw(frame, last);
}

/** Puts `offered` in the frame in the place of `replaced`. */
export function propose(
  frame: Frame,
  said: Omit<Proposal, 'ids' | 'replaces'>,
  offered: Partial<Work & Proposal['replaces']['layout']>,
  replaced: Partial<Work> = {},
): void {
  const { points, markers, ...layout } = { ...noWork(), ...offered };
  const replaces: Proposal['replaces'] = { ...noWork(), ...replaced };
  if (Object.keys(layout).length > 0)
    replaces.layout = { orientation: frame.orientation, depthZeroKm: frame.depthZeroKm };
  removeItems(frame, new Set(idsOf(itemsOf(replaces))));
  if (points.length > 0) frame.points.push(...points);
  for (const axis of AXIS_NAMES)
    if (markers[axis].length > 0) frame.markers[axis].push(...markers[axis]);
  Object.assign(frame, layout);
  const ids = idsOf(itemsOf({ points, markers }));
  frame.proposals = [...(frame.proposals ?? []), { ...said, ids, replaces }];
}

/** Notes that the user has moved or changed these points or markers. */
export function noteCorrection(frame: Frame, ids: ReadonlySet<string>): void {
  for (const point of frame.points)
    if (ids.has(point.id) && point.origin) point.correctedFrom ??= point.kind;
  for (const proposal of frame.proposals ?? [])
    if (proposal.ids.some((id) => ids.has(id))) proposal.corrected = true;
}

const heldIds = (frame: Frame): Set<string> =>
  new Set(
    [frame, ...(frame.proposals ?? []).map(({ replaces }) => replaces)].flatMap((work) =>
      idsOf(itemsOf(work)),
    ),
  );

/** After any loss of points or markers: what was said of them goes with the last of them. */
export function tidy(frame: Frame): void {
  const isGone = ({ ids }: { ids: string[] }): boolean => {
    const held = heldIds(frame);
    return ids.length > 0 && !ids.some((id) => held.has(id));
  };
  for (const proposal of (frame.proposals ?? []).toReversed())
    if (isGone(proposal)) withdraw(frame, proposal);
  if (!frame.doubted?.some(isGone)) return;
  frame.doubted = frame.doubted.filter((work) => !isGone(work));
  if (frame.doubted.length === 0) delete frame.doubted;
}

/** Deletes points and markers. A verdict on traces goes with them, though their spikes may stay. */
export function discard(frame: Frame, ids: ReadonlySet<string>): void {
  const hasTraceOf = (proposal: Proposal): boolean =>
    frame.points.some(({ id, kind }) => isTraceKind(kind) && proposal.ids.includes(id));
  const traced = proposalsOf(frame).filter((each) => each.kind === 'traces' && hasTraceOf(each));
  removeItems(frame, ids);
  for (const proposal of traced.filter((each) => !hasTraceOf(each))) {
    Object.assign(proposal, { kind: 'spikes', doubts: [] });
    delete proposal.verdict;
    delete proposal.basis;
  }
  tidy(frame);
}

/** That a search found nothing says nothing of what the user then gives. */
export function forgetFailedSearch(frame: Frame, kind: 'markers' | 'traces'): void {
  dropProposals(frame, (proposal) => proposal.kind === kind && proposal.ids.length === 0);
}

/** Gives the frame the user's own markers, in place of all others. */
export function replaceMarkers(frame: Frame, markers: Frame['markers']): void {
  dropProposals(frame, isOfMarkers);
  if (frame.flags && markersOf(frame).length > 0)
    frame.flags = frame.flags.filter((code) => code !== CALIBRATION_FLAG);
  frame.markers = markers;
  tidy(frame);
}

/** Keeps what was doubted of a proposal with those of its points and markers that stay. */
function keepDoubts(frame: Frame, { kind, ids, doubts }: Proposal): void {
  const traces = frame.points.filter((point) => isTraceKind(point.kind) && ids.includes(point.id));
  const about =
    kind === 'traces' && traces.length > 0 ? traces : [...frame.points, ...markersOf(frame)];
  const kept = {
    ids: idsOf(about).filter((id) => ids.includes(id)),
    doubts: lastingDoubts(doubts),
  };
  if (kept.ids.length > 0 && kept.doubts.length > 0)
    frame.doubted = [...(frame.doubted ?? []), kept];
}

/**
 * Makes all that the frame shows the user's. That means "use it", not "it is certain", so the
 * doubts stay. Accepting that a frame has no echo marks it unusable for that reason.
 */
export function acceptFrame(frame: Frame, noEchoReason: string): void {
  if (proposalOf(frame, 'traces')?.verdict === 'no_echo' && !hasTrace(frame))
    frame.unusable ??= noEchoReason;
  for (const proposal of proposalsOf(frame)) keepDoubts(frame, proposal);
  delete frame.proposals;
  tidy(frame);
}

/** Drops the latest proposal. Found points that the user has corrected are theirs, and stay. */
export function rejectFrame(frame: Frame): void {
  const last = frame.proposals?.at(-1);
  if (!last) return;
  withdraw(frame, last, idsOf(frame.points.filter((point) => point.correctedFrom)));
  keepDoubts(frame, last);
  if (last.joined) rejectFrame(frame);
  tidy(frame);
}
