import { produce } from 'immer';
import type { Project } from './schema';

const MOST_STEPS = 1000;

export interface EditInfo {
  /** What the edit did, as in "Undo add point". */
  label: string;
  /** The frame that it changed, to show when it is undone. */
  frameId?: string;
  /** A frame of the pass that it changed, to choose that pass when it is undone. */
  passId?: string;
  /** Consecutive edits of one gesture, such as a drag, share this and make one step. */
  gesture?: string;
  /** Set on the one step that holds all the results of a run. */
  run?: string;
}

interface Step extends EditInfo {
  /** The document on the other side of the step. Unchanged parts are shared, not copied. */
  project: Project;
}

export interface History {
  project: Project;
  past: readonly Step[];
  future: readonly Step[];
}

export const startHistory = (project: Project): History => ({ project, past: [], future: [] });

/** Runs `recipe` on a draft of the document. An edit that changes nothing is no step. */
export function applyEdit(
  history: History,
  info: EditInfo,
  recipe: (draft: Project) => void,
): History {
  const project = produce(history.project, (draft) => {
    recipe(draft);
  });
  if (project === history.project) return history;
  const continues =
    info.gesture !== undefined &&
    info.gesture === history.past.at(-1)?.gesture &&
    history.future.length === 0;
  const past = continues
    ? history.past
    : [...history.past.slice(1 - MOST_STEPS), { ...info, project: history.project }];
  return { project, past, future: [] };
}

export function undo(history: History): History {
  const step = history.past.at(-1);
  if (!step) return history;
  const future = [...history.future, { ...step, gesture: undefined, project: history.project }];
  return { project: step.project, past: history.past.slice(0, -1), future };
}

export function redo(history: History): History {
  const step = history.future.at(-1);
  if (!step) return history;
  const past = [...history.past, { ...step, project: history.project }];
  return { project: step.project, past, future: history.future.slice(0, -1) };
}

/** A new name that is no step, and that no undo takes back. */
export function renamed({ project, past, future }: History, name: string): History {
  const step = (each: Step): Step => ({ ...each, project: { ...each.project, name } });
  return { project: { ...project, name }, past: past.map(step), future: future.map(step) };
}
