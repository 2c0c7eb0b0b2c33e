// Every function here rejects where the browser's storage is full or unavailable.
import { fail, ok, type Result } from '../../core/result';
import { imagesOf, missingImages, type Bundle } from '../document';
import type { ProjectProblem } from '../messages';
import { FORMAT_VERSION } from '../migrations';
import { restore, stamped } from '../restore';
import type { Project } from '../schema';
import { begin, keysOf, type ProjectSummary, type StoredImage } from './database';
import { replayJournal } from './journal';

/** What this tab last read or wrote of a project. */
export interface Checkpoint {
  revision: number;
  /** Null where storage holds it in an older format, so that all of it must be written. */
  project: Project | null;
  /** The ids of its images that storage lacks. */
  missing: readonly string[];
}

/** Another tab has saved the project meanwhile, or it is no longer in storage. */
type Refusal = 'conflict' | 'gone';

export const revisionOf = async (id: string): Promise<number | undefined> =>
  (await (await begin('readonly')).objectStore('projects').get(id))?.revision;

export async function listProjects(): Promise<ProjectSummary[]> {
  const records = await (await begin('readonly')).objectStore('projects').getAll();
  return records
    .map(({ id, name, frameCount, savedMs }) => ({ id, name, frameCount, savedMs }))
    .sort((a, b) => b.savedMs - a.savedMs);
}

const blobOf = (image: StoredImage): Blob =>
  image instanceof Blob ? image : new Blob([image.bytes], { type: image.type });

/** Null if there is no such project. A `journal` that follows what is stored is replayed on it. */
export async function loadProject(
  id: string,
  journal: string | null = null,
): Promise<Result<Bundle & { checkpoint: Checkpoint }, ProjectProblem> | null> {
  const transaction = await begin('readonly');
  const record = await transaction.objectStore('projects').get(id);
  if (!record) return null;
  const [frames, imageKeys, stored] = await Promise.all([
    Promise.all(record.frameIds.map((frame) => transaction.objectStore('frames').get([id, frame]))),
    transaction.objectStore('images').getAllKeys(keysOf(id)),
    transaction.objectStore('images').getAll(keysOf(id)),
  ]);
  const images = new Map(imageKeys.map(([, imageId], i) => [imageId, blobOf(stored[i])]));
  const { document, revision, frameIds } = record;
  const bundle = restore({ ...document, frames }, images);
  if (!bundle.ok) return bundle;
  const current = 'version' in document && document.version === FORMAT_VERSION;
  const missing = missingImages(bundle.value).map((image) => image.id);
  const checkpoint = { revision, project: current ? bundle.value.project : null, missing };
  const byId = new Map(frameIds.map((frameId, i) => [frameId, frames[i]]));
  const replayed =
    journal === null ? null : restore(replayJournal(journal, revision, byId), images);
  return ok({ ...(replayed?.ok ? replayed : bundle).value, checkpoint });
}

function changedFrames({ frames }: Project, since: Checkpoint | null): Project['frames'] {
  const written = new Set(since?.project?.frames);
  return frames.filter(
    (frame) => !written.has(frame) || since?.missing.includes(frame.image?.id ?? ''),
  );
}

async function writeChanges(
  id: string,
  bundle: Bundle,
  images: ReadonlyMap<string, StoredImage>,
  since: Checkpoint | null,
): Promise<Result<Checkpoint, Refusal>> {
  const { project } = bundle;
  const missing = missingImages(bundle).map((image) => image.id);
  const transaction = await begin('readwrite');
  const [projects, frameStore, imageStore] = [
    transaction.objectStore('projects'),
    transaction.objectStore('frames'),
    transaction.objectStore('images'),
  ];
  // A failed request rejects `done` with a bare AbortError, so the cause is kept from the request.
  let cause: unknown;
  const queue = (request: Promise<unknown>): void =>
    void request.catch((error: unknown) => (cause ??= error));

  async function write(): Promise<Result<Checkpoint, Refusal>> {
    const record = await projects.get(id);
    if (record?.revision !== since?.revision) return fail(record ? 'conflict' : 'gone');

    const { frames, ...document } = stamped(project, missing);
    const frameIds = frames.map((frame) => frame.id);
    const kept = new Set(frameIds);
    for (const frameId of record?.frameIds ?? []) {
      if (!kept.has(frameId)) queue(frameStore.delete([id, frameId]));
    }
    for (const frame of changedFrames(project, since)) {
      queue(frameStore.put(frame, [id, frame.id]));
      const image = frame.image && images.get(frame.image.id);
      if (frame.image && image && (await imageStore.count([id, frame.image.id])) === 0) {
        queue(imageStore.put(image, [id, frame.image.id]));
      }
    }
    const revision = (since?.revision ?? 0) + 1;
    const summary = { id, name: project.name, frameCount: frames.length, savedMs: Date.now() };
    queue(projects.put({ ...summary, revision, document, frameIds }));
    return ok({ revision, project, missing });
  }

  const writing = write().catch((error: unknown) => {
    if (transaction.error) throw transaction.error;
    // A request that throws, unlike one that fails, would let the ones before it commit.
    transaction.abort();
    throw error;
  });
  try {
    const [outcome] = await Promise.all([writing, transaction.done]);
    return outcome;
  } catch (error) {
    throw transaction.error ?? cause ?? error;
  }
}

/** What Safari calls its refusal of a blob, in newer and in older releases. */
const BLOB_REFUSALS = ['UnknownError', 'DataCloneError'];

/**
 * Writes what has changed since `since`, in one transaction. It writes nothing if the project has
 * been saved or deleted meanwhile.
 */
export async function saveProject(
  id: string,
  bundle: Bundle,
  since: Checkpoint | null,
): Promise<Result<Checkpoint, Refusal>> {
  const { project, images } = bundle;
  try {
    return await writeChanges(id, bundle, images, since);
  } catch (error) {
    if (!(error instanceof DOMException && BLOB_REFUSALS.includes(error.name))) throw error;
  }
  const asBytes = new Map<string, StoredImage>();
  for (const { image } of changedFrames(project, since)) {
    const blob = image && images.get(image.id);
    if (blob) asBytes.set(image.id, { type: blob.type, bytes: await blob.arrayBuffer() });
  }
  return writeChanges(id, bundle, asBytes, since);
}

/**
 * Frees the images of deleted frames, which stay in storage while an undo could bring them back.
 * Any tab that does bring one back writes its image again.
 */
export async function dropUnusedImages(
  id: string,
  { revision, project }: Checkpoint,
): Promise<void> {
  if (!project) return;
  const used = new Set(imagesOf(project).map((image) => image.id));
  const transaction = await begin('readwrite');
  const store = transaction.objectStore('images');
  if ((await transaction.objectStore('projects').get(id))?.revision !== revision) return;
  const unused = (await store.getAllKeys(keysOf(id))).filter(([, imageId]) => !used.has(imageId));
  await Promise.all([...unused.map((key) => store.delete(key)), transaction.done]);
}

export async function deleteProject(id: string): Promise<void> {
  const transaction = await begin('readwrite');
  await Promise.all([
    transaction.objectStore('projects').delete(id),
    transaction.objectStore('frames').delete(keysOf(id)),
    transaction.objectStore('images').delete(keysOf(id)),
    transaction.done,
  ]);
}
