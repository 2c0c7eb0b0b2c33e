import { formatLine, parseLine } from '../../../src/core/film/code/line';
import { readFilmCode } from '../../../src/core/film/code/read';
import { checkRoll, type CheckedCode } from '../../../src/core/film/code/roll';
import type { CodeLine } from '../../../src/core/film/code/types';
import { seededRandom } from '../../../src/core/numerics/random';
import type { RgbaImage } from '../../../src/core/raster/image';
import { lineAt } from './film';

/** For each look of the code: its style, its satellite, and the dates and stations that it can name. */
const LOOKS = {
  dots: ['dots', 1, '1962-09-29', '1963-09-28', 15],
  numerals: ['numerals', 1, '1962-09-29', '1965-12-31', 18],
  type: ['printed', 1, '1965-01-01', '1972-09-01', 74],
  segments: ['printed', 4, '1971-04-01', '1984-01-01', 74],
} as const;

export type CodeLook = keyof typeof LOOKS;
export const CODE_LOOKS = Object.keys(LOOKS) as CodeLook[];

export function randomLine(look: CodeLook, seed: number): CodeLine {
  const [style, satellite, from, to, stations] = LOOKS[look];
  const { uniform } = seededRandom(7919 * seed);
  const timeMs = Date.parse(from) + uniform() * (Date.parse(to) - Date.parse(from));
  return lineAt(style, timeMs, 1 + Math.floor(stations * uniform()), satellite);
}

export type Outcome = 'right' | 'withheld' | 'wrong';

/** A station may be withheld from a right time. */
export function judged(
  { timeMs, station, satellite }: CheckedCode,
  line: CodeLine | string,
): Outcome {
  const truth = parseLine(typeof line === 'string' ? line : formatLine(line));
  if (!truth.ok) throw new Error(truth.problem.code);
  if (timeMs === null) return 'withheld';
  const isRight =
    timeMs === truth.value.timeMs &&
    satellite === truth.value.satellite &&
    (station === null || station === truth.value.station);
  return isRight ? 'right' : 'wrong';
}

/** What becomes of an upright scan with no neighbours. */
export const outcomeOf = (image: RgbaImage, line: CodeLine | string): Outcome =>
  judged(checkRoll([readFilmCode(image)])[0], line);
