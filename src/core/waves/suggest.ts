import { solverOf, type Design } from './design';
import { sinusoidsOf } from './harmonics';
import { slopesOf } from './margins';
import { scatterOf } from './scatter';
import { searchCycles } from './search';
import { falseAlarmOf } from './surrogates';
import { HARMONICS } from './types';
import { SIGNIFICANCE_LEVEL } from './verdict';

/** The harmonics after the first share one level between them. */
const FURTHER_LEVEL = SIGNIFICANCE_LEVEL / (HARMONICS.most - 1);
/** What is left below this share of the power is the solver's own error. */
const NOTHING_LEFT = 1e-5;

/** Whether one more harmonic stands out from what the best `count` leave, in a joint fit. */
function holdsAnother(design: Design, errors: readonly number[] | null, count: number): boolean {
  const { weights } = scatterOf(design, errors, count);
  const { fit, load } = solverOf(design, 'joint', weights);
  load(design.values);
  const cycles = searchCycles({ fit, mostCycles: design.frame.mostCycles, held: [] }, count);
  if (!cycles || fit.solve(cycles) < NOTHING_LEFT) return false;
  const slopes = sinusoidsOf(fit, design.frame, cycles, 0).flatMap((s) => slopesOf(design, s));
  const found = falseAlarmOf(
    { ...design, columns: [...design.columns, ...slopes] },
    { fit: 'joint', harmonics: 1, weights, noiseWeights: weights, limit: FURTHER_LEVEL },
  );
  return found !== null && found.probability < FURTHER_LEVEL;
}

/**
 * The most harmonics whose last stands out from what the others leave, provided that the first
 * alone or all together are significant. Two equal waves each look like noise to the other, so
 * a count is tried even where a smaller one failed.
 */
export function suggestHarmonics(
  design: Design,
  errors: readonly number[] | null,
  isSignificant: (harmonics: number) => boolean,
): number {
  const firstIsReal = isSignificant(1);
  const room = Math.floor((design.u.length - design.columns.length - 1) / 3);
  for (let count = Math.min(HARMONICS.most, room); count > 1; count--) {
    if (holdsAnother(design, errors, count - 1) && (firstIsReal || isSignificant(count))) {
      return count;
    }
  }
  return firstIsReal ? 1 : 0;
}
