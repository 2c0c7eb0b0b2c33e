// Writes each edit to the browser's storage as it is made.
import { create } from 'zustand';
import { phrase, t } from '../../core/language/translate';
import { newId } from '../../project/document';
import { saveProject, type Checkpoint } from '../../project/storage/projects';
import { causeOf, notify } from './notices';
import { edit, useProject, type ProjectState } from './project';

export interface SavingState {
  /** `new` is an empty project, which is not stored. */
  status: 'new' | 'saving' | 'saved' | 'failed';
  failure: { full: boolean; cause: string } | null;
  /** Another tab has saved or deleted this project since this one read it. */
  changedElsewhere: boolean;
}

export const useSaving = create<SavingState>(() => ({
  status: 'new',
  failure: null,
  changedElsewhere: false,
}));

const otherTabs = new BroadcastChannel('ionowave');

/** What storage holds of each project that this tab has opened. */
const checkpoints = new Map<string, Checkpoint>();

/** Tells other tabs that a project has changed in storage. */
export const announceChange = (id: string): void => otherTabs.postMessage(id);

export function setCheckpoint(id: string, checkpoint: Checkpoint): void {
  checkpoints.set(id, checkpoint);
  useSaving.setState({ changedElsewhere: false });
}

function statusOf({ id, project, past }: ProjectState): 'new' | 'saving' | 'saved' {
  const checkpoint = checkpoints.get(id);
  if (!checkpoint && project.frames.length === 0 && past.length === 0) return 'new';
  return checkpoint?.project === project ? 'saved' : 'saving';
}

/** Neither tab's work may replace the other's, so this tab's goes on as a project of its own. */
function continueAsCopy(): void {
  const name = t('{name} (copy)', { name: useProject.getState().project.name });
  useProject.setState({ id: newId() });
  edit({ label: phrase('rename the copy') }, (project) => (project.name = name));
  notify(
    'warning',
    t(
      'Another tab changed this project first. Nothing was overwritten: this tab’s work goes on as “{name}”.',
      { name },
    ),
  );
}

let askedToPersist = false;

async function saveOnce({ id, project, images }: ProjectState): Promise<void> {
  const saved = await saveProject(id, { project, images }, checkpoints.get(id) ?? null);
  if (!saved.ok) {
    continueAsCopy();
    return;
  }
  setCheckpoint(id, saved.value);
  announceChange(id);
  if (!askedToPersist && 'storage' in navigator) {
    askedToPersist = true;
    navigator.storage.persist().catch(() => undefined);
  }
}

async function saveUntilClean(): Promise<void> {
  try {
    while (statusOf(useProject.getState()) === 'saving') await saveOnce(useProject.getState());
    useSaving.setState({ status: statusOf(useProject.getState()), failure: null });
  } catch (error) {
    reportStorageFailure(error);
  }
}

export function reportStorageFailure(error: unknown): void {
  const full = error instanceof Error && error.name === 'QuotaExceededError';
  useSaving.setState({ status: 'failed', failure: { full, cause: causeOf(error) } });
}

let queue = Promise.resolve();

/** Resolves once storage holds the project as it is now, or has refused it. */
export function save(): Promise<void> {
  const unsaved = statusOf(useProject.getState()) === 'saving';
  if (unsaved && !useSaving.getState().failure) useSaving.setState({ status: 'saving' });
  queue = queue.then(saveUntilClean);
  return queue;
}

export const hasUnsavedWork = (): boolean => statusOf(useProject.getState()) === 'saving';

export function startSaving(): void {
  if (!useSaving.getState().failure) void save();
  useProject.subscribe((now, before) => {
    if (now.id !== before.id) useSaving.setState({ changedElsewhere: false });
    if (now.project !== before.project || now.id !== before.id) void save();
  });
  otherTabs.addEventListener('message', ({ data }) => {
    if (data === useProject.getState().id) useSaving.setState({ changedElsewhere: true });
  });
  addEventListener('beforeunload', (event) => {
    if (hasUnsavedWork()) event.preventDefault();
  });
}
