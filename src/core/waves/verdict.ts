import { fixed, trimmed } from '../language/numbers';
import { plural, t } from '../language/translate';
import { describeWith, type Catalogue, type ProblemOf } from '../problem';

/** A false alarm probability under this counts as significant. */
export const SIGNIFICANCE_LEVEL = 0.05;

interface Evidence {
  probability: number;
  /** How many were fitted, and how many the data support. */
  harmonics: number;
  suggested: number;
}

/** To two digits, except that a value just under the level never reads as the level itself. */
function rounded(probability: number): number {
  const near = Number(probability.toFixed(probability < 0.1 ? 3 : 2));
  return probability < SIGNIFICANCE_LEVEL ? Math.min(near, SIGNIFICANCE_LEVEL - 0.001) : near;
}

export const probabilityText = (probability: number): string =>
  fixed(rounded(probability), probability < 0.1 ? 3 : 2);

const verdicts = {
  real: (e: Evidence) =>
    e.harmonics === 1 ? t('The wave is probably real.') : t('The waves are probably real.'),
  partly_real: () => t('Only some of the waves seem real.'),
  may_be_trend: () => t('This is more than noise, but it may be a bend in the trend and no wave.'),
  doubtful: () => t('The wave is doubtful: no harmonic stands out from noise on its own.'),
  other_fit_real: (e: Evidence) =>
    plural(
      e.suggested,
      'This fit cannot be told from noise, but a free fit of {count} harmonic can.',
      'This fit cannot be told from noise, but a free fit of {count} harmonics can.',
    ),
  noise: () => t('The wave cannot be told from noise.'),
} satisfies Catalogue;

export type Verdict = ProblemOf<typeof verdicts> & Evidence;

export const verdictHeadline = (verdict: Verdict): string => describeWith(verdicts, verdict);

export const verdictOdds = ({ probability }: Verdict): string =>
  t('Noise alone gives a fit this good in about {share}% of trials.', {
    share: trimmed(100 * rounded(probability), 1),
  });

export const describeVerdict = (verdict: Verdict): string =>
  `${verdictHeadline(verdict)} ${verdictOdds(verdict)}`;

export function verdictOf(evidence: Evidence, dependsOnTrend: boolean): Verdict {
  const { probability, harmonics, suggested } = evidence;
  if (probability >= SIGNIFICANCE_LEVEL) {
    return { code: suggested > 0 ? 'other_fit_real' : 'noise', ...evidence };
  }
  if (suggested === 0) return { code: 'doubtful', ...evidence };
  if (dependsOnTrend) return { code: 'may_be_trend', ...evidence };
  return { code: suggested < harmonics ? 'partly_real' : 'real', ...evidence };
}
