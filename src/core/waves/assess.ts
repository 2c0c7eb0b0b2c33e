import { linearThrough } from '../numerics/interpolate';
import { fail, ok, type Result } from '../result';
import { withParts } from './design';
import { detectableAmplitudes, type Detectable, type ShownFit } from './detectable';
import { fitSeries } from './fit';
import { inLengths } from './harmonics';
import { judge, type Judgement } from './judge';
import type { WaveProblem } from './messages';
import { featuresOf, FULL_WIDTH } from './rival/features';
import { sumOf } from './rival/parts';
import { structureOf, weigh, type Weighing } from './rival/weigh';
import { backgroundOf, spectrumWithLevels, type Spectrum } from './spectrum';
import { stretchOf, toU, type Stretch } from './stretch';
import type { FalseAlarm } from './surrogates';
import { fitTrend, pointsNeeded } from './trend';
import {
  TRENDS,
  type Feature,
  type WaveAnalysis,
  type WavePoint,
  type WaveSettings,
} from './types';
import { verdictOf, type Verdict, type WavePacket } from './verdict';
import { waveletMap, type WaveletMap } from './wavelet';

export interface TrendResult extends Pick<WaveAnalysis, 'residualPower' | 'harmonics'> {
  falseAlarm: FalseAlarm;
}

/** The best account of the series with no wave: the trend with features. */
export interface Rival {
  features: Feature[];
  /** At the analysis's `curves.x`, without the outliers. */
  curve: number[];
  /** At each of the analysis's points. */
  atPoints: number[];
}

export interface WaveAssessment {
  /** Of the fitted harmonics. */
  falseAlarm: FalseAlarm;
  verdict: Verdict;
  /** From 0 to 5, whatever number was fitted or held. */
  suggestedHarmonics: number;
  /** The same fit about each trend. */
  trends: Record<WaveSettings['trend'], Result<TrendResult, WaveProblem>>;
  /** Null if the trend alone is the best account with no wave. */
  rival: Rival | null;
  detectable: Detectable;
  spectrum: Spectrum;
  wavelet: WaveletMap;
}

/** An analysis, with the points that it fitted. */
interface Fitted {
  analysis: WaveAnalysis;
  points: WavePoint[];
  stretch: Stretch;
}

const fittedFeatures = ({ featureSearch }: WaveAnalysis, weighing: Weighing) =>
  featureSearch === 'auto' ? structureOf(weighing) : [];

/** The analysis's fit, repeated about another trend. */
function fitAbout(
  other: WaveSettings['trend'],
  { analysis, points, stretch }: Fitted,
): Result<TrendResult, WaveProblem> {
  const { fit, abscissa } = analysis;
  const harmonics = analysis.harmonics.length;
  const heldWavelengths = analysis.harmonics.flatMap((h) => (h.held ? h.wavelength : []));
  const [count, needed] = [points.length, pointsNeeded(other, harmonics)];
  if (count < needed) return fail({ code: 'too_few_points', count, needed, harmonics });
  if (other === 'iri' && points.some((point) => point.iri === null)) {
    return fail({ code: 'no_iri_trend' });
  }
  const weighing = weigh(other, stretch, points);
  const settings = { trend: other, fit, abscissa, harmonics, heldWavelengths };
  const found = fitSeries(stretch, points, settings, fittedFeatures(analysis, weighing));
  if (!found.ok) return found;
  const { residualPower, sinusoids } = found.value;
  return ok({
    residualPower,
    harmonics: sinusoids.map((sinusoid) => inLengths(sinusoid, analysis)),
    falseAlarm: judge(weighing, sinusoids).falseAlarm,
  });
}

function rivalOf(
  { analysis, points, stretch }: Fitted,
  { rival, contest }: Weighing,
): Rival | null {
  if (rival.parts.length === 0) return null;
  const own = sumOf(rival.parts, contest.design.u);
  const calm = points.map((point, i) => ({ ...point, value: point.value - own[i] }));
  const trend = fitTrend(analysis.trend, stretch, calm, contest.fitter.weights);
  const ascending = points.toSorted((a, b) => a.x - b.x);
  const iriAt = linearThrough(
    ascending.map(({ x }) => x),
    ascending.map(({ iri }) => iri ?? 0),
  );
  const { x } = analysis.curves;
  const smooth = rival.parts.filter(({ kind }) => kind !== 'outlier');
  const shapes = sumOf(
    smooth,
    Float64Array.from(x, (at) => toU(stretch, at)),
  );
  return {
    features: featuresOf(rival.parts, stretch, points),
    curve: x.map((at, i) => trend.at(at, iriAt(at)) + shapes[i]),
    atPoints: analysis.points.map(
      (point) =>
        trend.at(point.x, point.iri) +
        sumOf(rival.parts, Float64Array.of(toU(stretch, point.x)))[0],
    ),
  };
}

function packetOf({ waves }: Judgement, { middle, span }: Stretch): WavePacket | null {
  const packet = waves.find(({ kind }) => kind === 'packet');
  if (!packet) return null;
  const [cycles, centre, length] = packet.at;
  return {
    centre: middle + centre * span,
    width: (FULL_WIDTH * Math.exp(length) * span) / cycles,
    wavelength: span / cycles,
    amplitude: Math.hypot(...packet.sizes),
  };
}

function verdictFrom({ analysis, points, stretch }: Fitted, judgement: Judgement): Verdict {
  const { harmonics, warnings, abscissa, features } = analysis;
  const mayBeTrend = warnings.some(
    (w) =>
      (w.code === 'trend_could_explain' ||
        (w.code === 'wavelength_at_edge' && w.edge === 'longest')) &&
      w.wavelength === harmonics[0].wavelength,
  );
  const evidence = {
    probability: judgement.falseAlarm.probability,
    harmonics: harmonics.length,
    suggested: judgement.waves.length,
    wavelengths: judgement.waves.map(({ at: [cycles] }) => stretch.span / cycles),
    held: harmonics.some(({ held }) => held),
    abscissa,
    features: features.length > 0 ? features : featuresOf(judgement.features, stretch, points),
    featuresFitted: analysis.featureSearch === 'auto',
    packet: packetOf(judgement, stretch),
  };
  return verdictOf(evidence, judgement.confirmed, mayBeTrend);
}

function weighed(analysis: WaveAnalysis) {
  const points = analysis.points.filter((point) => !point.leftOut);
  const stretch = stretchOf(points.map((point) => point.x));
  if (!stretch) return null;
  const weighing = weigh(analysis.trend, stretch, points);
  const judgement = judge(weighing, analysis.harmonics);
  return { fitted: { analysis, points, stretch }, weighing, judgement };
}

/** The verdict of `assessWaves` alone, in a fraction of its time. */
export function verdictOnWaves(analysis: WaveAnalysis): Result<Verdict, WaveProblem> {
  const found = weighed(analysis);
  return found ? ok(verdictFrom(found.fitted, found.judgement)) : fail({ code: 'no_span' });
}

/** Whether the waves of an analysis are real, and what else the series holds or could have shown. */
export function assessWaves(analysis: WaveAnalysis): Result<WaveAssessment, WaveProblem> {
  const found = weighed(analysis);
  if (!found) return fail({ code: 'no_span' });
  const { fitted, weighing, judgement } = found;
  const { points, stretch } = fitted;
  const { falseAlarm, waves, surrogates } = judgement;
  const own = ok({
    residualPower: analysis.residualPower,
    harmonics: analysis.harmonics,
    falseAlarm,
  });
  const [iri, cubic] = TRENDS.map((each) =>
    each === analysis.trend ? own : fitAbout(each, fitted),
  );

  const features = fittedFeatures(analysis, weighing);
  const shown: ShownFit = {
    design: withParts(weighing.contest.design, features),
    fit: analysis.fit,
    weights: Float64Array.from(points, ({ weight }) => weight),
  };
  const thresholdBeside = surrogates.thresholds();
  const background = backgroundOf(shown, waves);
  const [places, deviations] = [points.map((p) => p.x), points.map((p) => p.value - p.trend)];
  return ok({
    falseAlarm,
    verdict: verdictFrom(fitted, judgement),
    suggestedHarmonics: waves.length,
    trends: { iri, cubic },
    rival: rivalOf(fitted, weighing),
    detectable: detectableAmplitudes(weighing, judgement, shown, thresholdBeside),
    spectrum: spectrumWithLevels(analysis.spectrum, shown, background, thresholdBeside(features)),
    wavelet: waveletMap(stretch, places, deviations, background),
  });
}
