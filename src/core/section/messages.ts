import { fixed } from '../language/numbers';
import { phrase, t } from '../language/translate';
import { limitMessages, type LimitProblem } from '../limits';
import { modelMessages, type ModelProblem } from '../models/messages';
import { isoTime } from '../place';
import { describeWith, type Catalogue, type ProblemOf } from '../problem';

export interface Neighbours {
  ids: [string, string];
}

const causes = { ...limitMessages, ...modelMessages };
const both = ({ ids: [first, second] }: Neighbours) => ({ first, second });

export const trackMessages = {
  no_soundings: () => t('There are no soundings with a time and a position.'),
  bad_sounding: (p: { id: string; cause: LimitProblem | ModelProblem }) =>
    t('Sounding “{id}”: {cause}', { id: p.id, cause: describeWith(causes, p.cause) }),
  same_time: (p: Neighbours & { timeMs: number }) =>
    t(
      'Two soundings, “{first}” and “{second}”, have the same time, {time}. Correct the time, or leave one out.',
      { ...both(p), time: isoTime(p.timeMs) },
    ),
  pass_turns: (p: { id: string; abscissa: 'mlat' | 'lat' }) =>
    p.abscissa === 'mlat'
      ? t(
          'Geomagnetic latitude is not monotonic: the pass turns at “{id}”. Use the distance along the track, or cut the pass there.',
          p,
        )
      : t(
          'Latitude is not monotonic: the pass turns at “{id}”. Use the distance along the track, or cut the pass there.',
          p,
        ),

  abscissa_turns: (p: { id: string }) =>
    t(
      'This abscissa turns back at “{id}”. Use the distance along the track, or cut the pass there.',
      p,
    ),
  abscissa_unknown: (p: { id: string }) =>
    t('This abscissa has no value at “{id}”. L has none in the polar cap.', p),

  no_iri: ({ cause }: { cause: ModelProblem }) =>
    `${t('There is no IRI to compare with.')} ${describeWith(modelMessages, cause)}`,
  several_passes: (p: Neighbours & { minutes: number }) =>
    t(
      '“{first}” and “{second}” are {minutes} minutes apart, so they are probably not of one pass, and the distance between them is not the distance flown.',
      { ...both(p), minutes: fixed(p.minutes, 0) },
    ),
} satisfies Catalogue;

export type TrackProblem = ProblemOf<typeof trackMessages>;

const sectionMessages = {
  ...trackMessages,
  // Leaving a sounding out of the wave fits does not take it out of the section.
  same_time: (p: Neighbours & { timeMs: number }) =>
    t(
      'Two soundings, “{first}” and “{second}”, have the same time, {time}. Correct the time, or mark one of them unusable.',
      { ...both(p), time: isoTime(p.timeMs) },
    ),
  positions_estimated: () =>
    t(
      'The positions are estimated from the receiving station, so the section is drawn against time alone, and its heights are uncertain. Give an orbit for latitude and distance.',
    ),
  one_sounding: () => t('A section needs at least two soundings.'),
  same_position: (p: Neighbours) =>
    t(
      'Two soundings, “{first}” and “{second}”, fall on the same point of this axis. Check their positions, or plot against time.',
      both(p),
    ),
} satisfies Catalogue;

export type SectionProblem = ProblemOf<typeof sectionMessages>;

export const describeSectionProblem = (problem: SectionProblem): string =>
  describeWith(sectionMessages, problem);

export const DIRECTION_NAMES = {
  northward: phrase('northward'),
  southward: phrase('southward'),
  eastward: phrase('eastward'),
  westward: phrase('westward'),
  north_then_south: phrase('northward, then southward'),
  south_then_north: phrase('southward, then northward'),
  none: phrase('not moving'),
};
