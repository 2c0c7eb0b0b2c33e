// Opening, leaving and deleting the projects that this browser keeps.
import { t } from '../../core/language/translate';
import type { Bundle } from '../../project/document';
import { startHistory } from '../../project/history';
import { describeProjectProblem } from '../../project/messages';
import {
  deleteProject,
  dropUnusedImages,
  listProjects,
  loadProject,
  revisionOf,
} from '../../project/storage/projects';
import { download } from './download';
import {
  heldProject,
  heldProjects,
  holdEmptyProject,
  holdProject,
  openKey,
  releaseProject,
  showHeld,
  updateHeld,
} from './held';
import { dropUnreadableImages, reportMissingImages } from './lostImages';
import { filesWorker } from './workers';
import { notify } from './notices';
import { forget, recall, remember } from './preferences';
import { useProject } from './project';
import { announceChange, betweenSaves, journalKey, save } from './saving';
import { ask, showView, useShell, VIEWS } from './shell';
import { checkpoints, isUnsaved, reportStorageFailure, useSaving } from './storedState';
import { commitTyping } from './typing';

/** Writes all that survives of the open project, and names what does not. */
export async function downloadProject(): Promise<void> {
  const key = openKey();
  if (!commitTyping())
    notify('warning', t('The text in a field could not be read, and is not in the project file.'));
  await dropUnreadableImages(key);
  const held = heldProject(key);
  if (!held) return;
  const { project, images } = held;
  const file = await filesWorker.call((worker) => worker.writeProject({ project, images }));
  download(file, `${project.name}.ionowave`);
  reportMissingImages(held);
}

/** True once the open project is safely stored, or the user has chosen to go on without that. */
export async function mayLeave(): Promise<boolean> {
  commitTyping();
  await save();
  const key = openKey();
  const { failure, elsewhere } = useSaving.getState();
  if (elsewhere !== 'gone' && !(failure && isUnsaved(useProject.getState()))) return true;
  const choice = await ask({
    title: t('This project is not saved'),
    text: t('The browser could not store its latest changes, and they are lost if you leave it.'),
    choices: [{ label: t('Download it, then leave') }, { label: t('Leave anyway'), danger: true }],
  });
  if (choice === 0) await downloadProject();
  if (choice !== null) releaseProject(key);
  return choice !== null;
}

function show(key: string): boolean {
  const held = heldProject(key);
  if (!held) return false;
  showHeld(key, recall(`frame.${held.id}`) ?? undefined);
  reportMissingImages(held);
  return true;
}

function showEditor(key: string): boolean {
  showView('digitize');
  return show(key);
}

/** Shows a project that this tab holds. The one that was open stays in the list of projects. */
export const openHeld = async (key: string): Promise<boolean> =>
  (await mayLeave()) && showEditor(key);

export const openAsNewProject = async (bundle: Bundle): Promise<boolean> =>
  (await mayLeave()) && showEditor(holdProject(bundle));

export const startNewProject = async (): Promise<boolean> =>
  (await mayLeave()) && showEditor(holdEmptyProject());

/** What this tab holds of a project, with its undo, serves unless another tab has saved since. */
async function holdStored(id: string): Promise<string | null> {
  const key = heldProjects().find((held) => held.id === id)?.key;
  if (key && checkpoints.get(id)?.revision === (await revisionOf(id))) return key;
  const loaded = await loadProject(id, recall(journalKey(id)));
  if (!loaded) return null;
  if (!loaded.ok) {
    notify('error', t('A project in this browser could not be opened, and is left as it is.'), [
      describeProjectProblem(loaded.problem),
    ]);
    return null;
  }
  const { checkpoint, project, images } = loaded.value;
  if (project === checkpoint.project) {
    forget(journalKey(id));
    await dropUnusedImages(id, checkpoint);
  }
  checkpoints.set(id, checkpoint);
  if (!key) return holdProject({ project, images }, id);
  updateHeld(key, { ...startHistory(project), images });
  if (key === openKey()) useSaving.setState({ elsewhere: null });
  return key;
}

/** False if there is no such project, or it cannot be read. */
async function showStored(id: string): Promise<boolean> {
  const key = await betweenSaves(() => holdStored(id));
  return key !== null && show(key);
}

export async function openStoredProject(id: string): Promise<void> {
  if ((await mayLeave()) && !(await showStored(id))) {
    notify('warning', t('That project is no longer available in this browser.'));
  }
}

export async function deleteStoredProject(id: string, name: string): Promise<void> {
  const choice = await ask({
    title: t('Delete the project?'),
    text: t('“{name}” and its images will be removed from this browser. This cannot be undone.', {
      name,
    }),
    choices: [{ label: t('Delete'), danger: true }],
  });
  if (choice === null) return;
  await betweenSaves(() => {
    for (const held of heldProjects()) if (held.id === id) releaseProject(held.key);
    return deleteProject(id);
  });
  forget(journalKey(id));
  announceChange(id);
  // The space that this frees may be what the open project was waiting for.
  await save();
}

function rememberPlace(): void {
  const { id, current } = useProject.getState();
  for (const area of ['localStorage', 'sessionStorage'] as const) remember('project', id, area);
  if (current) remember(`frame.${id}`, current.frame.id);
}

/** Reopens the project, frame and view of last time. A reloaded tab keeps its own project. */
export async function reopenLastProject(): Promise<void> {
  try {
    const id =
      recall('project', 'sessionStorage') ?? recall('project') ?? (await listProjects()).at(0)?.id;
    if (id !== undefined && (await showStored(id))) {
      showView(VIEWS.find((view) => view === recall('view')) ?? 'digitize');
      remember('project', id, 'sessionStorage');
    }
  } catch (error) {
    reportStorageFailure(error);
  }
  useProject.subscribe((now, before) => {
    if (now.id !== before.id || now.current?.frame.id !== before.current?.frame.id) rememberPlace();
  });
  useShell.subscribe((now, before) => {
    if (now.view !== before.view) remember('view', now.view);
  });
}
