import type { WaveAssessment } from '../../core/waves/assess';
import { describeWaveProblem } from '../../core/waves/messages';
import { TRENDS, type WaveAnalysis } from '../../core/waves/types';
import { probabilityText } from '../../core/waves/verdict';
import { fixed } from '../shared/format';
import { amplitudeText, lengthText, TREND_NAMES } from './labels';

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
      <td className="number">{fixed(100 * residualPower, 1)}%</td>
      <td className="number">{probabilityText(falseAlarm.probability)}</td>
    </>
  );
}

/** A wave that is really there changes little from one trend to the other. */
export function Trends({ analysis, trends }: Props) {
  return (
    <table className="data wave-trends" aria-label="Both trends">
      <thead>
        <tr>
          <th>Trend</th>
          <th className="number">Strongest A</th>
          <th className="number">Its L</th>
          <th className="number">P</th>
          <th className="number">False alarm probability</th>
        </tr>
      </thead>
      <tbody>
        {TRENDS.map((trend) => (
          <tr key={trend} className={trend === analysis.trend ? 'selected' : undefined}>
            <td>{TREND_NAMES[trend]}</td>
            <Cells {...{ analysis, trends, trend }} />
          </tr>
        ))}
      </tbody>
    </table>
  );
}
