import { fixed, km } from '../../language/numbers';
import { t } from '../../language/translate';
import { limitMessages } from '../../limits';
import { isoTime } from '../../place';
import { describeWith, type Catalogue, type ProblemOf } from '../../problem';

interface FarFromEpoch {
  timeMs: number;
  epochMs: number;
  days: number;
}

function theAge({ timeMs, epochMs, days }: FarFromEpoch): string {
  const values = {
    time: isoTime(timeMs),
    days: fixed(days, 1),
    epoch: isoTime(epochMs).slice(0, 10),
  };
  return timeMs < epochMs
    ? t('{time} is {days} days before the element set’s epoch, {epoch}', values)
    : t('{time} is {days} days after the element set’s epoch, {epoch}', values);
}

const orbitMessages = {
  ...limitMessages,
  invalid_time: () => t('The time is not a valid date.'),

  tle_line_count: ({ count }: { count: number }) =>
    count > 3
      ? t(
          'An element set has two lines, or three with a name, but this text has {count}. Give only the set nearest in time to the pass.',
          { count },
        )
      : t('An element set has two lines, or three with a name, but this text has {count}.', {
          count,
        }),
  tle_line_number: ({ line }: { line: number }) =>
    t(
      'Line {line} of the element set must start with “{line} ”. Check that both lines are there, in order.',
      { line },
    ),
  tle_line_length: (p: { line: number; length: number }) =>
    t(
      'Line {line} of the element set has {length} characters, but must have 69. Copy it whole, with all its spaces.',
      p,
    ),
  tle_checksum: (p: { line: number; given: string; computed: number }) =>
    t(
      'Line {line} of the element set ends in “{given}”, but its checksum is {computed}. A character is wrong.',
      p,
    ),
  tle_field: ({ line, field, text }: { line: number; field: string; text: string }) =>
    t('In line {line} of the element set, “{text}” is not a valid {field}.', {
      line,
      text,
      field: t(field),
    }),
  tle_two_satellites: (p: { first: string; second: string }) =>
    t('The two lines are of different satellites, {first} and {second}.', p),
  tle_not_in_orbit: ({ timeMs }: { timeMs: number }) =>
    t('The element set gives no orbit above the atmosphere at {time}.', { time: isoTime(timeMs) }),
  far_from_epoch: (p: FarFromEpoch) =>
    t(
      '{age}, so the position may be tens of km off, or more for a low orbit. Use a nearer set if there is one.',
      { age: theAge(p) },
    ),
  too_far_from_epoch: (p: FarFromEpoch & { limitDays: number }) =>
    t(
      '{age}. Beyond {limit} days a set gives no reliable position. Check the date, or use a nearer set.',
      { age: theAge(p), limit: p.limitDays },
    ),

  two_places_at_once: ({ timeMs }: { timeMs: number }) =>
    t('Two different positions are given for {time}. Check their times.', {
      time: isoTime(timeMs),
    }),
  no_orbit_between: (p: { fromMs: number; toMs: number }) =>
    t(
      'No satellite could fly from the position at {from} to that at {to}. Check both times, positions and heights.',
      { from: isoTime(p.fromMs), to: isoTime(p.toMs) },
    ),
  place_off_orbit: ({ timeMs, missKm }: { timeMs: number; missKm: number }) =>
    t(
      'The position at {time} lies about {miss} off the orbit through the ones before and after it. Check the times, positions and heights of all three.',
      { time: isoTime(timeMs), miss: km(missKm) },
    ),
} satisfies Catalogue;

export type OrbitProblem = ProblemOf<typeof orbitMessages>;

export const describeOrbitProblem = (problem: OrbitProblem): string =>
  describeWith(orbitMessages, problem);
