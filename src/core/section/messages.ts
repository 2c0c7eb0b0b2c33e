import { limitMessages, type LimitProblem } from '../limits';
import { modelMessages, type ModelProblem } from '../models/messages';
import { isoTime } from '../place';
import { describeWith, type Catalogue, type ProblemOf } from '../problem';
import type { Direction } from './types';

export interface Neighbours {
  ids: [string, string];
}

const causes = { ...limitMessages, ...modelMessages };
const both = ({ ids }: Neighbours): string => `“${ids[0]}” and “${ids[1]}”`;
const LATITUDES = { mlat: 'Geomagnetic latitude', lat: 'Latitude' };

export const trackMessages = {
  no_soundings: () => 'There are no soundings with a time and a position.',
  bad_sounding: (p: { id: string; cause: LimitProblem | ModelProblem }) =>
    `Sounding “${p.id}”: ${describeWith(causes, p.cause)}`,
  same_time: (p: Neighbours & { timeMs: number }) =>
    `Two soundings, ${both(p)}, have the same time, ${isoTime(p.timeMs)}. Correct the time, or leave one out.`,
  pass_turns: (p: { id: string; abscissa: 'mlat' | 'lat' }) =>
    `${LATITUDES[p.abscissa]} is not monotonic: the pass turns at “${p.id}”. Use the distance along the track, or cut the pass there.`,

  no_iri: ({ cause }: { cause: ModelProblem }) =>
    `There is no IRI to compare with. ${describeWith(modelMessages, cause)}`,
  several_passes: (p: Neighbours & { minutes: number }) =>
    `${both(p)} are ${p.minutes.toFixed(0)} minutes apart, so they are probably not of one pass, and the distance between them is not the distance flown.`,
} satisfies Catalogue;

export type TrackProblem = ProblemOf<typeof trackMessages>;

const sectionMessages = {
  ...trackMessages,
  one_sounding: () => 'A section needs at least two soundings.',
  same_position: (p: Neighbours) =>
    `Two soundings, ${both(p)}, fall on the same point of this axis. Check their positions, or plot against time.`,
} satisfies Catalogue;

export type SectionProblem = ProblemOf<typeof sectionMessages>;

export const describeSectionProblem = (problem: SectionProblem): string =>
  describeWith(sectionMessages, problem);

export const DIRECTION_NAMES: Record<Direction, string> = {
  northward: 'northward',
  southward: 'southward',
  eastward: 'eastward',
  westward: 'westward',
  north_then_south: 'northward, then southward',
  south_then_north: 'southward, then northward',
  none: 'not moving',
};
