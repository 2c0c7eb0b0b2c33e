// Opening, leaving and deleting the projects that this browser keeps.
import { t } from '../../core/language/translate';
import { emptyProject, newId, type Bundle } from '../../project/document';
import { describeProjectProblem } from '../../project/messages';
import {
  deleteProject,
  dropUnusedImages,
  listProjects,
  loadProject,
} from '../../project/storage/projects';
import { download } from './download';
import { filesWorker } from './workers';
import { notify } from './notices';
import { recall, remember } from './preferences';
import { showProject, useProject } from './project';
import {
  announceChange,
  hasUnsavedWork,
  reportStorageFailure,
  save,
  setCheckpoint,
} from './saving';
import { ask, showView, useShell, VIEWS } from './shell';

export async function downloadProject(): Promise<void> {
  const { project, images } = useProject.getState();
  const file = await filesWorker.call((worker) => worker.writeProject({ project, images }));
  download(file, `${project.name}.ionowave`);
}

/** True once the open project is safely stored, or the user has chosen to go on without that. */
export async function mayLeave(): Promise<boolean> {
  await save();
  if (!hasUnsavedWork()) return true;
  const choice = await ask({
    title: t('This project is not saved'),
    text: t('The browser could not store its latest changes, and they are lost if you leave it.'),
    choices: [{ label: t('Download it, then leave') }, { label: t('Leave anyway'), danger: true }],
  });
  if (choice === 0) await downloadProject();
  return choice !== null;
}

/** Shows a bundle as a new project. The one that was open stays in the list of projects. */
export async function openAsNewProject(bundle: Bundle): Promise<boolean> {
  if (!(await mayLeave())) return false;
  showProject(bundle, newId());
  showView('digitize');
  return true;
}

export const startNewProject = (): Promise<boolean> =>
  openAsNewProject({ project: emptyProject(), images: new Map() });

/** False if there is no such project, or it cannot be read. */
async function showStored(id: string): Promise<boolean> {
  const loaded = await loadProject(id);
  if (!loaded) return false;
  if (!loaded.ok) {
    notify('error', t('A project in this browser could not be opened, and is left as it is.'), [
      describeProjectProblem(loaded.problem),
    ]);
    return false;
  }
  setCheckpoint(id, loaded.value.checkpoint);
  showProject(loaded.value, id, recall(`frame.${id}`) ?? undefined);
  await dropUnusedImages(id, loaded.value.checkpoint);
  return true;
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
  await save();
  if (id === useProject.getState().id)
    showProject({ project: emptyProject(), images: new Map() }, newId());
  await deleteProject(id);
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
