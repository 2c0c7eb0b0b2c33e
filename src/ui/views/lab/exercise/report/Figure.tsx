import { useId, type ComponentProps } from 'react';
import { t } from '../../../../../core/language/translate';
import { Chart } from '../../chart/Chart';
import { Legend, type LegendEntry } from '../../chart/marks';
import { SaveChart } from '../../chart/SaveChart';
import { Table, type TableData } from '../../chart/Table';

const SIZE = { width: 520, height: 290 };

interface Props extends Omit<ComponentProps<typeof Chart>, 'size'> {
  legend: readonly LegendEntry[];
  table: TableData;
}

/** A plot with its table, which needs no script. */
export function Figure({ legend, table, ...chart }: Props) {
  const titleId = useId();
  return (
    <figure>
      <figcaption>
        <span id={titleId}>{chart.label}</span>
        <SaveChart titleId={titleId} />
      </figcaption>
      <Legend entries={legend} />
      <Chart size={SIZE} {...chart} />
      <details>
        <summary>{t('As a table')}</summary>
        <Table label={chart.label} {...table} />
      </details>
    </figure>
  );
}
