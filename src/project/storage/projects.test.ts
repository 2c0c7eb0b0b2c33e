import 'fake-indexeddb/auto';
import { produce } from 'immer';
import { describe, expect, it, vi } from 'vitest';
import { smallBundle } from '../../../test/projects';
import { newId } from '../document';
import { database } from './database';
import {
  deleteProject,
  dropUnusedImages,
  listProjects,
  loadProject,
  saveProject,
} from './projects';

const edited = (bundle, recipe) => ({
  ...bundle,
  project: produce(bundle.project, (draft) => void recipe(draft)),
});

async function stored() {
  const [id, bundle] = [newId(), smallBundle()];
  return { id, bundle, checkpoint: (await saveProject(id, bundle, null)).value };
}

describe('the browser’s storage', () => {
  it('keeps, lists and deletes a project with its images', async () => {
    const { id, bundle } = await stored();
    const { project, images } = (await loadProject(id)).value;
    expect(project).toEqual(bundle.project);
    expect(await images.get('f1-png').text()).toBe('pixels of f1.png');
    expect(await listProjects()).toContainEqual(
      expect.objectContaining({ id, name: 'Test', frameCount: 3 }),
    );
    await deleteProject(id);
    expect(await loadProject(id)).toBeNull();
  });

  it('writes only the frame that an edit changed', async () => {
    const { id, bundle, checkpoint } = await stored();
    const put = vi.spyOn(IDBObjectStore.prototype, 'put');
    await saveProject(
      id,
      edited(bundle, (p) => (p.frames[1].notes = 'seen')),
      checkpoint,
    );
    expect(put.mock.contexts.map((store) => store.name)).toEqual(['frames', 'projects']);
    put.mockRestore();
    expect((await loadProject(id)).value.project.frames.map((frame) => frame.notes)).toEqual([
      '',
      'seen',
      '',
    ]);
  });

  it('refuses to write over what another tab has saved or deleted', async () => {
    const { id, bundle, checkpoint } = await stored();
    await saveProject(
      id,
      edited(bundle, (p) => (p.name = 'First')),
      checkpoint,
    );
    const second = edited(bundle, (p) => (p.name = 'Second'));
    expect(await saveProject(id, second, checkpoint)).toEqual({ ok: false, problem: 'conflict' });
    expect((await loadProject(id)).value.project.name).toBe('First');
    await deleteProject(id);
    expect((await saveProject(id, second, checkpoint)).ok).toBe(false);
  });

  it('keeps the last whole version when a write fails halfway', async () => {
    const { id, bundle, checkpoint } = await stored();
    const unstorable = edited(bundle, (p) => {
      p.frames[0].notes = 'written first';
      p.frames[2].notes = () => 'cannot be cloned';
    });
    await expect(saveProject(id, unstorable, checkpoint)).rejects.toThrow();
    expect((await loadProject(id)).value.project).toEqual(bundle.project);
  });

  it('writes an image again when undo brings back a frame whose image was freed', async () => {
    const { id, bundle, checkpoint } = await stored();
    const without = (
      await saveProject(
        id,
        edited(bundle, (p) => p.frames.pop()),
        checkpoint,
      )
    ).value;
    await dropUnusedImages(id, without);
    expect((await loadProject(id)).value.images.size).toBe(2);
    await saveProject(id, bundle, without);
    expect((await loadProject(id)).value.images.size).toBe(3);
  });

  it('names the cause when a request fails, and not only that the write was aborted', async () => {
    const { id, bundle, checkpoint } = await stored();
    const put = vi.spyOn(IDBObjectStore.prototype, 'put');
    put.mockImplementation(IDBObjectStore.prototype.add);
    const renamed = edited(bundle, (p) => (p.name = 'Renamed'));
    const error = await saveProject(id, renamed, checkpoint).catch((error) => error);
    put.mockRestore();
    expect(error.name).toBe('ConstraintError');
  });

  it('keeps the images where blobs are refused', async () => {
    const { put } = IDBObjectStore.prototype;
    const refusing = vi.spyOn(IDBObjectStore.prototype, 'put');
    refusing.mockImplementation(function (value, key) {
      if (value instanceof Blob) throw new DOMException('No blobs here.', 'DataCloneError');
      return put.call(this, value, key);
    });
    const { id, bundle } = await stored().finally(() => refusing.mockRestore());
    const image = (await loadProject(id)).value.images.get('f1-png');
    expect(await image.text()).toBe('pixels of f1.png');
    expect(image.type).toBe(bundle.images.get('f1-png').type);
  });

  it('saves after the connection was closed without notice', async () => {
    const { id, bundle, checkpoint } = await stored();
    (await database()).close();
    await saveProject(
      id,
      edited(bundle, (p) => (p.name = 'Later')),
      checkpoint,
    );
    expect((await loadProject(id)).value.project.name).toBe('Later');
  });

  it('refuses a project of a newer version', async () => {
    const { id } = await stored();
    const db = await database();
    const record = await db.get('projects', id);
    await db.put('projects', { ...record, document: { ...record.document, version: 999 } });
    expect((await loadProject(id)).problem.code).toBe('newer_version');
  });
});
