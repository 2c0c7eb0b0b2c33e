import { clamp, sum } from '../../numerics/basics';
import { decodeLine, FIELDS, isInRange } from './line';
import type { CodeFit, CodeStyle, ScanCode } from './types';

/** A line is a rival unless it costs this much more than the best: odds of about 50 to 1. */
export const CLEAR_MARGIN = 4;
/** With more lines than this, one would fit the neighbours by chance. */
const MOST_LINES = 48;
/** Partial lines kept while fields are added. Beyond it the code is illegible. */
const MOST_PARTS = 2000;

interface Costed {
  digits: number[];
  cost: number;
}

const cheapest = (costs: number[]): number => costs.indexOf(Math.min(...costs));
const leastCost = ({ cost, digitCosts }: CodeFit): number =>
  cost + sum(digitCosts.map((costs) => Math.min(...costs)));

/** The possible lines of a fit that cost less than a limit, or null if they are too many. */
function linesOf(style: CodeStyle, fit: CodeFit, limit: number): Costed[] | null {
  let parts: Costed[] = [{ digits: [], cost: leastCost(fit) }];
  let at = 0;
  for (const [field, count] of FIELDS[style]) {
    for (const costs of fit.digitCosts.slice(at, at + count)) {
      const least = Math.min(...costs);
      const longer: Costed[] = [];
      for (const { digits, cost } of parts) {
        costs.forEach((more, value) => {
          const total = cost + more - least;
          if (total < limit) longer.push({ digits: [...digits, value], cost: total });
        });
      }
      if (longer.length > MOST_PARTS) return null;
      parts = longer;
    }
    const valueOf = (digits: number[]) => digits.slice(at).reduce((v, digit) => 10 * v + digit);
    parts = parts.filter(({ digits }) => isInRange(field, valueOf(digits)));
    at += count;
  }
  return parts.filter(({ digits }) =>
    ([1960, 1962] as const).some((yearBase) => decodeLine({ style, digits }, yearBase).ok),
  );
}

function linesWithin(style: CodeStyle, fits: CodeFit[], limit: number) {
  const found = new Map<string, Costed & { fit: CodeFit }>();
  for (const fit of fits) {
    const lines = linesOf(style, fit, limit);
    if (!lines) return null;
    for (const line of lines) {
      const key = line.digits.join();
      if (line.cost < (found.get(key)?.cost ?? Infinity)) found.set(key, { ...line, fit });
    }
  }
  return [...found.values()].sort((a, b) => a.cost - b.cost);
}

/** The digits of a fit as they stand, whether or not they make a possible line. */
function illegible(style: CodeStyle, { digitCosts, box }: CodeFit): ScanCode {
  const digits = digitCosts.map((costs) => {
    const [least, next] = [...costs].sort((a, b) => a - b);
    return { value: cheapest(costs), sureness: clamp((next - least) / CLEAR_MARGIN, 0, 1) };
  });
  return { style, digits, lines: [], box };
}

/**
 * The lines that a scan's fits allow. The calendar may settle a close call, but never overrules
 * what is plainly on the film: an impossible line that is clearly the best leaves none.
 */
export function likelyLines(style: CodeStyle, fits: CodeFit[]): ScanCode {
  const plainest = fits.reduce((a, b) => (leastCost(b) < leastCost(a) ? b : a));
  const best = linesWithin(style, fits, leastCost(plainest) + CLEAR_MARGIN)?.at(0);
  const lines = best && linesWithin(style, fits, best.cost + CLEAR_MARGIN);
  if (!lines || lines.length > MOST_LINES) return illegible(style, plainest);

  const digits = best.digits.map((value, i) => {
    const rival = lines.find((line) => line.digits[i] !== value);
    return { value, sureness: rival ? (rival.cost - best.cost) / CLEAR_MARGIN : 1 };
  });
  return { style, digits, lines: lines.map((line) => line.digits), box: best.fit.box };
}
