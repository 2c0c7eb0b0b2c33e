import { Table2 } from 'lucide-react';
import { useState } from 'react';
import { t } from '../../../core/language/translate';
import { Select } from '../controls';
import { Dialog } from '../Dialog';
import type { Figure } from './figure';
import { tablesOf } from './tables';

function Tables({ figure }: { figure: Figure }) {
  const [chosen, choose] = useState(0);
  const tables = tablesOf(figure);
  const table = tables.at(chosen);
  if (!table) return <p>{t('The plot is empty.')}</p>;
  return (
    <>
      {tables.length > 1 && (
        <Select
          label={t('Series shown')}
          value={chosen}
          options={tables.map(({ name }, i) => [i, name])}
          onChange={choose}
        />
      )}
      <div className="scroller plot-table" tabIndex={0}>
        <table className="data" aria-label={table.name}>
          <thead>
            <tr>
              {table.header.map((title, i) => (
                <th key={i} scope="col" className="number">
                  {title}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {table.rows.map(([first, ...cells], row) => (
              <tr key={row}>
                <th scope="row" className="number">
                  {first}
                </th>
                {cells.map((cell, i) => (
                  <td key={i} className="number">
                    {cell}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </>
  );
}

/** The button that shows a plot's numbers. */
export function PlotTable(props: { plotId: string; label: string; figure: Figure }) {
  const [open, setOpen] = useState(false);
  return (
    <>
      <button
        className="quiet icon"
        title={t('Show as a table')}
        aria-label={t('Show as a table')}
        aria-describedby={props.plotId}
        onClick={() => setOpen(true)}
      >
        <Table2 />
      </button>
      {open && (
        <Dialog
          title={props.label}
          wide={props.figure.data.some((series) => 'z' in series)}
          onClose={() => setOpen(false)}
        >
          <Tables figure={props.figure} />
        </Dialog>
      )}
    </>
  );
}
