import { percent } from '../../../core/language/numbers';
import { t } from '../../../core/language/translate';
import type { WaveAssessment } from '../../../core/waves/assess';
import { describeWaveProblem } from '../../../core/waves/messages';
import { TRENDS, type WaveAnalysis } from '../../../core/waves/types';
import { probabilityText } from '../../../core/waves/verdict';
import { Term } from '../../widgets/Term';
import { amplitudeText, lengthText, TREND_NAMES } from '../../figures/waves/labels';

interface Props {
  analysis: WaveAnalysis;
  /** Null while they are being worked out. */
  trends: WaveAssessment['trends'] | null;
}

function Cells({ analysis, trends, trend }: Props & { trend: WaveAnalysis['trend'] }) {
  const result = trends?.[trend];
  if (!result?.ok) {
    return (
      <td colSpan={4} className="muted">
        {result ? describeWaveProblem(result.problem) : '…'}
      </td>
    );
  }
  const { harmonics, residualPower, falseAlarm } = result.value;
  const [{ amplitude, wavelength, margins }] = harmonics;
  return (
    <>
      <td className="number">{amplitudeText(amplitude, analysis.quantity, margins?.amplitude)}</td>
      <td className="number">{lengthText(wavelength, analysis.abscissa, margins?.wavelength)}</td>
      <td className="number">{percent(residualPower, 1)}</td>
      <td className="number">{probabilityText(falseAlarm.probability)}</td>
    </>
  );
}

/** A wave that is really there changes little from one trend to the other. */
export function Trends({ analysis, trends }: Props) {
  return (
    <table className="data wave-trends" aria-label={t('Both trends')}>
      <thead>
        <tr>
          <th>{t('Trend')}</th>
          <th className="number">{t('Strongest A')}</th>
          <th className="number">{t('Its L')}</th>
          <th className="number">
            <Term of="residualPower">P</Term>
          </th>
          <th className="number">
            <Term of="falseAlarm">{t('False alarm probability')}</Term>
          </th>
        </tr>
      </thead>
      <tbody>
        {TRENDS.map((trend) => (
          <tr key={trend} className={trend === analysis.trend ? 'selected' : undefined}>
            <td>{t(TREND_NAMES[trend])}</td>
            <Cells {...{ analysis, trends, trend }} />
          </tr>
        ))}
      </tbody>
    </table>
  );
}
