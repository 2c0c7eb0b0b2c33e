import { create } from 'zustand';
import { clamp } from '../../../core/numerics/basics';
import { cutAt, reachOf, type CutEnd } from '../../../core/tape/correct';
import { frameTimeMs } from '../../../core/tape/frames';
import {
  DEFAULT_TAPE_PRESET,
  linesPerFrame,
  TAPE_PRESETS,
  type TapePresetId,
  type TapeSettings,
} from '../../../core/tape/settings';
import type { Cut, Tape } from '../../../core/tape/types';
import { newId } from '../../../project/document';
import type { GivenRecording } from '../../state/recordings';

/** The length of a new frame where no plan gives one. */
const NEW_FRAME_LINES = 300;

export interface ListedCut extends Cut {
  id: string;
  included: boolean;
}

export type ListedTape = Omit<Tape, 'cuts'> & { cuts: ListedCut[] };

export interface TapeState {
  recording: GivenRecording | null;
  preset: TapePresetId;
  settings: TapeSettings;
  tape: ListedTape | null;
  work: { label: string; share: number } | null;
  failure: string | null;
  isCorrected: boolean;
  /** The line at which a frame would be added. */
  cursor: number;
  /** A new object asks the panorama to scroll there. */
  sought: { line: number };
  /** The first frame's start as the user's clock shows it, and that clock's zone. */
  clockMs: number | null;
  zoneOffsetMin: number | null;
}

/** What belongs to one recording. The settings stay for the next. */
export const UNREAD = {
  recording: null,
  tape: null,
  work: null,
  failure: null,
  isCorrected: false,
  cursor: 0,
  sought: { line: 0 },
  clockMs: null,
  zoneOffsetMin: null,
};

export const useTape = create<TapeState>(() => ({
  ...UNREAD,
  preset: DEFAULT_TAPE_PRESET,
  settings: TAPE_PRESETS[DEFAULT_TAPE_PRESET].settings,
}));

export const listed = (cut: Cut): ListedCut => ({ ...cut, id: newId(), included: true });

export const startMsOf = ({ clockMs, zoneOffsetMin }: TapeState): number | null =>
  clockMs === null || zoneOffsetMin === null ? null : clockMs - zoneOffsetMin * 60_000;

export const seek = (line: number): void => useTape.setState({ cursor: line, sought: { line } });

function correct(change: (tape: ListedTape) => ListedCut[]): void {
  const { tape, clockMs } = useTape.getState();
  if (!tape) return;
  const cuts = change(tape);
  // The given time is the first frame's. If another becomes the first, all keep their times.
  const [was, is] = [tape.cuts.at(0), cuts.at(0)];
  const followsOn = clockMs !== null && was && is && was.id !== is.id;
  useTape.setState({
    tape: { ...tape, cuts },
    isCorrected: true,
    clockMs: followsOn ? frameTimeMs(tape, is, clockMs) : clockMs,
  });
}

export const moveEnd = (index: number, end: CutEnd, line: number): void =>
  correct(({ cuts, lines }) => {
    const { low, high } = reachOf(cuts, index, end, lines.starts.length);
    return cuts.with(index, { ...cuts[index], [end]: clamp(line, low, high) });
  });

export const include = (index: number, included: boolean): void =>
  correct(({ cuts }) => cuts.with(index, { ...cuts[index], included }));

export const includeAll = (included: boolean): void =>
  correct(({ cuts }) => cuts.map((cut) => ({ ...cut, included })));

export const deleteCut = (index: number): void => correct(({ cuts }) => cuts.toSpliced(index, 1));

export const cutAtCursor = ({ tape, cursor, settings }: TapeState) =>
  tape &&
  cutAt(tape.cuts, cursor, linesPerFrame(settings) ?? NEW_FRAME_LINES, tape.lines.starts.length);

export function addCut(): void {
  const added = cutAtCursor(useTape.getState());
  if (!added) return;
  const { index, cut } = added;
  correct(({ cuts }) =>
    cuts
      .map((each, i) =>
        i < index && each.last >= cut.first ? { ...each, last: cut.first - 1 } : each,
      )
      .toSpliced(index, 0, listed(cut)),
  );
}
