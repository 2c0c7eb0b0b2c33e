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

const span = (p: { timeMs: number; fromMs: number; toMs: number }) => ({
  time: isoTime(p.timeMs),
  from: isoTime(p.fromMs),
  to: isoTime(p.toMs),
});

const MOST_LISTED = 5;

const listed = (items: string[]): string =>
  items.slice(0, MOST_LISTED).join(', ') + (items.length > MOST_LISTED ? ', …' : '');

export const orbitMessages = {
  ...limitMessages,
  invalid_time: () => t('The time is not a valid date.'),

  tle_line_count: ({ count }: { count: number }) =>
    t('An element set has two lines, or three with a name, but this text has {count}.', { count }),
  tle_sets_skipped: (p: { count: number }) => t('Damaged element sets were left out: {count}.', p),
  tle_several_satellites: ({ satellites }: { satellites: string[] }) =>
    t(
      'The element sets are of several satellites ({list}). Name the sounder, or keep only its sets.',
      { list: listed(satellites) },
    ),
  tle_other_satellite: (p: { satellites: string[]; wanted: string; sounder: string }) =>
    t('The element sets are of satellite {list}, but {sounder} is {wanted}.', {
      list: listed(p.satellites),
      sounder: t(p.sounder),
      wanted: p.wanted,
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
  very_far_from_epoch: (p: FarFromEpoch) =>
    t(
      '{age}, so the position may be thousands of km off along the orbit. Check fH against the spikes, or use a nearer set.',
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

  no_time: () => t('The frame has no time, so it cannot be placed.'),
  outside_ephemeris: (p: { timeMs: number; fromMs: number; toMs: number }) =>
    t('{time} is outside the ephemeris, which runs from {from} to {to}.', span(p)),
  ephemeris_gap: (p: { timeMs: number; fromMs: number; toMs: number }) =>
    t('{time} falls in a gap of the ephemeris, from {from} to {to}.', span(p)),

  no_row: () => t('The orbit_check table has no row for this scan, by its path or by its time.'),
  several_rows: () =>
    t(
      'Several rows of the orbit_check table fit this scan. Keep it in the archive’s folders, or give its time.',
    ),
  row_by_name_only: ({ path }: { path: string }) =>
    t('Only the file’s name ties this scan to the row for {path}, and names recur in every roll.', {
      path,
    }),
  row_time_differs: ({ timeMs, rowMs }: { timeMs: number; rowMs: number }) =>
    t('The orbit_check table dates this scan {row}, not {time}. One of the two is misread.', {
      row: isoTime(rowMs),
      time: isoTime(timeMs),
    }),
  row_flagged: () =>
    t(
      'The orbit_check table flags this scan: the satellite was out of the station’s view, so the time is probably misread.',
    ),
  row_without_position: () => t('This scan’s row of the orbit_check table has no position.'),
  row_without_height: () => t('This scan’s row of the orbit_check table has no height.'),
  height_from_orbit: ({ sigmaKm }: { sigmaKm: number }) =>
    t(
      'The orbit_check table has no height here. It is estimated from the sounder’s orbit, to {sigma}.',
      { sigma: km(sigmaKm) },
    ),
} satisfies Catalogue;

export type OrbitProblem = ProblemOf<typeof orbitMessages>;

export const describeOrbitProblem = (problem: OrbitProblem): string =>
  describeWith(orbitMessages, problem);
