import type { Inversion } from '../../core/inversion/inversion';
import type { Result } from '../../core/result';
import { isUnchecked } from '../derived/proposals';
import { sectionSoundings, tabulatedOf, type InvertedEntry } from '../derived/series';
import type { Frame, Project } from '../schema';
import type { ExportProblem } from './messages';

/** All that is on screen at one moment, with every inversion finished. */
export interface Snapshot {
  project: Project;
  /** In time order. */
  pass: readonly InvertedEntry[];
  current: InvertedEntry;
  heldWavelengths: readonly (number | null)[];
  /** The pass is one of several, and is fitted against distance if latitude turns in it. */
  amongPasses?: boolean;
}

export interface Written {
  content: string | Uint8Array;
  /** What the file leaves out, or what its reader should know. */
  notes: ExportProblem[];
}

export type Export = Result<Written, ExportProblem>;

export const isCountedFrame = (frame: Frame): boolean =>
  frame.unusable === null && !isUnchecked(frame);

export const isCounted = ({ entry }: InvertedEntry): boolean => isCountedFrame(entry.frame);

/** A frame's inversion, if it may be given out as a result. */
export const resultOf = (inverted: InvertedEntry): Inversion | null =>
  isCounted(inverted) ? inverted.inversion : null;

export const hasProfile = (inverted: InvertedEntry): boolean =>
  (resultOf(inverted)?.profile.length ?? 0) > 0;

/** The same, where the values of an imported series count too. */
export const valuesOf = (inverted: InvertedEntry) =>
  tabulatedOf(inverted.entry.frame)
    ? (sectionSoundings([inverted]).at(0)?.inversion ?? null)
    : resultOf(inverted);

export const hasColumn = (inverted: InvertedEntry): boolean =>
  (valuesOf(inverted)?.profile.length ?? 0) > 0;

export const hasValues = (inverted: InvertedEntry): boolean =>
  hasProfile(inverted) || tabulatedOf(inverted.entry.frame) !== null;

export function statusOf({ entry: { frame }, inversion }: InvertedEntry) {
  if (frame.unusable !== null) return 'unusable';
  if (tabulatedOf(frame)) return 'tabulated';
  return isUnchecked(frame) ? 'unchecked' : (inversion?.status ?? 'failed');
}

type CountNote = Extract<ExportProblem, { count: number }>;

/** A note of how many usable frames pass the test, if any do. */
export function countNote(
  code: CountNote['code'],
  { pass }: Snapshot,
  test: (entry: InvertedEntry['entry']) => boolean,
): CountNote[] {
  const count = pass.filter(({ entry }) => entry.frame.unusable === null && test(entry)).length;
  return count > 0 ? [{ code, count }] : [];
}

export const uncheckedNote = (snapshot: Snapshot): ExportProblem[] =>
  countNote('unchecked_left_out', snapshot, ({ frame }) => isUnchecked(frame));

/** The frames that are missing from any result of the whole pass. */
export const absentees = (snapshot: Snapshot): ExportProblem[] => [
  ...countNote('placeless_left_out', snapshot, ({ place }) => !place),
  ...uncheckedNote(snapshot),
];
