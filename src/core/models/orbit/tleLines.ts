import { phrase } from '../../language/translate';
import { fail, ok, type Result } from '../../result';
import type { OrbitProblem } from './messages';

const LINE_LENGTH = 69;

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
    [phrase('drag term'), 53, 61, (text) => /^[ +-]\d{5}[ +-]\d$/.test(text)],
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

/** The checked lines of one element set, out of pasted text. */
export function readTleLines(
  text: string,
): Result<{ name: string | null; lines: [string, string] }, OrbitProblem> {
  const rows = text
    .replaceAll('\u00a0', ' ')
    .replace(/[−–]/g, '-')
    .split(/[\r\n]+/)
    .map((row) => row.trim())
    .filter((row) => row !== '');
  if (rows.length < 2 || rows.length > 3) {
    return fail({ code: 'tle_line_count', count: rows.length });
  }
  const [one, two] = rows.slice(-2);
  const problem = checkLine(one, 1) ?? checkLine(two, 2);
  if (problem) return fail(problem);
  const [first, second] = [catalogueNumber(one), catalogueNumber(two)];
  if (first !== second) return fail({ code: 'tle_two_satellites', first, second });

  // Old sets leave a blank for the drag exponent's plus sign, and satellite.js would drop it.
  const signed = one[59] === ' ' ? `${one.slice(0, 59)}+${one.slice(60)}` : one;
  return ok({ name: rows.length === 3 ? rows[0].replace(/^0 +/, '') : null, lines: [signed, two] });
}
