import {
  Ban,
  Check,
  Circle,
  CircleAlert,
  CircleHelp,
  Ellipsis,
  Eye,
  Minus,
  Table,
  Sparkles,
  CircleOff,
  TriangleAlert,
  type LucideIcon,
} from 'lucide-react';
import { memo, useEffect, useRef, type KeyboardEvent } from 'react';
import { flushSync } from 'react-dom';
import { fixed } from '../../../core/language/numbers';
import { t } from '../../../core/language/translate';
import { tabulatedOf } from '../../../project/derived/series';
import { CommandButton } from '../../widgets/commands/CommandButton';
import { clockTime, dateOf } from '../../widgets/dates';
import { PassPicker } from '../../widgets/PassPicker';
import { Term } from '../../widgets/Term';
import { isUnfinished, STATUS_LABELS, statusOf, type FrameStatus } from '../../state/frameStatus';
import { freshInversion, useInversions } from '../../state/inversions';
import { selectFrame, useProject } from '../../state/project';
import { FRAMES } from './commands/frames';
import { doubtLabels } from './profile/Quality';
import './frames.css';

const DAY_MS = 86_400_000;

const ICONS: Record<FrameStatus, LucideIcon> = {
  todo: Circle,
  pending: Ellipsis,
  unchecked: Eye,
  failed: CircleAlert,
  no_peak: Minus,
  warned: TriangleAlert,
  doubted: CircleHelp,
  ok: Check,
  tabulated: Table,
  automatic: Sparkles,
  doubtful: Eye,
  no_echo: CircleOff,
  unusable: Ban,
};

interface RowProps {
  id: string;
  name: string;
  timeMs: number | null;
  /** Shown above the first frame of each day, where the frames are of several. */
  date: string | null;
  status: FrameStatus;
  doubts: string;
  foF2Mhz: number | undefined;
  oxCheckKm: number | null;
  isCurrent: boolean;
}

const Row = memo(function Row({
  id,
  name,
  timeMs,
  date,
  status,
  doubts,
  foF2Mhz,
  oxCheckKm,
  isCurrent,
}: RowProps) {
  const button = useRef<HTMLButtonElement>(null);
  useEffect(() => {
    if (isCurrent) button.current?.scrollIntoView({ block: 'nearest' });
  }, [isCurrent]);
  const Icon = ICONS[status];
  const label = t(STATUS_LABELS[status]);
  const hasResult = ['ok', 'warned', 'doubted', 'automatic', 'no_peak', 'tabulated'].includes(
    status,
  );
  const showsPeak = foF2Mhz !== undefined && hasResult;
  const showsCheck = oxCheckKm !== null && hasResult;
  return (
    <li className={date ? 'dated' : undefined}>
      {date && <div className="frame-date">{date}</div>}
      <button
        ref={button}
        className={`frame-row ${status}`}
        title={`${name}: ${label}${doubts && ` (${doubts})`}`}
        aria-current={isCurrent}
        tabIndex={isCurrent ? 0 : -1}
        onClick={() => selectFrame(id)}
      >
        <Icon />
        <span className="frame-name" translate="no">
          <bdi>{timeMs === null ? name : clockTime(timeMs)}</bdi>
        </span>
        <span className={showsPeak || showsCheck ? 'hidden' : 'frame-state'}>{label}</span>
        {(showsPeak || showsCheck) && (
          <>
            <span className="frame-state">
              {showsPeak ? fixed(foF2Mhz, 2) : '–'}
              {showsPeak && <span className="hidden"> {t('MHz')}</span>}
            </span>
            <span className="frame-check">
              {showsCheck && (
                <>
                  <span className="hidden"> O/X </span>
                  {fixed(oxCheckKm, 0)}
                  <span className="hidden"> {t('km')}</span>
                </>
              )}
            </span>
          </>
        )}
      </button>
    </li>
  );
});

/** The list is one stop for Tab, and the arrows move within it. */
function stepByArrow(event: KeyboardEvent<HTMLElement>): void {
  if (event.key !== 'ArrowUp' && event.key !== 'ArrowDown') return;
  event.preventDefault();
  flushSync(event.key === 'ArrowUp' ? FRAMES.previous.run : FRAMES.next.run);
  event.currentTarget.querySelector<HTMLElement>('[aria-current=true]')?.focus();
}

/** The pass in time order, with each frame's state and foF2. */
export function FrameList() {
  const pass = useProject((state) => state.pass);
  const current = useProject((state) => state.current);
  const answers = useInversions((state) => state.answers);
  const days = pass.map(
    ({
      frame: {
        attributes: { timeMs },
      },
    }) => (timeMs === null ? null : Math.floor(timeMs / DAY_MS)),
  );
  const spansDays = days.some((day) => day !== null && day !== days[0]);
  const rows = pass.map((entry, i): RowProps => {
    const day = days[i];
    const { id, name, attributes } = entry.frame;
    const inversion = freshInversion(entry, answers);
    const status = statusOf(entry, inversion);
    return {
      id,
      name,
      status,
      doubts: status === 'doubted' ? doubtLabels(inversion) : '',
      date: spansDays && day !== null && day !== days[i - 1] ? dateOf(day * DAY_MS) : null,
      timeMs: attributes.timeMs,
      foF2Mhz: tabulatedOf(entry.frame)?.foF2Mhz?.value ?? inversion?.peak?.foF2Mhz,
      oxCheckKm: inversion?.oxCheckKm ?? null,
      isCurrent: entry === current,
    };
  });
  const finished = rows.filter(({ status }) => !isUnfinished(status)).length;
  return (
    <nav className="frames" aria-label={t('Frames')}>
      <div className="toolbar">
        <span className="muted" title={t('Finished frames')}>
          {t('{done} of {total}', { done: finished, total: rows.length })}
        </span>
        <div className="cluster push">
          <CommandButton command={FRAMES.previous} />
          <CommandButton command={FRAMES.next} />
          <CommandButton command={FRAMES.nextUnfinished} />
        </div>
      </div>
      <PassPicker bare />
      <div className="frames-head">
        <Term of="foF2">foF2, {t('MHz')}</Term>
        <Term of="oxCheck">O/X, {t('km')}</Term>
      </div>
      <ol onKeyDown={stepByArrow}>
        {rows.map((row) => (
          <Row key={row.id} {...row} />
        ))}
      </ol>
    </nav>
  );
}
