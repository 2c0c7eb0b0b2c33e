// The fields of the three codes, after the Canadian Space Agency's "Alouette 1 data restoration"
// (2017) and "Ionogram Data Extraction Methodology" (2024).
import { fail, ok, type Result } from '../../result';
import type { SounderId } from '../../scaling/sounders';
import type { CodeProblem } from './messages';
import type { CodeField, CodeLine, CodeStyle, ScanCode, YearBase } from './types';

const DAY_AND_TIME = [
  ['day', 3],
  ['hour', 2],
  ['minute', 2],
  ['second', 2],
] as const;

/** Each field with its count of digits. */
export const FIELDS: Record<CodeStyle, readonly (readonly [CodeField, number])[]> = {
  dots: [...DAY_AND_TIME, ['station', 1]],
  numerals: [['satellite', 1], ['year', 1], ...DAY_AND_TIME, ['station', 2]],
  printed: [['satellite', 1], ['mode', 1], ['station', 2], ['year', 2], ...DAY_AND_TIME],
};

/** The digits between spaces. The printed line has these spaces on the film. */
export const GROUPS: Record<CodeStyle, readonly number[]> = {
  dots: [3, 4, 2, 1],
  numerals: [1, 1, 3, 4, 2, 2],
  printed: [2, 2, 2, 3, 4, 2],
};

/** In the order of their numbers, from 1. */
const SATELLITES = [
  { id: 'alouette-1', launch: '1962-09-29', lastYear: 1972 },
  { id: 'alouette-2', launch: '1965-11-29', lastYear: 1975 },
  { id: 'isis-1', launch: '1969-01-30', lastYear: 1990 },
  { id: 'isis-2', launch: '1971-04-01', lastYear: 1990 },
] as const;

/** Dots give no year. The CSA takes 1962 from Alouette-1's launch on this day, and 1963 before. */
const LAUNCH_DAY = 272;

const RANGES: Record<CodeField, [least: number, most: number]> = {
  satellite: [1, SATELLITES.length],
  mode: [0, 9],
  station: [0, 99],
  year: [0, 99],
  day: [1, 366],
  hour: [0, 23],
  minute: [0, 59],
  second: [0, 59],
};

export const isInRange = (field: CodeField, value: number): boolean =>
  value >= RANGES[field][0] && value <= RANGES[field][1];

export interface CodeMeaning {
  /** The frame's start. */
  timeMs: number;
  /** The number on the film. Null for 0, which no station had. */
  station: number | null;
  satellite: SounderId;
}

function fieldValues({ style, digits }: CodeLine): Record<CodeField, number> {
  const values = {
    satellite: 1,
    mode: 0,
    station: 0,
    year: 0,
    day: 0,
    hour: 0,
    minute: 0,
    second: 0,
  };
  let at = 0;
  for (const [field, count] of FIELDS[style]) {
    values[field] = digits.slice(at, at + count).reduce((value, digit) => 10 * value + digit, 0);
    at += count;
  }
  return values;
}

/** The time, station and satellite of a line, or why no film can bear it. */
export function decodeLine(
  line: CodeLine,
  yearBase: YearBase = 1960,
): Result<CodeMeaning, CodeProblem> {
  const values = fieldValues(line);
  for (const [field] of FIELDS[line.style]) {
    const value = values[field];
    if (!isInRange(field, value)) return fail({ code: 'field_out_of_range', field, value });
  }
  const { day, hour, minute, second, station } = values;
  const year = {
    dots: day >= LAUNCH_DAY ? 1962 : 1963,
    numerals: yearBase + values.year,
    printed: 1900 + values.year,
  }[line.style];
  const timeMs = Date.UTC(year, 0, day, hour, minute, second);
  if (new Date(timeMs).getUTCFullYear() !== year) return fail({ code: 'no_such_day', year });

  const { id: satellite, launch, lastYear } = SATELLITES[values.satellite - 1];
  if (timeMs < Date.parse(launch) || year > lastYear)
    return fail({ code: 'not_in_service', satellite, year, day });
  return ok({ timeMs, station: station === 0 ? null : station, satellite });
}

function grouped(style: CodeStyle, digits: readonly (number | '?')[]): string {
  const rest = [...digits];
  return GROUPS[style].map((count) => rest.splice(0, count).join('')).join(' ');
}

/** As `003 1250 40 1` for dots, `1 2 347 1216 39 18` for numerals, `10 50 68 255 1755 36` in print. */
export const formatLine = ({ style, digits }: CodeLine): string => grouped(style, digits);

/** The line as read, with `?` for each unsure digit. It is empty where no code was found. */
export const formatScanCode = ({ style, digits }: ScanCode): string =>
  style === null
    ? ''
    : grouped(
        style,
        digits.map(({ value, sureness }) => (sureness < 1 ? '?' : value)),
      );

/** The dots' station is one lane, but takes two typed digits from 10 to 15. */
function typedLine(digits: number[]): CodeLine | null {
  if (digits.length === 10) return { style: 'dots', digits };
  if (digits.length === 13) return { style: 'numerals', digits };
  if (digits.length === 15) return { style: 'printed', digits };
  const station = 10 * digits[9] + digits[10];
  return digits.length === 11 && station <= 15
    ? { style: 'dots', digits: [...digits.slice(0, 9), station] }
    : null;
}

/** Reads a typed line. The count of digits tells the style, and separators are ignored. */
export function parseLine(
  text: string,
  yearBase: YearBase = 1960,
): Result<CodeMeaning & { line: CodeLine }, CodeProblem> {
  const stray = /[^\d\s:.,/-]/u.exec(text);
  if (stray) return fail({ code: 'not_a_digit', character: stray[0] });
  const digits = (text.match(/\d/g) ?? []).map(Number);
  const line = typedLine(digits);
  if (!line) return fail({ code: 'wrong_digit_count', count: digits.length });
  const meaning = decodeLine(line, yearBase);
  return meaning.ok ? ok({ ...meaning.value, line }) : meaning;
}
