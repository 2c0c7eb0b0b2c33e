import { Trash2 } from 'lucide-react';
import { memo } from 'react';
import { reachOf, type CutEnd } from '../../core/tape/correct';
import { frameTimeMs, frameWarnings } from '../../core/tape/frames';
import { describeTapeProblem } from '../../core/tape/messages';
import { lineCount } from '../../core/tape/types';
import { NumberField } from '../shared/fields';
import { dateTime } from '../shared/format';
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
  const lineField = (end: CutEnd, label: string, low: number, high: number) => (
    <NumberField
      bare
      label={`${label} line of frame ${index + 1}`}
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
          aria-label={`Include frame ${index + 1}`}
          checked={cut.included}
          onChange={(event) => include(index, event.target.checked)}
        />
      </td>
      <td>
        <button className="link" onClick={() => seek(cut.first)}>
          Frame {index + 1}
        </button>
      </td>
      <td>{lineField('first', 'First', floor, cut.last - 1)}</td>
      <td>{lineField('last', 'Last', cut.first + 1, ceiling)}</td>
      <td className="number">{lineCount(cut)}</td>
      <td>{time}</td>
      <td className="tape-notes">{notes}</td>
      <td>
        <button
          className="quiet icon"
          aria-label={`Delete frame ${index + 1}`}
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
      ? `+${(frameTimeMs(tape, cut, 0) / 1000).toFixed(2)} s`
      : dateTime(frameTimeMs(tape, cut, startMs));
  return (
    <div className="scroller tape-cuts">
      <table className="data" aria-label="Frames of the recording">
        <thead>
          <tr>
            <th>
              <input
                type="checkbox"
                aria-label="Include all frames"
                checked={cuts.every(({ included }) => included)}
                onChange={(event) => includeAll(event.target.checked)}
              />
            </th>
            <th>Frame</th>
            <th>First line</th>
            <th>Last line</th>
            <th className="number">Lines</th>
            <th>{startMs === null ? 'After frame 1' : 'Start, UT'}</th>
            <th>Notes</th>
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
