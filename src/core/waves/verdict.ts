import { fixed, trimmed } from '../language/numbers';
import { plural, t } from '../language/translate';
import { describeWith, type Catalogue, type ProblemOf } from '../problem';
import { lengthOf } from './messages';
import { featuresText, placeText } from './rival/features';
import { SIGNIFICANCE_LEVEL } from './surrogates';
import type { Feature, WaveAbscissa } from './types';

export { SIGNIFICANCE_LEVEL };

/** A wave that fills only part of the pass. Its width is at half its amplitude. */
export type WavePacket = Record<'centre' | 'width' | 'wavelength' | 'amplitude', number>;

interface Evidence {
  probability: number;
  /** How many were fitted, and how many the data support. */
  harmonics: number;
  suggested: number;
  /** Of those supported, strongest first. */
  wavelengths: number[];
  /** A wavelength of the fit was held by hand. */
  held: boolean;
  abscissa: WaveAbscissa;
  /** What the series holds that is no wave, and whether the fit took it in. */
  features: Feature[];
  featuresFitted: boolean;
  packet: WavePacket | null;
}

const named = ({ features, abscissa }: Evidence) => ({
  features: featuresText(features, abscissa),
});

/** What would mend a fit that misses what the data support. */
export function remedyOf(e: Evidence): 'features' | 'harmonics' | 'wavelength' {
  if (e.features.length > 0 && !e.featuresFitted) return 'features';
  return e.held || e.suggested !== e.harmonics ? 'harmonics' : 'wavelength';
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
  other_fit_real: (e: Evidence) =>
    ({
      features: () => t('There is {features}, and a wave beside it.', named(e)),
      harmonics: () =>
        plural(
          e.suggested,
          'This fit cannot be told from noise, but a free fit of {count} harmonic can.',
          'This fit cannot be told from noise, but a free fit of {count} harmonics can.',
        ),
      wavelength: () =>
        t('This fit misses a wave of {length}, which stands out from the noise.', {
          length: lengthOf({ wavelength: e.wavelengths[0], abscissa: e.abscissa }),
        }),
    })[remedyOf(e)](),
  structure: (e: Evidence) => t('This looks like {features}, not a wave.', named(e)),
  noise: () => t('The wave cannot be told from noise.'),
} satisfies Catalogue;

export type Verdict = ProblemOf<typeof verdicts> & Evidence;

export const verdictHeadline = (verdict: Verdict): string => describeWith(verdicts, verdict);

export function verdictOdds({ code, probability, features, featuresFitted }: Verdict): string {
  if (code === 'other_fit_real' && features.length > 0 && !featuresFitted)
    return t('This fit does not give that wave.');
  const share = trimmed(100 * rounded(probability), 1);
  return features.length > 0
    ? t('Beside such structure, noise gives a wave this good in about {share}% of trials.', {
        share,
      })
    : t('Noise alone gives a fit this good in about {share}% of trials.', { share });
}

/** What lies beside a wave, and where it lies if not everywhere. */
export function verdictRemarks(verdict: Verdict): string[] {
  const { code, features, featuresFitted, packet, abscissa } = verdict;
  const remarks: string[] = [];
  const isNamed = code === 'structure' || (code === 'other_fit_real' && !featuresFitted);
  if (features.length > 0 && !isNamed) {
    remarks.push(
      featuresFitted
        ? t('Fitted with the trend: {features}.', named(verdict))
        : t('There is also {features}, which may pull this fit.', named(verdict)),
    );
  }
  if (packet) {
    const place = placeText(packet.centre, abscissa);
    remarks.push(
      t('It is a packet about {place}, and stronger there than this fit shows.', { place }),
    );
  }
  return remarks;
}

export const describeVerdict = (verdict: Verdict): string =>
  [verdictHeadline(verdict), ...verdictRemarks(verdict), verdictOdds(verdict)].join(' ');

/** `confirmed` is how many of the fitted harmonics are among those supported. */
export function verdictOf(evidence: Evidence, confirmed: number, mayBeTrend: boolean): Verdict {
  const { harmonics, suggested, features } = evidence;
  if (suggested === 0) return { code: features.length > 0 ? 'structure' : 'noise', ...evidence };
  if (confirmed === 0) return { code: 'other_fit_real', ...evidence };
  if (mayBeTrend) return { code: 'may_be_trend', ...evidence };
  return { code: confirmed < harmonics ? 'partly_real' : 'real', ...evidence };
}
