// The JSON fields here are a public contract: add to them, never rename or remove.
import { isoTime } from '../core/place';
import { describeWaveProblem } from '../core/waves/messages';
import { QUANTITY_UNITS, type WaveAnalysis } from '../core/waves/types';
import { quantityName } from './table/series';

export function wavesJson(analysis: WaveAnalysis) {
  const { abscissa, quantity } = analysis;
  const inDeg = (value: number | null) => (abscissa === 'mlat' ? value : null);
  const inKm = (value: number | null) => (abscissa === 'distance' ? value : null);
  return {
    column: quantityName(quantity),
    unit: QUANTITY_UNITS[quantity.kind],
    trend: analysis.trend,
    fit: analysis.fit,
    map: analysis.map,
    abscissa,
    alpha: analysis.alpha,
    beta_per_deg: inDeg(analysis.beta),
    beta_per_km: inKm(analysis.beta),
    residual_power: analysis.residualPower,
    false_alarm_probability: null,
    wavelength_height_km: analysis.heightKm,
    wavelength_height_source: analysis.heightSource,
    direction: analysis.direction,
    span_deg: inDeg(analysis.span),
    span_km: analysis.spanKm,
    warnings: analysis.warnings.map(describeWaveProblem),
    harmonics: analysis.harmonics.map((harmonic) => ({
      amplitude: harmonic.amplitude,
      wavelength_deg: harmonic.wavelengthDeg,
      wavelength_km: harmonic.wavelengthKm,
      share_of_pass: harmonic.shareOfPass,
      phase_deg: inDeg(harmonic.phase),
      phase_km: inKm(harmonic.phase),
      crest_deg: inDeg(harmonic.crest),
      crest_km: inKm(harmonic.crest),
      held: harmonic.held,
    })),
    points: analysis.points.map((point) => ({
      id: point.id,
      time: isoTime(point.timeMs),
      mlat_deg: point.mlatDeg,
      distance_km: inKm(point.x),
      value: point.value,
      iri: point.iri,
      trend: point.trend,
      wave: point.wave,
      modelled: point.modelled,
      used: !point.leftOut,
    })),
  };
}
