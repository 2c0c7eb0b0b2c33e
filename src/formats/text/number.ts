import { checkLimits, LIMITS, type Quantity } from '../../core/limits';
import { fail, ok, type Result } from '../../core/result';
import type { ValueProblem } from './messages';

export type DecimalMark = '.' | ',';

export interface NumberReading {
  value: number;
  mark: DecimalMark;
}

const SPELLINGS: [DecimalMark, RegExp, RegExp][] = [
  ['.', /^[+-]?((\d+|[1-9]\d{0,2}([ ',]\d{3})+)(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i, /[ ',]/g],
  [',', /^[+-]?((\d+|[1-9]\d{0,2}([ '.]\d{3})+)(,\d*)?|,\d+)(e[+-]?\d+)?$/i, /[ '.]/g],
];

/** Word processors' minus signs and spaces, and full-width digits, as their plain forms. */
export const plainText = (text: string): string =>
  text
    .replace(/[º˚]/g, '°')
    .replace(/″/g, '"')
    .normalize('NFKC')
    .replace(/[−–—‐‑]/g, '-')
    .trim();

/** What a number is under each decimal mark that it allows: `1,500` is 1500 or 1.5. */
export function numberReadings(text: string): NumberReading[] {
  const plain = plainText(text).replace(/’/g, "'");
  return SPELLINGS.filter(([, pattern]) => pattern.test(plain))
    .map(([mark, , groups]) => ({
      mark,
      value: Number(plain.replace(groups, '').replace(',', '.')),
    }))
    .filter(({ value }) => Number.isFinite(value));
}

const UNITS: Partial<Record<string, RegExp>> = {
  ' km': /km$|км$/i,
  ' MHz': /mhz$|мгц$/i,
  '°': /°$/,
};

/** A number may carry its quantity's own unit. Any other unit leaves it no number. */
function withoutUnit(text: string, quantity?: Quantity): string {
  const unit = quantity && UNITS[LIMITS[quantity].unit];
  return unit ? text.trim().replace(unit, '') : text;
}

/**
 * Reads a number. Of two readings, one that `quantity` cannot have is dropped; after that `mark`
 * decides. With no mark to go by, a point is a decimal point and a comma is ambiguous.
 */
export function parseNumber(
  text: string,
  quantity?: Quantity,
  mark?: DecimalMark,
): Result<number, ValueProblem> {
  if (text.trim() === '') return fail({ code: 'empty' });
  const readings = numberReadings(withoutUnit(text, quantity));
  if (readings.length === 0) return fail({ code: 'not_a_number', text });

  const problemOf = ({ value }: NumberReading): ValueProblem | null =>
    quantity ? checkLimits({ [quantity]: value }) : null;
  const believed = !mark && text.includes('.') ? readings.slice(0, 1) : readings;
  const possible = believed.filter((reading) => !problemOf(reading));
  const preferred = (list: NumberReading[]): NumberReading =>
    list.find((reading) => reading.mark === mark) ?? list[0];

  const problem = possible.length === 0 && problemOf(preferred(believed));
  if (problem) return fail(problem);
  const values = [...new Set(possible.map((reading) => reading.value))];
  if (values.length > 1 && !mark) return fail({ code: 'ambiguous_number', text, readings: values });
  return ok(preferred(possible).value);
}
