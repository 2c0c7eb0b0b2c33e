// What users have stored opens whole in every later release. Each sample was written by the release
// of its version. Never remake one, and keep the storage layout below as it is: add a migration, and
// a new sample beside the old ones.
import 'fake-indexeddb/auto';
import { readFileSync } from 'node:fs';
import { strFromU8, unzipSync } from 'fflate';
import { openDB } from 'idb';
import { produce } from 'immer';
import { describe, expect, test } from 'vitest';
import { invertSounding } from '../core/inversion/inversion';
import { entriesOf } from './derived/passes';
import { flagsOf, isUnchecked, proposalsOf } from './derived/proposals';
import { rejectFrame } from './edits/proposals';
import { readProjectFile } from './file';
import { FORMAT_VERSION } from './migrations';
import { restore } from './restore';
import { loadProject, saveProject } from './storage/projects';

function sample(name: string) {
  const bytes = new Uint8Array(readFileSync(`test/samples/projects/${name}.ionowave`));
  const entries = unzipSync(bytes);
  const stored = JSON.parse(strFromU8(entries['project.json']));
  return { entries, stored, open: async () => (await readProjectFile(new Blob([bytes]))).value };
}

/** Puts records, as `[key, value]` by store, where release 0.1.0 kept them. */
async function store(records) {
  const db = await openDB('ionowave', 1, {
    upgrade(fresh) {
      fresh.createObjectStore('projects', { keyPath: 'id' });
      fresh.createObjectStore('frames');
      fresh.createObjectStore('images');
    },
  });
  for (const [, project] of records.projects) await db.put('projects', project);
  for (const [key, frame] of records.frames) await db.put('frames', frame, key);
  for (const [key, image] of records.images) await db.put('images', image, key);
  db.close();
}

async function expectWhole({ project, images }, { stored, entries }) {
  const { format, version, writtenBy, missingImages, frames, ...content } = stored;
  expect(project).toMatchObject(content);
  expect(project.frames).toMatchObject(frames.map(({ unchecked, review, ...frame }) => frame));
  if (version === 1)
    expect(project.frames.map(isUnchecked)).toEqual(frames.map(({ unchecked }) => unchecked));
  const { 'project.json': document, ...pictures } = entries;
  expect(images.size).toBe(Object.keys(pictures).length);
  for (const [id, blob] of images)
    expect(Buffer.from(await blob.arrayBuffer()).equals(pictures[`images/${id}.png`])).toBe(true);
}

test('the current version has its sample, which opens whole', async () => {
  const current = sample(`version-${FORMAT_VERSION}`);
  await expectWhole(await current.open(), current);
});

describe('a finished project of version 1', () => {
  const finished = sample('version-1');
  const { frames, ...document } = finished.stored;

  async function fromStorage() {
    const summary = { id: 'p', name: document.name, frameCount: frames.length, savedMs: 0 };
    const imageIds = frames.flatMap((frame) => frame.image?.id ?? []);
    await store({
      projects: [['p', { ...summary, revision: 7, document, frameIds: frames.map((f) => f.id) }]],
      frames: frames.map((frame) => [['p', frame.id], frame]),
      images: imageIds.map((id) => [['p', id], new Blob([finished.entries[`images/${id}.png`]])]),
    });
    return (await loadProject('p')).value;
  }

  test.each([
    ['a file', finished.open],
    ['browser storage', fromStorage],
  ])('opens whole from %s', async (_, open) => {
    const { project, images } = await open();
    await expectWhole({ project, images }, finished);
    expect(images.size).toBe(2);
    // The simulated truth of the first frame, whose points are in pixels.
    const { peak } = await invertSounding(
      entriesOf(project)[0].sounding,
      project.settings.inversion,
    );
    expect(Math.abs(peak.foF2Mhz - 8.389)).toBeLessThan(0.06);
    expect(Math.abs(peak.hmF2Km - 319.0)).toBeLessThan(10);
  });
});

describe('a project of version 1 under review', () => {
  const review = sample('version-1-review');

  async function fromStorage() {
    const path = 'test/samples/projects/version-1-review.storage.json';
    const records = JSON.parse(readFileSync(path, 'utf8'));
    const blobOf = ({ type, base64 }) => new Blob([Buffer.from(base64, 'base64')], { type });
    await store({ ...records, images: records.images.map(([key, image]) => [key, blobOf(image)]) });
    const { checkpoint, ...bundle } = (await loadProject('sample')).value;
    await saveProject('sample', bundle, checkpoint);
    expect((await loadProject('sample')).value.project).toEqual(bundle.project);
    return bundle;
  }

  test.each([
    ['a file', review.open],
    ['browser storage, and is stored again', fromStorage],
  ])('opens whole from %s', async (_, open) => {
    const bundle = await open();
    await expectWhole(bundle, review);
    const summary = bundle.project.frames.map((frame) => {
      const { points, markers } = produce(frame, rejectFrame);
      const said = proposalsOf(frame).map(({ kind, verdict = kind }) => verdict);
      return [
        frame.name,
        [...said, ...flagsOf(frame)].join(' '),
        points.length,
        markers.depth.length,
      ];
    });
    // What waits and what is doubted, then the points and the depth markers that Reject leaves.
    expect(summary).toEqual([
      ['own', '', 2, 2],
      ['good', 'good', 0, 2],
      ['doubtful', 'doubtful spread_echoes', 0, 2],
      ['no echo', 'no_echo', 0, 2],
      ['own and doubtful', 'doubtful spread_echoes', 2, 2],
      ['carried', 'carried', 0, 2],
      ['carried and good', 'carried good', 2, 2],
      ['found markers', 'markers calibration_doubtful', 0, 0],
      ['found markers and good', 'markers good calibration_doubtful', 0, 2],
      ['no markers found', 'markers', 0, 0],
      ['cleared and clicked', '', 2, 2],
      ['accepted', '', 5, 2],
    ]);
  });

  test('is refused, not counted, where its review is damaged', async () => {
    const damaged = produce(review.stored, ({ frames }) => void (frames[5].unchecked = 'yes'));
    expect(restore(damaged, (await review.open()).images).problem.field).toBe('frames.5.proposals');
  });
});
