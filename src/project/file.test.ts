import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { smallBundle } from '../../test/projects';
import { seededRandom } from '../core/numerics/random';
import { readProjectFile, writeProjectFile } from './file';
import { describeProjectProblem } from './messages';
import { FORMAT_VERSION } from './migrations';
import { restore, stamped } from './restore';

const bundle = smallBundle();
const bytes = new Uint8Array(await (await writeProjectFile(bundle)).arrayBuffer());
const read = (content) => readProjectFile(new Blob([content]));

const plain = async ({ project, images }) => ({
  project,
  images: await Promise.all([...images].map(async ([id, blob]) => [id, await blob.text()])),
});

function changed(change) {
  const entries = unzipSync(bytes);
  const document = JSON.parse(strFromU8(entries['project.json']));
  change(document, entries);
  return zipSync({ ...entries, 'project.json': strToU8(JSON.stringify(document)) });
}

describe('the project file', () => {
  it('gives back the document and the original images', async () => {
    expect(await plain((await read(bytes)).value)).toEqual(await plain(bundle));
  });

  it('opens after being unzipped and zipped again as a folder', async () => {
    expect(await plain((await read(zipSync({ pass: unzipSync(bytes) }))).value)).toEqual(
      await plain(bundle),
    );
  });

  it.each([
    [changed((d) => (d.version = FORMAT_VERSION + 1)), /saved by a newer Ionowave/],
    [changed((d) => (d.frames[1].points[0].at.x = 'left')), /damaged: “frames.1.points.0.at”/],
    [changed((d) => (d.frames[2].id = d.frames[0].id)), /damaged: “frames.2.id”/],
    [changed((_, entries) => delete entries['images/f1-png.png']), /the image “f1.png” is missing/],
    [bytes.subarray(0, bytes.length - 40), /cut short or corrupt/],
    [zipSync({ 'notes.txt': strToU8('hello') }), /not an Ionowave project/],
  ])('is refused with the cause (%#)', async (content, message) => {
    expect(describeProjectProblem((await read(content)).problem)).toMatch(message);
  });

  it('is refused before it is unpacked if it claims to be huge', async () => {
    const bomb = changed(() => undefined);
    const directory = Buffer.from(bomb).indexOf('PK\x01\x02');
    new DataView(bomb.buffer).setUint32(directory + 24, 2 ** 31, true);
    expect((await read(bomb)).problem).toMatchObject({ code: 'too_large', megabytes: 2048 });
  });

  it('with any bytes damaged is either refused or read exactly', async () => {
    const random = seededRandom(7);
    const expected = await plain(bundle);
    let refused = 0;
    for (let run = 0; run < 300; run++) {
      const damaged = bytes.slice();
      for (let i = 0; i <= run % 3; i++)
        damaged[Math.floor(random.uniform() * bytes.length)] = random.uniform() * 256;
      const result = await read(damaged);
      if (result.ok) expect(await plain(result.value)).toEqual(expected);
      else refused++;
    }
    expect(refused).toBeGreaterThan(150);
  });
});

describe('migrations', () => {
  it('run in order from the stored version on', () => {
    const append = (text) => (document) => ({ ...document, name: document.name + text });
    const stored = { ...stamped(bundle.project), version: 2 };
    expect(restore(stored, bundle.images, ['1', '2', '3'].map(append)).value.project.name).toBe(
      'Test23',
    );
  });
});
