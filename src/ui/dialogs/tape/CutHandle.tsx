import { useRef } from 'react';
import { t } from '../../../core/language/translate';
import { reachOf, type CutEnd } from '../../../core/tape/correct';
import { moveEnd, type ListedTape } from './store';
import { LINE_PX } from './Tile';

const KEY_STEPS: Partial<Record<string, number>> = {
  ArrowLeft: -1,
  ArrowDown: -1,
  ArrowRight: 1,
  ArrowUp: 1,
};
const SHIFT_LINES = 10;

export function CutHandle({ tape, index, end }: { tape: ListedTape; index: number; end: CutEnd }) {
  const grip = useRef({ x: 0, line: 0 });
  const number = index + 1;
  const line = tape.cuts[index][end];
  const { low, high } = reachOf(tape.cuts, index, end, tape.lines.starts.length);
  return (
    <div
      className={`tape-handle ${end}`}
      role="slider"
      tabIndex={0}
      aria-label={
        end === 'first'
          ? t('Start of frame {number}', { number })
          : t('End of frame {number}', { number })
      }
      aria-valuenow={line + 1}
      aria-valuemin={low + 1}
      aria-valuemax={high + 1}
      onPointerDown={(event) => {
        event.currentTarget.setPointerCapture(event.pointerId);
        grip.current = { x: event.clientX, line };
      }}
      onPointerMove={(event) => {
        if (!event.currentTarget.hasPointerCapture(event.pointerId)) return;
        const to = grip.current.line + Math.round((event.clientX - grip.current.x) / LINE_PX);
        if (to !== line) moveEnd(index, end, to);
      }}
      onClick={(event) => event.stopPropagation()}
      onKeyDown={(event) => {
        const step = KEY_STEPS[event.key];
        if (step === undefined) return;
        event.preventDefault();
        moveEnd(index, end, line + step * (event.shiftKey ? SHIFT_LINES : 1));
      }}
    />
  );
}
