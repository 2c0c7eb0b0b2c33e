// Writes each change to a project to the browser's storage as it is made.
import { t } from '../../core/language/translate';
import { newId } from '../../project/document';
import { renamed } from '../../project/history';
import { onStorageLost } from '../../project/storage/database';
import { journalOf } from '../../project/storage/journal';
import { revisionOf, saveProject } from '../../project/storage/projects';
import { heldProject, heldProjects, openKey, updateHeld, watchHeld } from './held';
import { dropUnreadableImages, reportMissingImages } from './lostImages';
import { notify } from './notices';
import { forget, remember } from './preferences';
import { useProject, type HeldProject } from './project';
import { checkpoints, isUnsaved, reportStorageFailure, statusOf, useSaving } from './storedState';
import { commitTyping } from './typing';

const otherTabs = new BroadcastChannel('ionowave');

/** Tells other tabs that a project has changed in storage. */
export const announceChange = (id: string): void => otherTabs.postMessage(id);

export const journalKey = (id: string): string => `unsaved.${id}`;

/** Neither tab's work may replace the other's, so this tab's goes on as a project of its own. */
function continueAsCopy(key: string): void {
  const held = heldProject(key);
  if (!held) return;
  const name = t('{name} (copy)', { name: held.project.name });
  updateHeld(key, { ...renamed(held, name), id: newId() });
  notify(
    'warning',
    t(
      'Another tab changed this project first. Nothing was overwritten: this tab’s work goes on as “{name}”.',
      { name },
    ),
  );
}

/** Makes the next write a whole one, of all that survives of a project that storage has lost. */
async function startAnew({ key, id, project: { name } }: HeldProject): Promise<void> {
  await dropUnreadableImages(key);
  checkpoints.delete(id);
  notify('info', t('“{name}” was no longer in this browser, and is being stored again.', { name }));
  const held = heldProject(key);
  if (held) reportMissingImages(held);
}

let askedToPersist = false;
/** The id of the project whose write is under way. */
let writing: string | null = null;

async function saveOnce(held: HeldProject): Promise<void> {
  const { key, id, project, images } = held;
  writing = id;
  const saved = await saveProject(id, { project, images }, checkpoints.get(id) ?? null).finally(
    () => (writing = null),
  );
  if (key === openKey()) useSaving.setState({ elsewhere: null });
  if (!saved.ok) {
    if (saved.problem === 'gone') return startAnew(held);
    continueAsCopy(key);
    return;
  }
  checkpoints.set(id, saved.value);
  if (project === heldProject(key)?.project) forget(journalKey(id));
  announceChange(id);
  if (!askedToPersist && 'storage' in navigator) {
    askedToPersist = true;
    navigator.storage.persist().catch(() => undefined);
  }
}

async function saveUntilClean(): Promise<void> {
  const next = (): HeldProject | undefined => heldProjects().find(isUnsaved);
  try {
    for (let held = next(); held; held = next()) await saveOnce(held);
    useSaving.setState({ status: statusOf(useProject.getState()), failure: null });
  } catch (error) {
    reportStorageFailure(error);
  }
}

let queue: Promise<unknown> = Promise.resolve();

/** Runs work while no write is under way, so that storage and the checkpoints agree. */
export function betweenSaves<T>(work: () => Promise<T>): Promise<T> {
  const result = queue.then(work, work);
  queue = result;
  return result;
}

/** Resolves once storage holds every project as it is now, or has refused one. */
export function save(): Promise<void> {
  if (isUnsaved(useProject.getState()) && !useSaving.getState().failure)
    useSaving.setState({ status: 'saving' });
  return betweenSaves(saveUntilClean);
}

export async function storeAgain(): Promise<void> {
  const held = useProject.getState();
  await betweenSaves(() => startAnew(held));
  await save();
}

async function compareRevisions(): Promise<void> {
  const { id } = useProject.getState();
  const known = checkpoints.get(id)?.revision;
  const stored = known === undefined ? known : await revisionOf(id);
  if (id !== useProject.getState().id) return;
  const elsewhere = stored === undefined ? 'gone' : 'changed';
  useSaving.setState({ elsewhere: stored === known ? null : elsewhere });
}

/** The database cannot be opened while the browser is still clearing it. */
const RECHECK = { times: 5, afterMs: 500 };

/** Looks whether storage still holds the open project as this tab left it. */
function checkStorage(triesLeft = RECHECK.times): void {
  betweenSaves(compareRevisions).catch((error: unknown) => {
    if (triesLeft > 0) setTimeout(() => checkStorage(triesLeft - 1), RECHECK.afterMs);
    else reportStorageFailure(error);
  });
}

export function saveAgain(): void {
  void save();
  checkStorage(0);
}

/** A closing page cannot wait for a write, so what is unsaved goes where it is kept at once. */
function beforeClosing(event: Event): void {
  const allRead = commitTyping();
  const unsaved = heldProjects().filter(isUnsaved);
  for (const { id, project } of unsaved) {
    const checkpoint = checkpoints.get(id);
    if (checkpoint) remember(journalKey(id), journalOf(project, checkpoint, writing === id));
  }
  if (!allRead || unsaved.length > 0) event.preventDefault();
}

export function startSaving(): void {
  if (!useSaving.getState().failure) void save();
  useProject.subscribe((now, before) => {
    if (now.id === before.id) return;
    useSaving.setState({ elsewhere: null });
    void save();
  });
  let seen: unknown[] = [];
  watchHeld(() => {
    // A project that storage has refused is tried again when it changes, not at every click.
    const unsaved = heldProjects()
      .filter(isUnsaved)
      .flatMap(({ project, images }) => [project, images]);
    if (unsaved.some((part) => !seen.includes(part)) || unsaved.length < seen.length) void save();
    seen = unsaved;
  });
  otherTabs.addEventListener('message', ({ data }) => {
    if (data === useProject.getState().id) checkStorage();
  });
  onStorageLost(() => checkStorage());
  addEventListener('focus', () => checkStorage());
  addEventListener('beforeunload', beforeClosing);
  addEventListener('pagehide', beforeClosing);
}
