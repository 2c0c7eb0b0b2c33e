import { phrase } from '../../language/translate';
import { DAY_MS } from '../../place';
import { fail, ok, type Result } from '../../result';
import type { OrbitProblem } from './messages';

const LINE_LENGTH = 69;
/** Two-digit years start with Sputnik's. */
const FIRST_YEAR = 57;

const isElementLine = (row: string): boolean => /^[12] [ \dA-Z]{4}\d/.test(row);

const decimalUpTo = (most: number) => (text: string) =>
  /^ *\d*\.\d+$/.test(text) && Number(text) <= most;

function isEpoch(text: string): boolean {
  const day = Number(text.slice(2));
  const daysInYear = Number(text.slice(0, 2)) % 4 === 0 ? 366 : 365;
  return /^\d\d *\d+\.\d+$/.test(text) && day < daysInYear + 1;
}

type Field = [name: string, from: number, to: number, isValid: (text: string) => boolean];

/** The columns that SGP4 reads. The checksum cannot tell 0 from O, or a point from a comma. */
const FIELDS: Record<1 | 2, Field[]> = {
  1: [
    [phrase('epoch'), 18, 32, isEpoch],
    [phrase('drag term'), 53, 61, (text) => /^([ +-] *\d+[ +-]\d| +0?)$/.test(text)],
  ],
  2: [
    [phrase('inclination'), 8, 16, decimalUpTo(180)],
    [phrase('right ascension of the node'), 17, 25, decimalUpTo(360)],
    [phrase('eccentricity'), 26, 33, (text) => /^ *\d+$/.test(text)],
    [phrase('argument of perigee'), 34, 42, decimalUpTo(360)],
    [phrase('mean anomaly'), 43, 51, decimalUpTo(360)],
    [phrase('mean motion'), 52, 63, decimalUpTo(18)],
  ],
};

/** The last digit of the sum of a line's digits, with each minus sign counted as 1. */
export function checksum(text: string): number {
  const digits = text
    .slice(0, LINE_LENGTH - 1)
    .replaceAll('-', '1')
    .match(/\d/g);
  return (digits?.reduce((total, digit) => total + Number(digit), 0) ?? 0) % 10;
}

function checkLine(text: string, line: 1 | 2): OrbitProblem | null {
  if (!text.startsWith(`${line} `)) return { code: 'tle_line_number', line };
  if (text.length !== LINE_LENGTH) return { code: 'tle_line_length', line, length: text.length };
  const [given, computed] = [text.slice(-1), checksum(text)];
  if (given !== String(computed)) return { code: 'tle_checksum', line, given, computed };
  for (const [field, from, to, isValid] of FIELDS[line]) {
    const value = text.slice(from, to);
    if (!isValid(value)) return { code: 'tle_field', line, field, text: value.trim() };
  }
  return null;
}

const catalogueNumber = (line: string): string => line.slice(2, 7).replaceAll(' ', '0');

/** One element set, checked, with its lines as they were written. */
export interface ElementSet {
  name: string | null;
  lines: [string, string];
  /** The catalogue number, as five characters. */
  satellite: string;
  epochMs: number;
}

function epochOf(line: string): number {
  const year = Number(line.slice(18, 20));
  const newYearMs = Date.UTC(year + (year >= FIRST_YEAR ? 1900 : 2000), 0);
  return Math.round(newYearMs + (Number(line.slice(20, 32)) - 1) * DAY_MS);
}

function checkSet(one: string, two: string, above?: string): Result<ElementSet, OrbitProblem> {
  const problem = checkLine(one, 1) ?? checkLine(two, 2);
  if (problem) return fail(problem);
  const [first, second] = [catalogueNumber(one), catalogueNumber(two)];
  if (first !== second) return fail({ code: 'tle_two_satellites', first, second });
  const name = above === undefined || isElementLine(above) ? null : above.replace(/^0 +/, '');
  return ok({ name, lines: [one, two], satellite: first, epochMs: epochOf(one) });
}

/** Old sets write blanks for zeros and for plus signs, which satellite.js would drop. */
export function filledLines({ lines: [one, two] }: ElementSet): [string, string] {
  const zeros = (text: string): string => text.replaceAll(' ', '0');
  const drag = `${zeros(one.slice(54, 59))}${one[59] === '-' ? '-' : '+'}${zeros(one[60])}`;
  return [
    `${one.slice(0, 54)}${drag}${one.slice(61)}`,
    `${two.slice(0, 26)}${zeros(two.slice(26, 33))}${two.slice(33)}`,
  ];
}

export interface ElementHistory {
  /** In order of epoch; at least one. */
  sets: ElementSet[];
  /** Says how many sets were damaged and left out, if any. */
  skipped: OrbitProblem | null;
}

/** One element set or thousands, each with or without a name line. */
export function readElementSets(text: string): Result<ElementHistory, OrbitProblem> {
  const rows = text
    .replaceAll('\u00a0', ' ')
    .replace(/[−–]/g, '-')
    .split(/[\r\n]+/)
    .map((row) => row.trim())
    .filter((row) => row !== '');
  if (rows.length < 2) return fail({ code: 'tle_line_count', count: rows.length });
  const starts = rows.flatMap((row, i) =>
    i + 1 < rows.length && isElementLine(row) && row.startsWith('1') ? i : [],
  );
  // With no first line anywhere, the last two rows show what is wrong.
  const read = (starts.length > 0 ? starts : [rows.length - 2]).map((i) =>
    checkSet(rows[i], rows[i + 1], rows[i - 1]),
  );
  const sets = read.flatMap((set) => (set.ok ? set.value : []));
  const problems = read.flatMap((set) => (set.ok ? [] : set.problem));
  if (sets.length === 0) return fail(problems[0]);
  const halves = rows.filter(isElementLine).length - 2 * sets.length;
  const count = Math.max(problems.length, Math.ceil(halves / 2));
  return ok({
    sets: sets.sort((a, b) => a.epochMs - b.epochMs),
    skipped: count > 0 ? { code: 'tle_sets_skipped', count } : null,
  });
}
