import { DIRECTION_NAMES } from '../../core/section/messages';
import type { WaveAssessment } from '../../core/waves/assess';
import type { WaveAgainstHeight } from '../../core/waves/height/types';
import { describeWaveProblem } from '../../core/waves/messages';
import { TRENDS, type WaveAnalysis } from '../../core/waves/types';
import { describeVerdict, probabilityText, remedyOf } from '../../core/waves/verdict';
import { findingsJson } from '../../formats/json/waveFindings';
import { wavesJson } from '../../formats/json/waves';
import { fixed, print, printTable } from '../output';

const digits = (value: number | undefined, count = 4): string => {
  if (value === undefined) return '-';
  return Math.abs(value) >= 1e6 ? value.toExponential(count - 1) : value.toPrecision(count);
};

const unitOf = ({ abscissa }: WaveAnalysis): [per: string, decimals: number] =>
  abscissa === 'mlat' ? ['deg', 2] : ['km', 0];

const MARGIN = '±95%';

async function printTrends(analysis: WaveAnalysis, { trends }: WaveAssessment): Promise<void> {
  const [per, decimals] = unitOf(analysis);
  await print('\nThe strongest harmonic about each trend:\n');
  await printTable(
    ['trend', 'amplitude', MARGIN, `wavelength_${per}`, MARGIN, 'power_%', 'false_alarm'],
    TRENDS.flatMap((trend) => {
      const result = trends[trend];
      if (!result.ok) return [];
      const { harmonics, residualPower, falseAlarm } = result.value;
      const [{ amplitude, wavelength, margins }] = harmonics;
      return [
        [
          trend,
          digits(amplitude),
          digits(margins?.amplitude, 2),
          fixed(wavelength, decimals),
          fixed(margins?.wavelength, decimals),
          fixed(100 * residualPower, 1),
          probabilityText(falseAlarm.probability),
        ],
      ];
    }),
  );
  for (const trend of TRENDS) {
    const result = trends[trend];
    if (!result.ok) await print(`${trend}: ${describeWaveProblem(result.problem)}\n`);
  }
}

async function printFeatures(analysis: WaveAnalysis, { verdict }: WaveAssessment): Promise<void> {
  if (verdict.features.length === 0) return;
  const [per, decimals] = unitOf(analysis);
  await print(
    `\nFeatures${verdict.featuresFitted ? ' fitted with the trend' : ', not in the fit above'}:\n`,
  );
  await printTable(
    ['kind', `centre_${per}`, `width_${per}`, 'size'],
    verdict.features.map(({ kind, centre, width, size, id }) => [
      id === null ? kind : `${kind} ${id}`,
      fixed(centre, decimals),
      fixed(width, decimals),
      digits(size, 3),
    ]),
  );
}

/** The JSON has them all. */
const EVERY_NTH_LIMIT = 3;

async function printDetectable(analysis: WaveAnalysis, assessment: WaveAssessment): Promise<void> {
  const limits = findingsJson(analysis, assessment).detectable_amplitude ?? [];
  if (limits.length === 0) return;
  await print('\nThe smallest wave that this fit would find nine times in ten:\n');
  await printTable(
    ['wavelength_deg', 'wavelength_km', 'amplitude'],
    limits
      .filter((_, i) => i % EVERY_NTH_LIMIT === 0)
      .map((at) => [
        fixed(at.wavelength_deg, 2),
        fixed(at.wavelength_km, 0),
        digits(at.amplitude ?? undefined, 2),
      ]),
  );
}

export async function printReport(
  analysis: WaveAnalysis,
  assessment: WaveAssessment,
): Promise<void> {
  const { alpha, beta, abscissa, heightKm, spanKm, direction, residualPower } = analysis;
  const { column, unit, points } = wavesJson(analysis);
  const [per, decimals] = unitOf(analysis);
  const { verdict } = assessment;
  const advice =
    remedyOf(verdict) === 'features'
      ? 'To fit a wave beside that structure, add --features auto.\n'
      : '';
  const trend =
    alpha === null || beta === null
      ? 'cubic'
      : `IRI (${analysis.map}), alpha ${digits(alpha)}, beta ${digits(beta)} per ${per}`;
  await print(
    `${column}${unit && ` (${unit})`} against ${abscissa}: ${points.length} points, ${DIRECTION_NAMES[direction]}, ` +
      `${spanKm.toFixed(0)} km at a height of ${heightKm.toFixed(0)} km\n` +
      `Fit: ${analysis.fit}\nTrend: ${trend}\nResidual power: ${(100 * residualPower).toFixed(1)}%\n` +
      `False alarm probability: ${probabilityText(assessment.falseAlarm.probability)}\n` +
      `Harmonics that the data support: ${assessment.suggestedHarmonics}\n\n` +
      `${describeVerdict(verdict)}\n${advice}\n`,
  );
  await printTable(
    [
      ...['amplitude', MARGIN, 'wavelength_deg', MARGIN, 'wavelength_km', MARGIN, 'share'],
      ...[`phase_${per}`, MARGIN, `crest_${per}`, MARGIN],
    ],
    wavesJson(analysis).harmonics.map((json, i) => {
      const { phase, crest, margins } = analysis.harmonics[i];
      return [
        digits(json.amplitude),
        digits(margins?.amplitude, 2),
        fixed(json.wavelength_deg, 2),
        fixed(json.wavelength_ci95_deg, 2),
        fixed(json.wavelength_km, 0),
        fixed(json.wavelength_ci95_km, 0),
        fixed(json.share_of_pass, 2),
        ...[phase, margins?.phase, crest, margins?.crest].map((value) => fixed(value, decimals)),
      ];
    }),
  );
  await printFeatures(analysis, assessment);
  await printTrends(analysis, assessment);
  await printDetectable(analysis, assessment);
}

export async function printAgainstHeight(
  analysis: WaveAnalysis,
  { harmonics }: WaveAgainstHeight,
): Promise<void> {
  const [per, decimals] = unitOf(analysis);
  for (const { wavelength, heights, tilt } of harmonics) {
    const fronts = tilt
      ? `${fixed(tilt.angleDeg, 0)} ± ${fixed(tilt.marginDeg, 0)} deg from the vertical, from ${tilt.fromKm} to ${tilt.toKm} km`
      : 'not determined';
    await print(
      `\nWavelength ${fixed(wavelength, decimals)} ${per}. Tilt of the fronts: ${fronts}\n`,
    );
    await printTable(
      ['h_km', 'dN/N_%', MARGIN, 'phase_angle_deg', MARGIN, `crest_${per}`],
      heights.map((at) => [
        String(at.heightKm),
        fixed(100 * at.amplitude, 2),
        fixed(100 * at.amplitudeMargin, 2),
        fixed(at.phaseDeg, 0),
        fixed(at.phaseMarginDeg, 0),
        fixed(at.crest, decimals),
      ]),
    );
  }
}
