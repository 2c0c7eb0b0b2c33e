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

/** Whether `more` harmonics together stand out from what the best `count` leave, in a joint fit. */
function holdsMore(
  design: Design,
  errors: readonly number[] | null,
  count: number,
  more: number,
): boolean {
  const { weights } = scatterOf(design, errors, count);
  const { fit, load } = solverOf(design, 'joint', weights);
  load(design.values);
  const cycles = searchCycles({ fit, mostCycles: design.stretch.mostCycles, held: [] }, count);
  if (!cycles || fit.solve(cycles) < NOTHING_LEFT) return false;
  const slopes = sinusoidsOf(fit, design.stretch, cycles, 0).flatMap((s) => slopesOf(design, s));
  const limit = more === 1 ? FURTHER_LEVEL : SIGNIFICANCE_LEVEL;
  const found = falseAlarmOf(
    { ...design, columns: [...design.columns, ...slopes] },
    { fit: 'joint', harmonics: more, weights, noiseWeights: weights, limit },
  );
  return found !== null && found.probability < limit;
}

/**
 * The most harmonics whose last stands out from what the others leave. Two equal waves each look
 * like noise to the other, so a count is tried even where a smaller one failed. But the harmonics
 * that failed may be the noise's own peaks, and without them it looks whiter than it is. So all
 * those added since the last count that passed must also be significant together.
 */
export function suggestHarmonics(
  design: Design,
  errors: readonly number[] | null,
  isSignificant: (harmonics: number) => boolean,
): number {
  const room = Math.floor((design.u.length - design.columns.length - 1) / 3);
  let supported = isSignificant(1) ? 1 : 0;
  for (let count = 2; count <= Math.min(HARMONICS.most, room); count++) {
    if (!holdsMore(design, errors, count - 1, 1)) continue;
    const added = count - supported;
    const together =
      added === 1 ||
      (supported === 0 ? isSignificant(count) : holdsMore(design, errors, supported, added));
    if (together) supported = count;
  }
  return supported;
}
