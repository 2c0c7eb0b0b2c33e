// An account of a series is its trend with some parts, in AR(1) noise. The lowest score is the best.
import type { Fit } from './fitter';
import { isFeature, isWave, type Part } from './parts';

/** Scores this near belong to one minimum. */
export const SAME_SCORE = 0.3;

export interface Account extends Fit {
  /** The misfit plus the price of the parts. */
  score: number;
}

export interface Outcome {
  /** The trend with features, and no wave. */
  rival: Account;
  /** With at least one wave. Null if none has room. */
  wavy: Account | null;
}

/** No formula follows a real trough to better than this share of its depth. */
const SHAPE_ERROR = 0.06;

/**
 * By how much the wave improves on its rival, in −2 ln likelihood. A wave that is small enough to
 * be a flaw in the shape of a feature beside it counts for less, by its power.
 */
export function evidenceOf({ rival, wavy }: Outcome): number {
  if (!wavy) return -Infinity;
  const largest = (parts: Part[]) => Math.max(0, ...parts.map(({ sizes }) => Math.hypot(...sizes)));
  const flaw =
    SHAPE_ERROR * largest(wavy.parts.filter((p) => isFeature(p) && p.kind !== 'outlier'));
  const gain = rival.score - wavy.score;
  const amplitude = largest(wavy.parts.filter(isWave));
  return gain > 0 && amplitude < flaw ? gain * (amplitude / flaw) ** 2 : gain;
}

const byScore = (a: Account, b: Account): number => a.score - b.score;
export const better = (a: Account, b: Account): Account => (b.score < a.score ? b : a);
export const hasWave = ({ parts }: Fit): boolean => parts.some(isWave);

export const distinct = (accounts: readonly Account[]): Account[] =>
  accounts
    .filter(({ score }) => score < Infinity)
    .sort(byScore)
    .filter(({ score }, i, all) => i === 0 || score - all[i - 1].score > SAME_SCORE);
