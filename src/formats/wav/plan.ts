import { trimmed } from '../../core/language/numbers';
import { checkLimits } from '../../core/limits';
import { fail, ok, type Result } from '../../core/result';
import { MOST_FRAME_LINES, type PlanPoint } from '../../core/tape/settings';
import type { WavProblem } from './messages';

const PAIR = /(\d+) ?: ?(\d+(?:[.,]\d+(?![\d:]))?)/g;

export const planText = (plan: readonly PlanPoint[]): string =>
  plan.map(({ line, mhz }) => `${line}:${trimmed(mhz)}`).join(' ');

/** Reads `line:MHz` pairs, parted by spaces, commas or semicolons. */
export function parsePlan(text: string): Result<PlanPoint[], WavProblem> {
  const plan = [...text.matchAll(PAIR)].map(([, line, mhz]) => ({
    line: Number(line),
    mhz: Number(mhz.replace(',', '.')),
  }));
  const isValid = ({ line, mhz }: PlanPoint, i: number): boolean =>
    checkLimits({ frequencyMhz: mhz }) === null &&
    line <= MOST_FRAME_LINES &&
    (i === 0 ? line === 1 : line > plan[i - 1].line && mhz > plan[i - 1].mhz);
  return /^[\s,;]*$/.test(text.replace(PAIR, '')) && plan.length >= 2 && plan.every(isValid)
    ? ok(plan)
    : fail({ code: 'bad_plan', mostLines: MOST_FRAME_LINES });
}
