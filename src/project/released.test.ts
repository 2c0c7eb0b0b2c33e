// What users have stored opens whole in every later release. Never remake a sample, and keep the
// storage layout below as it is: add a migration, and a new sample beside the old one.
import 'fake-indexeddb/auto';
import { readFileSync } from 'node:fs';
import { strFromU8, unzipSync } from 'fflate';
import { openDB } from 'idb';
import { expect, test } from 'vitest';
import { invertSounding } from '../core/inversion/inversion';
import { readProjectFile } from './file';
import { FORMAT_VERSION } from './migrations';
import { passOf } from './derived/pass';
import { loadProject } from './storage/projects';

const sample = (version: number) =>
  new Uint8Array(readFileSync(`test/samples/projects/version-${version}.ionowave`));

const entries = unzipSync(sample(1));
const stored = JSON.parse(strFromU8(entries['project.json']));
const imageIds = stored.frames.flatMap((frame) => frame.image?.id ?? []);

async function expectWhole({ project, images }) {
  const { format, version, writtenBy, ...content } = stored;
  expect(project).toMatchObject(content);
  expect(imageIds).toHaveLength(2);
  for (const id of imageIds) {
    expect(
      Buffer.from(await images.get(id).arrayBuffer()).equals(entries[`images/${id}.png`]),
    ).toBe(true);
  }
  // The simulated truth of the first frame, whose points are in pixels.
  const { peak } = await invertSounding(passOf(project)[0].sounding, project.settings.inversion);
  expect(Math.abs(peak.foF2Mhz - 8.389)).toBeLessThan(0.06);
  expect(Math.abs(peak.hmF2Km - 319.0)).toBeLessThan(10);
}

test('the current version has its sample', async () => {
  expect((await readProjectFile(new Blob([sample(FORMAT_VERSION)]))).ok).toBe(true);
});

test('a project file of version 1 opens whole', async () => {
  await expectWhole((await readProjectFile(new Blob([sample(1)]))).value);
});

test('browser storage of version 1 opens whole', async () => {
  const db = await openDB('ionowave', 1, {
    upgrade(fresh) {
      fresh.createObjectStore('projects', { keyPath: 'id' });
      fresh.createObjectStore('frames');
      fresh.createObjectStore('images');
    },
  });
  const { frames, ...document } = stored;
  const summary = { id: 'p', name: stored.name, frameCount: frames.length, savedMs: 0 };
  await db.put('projects', {
    ...summary,
    revision: 7,
    document,
    frameIds: frames.map((f) => f.id),
  });
  for (const frame of frames) await db.put('frames', frame, ['p', frame.id]);
  for (const id of imageIds)
    await db.put('images', new Blob([entries[`images/${id}.png`]]), ['p', id]);
  db.close();
  await expectWhole((await loadProject('p')).value);
});
