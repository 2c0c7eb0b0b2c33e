import { checkLimits } from '../../core/limits';
import { fail, ok, type Result } from '../../core/result';
import type { ValueProblem } from './messages';
import { parseNumber, plainText } from './number';

const DIRECTIONS = {
  latDeg: { positive: 'NС', negative: 'SЮ', allowed: ['N', 'S'] },
  lonDeg: { positive: 'EВ', negative: 'WЗ', allowed: ['E', 'W'] },
};

// The Russian directions may be written out as с. ш., ю. ш., в. д. and з. д.
const LETTER = String.raw`([NSEWСЮВЗ])(?:\.? ?[ШД])?\.?`;
const PART = String.raw`(\d+(?:[.,]\d+)?)`;
const ANGLE = new RegExp(
  String.raw`^(?:${LETTER} ?)?([+-])? ?${PART}(?:(?: ?[°:] ?| )${PART}(?:(?: ?['′’:] ?| )${PART} ?(?:"|”|''|′′)?| ?['′’]?)| ?°?) ?(?:${LETTER})?$`,
);

/** Reads a latitude or a longitude: `-76.89`, `76,89 W`, `38°30′E` or `N 38 30 15`. */
export function parseAngle(
  text: string,
  quantity: 'latDeg' | 'lonDeg',
): Result<number, ValueProblem> {
  const match = ANGLE.exec(plainText(text).toUpperCase().replace(/\s+/g, ' '));
  if (!match) {
    const number = parseNumber(text, quantity);
    return number.ok || number.problem.code !== 'not_a_number'
      ? number
      : fail({ code: 'not_an_angle', text });
  }

  const [before, sign, degrees, minutes, seconds, after] = match.slice(1) as (string | undefined)[];
  const parts = [degrees, minutes, seconds].flatMap((part) =>
    part === undefined ? [] : Number(part.replace(',', '.')),
  );
  const malformed = parts.some(
    (part, i) => (i > 0 && part >= 60) || (i < parts.length - 1 && !Number.isInteger(part)),
  );
  if (malformed) return fail({ code: 'not_an_angle', text });

  const { positive, negative, allowed } = DIRECTIONS[quantity];
  const letter = before ?? after;
  if (letter && (sign === '-' || (before && after) || !(positive + negative).includes(letter))) {
    return fail({ code: 'wrong_hemisphere', text, allowed });
  }
  const size = parts.reduce((total, part, i) => total + part / 60 ** i, 0);
  const value = sign === '-' || (letter && negative.includes(letter)) ? 0 - size : size;
  const problem = checkLimits({ [quantity]: value });
  return problem ? fail(problem) : ok(value);
}
