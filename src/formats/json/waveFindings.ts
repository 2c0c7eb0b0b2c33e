// The parts of the waves JSON that say what else a pass holds, and what it could have shown.
// These fields are a public contract: add to them, never rename or remove.
import type { WaveAssessment } from '../../core/waves/assess';
import type { Feature, WaveAnalysis } from '../../core/waves/types';

export function unitsOf({ abscissa, span, spanKm }: WaveAnalysis) {
  const inDeg = (value?: number | null) => (abscissa === 'mlat' ? (value ?? null) : null);
  const inKm = (value?: number | null) => (abscissa === 'distance' ? (value ?? null) : null);
  const alongKm = (length: number): number => (length / span) * spanKm;
  return {
    inDeg,
    inKm,
    alongKm,
    wavelengthJson: (length: number) => ({
      wavelength_deg: inDeg(length),
      wavelength_km: alongKm(length),
    }),
    centreJson: (x: number) => ({ centre_deg: inDeg(x), centre_km: inKm(x) }),
  };
}

/** `centre_deg` is the geomagnetic latitude, against either abscissa. */
export function featuresJson(features: readonly Feature[], analysis: WaveAnalysis) {
  const { inDeg, inKm, alongKm } = unitsOf(analysis);
  return features.map(({ kind, centre, mlatDeg, width, size, anomaly, id }) => ({
    kind,
    centre_deg: analysis.positionsEstimated ? null : mlatDeg,
    centre_km: inKm(centre),
    width_deg: inDeg(width),
    width_km: alongKm(width),
    size,
    anomaly,
    id,
  }));
}

function waveletJson({ wavelet }: WaveAssessment, analysis: WaveAnalysis) {
  const { inDeg, inKm, wavelengthJson, centreJson } = unitsOf(analysis);
  const { x, peak } = wavelet;
  const middle = (x[0] + x[x.length - 1]) / 2;
  return {
    mlat_deg: analysis.abscissa === 'mlat' ? x.map(inDeg) : null,
    distance_km: analysis.abscissa === 'distance' ? x.map(inKm) : null,
    peak: peak && {
      ...centreJson(peak.x),
      ...wavelengthJson(peak.wavelength),
      amplitude: peak.amplitude,
    },
    rows: wavelet.wavelength.map((wavelength, j) => ({
      ...wavelengthJson(wavelength),
      amplitude: wavelet.amplitude[j],
      significance_level: wavelet.significant[j],
      in_edge_zone: x.map((at) => analysis.span / 2 - Math.abs(at - middle) < wavelet.edge[j]),
    })),
  };
}

/** All are null without the assessment. */
export function findingsJson(analysis: WaveAnalysis, assessment?: WaveAssessment) {
  const { inDeg, alongKm, wavelengthJson, centreJson } = unitsOf(analysis);
  const { detectable, spectrum, verdict, rival } = assessment ?? {};
  const packet = verdict?.packet ?? null;
  return {
    rival_features: assessment ? featuresJson(rival?.features ?? [], analysis) : null,
    supported_waves: verdict?.wavelengths.map(wavelengthJson) ?? null,
    packet: packet && {
      ...centreJson(packet.centre),
      width_deg: inDeg(packet.width),
      width_km: alongKm(packet.width),
      ...wavelengthJson(packet.wavelength),
      amplitude: packet.amplitude,
    },
    detectable_amplitude:
      detectable?.wavelength.map((wavelength, i) => ({
        ...wavelengthJson(wavelength),
        amplitude: detectable.amplitude[i],
      })) ?? null,
    spectrum:
      spectrum?.wavelength.map((wavelength, i) => ({
        ...wavelengthJson(wavelength),
        amplitude: spectrum.amplitude[i],
        noise_level: spectrum.noise[i],
        significance_level: spectrum.significant[i],
      })) ?? null,
    wavelet: assessment ? waveletJson(assessment, analysis) : null,
  };
}
