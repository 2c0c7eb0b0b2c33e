import { useId, useRef, useState, type ReactNode } from 'react';
import { t } from '../../../../core/language/translate';
import type { Size } from '../../../../core/raster/image';
import { useSize } from '../../../widgets/useSize';
import { Legend, type LegendEntry } from './marks';
import { SaveChart } from './SaveChart';
import { Table, type TableData } from './Table';

interface Props {
  title: string;
  legend: readonly LegendEntry[];
  /** Made only while it is shown. */
  table: () => TableData;
  children: (size: Size) => ReactNode;
}

/** A plot that fills its place, and can be swapped for its table. */
export function Panel({ title, legend, table, children }: Props) {
  const place = useRef<HTMLDivElement>(null);
  const titleId = useId();
  const size = useSize(place);
  const [tabled, setTabled] = useState(false);
  return (
    <section className="lab-panel" aria-label={title}>
      <header>
        <h2 id={titleId}>{title}</h2>
        <Legend entries={legend} />
        <div className="cluster push">
          {!tabled && <SaveChart titleId={titleId} />}
          <button aria-pressed={tabled} onClick={() => setTabled(!tabled)}>
            {t('Table')}
          </button>
        </div>
      </header>
      <div ref={place} className="lab-plot">
        {tabled ? (
          <div className="lab-table" tabIndex={0} role="group" aria-label={title}>
            <Table label={title} {...table()} />
          </div>
        ) : (
          size && children(size)
        )}
      </div>
    </section>
  );
}
