// Keeps every frame's inversion up to date with the document. One request is out at a time and
// the next is made from the newest document, so the latest edit always wins.
import { create } from 'zustand';
import type { Curves } from '../../core/inversion/curves';
import type { Inversion } from '../../core/inversion/inversion';
import type { InversionSettings } from '../../core/inversion/sounding';
import type { PassEntry } from '../../project/derived/pass';
import { inversionWorker } from './workers';
import { causeOf } from './notices';
import { useProject } from './project';

/** Small enough that an edit never waits long behind the rest of the pass. */
const BATCH = 4;
/** Frames with no points take almost no time, and go in batches of this many. */
const BLANK_BATCH = 100;

export interface Answer {
  /** The inputs that this answers: see `PassEntry.key`. */
  key: string;
  inversion: Inversion;
  /** The stored point behind each of the inversion's points. */
  pointIds: readonly string[];
}

export interface Comparison {
  method: InversionSettings['method'];
  inversion: Inversion;
  curves: Curves | null;
}

interface InversionsState {
  answers: ReadonlyMap<string, Answer>;
  /** For the current frame only. */
  drawn: { frameId: string; key: string; curves: Curves | null; other: Comparison | null } | null;
  /** The current frame is inverted by the other method too. */
  comparing: boolean;
  /** Why nothing can be computed just now. */
  failure: string | null;
}

export const useInversions = create<InversionsState>(() => ({
  answers: new Map(),
  drawn: null,
  comparing: false,
  failure: null,
}));

/** A frame's inversion, if it answers the frame as it now is. */
export function freshInversion(
  entry: PassEntry,
  answers: InversionsState['answers'],
): Inversion | null {
  const answer = answers.get(entry.frame.id);
  return answer?.key === entry.key ? answer.inversion : null;
}

export const isPending = (entry: PassEntry, answers: InversionsState['answers']): boolean =>
  entry.sounding !== null && !freshInversion(entry, answers);

function nextBatch(): PassEntry[] {
  const { entries, pass, current } = useProject.getState();
  const { answers, drawn, comparing } = useInversions.getState();
  if (current?.sounding) {
    const isDrawn =
      drawn?.frameId === current.frame.id &&
      drawn.key === current.key &&
      (drawn.other !== null) === comparing;
    if (!isDrawn || isPending(current, answers)) return [current];
  }
  // The chosen pass comes first, and is not held up by a batch that it shares with the others.
  const waits = (entry: PassEntry): boolean => isPending(entry, answers);
  const batch: PassEntry[] = [];
  let traced = 0;
  for (const entry of pass.some(waits) ? pass : entries) {
    if (!waits(entry)) continue;
    batch.push(entry);
    if (entry.frame.points.length > 0) traced++;
    if (traced === BATCH || batch.length === BLANK_BATCH) break;
  }
  return batch;
}

/** A copy. The answers of frames that are gone are dropped once they outnumber the frames. */
function livingAnswers(answers: InversionsState['answers']): Map<string, Answer> {
  const { entries } = useProject.getState();
  if (answers.size <= entries.length) return new Map(answers);
  const living = new Set(entries.map((entry) => entry.frame.id));
  return new Map([...answers].filter(([id]) => living.has(id)));
}

async function invertBatch(batch: PassEntry[]): Promise<void> {
  const { project, current } = useProject.getState();
  const settings = project.settings.inversion;
  const jobs = batch.flatMap((entry) =>
    entry.sounding ? { sounding: entry.sounding, settings, withCurves: entry === current } : [],
  );
  const method = settings.method === 'paper' ? 'smooth' : 'paper';
  const compared = useInversions.getState().comparing ? jobs.filter((job) => job.withCurves) : [];
  const results = await inversionWorker.call((worker) =>
    worker.invert([
      ...jobs,
      ...compared.map((job) => ({ ...job, settings: { ...settings, method } as const })),
    ]),
  );
  const other = compared.length > 0 ? ({ ...results[jobs.length], method } as const) : null;

  const state = useInversions.getState();
  const answers = livingAnswers(state.answers);
  let { drawn } = state;
  batch.forEach((entry, i) => {
    const { frame, key, pointIds } = entry;
    // An unchanged answer keeps its identity, so that nothing downstream is recomputed.
    if (answers.get(frame.id)?.key !== key) {
      answers.set(frame.id, { key, inversion: results[i].inversion, pointIds });
    }
    if (entry === current) drawn = { frameId: frame.id, key, curves: results[i].curves, other };
  });
  useInversions.setState({ answers, drawn, failure: null });
}

let working = false;

export async function updateInversions(): Promise<void> {
  if (working) return;
  working = true;
  try {
    for (let batch = nextBatch(); batch.length > 0; batch = nextBatch()) await invertBatch(batch);
  } catch (error) {
    useInversions.setState({ answers: new Map(), drawn: null, failure: causeOf(error) });
  } finally {
    working = false;
  }
}

export function compareMethods(comparing: boolean): void {
  useInversions.setState({ comparing });
  void updateInversions();
}

export function startInversions(): void {
  useProject.subscribe(() => void updateInversions());
}
