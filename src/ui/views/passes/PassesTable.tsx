import { ArrowDown, ArrowUp } from 'lucide-react';
import { memo, useEffect, useRef } from 'react';
import { t } from '../../../core/language/translate';
import { describeWaveProblem } from '../../../core/waves/messages';
import type { WaveQuantity } from '../../../core/waves/types';
import { verdictHeadline } from '../../../core/waves/verdict';
import { hasWave } from '../../figures/passes/waves';
import { choosePass, openPass, passTitle } from '../../state/passes';
import { tick, usePassesView } from '../../state/passesView';
import type { PassRow } from '../../state/passRows';
import { useProject } from '../../state/project';
import { COLUMNS, sorted } from './columns';

interface RowProps {
  row: PassRow;
  quantity: WaveQuantity;
  isChosen: boolean;
  isTicked: boolean;
}

function explanationOf({ wave, problem }: PassRow): string | undefined {
  if (problem) return describeWaveProblem(problem);
  if (!wave) return undefined;
  return [verdictHeadline(wave.verdict), ...wave.warnings.map(describeWaveProblem)].join(' ');
}

const Row = memo(function Row({ row, quantity, isChosen, isTicked }: RowProps) {
  const { pass, wave } = row;
  const element = useRef<HTMLTableRowElement>(null);
  useEffect(() => {
    if (isChosen) element.current?.scrollIntoView({ block: 'nearest' });
  }, [isChosen]);
  const cell = (name: string) => {
    const text = COLUMNS[name].text(row, quantity);
    if (name === 'pass')
      return (
        <button className="link clipped" translate="no" aria-current={isChosen}>
          {text}
        </button>
      );
    if (name !== 'verdict') return text;
    return (
      <button className="link" title={explanationOf(row)} onClick={() => openPass(pass, 'waves')}>
        {text}
      </button>
    );
  };
  const isFaint = (name: string): boolean =>
    (name === 'amplitude' || name === 'wavelength') && wave !== null && !hasWave(wave);
  return (
    <tr ref={element} className={isChosen ? 'selected' : ''} onClick={() => choosePass(pass)}>
      <td>
        <input
          type="checkbox"
          aria-label={t('Overlay {pass}', { pass: passTitle(pass) })}
          checked={isTicked}
          onChange={(event) => tick(pass.id, event.target.checked)}
        />
      </td>
      {Object.entries(COLUMNS).map(([name, { isNumber }]) => (
        <td key={name} className={`${isNumber ? 'number' : ''} ${isFaint(name) ? 'muted' : ''}`}>
          {cell(name)}
        </td>
      ))}
    </tr>
  );
});

export function PassesTable({ rows, quantity }: { rows: PassRow[]; quantity: WaveQuantity }) {
  const sort = usePassesView((state) => state.sort);
  const ticked = usePassesView((state) => state.ticked);
  const chosenId = useProject((state) => state.chosen?.id);
  const Arrow = sort.descending ? ArrowDown : ArrowUp;
  const order = sort.descending ? 'descending' : 'ascending';
  const sortBy = (column: string): void =>
    usePassesView.setState({
      sort: { column, descending: column === sort.column && !sort.descending },
    });
  const tickAll = (on: boolean): void =>
    usePassesView.setState({ ticked: new Set(on ? rows.map(({ pass }) => pass.id) : []) });
  return (
    <div className="passes-table">
      <table className="data" aria-label={t('Passes')}>
        <thead>
          <tr>
            <th>
              <input
                type="checkbox"
                aria-label={t('Overlay every pass')}
                title={t('Overlay every pass')}
                checked={rows.every(({ pass }) => ticked.has(pass.id))}
                onChange={(event) => tickAll(event.target.checked)}
              />
            </th>
            {Object.entries(COLUMNS).map(([name, { head, isNumber }]) => (
              <th
                key={name}
                className={isNumber && 'number'}
                aria-sort={name === sort.column ? order : undefined}
              >
                <button className="quiet" onClick={() => sortBy(name)}>
                  {t(head)}
                  {name === sort.column && <Arrow />}
                </button>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {sorted(rows, sort).map((row) => (
            <Row
              key={row.pass.id}
              {...{ row, quantity }}
              isChosen={row.pass.id === chosenId}
              isTicked={ticked.has(row.pass.id)}
            />
          ))}
        </tbody>
      </table>
    </div>
  );
}
