import { Trash2 } from 'lucide-react';
import { memo } from 'react';
import { fixed } from '../../../core/language/numbers';
import { t } from '../../../core/language/translate';
import { reachOf, type CutEnd } from '../../../core/tape/correct';
import { frameTimeMs, frameWarnings } from '../../../core/tape/frames';
import { describeTapeProblem } from '../../../core/tape/messages';
import { lineCount } from '../../../core/tape/types';
import { dateTime } from '../../widgets/dates';
import { NumberField } from '../../widgets/fields';
import {
  deleteCut,
  include,
  includeAll,
  moveEnd,
  seek,
  startMsOf,
  useTape,
  type ListedCut,
  type ListedTape,
} from './store';

interface RowProps {
  cut: ListedCut;
  index: number;
  /** The lines between which the cut must stay. */
  floor: number;
  ceiling: number;
  time: string;
  notes: string;
}

const Row = memo(function Row({ cut, index, floor, ceiling, time, notes }: RowProps) {
  const number = index + 1;
  const lineField = (end: CutEnd, label: string, low: number, high: number) => (
    <NumberField
      bare
      label={label}
      limits={{ low: low + 1, high: high + 1 }}
      value={cut[end] + 1}
      onCommit={(line) => {
        moveEnd(index, end, Math.round(line) - 1);
        seek(Math.round(line) - 1);
      }}
    />
  );
  return (
    <tr>
      <td>
        <input
          type="checkbox"
          aria-label={t('Include frame {number}', { number })}
          checked={cut.included}
          onChange={(event) => include(index, event.target.checked)}
        />
      </td>
      <td>
        <button className="link" onClick={() => seek(cut.first)}>
          {t('Frame {number}', { number })}
        </button>
      </td>
      <td>
        {lineField('first', t('First line of frame {number}', { number }), floor, cut.last - 1)}
      </td>
      <td>
        {lineField('last', t('Last line of frame {number}', { number }), cut.first + 1, ceiling)}
      </td>
      <td className="number">{lineCount(cut)}</td>
      <td>{time}</td>
      <td className="tape-notes">{notes}</td>
      <td>
        <button
          className="quiet icon"
          aria-label={t('Delete frame {number}', { number })}
          onClick={() => deleteCut(index)}
        >
          <Trash2 />
        </button>
      </td>
    </tr>
  );
});

export function CutTable({ tape }: { tape: ListedTape }) {
  const settings = useTape((state) => state.settings);
  const startMs = useTape(startMsOf);
  const { cuts } = tape;
  const total = tape.lines.starts.length;
  const timeOf = (cut: ListedCut): string =>
    startMs === null
      ? t('+{value} s', { value: fixed(frameTimeMs(tape, cut, 0) / 1000, 2) })
      : dateTime(frameTimeMs(tape, cut, startMs));
  return (
    <div className="scroller tape-cuts">
      <table className="data" aria-label={t('Frames of the recording')}>
        <thead>
          <tr>
            <th>
              <input
                type="checkbox"
                aria-label={t('Include all frames')}
                checked={cuts.every(({ included }) => included)}
                onChange={(event) => includeAll(event.target.checked)}
              />
            </th>
            <th>{t('Frame')}</th>
            <th>{t('First line')}</th>
            <th>{t('Last line')}</th>
            <th className="number">{t('Lines')}</th>
            <th>{startMs === null ? t('After frame 1') : t('Start, UT')}</th>
            <th>{t('Notes')}</th>
            <td />
          </tr>
        </thead>
        <tbody>
          {cuts.map((cut, index) => (
            <Row
              key={cut.id}
              cut={cut}
              index={index}
              floor={reachOf(cuts, index, 'first', total).low}
              ceiling={reachOf(cuts, index, 'last', total).high}
              time={timeOf(cut)}
              notes={frameWarnings(tape, cut, settings).map(describeTapeProblem).join(' ')}
            />
          ))}
        </tbody>
      </table>
    </div>
  );
}
