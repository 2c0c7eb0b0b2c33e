import type { ReactNode } from 'react';

export interface TableData {
  head: readonly ReactNode[];
  /** The first cell names its row. A row that is short of cells ends in a sentence. */
  rows: readonly (readonly string[])[];
}

export function Table({ label, head, rows }: TableData & { label: string }) {
  return (
    <table className="data" aria-label={label}>
      <thead>
        <tr>
          {head.map((title, i) => (
            <th key={i} scope="col" className={i > 0 ? 'number' : undefined}>
              {title}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map(([name, ...cells], row) => (
          <tr key={row}>
            <th scope="row">{name}</th>
            {cells.map((cell, i) => {
              const span = i === cells.length - 1 ? head.length - cells.length : 1;
              return (
                <td key={i} className={span > 1 ? 'sentence' : 'number'} colSpan={span}>
                  {cell}
                </td>
              );
            })}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
