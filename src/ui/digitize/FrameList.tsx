import {
  Ban,
  Check,
  Circle,
  CircleAlert,
  Ellipsis,
  Eye,
  Minus,
  Table,
  Sparkles,
  CircleOff,
  TriangleAlert,
  type LucideIcon,
} from 'lucide-react';
import { memo, useEffect, useRef } from 'react';
import { CommandButton } from '../commands/CommandButton';
import { clockTime, fixed } from '../shared/format';
import { isUnfinished, STATUS_LABELS, statusOf, type FrameStatus } from '../state/frameStatus';
import { freshInversion, useInversions } from '../state/inversions';
import { selectFrame, useProject } from '../state/project';
import { FRAMES } from './commands/frames';

const ICONS: Record<FrameStatus, LucideIcon> = {
  todo: Circle,
  pending: Ellipsis,
  unchecked: Eye,
  failed: CircleAlert,
  no_peak: Minus,
  warned: TriangleAlert,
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
  status: FrameStatus;
  foF2Mhz: number | undefined;
  oxCheckKm: number | null;
  isCurrent: boolean;
}

const Row = memo(function Row({
  id,
  name,
  timeMs,
  status,
  foF2Mhz,
  oxCheckKm,
  isCurrent,
}: RowProps) {
  const button = useRef<HTMLButtonElement>(null);
  useEffect(() => {
    if (isCurrent) button.current?.scrollIntoView({ block: 'nearest' });
  }, [isCurrent]);
  const Icon = ICONS[status];
  const showsPeak = foF2Mhz !== undefined && ['ok', 'warned', 'automatic'].includes(status);
  return (
    <li>
      <button
        ref={button}
        className={`frame-row ${status}`}
        title={`${name}: ${STATUS_LABELS[status]}`}
        aria-current={isCurrent}
        tabIndex={isCurrent ? 0 : -1}
        onClick={() => selectFrame(id)}
      >
        <Icon />
        <span className="frame-name">{timeMs === null ? name : clockTime(timeMs)}</span>
        {showsPeak && <span className="hidden">{STATUS_LABELS[status]}</span>}
        <span className="frame-state">
          {showsPeak ? `${fixed(foF2Mhz, 2)} MHz` : STATUS_LABELS[status]}
        </span>
        <span
          className="frame-check"
          title={
            oxCheckKm === null
              ? undefined
              : 'O/X check: the RMS miss of one trace predicted from the other'
          }
        >
          {oxCheckKm !== null && `${fixed(oxCheckKm, 0)} km`}
        </span>
      </button>
    </li>
  );
});

/** The pass in time order, with each frame's state and foF2. */
export function FrameList() {
  const pass = useProject((state) => state.pass);
  const current = useProject((state) => state.current);
  const answers = useInversions((state) => state.answers);
  const rows = pass.map((entry): RowProps => {
    const { id, name, attributes } = entry.frame;
    const inversion = freshInversion(entry, answers);
    const status = statusOf(entry, inversion);
    return {
      id,
      name,
      status,
      timeMs: attributes.timeMs,
      foF2Mhz: inversion?.peak?.foF2Mhz,
      oxCheckKm: inversion?.oxCheckKm ?? null,
      isCurrent: entry === current,
    };
  });
  const finished = rows.filter(({ status }) => !isUnfinished(status)).length;
  return (
    <nav className="frames" aria-label="Frames">
      <div className="toolbar">
        <span className="muted" title="Finished frames">
          {finished} of {rows.length}
        </span>
        <div className="cluster push">
          <CommandButton command={FRAMES.previous} />
          <CommandButton command={FRAMES.next} />
          <CommandButton command={FRAMES.nextUnfinished} />
        </div>
      </div>
      <div className="frames-head" aria-hidden>
        <span className="grow">UT</span>
        <span>foF2</span>
        <span className="frame-check">O/X</span>
      </div>
      <ol>
        {rows.map((row) => (
          <Row key={row.id} {...row} />
        ))}
      </ol>
    </nav>
  );
}
