import { DAY_MS } from '../../core/place';
import { fail, ok, type Result } from '../../core/result';
import type { ValueProblem } from './messages';
import { plainText } from './number';

export type DateOrder = 'dayFirst' | 'monthFirst';

export interface TimeReading {
  /** The clock's reading in ms since 1970, as if it were UT. */
  clockMs: number;
  /** Minutes east of UT, if the text names its zone. */
  offsetMin: number | null;
  /** Set where day and month are both numbers ahead of the year. */
  order: DateOrder | null;
}

const MONTHS = [
  ...['jan', 'feb', 'mar', 'apr', 'may', 'jun', 'jul', 'aug', 'sep', 'oct', 'nov', 'dec'],
  ...['янв', 'фев', 'мар', 'апр', 'мая', 'июн', 'июл', 'авг', 'сен', 'окт', 'ноя', 'дек'],
];

/** A two-digit year is one of the space age. */
function fullYear(digits: string): number {
  const year = Number(digits);
  return digits.length > 2 ? year : year + (year >= 57 ? 1900 : 2000);
}

/** Midnight of a calendar date, or NaN if there is no such date. */
function calendarDateMs(year: number, month: number, day: number): number {
  const date = new Date(Date.UTC(year, month - 1, day));
  const exists = date.getUTCFullYear() === year && date.getUTCMonth() === month - 1;
  return exists ? date.getTime() : NaN;
}

/** Midnight of a day of the year, or NaN if the year has no such day. */
export function ordinalDateMs(year: number, day: number): number {
  const timeMs = Date.UTC(year, 0, 1) + (day - 1) * DAY_MS;
  return new Date(timeMs).getUTCFullYear() === year ? timeMs : NaN;
}

/** Milliseconds since midnight, or NaN if no clock shows that. */
export const timeOfDayMs = (hours: number, minutes: number, seconds: number): number =>
  hours < 24 && minutes < 60 && seconds < 60
    ? Math.round(((hours * 60 + minutes) * 60 + seconds) * 1000)
    : NaN;

type DateReading = [midnightMs: number, order: DateOrder | null];

function namedMonth(year: string, name: string, day: string): DateReading[] {
  const month = (MONTHS.indexOf(name.slice(0, 3).replace('май', 'мая')) % 12) + 1;
  return [[calendarDateMs(fullYear(year), month, Number(day)), null]];
}

const yearFirst = ([y, m, d]: string[]): DateReading[] => [[calendarDateMs(+y, +m, +d), null]];
const ordinal = ([y, d]: string[]): DateReading[] => [[ordinalDateMs(fullYear(y), +d), null]];

/** Each spelling of a date, matched at the start of the text. */
const DATES: [RegExp, (parts: string[]) => DateReading[]][] = [
  [/^(\d{4})[-./ ](\d\d?)[-./ ](\d\d?)(?!\d)/, yearFirst],
  [/^(\d{4})(\d\d)(\d\d)(?=\D|$|\d{6}(?!\d))/, yearFirst],
  [/^(\d{4}|\d\d)[-./:, ]+(\d{3})(?!\d)/, ordinal],
  [/^(\d{4})(\d{3})(?=\D|$|\d{6}(?!\d))/, ordinal],
  [/^(\d{4}) (\d\d?)(?= \d+:)/, ordinal],
  [
    /^(\d\d?)[-./ ](\d\d?)[-./ ](\d{4}|\d\d)(?!\d)/,
    ([a, b, y]) => [
      [calendarDateMs(fullYear(y), +b, +a), 'dayFirst'],
      [calendarDateMs(fullYear(y), +a, +b), 'monthFirst'],
    ],
  ],
  [/^(\d{4})[-./ ](\p{L}{3,})[-./ ](\d\d?)/u, ([y, m, d]) => namedMonth(y, m, d)],
  [
    /^(\d\d?)(?:st|nd|rd|th)?[-./ ]*(\p{L}{3,})[-./, ]*(\d{4}|\d\d)/u,
    ([d, m, y]) => namedMonth(y, m, d),
  ],
  [/^(\p{L}{3,})\.? (\d\d?)(?:st|nd|rd|th)?,? (\d{4})/u, ([m, d, y]) => namedMonth(y, m, d)],
];

const CLOCK =
  /^(\d\d?(?=[:.\- ])|\d\d)[:.\- ]?(\d\d)(?:[:. ]?(\d\d(?:[.,]\d+)?)|(?<=-\d\d)-(\d\d))? ?(?:([ap])\.?m\.?)? ?(z|utc?|gmt)? ?(?:([+-])(\d\d?):?(\d\d)?)?$/;

function readClock(text: string): { sinceMidnightMs: number; offsetMin: number | null } | null {
  const parts = CLOCK.exec(text)?.slice(1) as (string | undefined)[] | undefined;
  if (!parts) return null;
  const [h, m, s, dashedS, half, zone, sign, zoneH, zoneM] = parts;
  let hours = Number(h);
  if (half) hours = hours >= 1 && hours <= 12 ? (hours % 12) + (half === 'p' ? 12 : 0) : NaN;
  const seconds = Number((s ?? dashedS ?? '0').replace(',', '.'));
  const offset = Number(zoneH ?? 0) * 60 + Number(zoneM ?? 0);
  return {
    sinceMidnightMs: offset > 14 * 60 ? NaN : timeOfDayMs(hours, Number(m), seconds),
    offsetMin: sign === '-' ? 0 - offset : (sign ?? zone) ? offset : null,
  };
}

/**
 * Every way to read a date with a time: ISO 8601, year with day of year, month names, or day and
 * month as numbers. Only the last can give two readings. The zone is never guessed.
 */
export function timeReadings(text: string): Result<TimeReading[], ValueProblem> {
  const plain = plainText(text)
    .toLowerCase()
    .replace(/\s+/g, ' ')
    .replace(/^(mon|tue|wed|thu|fri|sat|sun)[a-z]*,? /, '');
  if (plain === '') return fail({ code: 'empty' });

  for (const [pattern, readDate] of DATES) {
    const match = pattern.exec(plain);
    if (!match) continue;
    const rest = plain.slice(match[0].length).replace(/^( ?г\.?)?[t_,:\- ]*((at|в) )?/, '');
    if (rest === '') return fail({ code: 'no_time_of_day', text });
    const clock = readClock(rest);
    if (!clock) continue;

    const readings = readDate(match.slice(1))
      .map(([midnightMs, order]) => ({
        clockMs: midnightMs + clock.sinceMidnightMs,
        offsetMin: clock.offsetMin,
        order,
      }))
      .filter((reading) => !Number.isNaN(reading.clockMs));
    if (readings.length === 0) return fail({ code: 'impossible_time', text });
    const same = readings.length === 2 && readings[0].clockMs === readings[1].clockMs;
    return ok(same ? [{ ...readings[0], order: null }] : readings);
  }
  return fail({ code: 'not_a_time', text });
}

/** The instant of a reading, in its own zone if it has one. */
export const instantMs = (reading: TimeReading, zoneOffsetMin: number): number =>
  reading.clockMs - (reading.offsetMin ?? zoneOffsetMin) * 60_000;
