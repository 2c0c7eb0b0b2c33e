import type { Curves } from '../../core/inversion/curves';
import type { PassEntry } from '../../project/derived/pass';
import { everyPass, onePass } from '../../project/export/scope';
import type { Snapshot } from '../../project/export/snapshot';
import { freshInversion, isPending, updateInversions, useInversions } from './inversions';
import { useProject } from './project';
import { useHeld } from './heldWavelengths';
import { Cancelled } from './workers/client';

const POLL_MS = 30;

export interface OnScreen {
  snapshot: Snapshot;
  /** Of the current frame. */
  curves: Curves | null;
  image: Blob | undefined;
}

/** Resolves to the first value of `look` that is not null. */
export async function when<T>(look: () => T | null, signal: AbortSignal): Promise<T> {
  for (;;) {
    if (signal.aborted) throw new Cancelled();
    const found = look();
    if (found !== null) return found;
    await new Promise((resume) => setTimeout(resume, POLL_MS));
  }
}

/** Whether an export covers the chosen pass or the whole project. */
export type Scope = 'pass' | 'project';

function finishedScreen(scope: Scope): OnScreen | null {
  const state = useProject.getState();
  const { passes, chosen, current, images } = state;
  const { answers, drawn, failure } = useInversions.getState();
  if (!current || !chosen) throw new Cancelled();
  if (failure !== null) throw new Error(failure);
  const isDrawn = drawn?.frameId === current.frame.id && drawn.key === current.key;
  const needed = scope === 'pass' ? state.pass : state.entries;
  if ((current.sounding && !isDrawn) || needed.some((entry) => isPending(entry, answers)))
    return null;
  const { project, entries } =
    scope === 'pass' ? onePass(state.project, passes, chosen) : everyPass(state.project, passes);
  const inverted = (entry: PassEntry) => ({ entry, inversion: freshInversion(entry, answers) });
  return {
    snapshot: {
      project,
      pass: entries.map(inverted),
      current: inverted(current),
      heldWavelengths: useHeld.getState().held,
      amongPasses: passes.length > 1,
    },
    curves: isDrawn ? drawn.curves : null,
    image: current.frame.image ? images.get(current.frame.image.id) : undefined,
  };
}

/** What is on screen once every inversion has caught up with the document. */
export async function settledScreen(signal: AbortSignal, scope: Scope = 'pass'): Promise<OnScreen> {
  if (useInversions.getState().failure !== null) await updateInversions();
  return when(() => finishedScreen(scope), signal);
}
