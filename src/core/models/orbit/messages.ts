import { limitMessages } from '../../limits';
import { isoTime } from '../../place';
import { describeWith, type Catalogue, type ProblemOf } from '../../problem';

interface FarFromEpoch {
  timeMs: number;
  epochMs: number;
  days: number;
}

const theAge = ({ timeMs, epochMs, days }: FarFromEpoch): string =>
  `${isoTime(timeMs)} is ${days.toFixed(1)} days ${timeMs < epochMs ? 'before' : 'after'} the element set’s epoch, ${isoTime(epochMs).slice(0, 10)}`;

const orbitMessages = {
  ...limitMessages,
  invalid_time: () => 'The time is not a valid date.',

  tle_line_count: ({ count }: { count: number }) =>
    `An element set has two lines, or three with a name, but this text has ${count}.${count > 3 ? ' Give only the set nearest in time to the pass.' : ''}`,
  tle_line_number: ({ line }: { line: number }) =>
    `Line ${line} of the element set must start with “${line} ”. Check that both lines are there, in order.`,
  tle_line_length: ({ line, length }: { line: number; length: number }) =>
    `Line ${line} of the element set has ${length} characters, but must have 69. Copy it whole, with all its spaces.`,
  tle_checksum: (p: { line: number; given: string; computed: number }) =>
    `Line ${p.line} of the element set ends in “${p.given}”, but its checksum is ${p.computed}. A character is wrong.`,
  tle_field: (p: { line: number; field: string; text: string }) =>
    `In line ${p.line} of the element set, “${p.text}” is not a valid ${p.field}.`,
  tle_two_satellites: ({ first, second }: { first: string; second: string }) =>
    `The two lines are of different satellites, ${first} and ${second}.`,
  tle_not_in_orbit: ({ timeMs }: { timeMs: number }) =>
    `The element set gives no orbit above the atmosphere at ${isoTime(timeMs)}.`,
  far_from_epoch: (p: FarFromEpoch) =>
    `${theAge(p)}, so the position may be tens of km off, or more for a low orbit. Use a nearer set if there is one.`,
  too_far_from_epoch: (p: FarFromEpoch & { limitDays: number }) =>
    `${theAge(p)}. Beyond ${p.limitDays} days a set gives no reliable position. Check the date, or use a nearer set.`,

  two_places_at_once: ({ timeMs }: { timeMs: number }) =>
    `Two different positions are given for ${isoTime(timeMs)}. Check their times.`,
  no_orbit_between: (p: { fromMs: number; toMs: number }) =>
    `No satellite could fly from the position at ${isoTime(p.fromMs)} to that at ${isoTime(p.toMs)}. Check both times, positions and heights.`,
  place_off_orbit: ({ timeMs, missKm }: { timeMs: number; missKm: number }) =>
    `The position at ${isoTime(timeMs)} lies about ${missKm.toFixed(0)} km off the orbit through the ones before and after it. Check the times, positions and heights of all three.`,
} satisfies Catalogue;

export type OrbitProblem = ProblemOf<typeof orbitMessages>;

export const describeOrbitProblem = (problem: OrbitProblem): string =>
  describeWith(orbitMessages, problem);
