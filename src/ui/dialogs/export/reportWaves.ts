import { fixed, km, percent } from '../../../core/language/numbers';
import { t } from '../../../core/language/translate';
import { describeWaveProblem } from '../../../core/waves/messages';
import { TRENDS, type Feature, type WaveAnalysis } from '../../../core/waves/types';
import { describeVerdict, probabilityText } from '../../../core/waves/verdict';
import type { Chapter, Facts, ReportTable } from '../../../formats/report/page';
import type { TestedWaves, WavesByHeight } from '../../../project/export/analyses';
import {
  ABSCISSAS,
  amplitudeText,
  crestText,
  detectableText,
  FEATURE_HEADS,
  featureCells,
  lengthText,
  quantityLabel,
  slopeText,
  trackLengthText,
  TREND_NAMES,
} from '../../figures/waves/labels';
import { tiltText } from '../../figures/waves/tiltText';

type Numbers = Omit<Chapter, 'title'>;

const harmonicsTable = ({ harmonics, quantity, abscissa }: WaveAnalysis): ReportTable => ({
  header: [
    t('Amplitude A'),
    t('Wavelength L'),
    t('L along the track'),
    `${t('Phase')} ${ABSCISSAS[abscissa].origin}`,
    t('Crest near the middle'),
  ],
  rows: harmonics.map((harmonic) => ({
    cells: [
      amplitudeText(harmonic.amplitude, quantity, harmonic.margins?.amplitude),
      lengthText(harmonic.wavelength, abscissa, harmonic.margins?.wavelength),
      trackLengthText(harmonic),
      crestText(harmonic, 'phase', abscissa),
      crestText(harmonic, 'crest', abscissa),
    ],
    remarks: harmonic.held ? [t('This wavelength was held by hand.')] : [],
  })),
});

const featuresTable = (analysis: WaveAnalysis, features: readonly Feature[]): ReportTable => ({
  header: FEATURE_HEADS.map((head) => t(head)),
  rows: features.map((feature) => ({ cells: featureCells(feature, analysis) })),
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

function doubtsLeftOut({ points }: WaveAnalysis): string[] {
  const count = points.filter(({ leftOut, quality }) => leftOut && quality === 'doubtful').length;
  return count > 0 ? [t('Doubtful soundings left out of the fit: {count}.', { count })] : [];
}

export function waveNumbers({ analysis, assessment }: TestedWaves): Numbers {
  const { alpha, beta, abscissa, points, heightKm } = analysis;
  const { features } = assessment.verdict;
  const count = points.filter((point) => !point.leftOut).length;
  const facts: Facts = [
    [t('Is the wave real?'), describeVerdict(assessment.verdict)],
    [t('False alarm probability'), probabilityText(assessment.falseAlarm.probability)],
    [t('Harmonics that the data support'), String(assessment.suggestedHarmonics)],
    [t('What could have been seen'), detectableText(analysis, assessment.detectable)],
    [t('Residual power P'), percent(analysis.residualPower, 1)],
    ...(alpha === null || beta === null
      ? []
      : ([
          [t('Trend α'), fixed(alpha, 3)],
          [t('Trend β'), slopeText(beta, abscissa)],
        ] as const)),
    [t('Points fitted'), t('{count} of {total}', { count, total: points.length })],
  ];
  return {
    facts,
    tables: [
      harmonicsTable(analysis),
      ...(features.length > 0 ? [featuresTable(analysis, features)] : []),
      trendsTable({ analysis, assessment }),
    ],
    text: t(
      'L is the apparent wavelength along the track at a height of {height}. A range after ± is a 95% confidence interval, and a bar is one standard error.',
      { height: km(heightKm) },
    ),
    warnings: [...analysis.warnings.map(describeWaveProblem), ...doubtsLeftOut(analysis)],
  };
}

export const heightNumbers = ({
  wave,
  analysis: { abscissa, quantity },
}: WavesByHeight): Numbers => ({
  text: t('For the wavelengths found in {quantity}, at measured heights only.', {
    quantity: quantityLabel(quantity),
  }),
  facts: wave.harmonics.map(({ wavelength, tilt }) => [
    `L = ${lengthText(wavelength, abscissa)}`,
    tiltText(tilt, abscissa),
  ]),
});
