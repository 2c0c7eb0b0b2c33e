// The JSON fields here are a public contract: add to them, never rename or remove.
import { isoTime } from '../../core/place';
import type { WaveAssessment } from '../../core/waves/assess';
import type { WaveAgainstHeight } from '../../core/waves/height/types';
import { describeWaveProblem } from '../../core/waves/messages';
import { QUANTITY_UNITS, TRENDS, type Harmonic, type WaveAnalysis } from '../../core/waves/types';
import { describeVerdict } from '../../core/waves/verdict';
import { featuresJson, findingsJson, unitsOf } from './waveFindings';
import { quantityName } from '../table/series';

/** A `ci95` is the half-width of a 95% confidence interval. */
function harmonicJson(harmonic: Harmonic, analysis: WaveAnalysis) {
  const { inDeg, inKm } = unitsOf(analysis);
  const { margins } = harmonic;
  const ofWavelength = margins?.wavelength ?? null;
  return {
    amplitude: harmonic.amplitude,
    amplitude_ci95: margins?.amplitude ?? null,
    wavelength_deg: harmonic.wavelengthDeg,
    wavelength_ci95_deg: inDeg(ofWavelength),
    wavelength_km: harmonic.wavelengthKm,
    wavelength_ci95_km: ofWavelength && (ofWavelength * analysis.spanKm) / analysis.span,
    share_of_pass: harmonic.shareOfPass,
    phase_deg: inDeg(harmonic.phase),
    phase_ci95_deg: inDeg(margins?.phase),
    phase_km: inKm(harmonic.phase),
    phase_ci95_km: inKm(margins?.phase),
    crest_deg: inDeg(harmonic.crest),
    crest_ci95_deg: inDeg(margins?.crest),
    crest_km: inKm(harmonic.crest),
    crest_ci95_km: inKm(margins?.crest),
    held: harmonic.held,
  };
}

const trendsJson = ({ trends }: WaveAssessment, analysis: WaveAnalysis) =>
  TRENDS.map((trend) => {
    const result = trends[trend];
    const found = result.ok ? result.value : null;
    return {
      trend,
      message: result.ok ? null : describeWaveProblem(result.problem),
      residual_power: found?.residualPower ?? null,
      false_alarm_probability: found?.falseAlarm.probability ?? null,
      harmonics: found?.harmonics.map((harmonic) => harmonicJson(harmonic, analysis)) ?? [],
    };
  });

/** One entry for each harmonic, in their order. */
export function againstHeightJson({ harmonics }: WaveAgainstHeight, analysis: WaveAnalysis) {
  const { inDeg, inKm } = unitsOf(analysis);
  return harmonics.map(({ heights, tilt }) => ({
    tilt_deg: tilt?.angleDeg ?? null,
    tilt_ci95_deg: tilt?.marginDeg ?? null,
    tilt_from_km: tilt?.fromKm ?? null,
    tilt_to_km: tilt?.toKm ?? null,
    heights: heights.map((at) => ({
      h_km: at.heightKm,
      relative_amplitude: at.amplitude,
      relative_amplitude_ci95: at.amplitudeMargin,
      phase_angle_deg: at.phaseDeg,
      phase_angle_ci95_deg: at.phaseMarginDeg,
      crest_deg: inDeg(at.crest),
      crest_km: inKm(at.crest),
    })),
  }));
}

/** What the assessment gives is null without it. */
export function wavesJson(analysis: WaveAnalysis, assessment?: WaveAssessment) {
  const { abscissa, quantity } = analysis;
  const { inDeg, inKm } = unitsOf(analysis);
  return {
    column: quantityName(quantity),
    unit: QUANTITY_UNITS[quantity.kind],
    trend: analysis.trend,
    fit: analysis.fit,
    map: analysis.map,
    abscissa,
    feature_search: analysis.featureSearch,
    positions_estimated: analysis.positionsEstimated,
    alpha: analysis.alpha,
    beta_per_deg: inDeg(analysis.beta),
    beta_per_km: inKm(analysis.beta),
    residual_power: analysis.residualPower,
    extra_scatter: analysis.extraScatter,
    false_alarm_probability: assessment?.falseAlarm.probability ?? null,
    surrogates: assessment?.falseAlarm.surrogates ?? null,
    surrogate_correlation: assessment?.falseAlarm.correlation ?? null,
    verdict: assessment?.verdict.code ?? null,
    verdict_text: assessment ? describeVerdict(assessment.verdict) : null,
    suggested_harmonics: assessment?.suggestedHarmonics ?? null,
    wavelength_height_km: analysis.heightKm,
    wavelength_height_source: analysis.heightSource,
    direction: analysis.direction,
    span_deg: inDeg(analysis.span),
    span_km: analysis.spanKm,
    warnings: analysis.warnings.map(describeWaveProblem),
    harmonics: analysis.harmonics.map((harmonic) => harmonicJson(harmonic, analysis)),
    features: featuresJson(assessment?.verdict.features ?? analysis.features, analysis),
    ...findingsJson(analysis, assessment),
    trends: assessment ? trendsJson(assessment, analysis) : null,
    points: analysis.points.map((point, i) => ({
      id: point.id,
      time: isoTime(point.timeMs),
      mlat_deg: point.mlatDeg,
      distance_km: inKm(point.x),
      value: point.value,
      sigma: point.sigma,
      weight: point.weight,
      iri: point.iri,
      trend: point.trend,
      wave: point.wave,
      modelled: point.modelled,
      used: !point.leftOut,
      rival: assessment?.rival?.atPoints[i] ?? null,
      quality: point.quality,
      flags: point.flags,
    })),
  };
}
