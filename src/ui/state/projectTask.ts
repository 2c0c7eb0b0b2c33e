// A task that belongs to the project that started it. It saves each result there as it comes,
// whichever project is open, and all its results are one undo step.
import type { PassEntry } from '../../project/derived/pass';
import { entriesOf } from '../../project/derived/passes';
import { newId, type Bundle, type ImageBlobs } from '../../project/document';
import type { EditInfo } from '../../project/history';
import { applyFrameResult, applyResult, isUndone, type Run } from '../../project/runHistory';
import type { Frame, Project } from '../../project/schema';
import { heldProject, openKey, updateHeld, watchHeld, withImages } from './held';
import { useProject, type HeldProject } from './project';
import { runTask, type Progress } from './tasks';
import { Cancelled } from './workers/client';

/** Once the task is stopped, reading and saving throw `Cancelled`. */
export interface ProjectTask {
  progress: Progress;
  /** Its project as it is now. The user goes on editing, so read it again after every wait. */
  read: () => Bundle & { entries: readonly PassEntry[] };
  /** For new frames, with their images, and for the project's name and settings. */
  save: (recipe: (project: Project) => void, images?: ImageBlobs) => void;
  /**
   * `recipe` also runs on the frame's earlier states, which undo holds, so it must change nothing
   * but its draft. False if the frame is gone, or the recipe left it as it was.
   */
  saveFrame: (frameId: string, recipe: (frame: Frame) => void) => boolean;
}

export interface ProjectTaskPlan {
  /** Beside the progress bar. */
  label: string;
  step: EditInfo;
  /** The key of its project, taken when the user acted. */
  owner: string;
  /** Tasks of one lane wait for each other. */
  lane?: string;
  /** Stops its workers: on Cancel, on undoing its step, and on deleting its project. */
  cancel: () => void;
}

/** Resolves to null if the task was stopped. What it had saved by then is kept. */
export function runProjectTask<T>(
  { label, step, owner, lane, cancel }: ProjectTaskPlan,
  work: (task: ProjectTask) => Promise<T>,
): Promise<T | null> {
  let stopped = false;
  const stop = (): void => {
    stopped = true;
    cancel();
  };
  function held(): HeldProject {
    const found = heldProject(owner);
    if (stopped || !found) throw new Cancelled();
    return found;
  }

  async function start(progress: Progress): Promise<T> {
    const run: Run = { ...step, run: newId(), depth: held().past.length };
    const unwatch = watchHeld(() => {
      const now = heldProject(owner);
      if (!stopped && (!now || isUndone(now, run))) stop();
    });
    const task: ProjectTask = {
      progress,
      read() {
        const { project, images } = held();
        const entries = owner === openKey() ? useProject.getState().entries : entriesOf(project);
        return { project, images, entries };
      },
      save(recipe, images) {
        const now = held();
        updateHeld(owner, { ...applyResult(now, run, recipe), images: withImages(now, images) });
      },
      saveFrame(frameId, recipe) {
        const now = held();
        const next = applyFrameResult(now, run, frameId, recipe);
        if (next !== now) updateHeld(owner, next);
        return next !== now;
      },
    };
    return work(task).finally(unwatch);
  }
  return runTask(label, stop, start, { lane, owner });
}
