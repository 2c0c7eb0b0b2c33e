// What the program finds, proposed in a draft of a frame. It never replaces an operator's point.
import type { Mode } from '../../core/physics/plasma';
import type { Resonance } from '../../core/physics/resonances';
import type { UprightPoint } from '../../core/raster/affine';
import type { Scaled } from '../../core/scaling/auto/types';
import { AXIS_NAMES } from '../../core/scaling/calibration';
import type { FoundCalibration } from '../../core/scaling/markers/types';
import { SOUNDER_IDS, SOUNDERS, type SounderId } from '../../core/scaling/sounders';
import { measure } from '../derived/geometry';
import { storedPoint } from '../derived/points';
import { doubtsOf, idsOf, isAutomatic, proposalsOf } from '../derived/proposals';
import { newId } from '../document';
import type { Doubt, Frame, FramePoint, PointKind, Project } from '../schema';
import { discard, noWork, propose, withdrawUntouched } from './proposals';

const copied = (doubts: readonly { code: string }[]): Doubt[] =>
  doubts.map((doubt) => ({ ...doubt }));

/** An axis that was not found keeps the markers that it has. */
export function proposeMarkers(
  frame: Frame,
  { orientation, markers, doubts }: Pick<FoundCalibration, 'orientation' | 'markers' | 'doubts'>,
): void {
  withdrawUntouched(frame, 'markers');
  const [offered, replaced] = [noWork(), noWork()];
  const found = AXIS_NAMES.filter((axis) => markers[axis].length > 0);
  for (const axis of found) {
    offered.markers[axis] = markers[axis].map(({ at, value }) => ({ id: newId(), at, value }));
    replaced.markers[axis] = [...frame.markers[axis]];
  }
  const said = { kind: 'markers', doubts: copied(doubts) } as const;
  propose(frame, said, found.length > 0 ? { ...offered, orientation } : {}, replaced);
}

/**
 * The kinds of which the user has placed or corrected a point. A run leaves these as they are, with
 * the points that were followed from theirs. Carried points are the user's only once moved.
 */
function sparedKinds(frame: Frame): Set<PointKind> {
  const lent = proposalsOf(frame).flatMap(({ kind, corrected, ids }) =>
    kind === 'carried' && !corrected ? ids : [],
  );
  const own = frame.points.filter((point) => !isAutomatic(point) && !lent.includes(point.id));
  return new Set(own.flatMap(({ kind, correctedFrom = kind }) => [kind, correctedFrom]));
}

function foundPoints(
  frame: Frame,
  { points, resonances }: Pick<Scaled, 'points' | 'resonances'>,
): FramePoint[] {
  const geometry = measure(frame);
  const spikes = resonances.map(({ kind, frequencyMhz }) => ({
    id: newId(),
    kind,
    at: { mhz: frequencyMhz, km: 0 },
  }));
  return [...points.map(storedPoint), ...spikes].flatMap((point): FramePoint[] => {
    const upright = geometry.uprightOf(point.at);
    return upright ? [{ ...point, at: geometry.spotAt(upright), origin: 'automatic' }] : [];
  });
}

/** Proposes nothing where every kind that was found is the user's already. */
export function proposeTraces(frame: Frame, scaled: Scaled, basis?: string): void {
  const spared = sparedKinds(frame);
  const isFree = ({ kind }: FramePoint): boolean => !spared.has(kind);
  const found = foundPoints(frame, scaled);
  const points = found.filter(isFree);
  if (found.length > 0 && points.length === 0) return;
  const lastIds = frame.proposals?.at(-1)?.ids ?? [];
  if (frame.points.every((point) => isFree(point) || !lastIds.includes(point.id)))
    withdrawUntouched(frame, 'traces');
  // Spikes that were measured by themselves stay, unless this has found their kind too.
  const spikeIds = proposalsOf(frame).flatMap(({ kind, ids }) => (kind === 'spikes' ? ids : []));
  const gives = (point: FramePoint): boolean =>
    !spikeIds.includes(point.id) || points.some(({ kind }) => kind === point.kind);
  const replaced = points.length > 0 ? frame.points.filter(isFree).filter(gives) : [];
  const { verdict, reasons } = scaled;
  const said = { kind: 'traces', verdict, doubts: copied(reasons) } as const;
  propose(frame, { ...said, ...(basis && { basis }) }, { points }, { points: replaced });
}

/** Spikes that are proposed right after the markers that they were read by are rejected with them. */
export function proposeSpikes(
  frame: Frame,
  resonances: readonly Resonance[],
  doubts: readonly { code: string }[] = [],
): void {
  const spared = sparedKinds(frame);
  const points = foundPoints(frame, { points: [], resonances: [...resonances] }).filter(
    ({ kind }) => !spared.has(kind),
  );
  if (points.length === 0) return;
  withdrawUntouched(frame, 'spikes');
  const joined = frame.proposals?.at(-1)?.kind === 'markers';
  const replaced = frame.points.filter((old) => points.some(({ kind }) => kind === old.kind));
  const said = { kind: 'spikes', doubts: copied(doubts), ...(joined && { joined }) } as const;
  propose(frame, said, { points }, { points: replaced });
}

const isAssumption = ({ code }: Doubt): boolean => code === 'sounder_ambiguous';

function assumedIn(doubts: readonly Doubt[]): SounderId | undefined {
  const names = doubts.find(isAssumption)?.sounders;
  return Array.isArray(names)
    ? SOUNDER_IDS.find((id) => SOUNDERS[id].name === names[0])
    : undefined;
}

/** The sounder that was taken for a frame whose markers would fit several. */
export const assumedSounder = (frame: Frame): SounderId | undefined =>
  assumedIn([...proposalsOf(frame).flatMap(({ doubts }) => doubts), ...doubtsOf(frame)]);

/** Names the pass's sounder, which settles that doubt on every frame where it was assumed. */
export function confirmSounder({ settings, frames }: Project, sounder: SounderId | null): void {
  settings.sounder = sounder;
  for (const { proposals = [], doubted = [] } of frames) {
    for (const work of [...proposals, ...doubted])
      if (assumedIn(work.doubts) === sounder)
        work.doubts = work.doubts.filter((doubt) => !isAssumption(doubt));
  }
}

/** Replaces the automatic points of a mode by a followed edge, leaving room around the operator's. */
export function setFollowed(frame: Frame, mode: Mode, edge: readonly UprightPoint[]): void {
  const geometry = measure(frame);
  const ofMode = frame.points.filter(({ kind }) => kind === mode);
  const clicks = ofMode.flatMap((point) =>
    isAutomatic(point) ? [] : (geometry.uprightOf(point.at) ?? []),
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
  discard(frame, new Set(idsOf(ofMode.filter(isAutomatic))));
  frame.points.push(...followed);
}
