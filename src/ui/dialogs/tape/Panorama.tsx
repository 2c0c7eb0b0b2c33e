import { useEffect, useRef, useState } from 'react';
import { km } from '../../../core/language/numbers';
import { plural, t } from '../../../core/language/translate';
import { clamp, multiplesOf } from '../../../core/numerics/basics';
import { KM_PER_ROW, rowCount } from '../../../core/tape/fold';
import { linesPerFrame } from '../../../core/tape/settings';
import { lineCount } from '../../../core/tape/types';
import { useSize } from '../../widgets/useSize';
import { CutHandle } from './CutHandle';
import { useTape, type ListedTape } from './store';
import { LINE_PX, Tile, TILE_LINES } from './Tile';

/** Kept in sight to the left of a line that is scrolled to. */
const LEAD_LINES = 40;

function DepthRuler({ lineRateHz }: { lineRateHz: number }) {
  const deepestKm = rowCount(lineRateHz) * KM_PER_ROW;
  const stepKm = 500 * Math.ceil(deepestKm / 3500);
  return (
    <div className="tape-ruler" aria-hidden>
      {multiplesOf(stepKm, 0, 0.95 * deepestKm).map((depthKm) => (
        <span key={depthKm} style={{ top: `${(100 * depthKm) / deepestKm}%` }}>
          {km(depthKm)}
        </span>
      ))}
    </div>
  );
}

/** Only what is in or near sight exists, so an hour of tape costs no more than a minute. */
export function Panorama({ file, tape }: { file: File; tape: ListedTape }) {
  const scroller = useRef<HTMLDivElement>(null);
  const widthPx = useSize(scroller)?.width ?? 0;
  const [leftPx, setLeftPx] = useState(0);
  const cursor = useTape((state) => state.cursor);
  const sought = useTape((state) => state.sought);
  const planned = useTape((state) => linesPerFrame(state.settings));
  useEffect(() => {
    scroller.current?.scrollTo({ left: (sought.line - LEAD_LINES) * LINE_PX });
  }, [sought]);

  const total = tape.lines.starts.length;
  const from = Math.max(0, leftPx / LINE_PX - 2 * TILE_LINES);
  const to = Math.min(total - 1, (leftPx + widthPx) / LINE_PX + TILE_LINES);
  return (
    <div className="tape-panorama">
      <DepthRuler lineRateHz={tape.lines.lineRateHz} />
      <div
        ref={scroller}
        className="tape-scroller"
        role="group"
        aria-label={t('Panorama')}
        tabIndex={0}
        onScroll={(event) => setLeftPx(event.currentTarget.scrollLeft)}
      >
        <div
          className="tape-strip"
          style={{ width: total * LINE_PX }}
          onClick={(event) => {
            const x = event.clientX - event.currentTarget.getBoundingClientRect().left;
            useTape.setState({ cursor: clamp(Math.floor(x / LINE_PX), 0, total - 1) });
          }}
        >
          {multiplesOf(TILE_LINES, from, to).map((first) => (
            <Tile key={first} file={file} lines={tape.lines} first={first} />
          ))}
          <div className="tape-cursor" style={{ left: cursor * LINE_PX }} />
          {tape.cuts.map((cut, index) => {
            if (cut.last < from || cut.first > to) return null;
            const count = lineCount(cut);
            const isFlagged = planned !== null && count !== planned;
            return (
              <div
                key={cut.id}
                className={`tape-cut ${!cut.included ? 'left-out' : isFlagged ? 'flagged' : ''}`}
                style={{ left: cut.first * LINE_PX, width: count * LINE_PX }}
              >
                <span>
                  {[
                    t('Frame {number}', { number: index + 1 }),
                    plural(count, '{count} line', '{count} lines'),
                    isFlagged && t('the plan has {planned}', { planned }),
                    !cut.included && t('not included'),
                  ]
                    .filter(Boolean)
                    .join(' · ')}
                </span>
                <CutHandle tape={tape} index={index} end="first" />
                <CutHandle tape={tape} index={index} end="last" />
              </div>
            );
          })}
        </div>
      </div>
    </div>
  );
}
