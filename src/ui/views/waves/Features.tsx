import { t } from '../../../core/language/translate';
import type { Feature, WaveAnalysis } from '../../../core/waves/types';
import { FEATURE_HEADS, featureCells } from '../../figures/waves/labels';

/** The troughs, crests, steps and outliers of a pass. A pass with none shows nothing. */
export function Features({
  analysis,
  features,
}: {
  analysis: WaveAnalysis;
  features: readonly Feature[];
}) {
  if (features.length === 0) return null;
  const align = (column: number) => (column > 0 ? 'number' : undefined);
  return (
    <table className="data" aria-label={t('Structure')}>
      <thead>
        <tr>
          {FEATURE_HEADS.map((head, column) => (
            <th key={head} className={align(column)}>
              {t(head)}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {features.map((feature, row) => (
          <tr key={row}>
            {featureCells(feature, analysis).map((cell, column) => (
              <td key={column} className={align(column)}>
                {cell}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
