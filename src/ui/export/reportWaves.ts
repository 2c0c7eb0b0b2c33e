import { t } from '../../core/language/translate';
import { describeWaveProblem } from '../../core/waves/messages';
import { TRENDS, type WaveAnalysis } from '../../core/waves/types';
import { describeVerdict, probabilityText } from '../../core/waves/verdict';
import type { Chapter, Facts, ReportTable } from '../../formats/report/page';
import type { TestedWaves, WavesByHeight } from '../../project/export/analyses';
import { fixed, km, percent, withError } from '../shared/format';
import { ABSCISSAS, amplitudeText, lengthText, quantityLabel, TREND_NAMES } from '../waves/labels';

type Numbers = Omit<Chapter, 'title'>;

const harmonicsTable = ({ harmonics, quantity, abscissa }: WaveAnalysis): ReportTable => ({
  header: [
    t('Amplitude A'),
    t('Wavelength L'),
    t('L along the track'),
    t('Phase {origin}', { origin: ABSCISSAS[abscissa].origin }),
    t('Crest near the middle'),
  ],
  rows: harmonics.map(({ margins, wavelength, wavelengthKm, ...harmonic }) => ({
    cells: [
      amplitudeText(harmonic.amplitude, quantity, margins?.amplitude),
      lengthText(wavelength, abscissa, margins?.wavelength),
      lengthText(
        wavelengthKm,
        'distance',
        margins?.wavelength && (margins.wavelength * wavelengthKm) / wavelength,
      ),
      lengthText(harmonic.phase, abscissa, margins?.phase),
      lengthText(harmonic.crest, abscissa, margins?.crest),
    ],
    remarks: harmonic.held ? [t('This wavelength was held by hand.')] : [],
  })),
});

const trendsTable = ({ analysis, assessment }: TestedWaves): ReportTable => ({
  header: [t('Trend'), t('Strongest A'), t('Its L'), 'P', t('False alarm probability')],
  rows: TRENDS.map((trend) => {
    const name = t(TREND_NAMES[trend]);
    const result = assessment.trends[trend];
    if (!result.ok) return { cells: [name], remarks: [describeWaveProblem(result.problem)] };
    const { harmonics, residualPower, falseAlarm } = result.value;
    const [strongest] = harmonics;
    return {
      cells: [
        name,
        amplitudeText(strongest.amplitude, analysis.quantity, strongest.margins?.amplitude),
        lengthText(strongest.wavelength, analysis.abscissa, strongest.margins?.wavelength),
        percent(residualPower, 1),
        probabilityText(falseAlarm.probability),
      ],
    };
  }),
});

export function waveNumbers({ analysis, assessment }: TestedWaves): Numbers {
  const { alpha, beta, abscissa, points, heightKm } = analysis;
  const slope = (value: number): string =>
    abscissa === 'mlat'
      ? t('{value} per °', { value: fixed(value, 4) })
      : t('{value} per 1000 km', { value: fixed(1000 * value, 4) });
  const done = points.filter((point) => !point.leftOut).length;
  const facts: Facts = [
    [t('Is the wave real?'), describeVerdict(assessment.verdict)],
    [t('False alarm probability'), probabilityText(assessment.falseAlarm.probability)],
    [t('Harmonics that the data support'), String(assessment.suggestedHarmonics)],
    [t('Residual power P'), percent(analysis.residualPower, 1)],
    ...(alpha === null || beta === null
      ? []
      : ([
          [t('Trend α'), fixed(alpha, 3)],
          [t('Trend β'), slope(beta)],
        ] as const)),
    [t('Points fitted'), t('{done} of {total}', { done, total: points.length })],
  ];
  return {
    facts,
    tables: [harmonicsTable(analysis), trendsTable({ analysis, assessment })],
    text: t(
      'L is the apparent wavelength along the track at a height of {height}. A range after ± is a 95% confidence interval, and a bar is one standard error.',
      { height: km(heightKm) },
    ),
    warnings: analysis.warnings.map(describeWaveProblem),
  };
}

export const heightNumbers = ({ wave, analysis }: WavesByHeight): Numbers => ({
  text: t(
    'For the wavelengths found in {quantity}, at measured heights only. A positive tilt leans to the right on the map as the front rises.',
    { quantity: quantityLabel(analysis.quantity) },
  ),
  facts: wave.harmonics.map(({ wavelength, tilt }) => [
    t('Tilt from the vertical, L = {length}', {
      length: lengthText(wavelength, analysis.abscissa),
    }),
    tilt
      ? `${withError(tilt.angleDeg, tilt.marginDeg)}° (${tilt.fromKm}–${km(tilt.toKm)})`
      : t('not determined'),
  ]),
});
