// The fields here are a public contract, in JSON and in tables: add to them, never rename or remove.
import { NEQUICK_GROWTH } from '../../core/models/iri/topside';
import type { WaveCount } from '../../core/passes/count';
import type { PassOutline } from '../../core/passes/outline';
import type { PassWave } from '../../core/passes/wave';
import { isoTime } from '../../core/place';
import type { BiasRow } from '../../core/refine/bias';
import type { IriComparison } from '../../core/refine/compare';
import type { Result } from '../../core/result';
import { describeWaveProblem, type WaveProblem } from '../../core/waves/messages';
import { describeVerdict } from '../../core/waves/verdict';

export interface PassSummary {
  /** From 1, in time order. */
  pass: number;
  sounder: string | null;
  outline: PassOutline;
  /** How many soundings have a value of the quantity. */
  values: number;
  wave: Result<PassWave, WaveProblem>;
}

/** `significant` allows for the number of passes. A pass with no fit has a `message` in place of a wave. */
export function passJson(
  { pass, sounder, outline, values, wave }: PassSummary,
  significant: boolean,
) {
  const found = wave.ok ? wave.value : null;
  const harmonic = found?.harmonic;
  const margin = harmonic?.margins?.wavelength ?? null;
  return {
    pass,
    sounder,
    start: isoTime(outline.startMs),
    end: isoTime(outline.endMs),
    soundings: outline.soundings,
    values,
    local_time_h: outline.localTimeH,
    day_of_year: outline.dayOfYear,
    lat_from: outline.fromLatDeg,
    lat_to: outline.toLatDeg,
    lat: outline.middle.latDeg,
    lon: outline.middle.lonDeg,
    direction: outline.direction,
    verdict: found?.verdict.code ?? null,
    significant,
    false_alarm_probability: found?.verdict.probability ?? null,
    amplitude: harmonic?.amplitude ?? null,
    amplitude_ci95: harmonic?.margins?.amplitude ?? null,
    relative_amplitude: found?.relativeAmplitude ?? null,
    wavelength_km: harmonic?.wavelengthKm ?? null,
    wavelength_ci95_km:
      harmonic && margin !== null ? (margin * harmonic.wavelengthKm) / harmonic.wavelength : null,
    wavelength_deg: harmonic?.wavelengthDeg ?? null,
    trend: found?.trend ?? null,
    abscissa: found?.abscissa ?? null,
    verdict_text: found && describeVerdict(found.verdict),
    message: wave.ok ? null : describeWaveProblem(wave.problem),
    warnings: found?.warnings.map(describeWaveProblem) ?? [],
  };
}

export const waveCountJson = (count: WaveCount) => ({
  tested: count.tested,
  found: count.found,
  expected_by_chance: count.byChance,
  chance_of_so_many: count.chanceOfSoMany,
  significant: count.significant,
  fewest_that_can_be_significant: count.fewestThatStand,
});

export const topsideFitJson = (
  pass: number,
  { id, place, mlatDeg, localTimeH, fit, iriPeakScaleKm }: IriComparison,
) => ({
  pass,
  id,
  time: isoTime(place.timeMs),
  lat: place.latDeg,
  lon: place.lonDeg,
  mlat_deg: mlatDeg,
  local_time_h: localTimeH,
  h0_km: fit?.peakScaleKm ?? null,
  g: fit?.growth ?? null,
  iri_h0_km: iriPeakScaleKm,
  iri_g: NEQUICK_GROWTH,
  peak: fit && (fit.peakIsFitted ? 'fitted' : 'measured'),
  model_foF2_mhz: fit?.foF2Mhz ?? null,
  model_hmF2_km: fit?.hmF2Km ?? null,
  rms_ln_ne: fit?.misfit ?? null,
  heights: fit?.heights ?? null,
});

export const biasJson = ({ from, to, free, pinned }: BiasRow) => ({
  h_from_km: from.heightKm,
  h_to_km: to.heightKm,
  mlat_from_deg: from.mlatDeg,
  mlat_to_deg: to.mlatDeg,
  local_time_from_h: from.localTimeH,
  local_time_to_h: to.localTimeH,
  soundings: free.soundings,
  passes: free.passes,
  ne_over_iri: free.ratio,
  spread_ln: free.spread,
  sigma_ln: free.sigma,
  pinned_soundings: pinned?.soundings ?? 0,
  ne_over_pinned_iri: pinned?.ratio ?? null,
  pinned_spread_ln: pinned?.spread ?? null,
  pinned_sigma_ln: pinned?.sigma ?? null,
});
