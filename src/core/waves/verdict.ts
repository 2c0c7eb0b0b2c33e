import { describeWith, type Catalogue, type ProblemOf } from '../problem';
import { harmonicCount } from './messages';

/** A false alarm probability under this counts as significant. */
export const SIGNIFICANCE_LEVEL = 0.05;

interface Evidence {
  probability: number;
  /** How many were fitted, and how many the data support. */
  harmonics: number;
  suggested: number;
}

/** Two digits, cut off so that a value just under the level never reads as the level itself. */
export function probabilityText(probability: number): string {
  const decimals = probability < 0.1 ? 3 : 2;
  return (Math.floor(probability * 10 ** decimals + 1e-9) / 10 ** decimals).toFixed(decimals);
}

const odds = ({ probability }: Evidence): string =>
  `Noise alone is fitted as well in about ${Number((100 * Number(probabilityText(probability))).toFixed(1))}% of trials.`;

const verdicts = {
  real: (e: Evidence) =>
    `${e.harmonics === 1 ? 'The wave is' : 'The waves are'} probably real. ${odds(e)}`,
  partly_real: (e: Evidence) =>
    `There is probably a real wave, but the data support only ${e.suggested} of the ${e.harmonics} harmonics. ${odds(e)}`,
  may_be_trend: (e: Evidence) =>
    `This is more than noise, but it may be a bend in the trend and no wave. ${odds(e)}`,
  doubtful: (e: Evidence) =>
    `The wave is doubtful: no harmonic stands out from noise on its own. ${odds(e)}`,
  other_fit_real: (e: Evidence) =>
    `This fit cannot be told from noise, but a free fit of ${harmonicCount(e.suggested)} can. ${odds(e)}`,
  noise: (e: Evidence) => `The wave cannot be told from noise. ${odds(e)}`,
} satisfies Catalogue;

export type Verdict = ProblemOf<typeof verdicts>;

export const describeVerdict = (verdict: Verdict): string => describeWith(verdicts, verdict);

export function verdictOf(evidence: Evidence, dependsOnTrend: boolean): Verdict {
  const { probability, harmonics, suggested } = evidence;
  if (probability >= SIGNIFICANCE_LEVEL) {
    return { code: suggested > 0 ? 'other_fit_real' : 'noise', ...evidence };
  }
  if (suggested === 0) return { code: 'doubtful', ...evidence };
  if (dependsOnTrend) return { code: 'may_be_trend', ...evidence };
  return { code: suggested < harmonics ? 'partly_real' : 'real', ...evidence };
}
