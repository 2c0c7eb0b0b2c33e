import { describeInversionProblem } from '../../core/inversion/messages';
import { describeWaveProblem } from '../../core/waves/messages';
import type { WaveAnalysis } from '../../core/waves/types';
import { describeVerdict, probabilityText } from '../../core/waves/verdict';
import type { Chapter, Facts, ReportTable } from '../../formats/report/page';
import type { TestedWaves } from '../../project/export/analyses';
import { resultOf } from '../../project/export/snapshot';
import { tabulatedOf, type InvertedEntry } from '../../project/series';
import { clockTime, fixed } from '../shared/format';
import { STATUS_LABELS, statusOf } from '../state/frameStatus';
import { ABSCISSAS, amplitudeText, lengthText } from '../waves/labels';

const UNKNOWN = '–';

const cell = (value: number | null | undefined, decimals: number): string =>
  typeof value === 'number' ? fixed(value, decimals) : UNKNOWN;

const plusMinus = (value: string, error: string | null): string =>
  error === null ? value : `${value} ± ${error}`;

const withSigma = (value: number, sigma: number | null, decimals: number): string =>
  plusMinus(
    fixed(value, decimals),
    sigma === null ? null : fixed(Math.max(sigma, 10 ** -decimals), decimals),
  );

function remarksOf(inverted: InvertedEntry): string[] {
  const { frame } = inverted.entry;
  const { problem, warnings = [] } = (tabulatedOf(frame) ? null : resultOf(inverted)) ?? {};
  const automatic = frame.points.filter((point) => point.origin === 'automatic').length;
  return [
    frame.unusable === null ? '' : `Unusable: ${frame.unusable}`,
    ...[...(problem ? [problem] : []), ...warnings].map(describeInversionProblem),
    automatic > 0 ? `Points found automatically: ${automatic} of ${frame.points.length}.` : '',
    frame.leftOutOfWaves ? 'Left out of the wave fits.' : '',
    frame.notes.trim() === '' ? '' : `Notes: ${frame.notes}`,
  ].filter((remark) => remark !== '');
}

export const soundingsTable = (pass: readonly InvertedEntry[]): ReportTable => ({
  header: [
    'Sounding',
    'UT',
    'Lat., °',
    'Lon., °',
    'Height, km',
    'Φ, °',
    'foF2, MHz',
    'hmF2, km',
    'Status',
  ],
  rows: pass.map((inverted) => {
    const { entry, inversion } = inverted;
    const { name, attributes } = entry.frame;
    const { peak } = resultOf(inverted) ?? {};
    const { foF2Mhz, hmF2Km } = tabulatedOf(entry.frame) ?? {
      foF2Mhz: peak && { value: peak.foF2Mhz, sigma: peak.foF2SigmaMhz },
      hmF2Km: peak && { value: peak.hmF2Km, sigma: peak.hmF2SigmaKm },
    };
    const cells = [
      name,
      attributes.timeMs === null ? UNKNOWN : clockTime(attributes.timeMs),
      cell(entry.place?.latDeg, 2),
      cell(entry.place?.lonDeg, 2),
      cell(entry.place?.altKm, 0),
      cell(inversion?.satellite?.mlatDeg, 1),
      foF2Mhz ? withSigma(foF2Mhz.value, foF2Mhz.sigma, 2) : UNKNOWN,
      hmF2Km ? withSigma(hmF2Km.value, hmF2Km.sigma, 0) : UNKNOWN,
      STATUS_LABELS[statusOf(entry, inversion)],
    ];
    return { cells, remarks: remarksOf(inverted) };
  }),
});

function harmonicsTable({ harmonics, quantity, abscissa }: WaveAnalysis): ReportTable {
  const amplitude = (value: number): string => amplitudeText(value, quantity);
  const length = (value: number): string => lengthText(value, abscissa);
  const ranged = (text: typeof length, value: number, margin?: number | null): string =>
    plusMinus(text(value), typeof margin === 'number' ? text(margin) : null);
  return {
    header: [
      'Amplitude A',
      'Wavelength L',
      'L along the track',
      `Phase ${ABSCISSAS[abscissa].origin}`,
      'Crest near the middle',
    ],
    rows: harmonics.map(({ margins, ...harmonic }) => ({
      cells: [
        ranged(amplitude, harmonic.amplitude, margins?.amplitude),
        ranged(length, harmonic.wavelength, margins?.wavelength),
        `${fixed(harmonic.wavelengthKm, 0)} km`,
        ranged(length, harmonic.phase, margins?.phase),
        ranged(length, harmonic.crest, margins?.crest),
      ],
      remarks: harmonic.held ? ['This wavelength was held by hand.'] : [],
    })),
  };
}

export function waveNumbers({ analysis, assessment }: TestedWaves): Omit<Chapter, 'title'> {
  const { alpha, beta, abscissa, points, heightKm } = analysis;
  const slope = (value: number): string =>
    abscissa === 'mlat' ? `${fixed(value, 4)} per °` : `${fixed(1000 * value, 4)} per 1000 km`;
  const facts: Facts = [
    ['Verdict', describeVerdict(assessment.verdict)],
    ['Residual power P', `${fixed(100 * analysis.residualPower, 1)}%`],
    ['False alarm probability', probabilityText(assessment.falseAlarm.probability)],
    ...(alpha === null || beta === null
      ? []
      : [['Trend α, β', `${fixed(alpha, 3)}, ${slope(beta)}`] as const]),
    ['Points fitted', `${points.filter((point) => !point.leftOut).length} of ${points.length}`],
  ];
  return {
    facts,
    table: harmonicsTable(analysis),
    text: `L is the apparent wavelength along the track at a height of ${fixed(heightKm, 0)} km. A range after ± is a 95% confidence interval.`,
    warnings: analysis.warnings.map(describeWaveProblem),
  };
}
