import { fail, ok, type Result } from '../result';
import { designOf, type Observation } from './design';
import { fitSeries, type FitSettings } from './fit';
import { stretchOf, type Stretch } from './stretch';
import { inLengths } from './harmonics';
import type { WaveProblem } from './messages';
import { scatterOf, usableErrors } from './scatter';
import { suggestHarmonics } from './suggest';
import { falseAlarmOf, type FalseAlarm } from './surrogates';
import { pointsNeeded } from './trend';
import { TRENDS, type WaveAnalysis, type WaveSettings } from './types';
import { SIGNIFICANCE_LEVEL, verdictOf, type Verdict } from './verdict';

export interface TrendResult extends Pick<WaveAnalysis, 'residualPower' | 'harmonics'> {
  falseAlarm: FalseAlarm;
}

export interface WaveAssessment {
  /** Of all the fitted harmonics together. */
  falseAlarm: FalseAlarm;
  verdict: Verdict;
  /** From 0 to 5, whatever number was fitted or held. */
  suggestedHarmonics: number;
  /** The same fit about each trend. */
  trends: Record<WaveSettings['trend'], Result<TrendResult, WaveProblem>>;
}

/** The test of a series against noise, for any number of harmonics. */
export function noiseTest(
  stretch: Stretch,
  points: readonly Observation[],
  { trend, fit }: Pick<WaveSettings, 'trend' | 'fit'>,
) {
  const design = designOf(trend, stretch, points);
  const errors = usableErrors(points.map((point) => point.sigma));
  const noiseWeights = scatterOf(design, errors, 0).weights;
  return (harmonics: number, more?: { held?: number[]; limit?: number }): FalseAlarm | null => {
    const weights = fit === 'joint' ? scatterOf(design, errors, harmonics).weights : undefined;
    return falseAlarmOf(design, { fit, harmonics, weights, noiseWeights, ...more });
  };
}

/** How many harmonics a series supports. `known` is a free fit's probability, if one is at hand. */
export function supportedHarmonics(
  stretch: Stretch,
  points: readonly Observation[],
  settings: Pick<WaveSettings, 'trend' | 'fit'>,
  known?: { harmonics: number; falseAlarm: FalseAlarm },
): number {
  const test = noiseTest(stretch, points, settings);
  return suggestHarmonics(
    designOf(settings.trend, stretch, points),
    usableErrors(points.map((point) => point.sigma)),
    (count) => {
      const found =
        count === known?.harmonics ? known.falseAlarm : test(count, { limit: SIGNIFICANCE_LEVEL });
      return found !== null && found.probability < SIGNIFICANCE_LEVEL;
    },
  );
}

const heldCycles = ({ harmonics, span }: WaveAnalysis): number[] =>
  harmonics.flatMap(({ held, wavelength }) => (held ? span / wavelength : []));

/** The analysis's fit, repeated about another trend. */
function fitAbout(
  other: FitSettings['trend'],
  stretch: Stretch,
  analysis: WaveAnalysis,
): Result<TrendResult, WaveProblem> {
  const { fit, abscissa } = analysis;
  const points = analysis.points.filter((point) => !point.leftOut);
  const harmonics = analysis.harmonics.length;
  const heldWavelengths = analysis.harmonics.flatMap((h) => (h.held ? h.wavelength : []));
  const [count, needed] = [points.length, pointsNeeded(other, harmonics)];
  if (count < needed) return fail({ code: 'too_few_points', count, needed, harmonics });
  if (other === 'iri' && points.some((point) => point.iri === null)) {
    return fail({ code: 'no_iri_trend' });
  }
  const settings = { trend: other, fit, abscissa, harmonics, heldWavelengths };
  const found = fitSeries(stretch, points, settings);
  if (!found.ok) return found;
  const alarm = noiseTest(stretch, points, settings)(harmonics, { held: heldCycles(analysis) });
  if (!alarm) return fail({ code: 'harmonics_crowded' });
  return ok({
    residualPower: found.value.residualPower,
    harmonics: found.value.sinusoids.map((sinusoid) => inLengths(sinusoid, analysis)),
    falseAlarm: alarm,
  });
}

const mayBeTrend = ({ harmonics: [strongest], warnings }: WaveAnalysis): boolean =>
  warnings.some(
    (w) =>
      (w.code === 'trend_could_explain' ||
        (w.code === 'wavelength_at_edge' && w.edge === 'longest')) &&
      w.wavelength === strongest.wavelength,
  );

/** Whether the waves of an analysis are real. It fits hundreds of surrogates, the same each time. */
export function assessWaves(analysis: WaveAnalysis): Result<WaveAssessment, WaveProblem> {
  const points = analysis.points.filter((point) => !point.leftOut);
  const stretch = stretchOf(points.map((point) => point.x));
  if (!stretch) return fail({ code: 'no_span' });
  const { trend, residualPower } = analysis;
  const harmonics = analysis.harmonics.length;
  const held = heldCycles(analysis);

  const falseAlarm = noiseTest(stretch, points, analysis)(harmonics, { held });
  if (!falseAlarm) return fail({ code: 'harmonics_crowded' });

  const own = ok({ residualPower, harmonics: analysis.harmonics, falseAlarm });
  const [iri, cubic] = TRENDS.map((each) =>
    each === trend ? own : fitAbout(each, stretch, analysis),
  );

  const known = held.length === 0 ? { harmonics, falseAlarm } : undefined;
  const suggested = supportedHarmonics(stretch, points, analysis, known);
  const { probability } = falseAlarm;
  return ok({
    falseAlarm,
    verdict: verdictOf({ probability, harmonics, suggested }, mayBeTrend(analysis)),
    suggestedHarmonics: suggested,
    trends: { iri, cubic },
  });
}
