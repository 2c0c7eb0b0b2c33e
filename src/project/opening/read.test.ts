import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { simulatedWav } from '../../../test/files/tape';
import { workbookOf } from '../../../test/files/workbooks';
import { CALIBRATION, smallBundle } from '../../../test/projects';
import { seededRandom } from '../../core/numerics/random';
import { calibrationJson } from '../../formats/json/calibration';
import { describeTableProblem } from '../../formats/table/messages';
import { suggestColumns } from '../../formats/table/mapping';
import { readPoints } from '../derived/points';
import { emptyProject } from '../document';
import { writeProjectFile } from '../file';
import { projectSchema } from '../schema';
import { mapTable } from './mapped';
import { mergeFiles } from './merge';
import { describeOpenProblem } from './messages';
import { readFile } from './read';

const ROUNDS = Number(process.env.IONOWAVE_MUTATIONS ?? 400);
const SERIES = `id,time,lat,lon,alt_km,foF2_mhz,fn_400
a,1988-05-31T17:06:30Z,42.5,-38.25,960.5,8.345,5
"b",31.05.1988 17:06:38,43°07′N,-38.5,1400,8.1,`;
const TRACES = 'id;mode;f_mhz;depth_km\na;X;1,733;0\na;O;1,823;1335,4\n';
const PROJECT = new Uint8Array(await (await writeProjectFile(smallBundle())).arrayBuffer());

const open = async (content, file = new File([content], 'a')) => (await readFile(file, 'a'))[0];
const refusal = (opened) => describeOpenProblem('a', opened.problem);

describe('a file past a limit', () => {
  /** Claims a size, and fails the test if it is read whole. */
  const claiming = (head, size) =>
    Object.defineProperties(new File([head], 'a'), {
      size: { value: size },
      arrayBuffer: { value: () => expect.unreachable('read whole') },
    });

  it.each([
    ['an image', readFileSync('test/samples/images/rgb8.png'), 2 ** 30 + 1, /1025 MiB.*1024 MiB/],
    ['a table', TRACES, 2 ** 26 + 1, /65 MiB.*64 MiB/],
  ])('is refused unread: %s', async (_, head, size, message) => {
    expect(refusal(await open('', claiming(head, size)))).toMatch(message);
  });

  it('is never a recording, of which only the header is read', async () => {
    const wav = simulatedWav({ frames: 1 });
    expect((await open('', claiming(wav, wav.length))).kind).toBe('recording');
  });

  it('may be an image within a project', async () => {
    const png = readFileSync('test/samples/images/rgb8.png');
    for (const at of [16, 20]) png.writeUInt32BE(60_000, at);
    const zip = zipSync({ ...unzipSync(PROJECT), 'images/f1-png.png': png });
    expect(refusal(await open(zip))).toMatch(/f1-png\.png: The image has 60000 × 60000/);
  });

  it('may not hide its size within a project', async () => {
    const zip = Buffer.from(zipSync({ 'project.json': new Uint8Array(2 ** 24) }));
    for (const at of [22, zip.indexOf('PK\x01\x02') + 24]) zip.writeUInt32LE(99, at);
    expect(refusal(await open(zip))).toMatch(/“project.json” inside it is corrupt/);
  });
});

it.each([
  [Buffer.from('d0cf11e0a1b11ae10000', 'hex'), /old Excel.*Save the table as xlsx/],
  [zipSync({ 'a.png': strToU8('') }), /zip archive is not .* Unpack it/],
  ['{"frequency": [', /not valid JSON/],
  ['{"frequency": [{"px": 1}], "depth": []}', /“frequency.0.mhz” is missing/],
])('names what a file is, and what to do (%#)', async (content, message) => {
  expect(refusal(await open(content))).toMatch(message);
});

const PIECES = [
  ...['"', ',', ';', '\t', ' ', '\n', '\r', '\0', '-', '.', '0', '9', 'e999', 'e-999', '°', '#'],
  ...['{', ']', 'null', '__proto__', 'constructor', '\uFEFF', '999999999999999999999'],
];

function* mutations(text: string) {
  const { uniform } = seededRandom(text.length);
  const below = (count) => Math.floor(uniform() * count);
  for (let round = 0; round < ROUNDS; round++) {
    let mutated = text;
    for (let edits = 1 + below(3); edits > 0; edits--) {
      const [at, from] = [below(mutated.length), below(mutated.length)];
      const piece = [PIECES[below(PIECES.length)], mutated.slice(from, from + below(12)), ''];
      mutated = mutated.slice(0, at) + piece[below(3)] + mutated.slice(at + below(4));
    }
    yield mutated;
  }
}

/** Takes a file as far as the app does, and gives the kind of its outcome. */
function follow(opened): string {
  if (opened.kind === 'foreignTable') {
    const kind = opened.table.columns.length > 3 ? 'soundings' : 'traces';
    const columns = suggestColumns(opened.table, kind);
    const fixed = { id: 'a', mode: 'X' };
    return follow(
      mapTable('a', opened.table, { kind, columns, fixed, unit: 'kHz', zoneOffsetMin: 0 }),
    );
  }
  const said = (opened.problems ?? []).map((problem) => describeTableProblem('a', problem));
  if (opened.kind === 'refused') said.push(refusal(opened));
  expect(said.join()).not.toMatch(/NaN|undefined|Infinity|\[object/);

  const project = opened.bundle?.project ?? structuredClone(emptyProject());
  mergeFiles(project, [opened]);
  expect(projectSchema.safeParse(project).error).toBeUndefined();
  project.frames.forEach(readPoints);
  return opened.kind;
}

describe('a mutated file ends in a valid project or a worded problem', () => {
  const entries = unzipSync(PROJECT);
  const asText = (text) => text;
  const inProject = (json) => zipSync({ ...entries, 'project.json': strToU8(json) }, { level: 0 });
  const book = unzipSync(workbookOf(SERIES));
  const sheet = 'xl/worksheets/sheet1.xml';
  const inBook = (xml) => zipSync({ ...book, [sheet]: strToU8(xml) }, { level: 0 });
  const elements = `1 25544U 98067A   08264.51782528 -.00002182  00000-0 -11606-4 0  2927
2 25544  51.6416 247.4627 0006703 130.5360 325.0288 15.72125391563537\n\n\n\n`;

  it.each([
    ['a series', SERIES, asText, 'soundings'],
    ['a series in spaces', SERIES.replaceAll(',', '  '), asText, 'soundings'],
    ['a series in UTF-16', SERIES, (text) => Buffer.from(text, 'utf16le'), 'soundings'],
    ['traces', TRACES, asText, 'traces'],
    ['two bare columns', '1823, 335.4\n2072, 514.8\n2500, 600\n', asText, 'traces'],
    ['a sheet', strFromU8(book[sheet]), inBook, 'soundings'],
    ['a calibration', calibrationJson(CALIBRATION), asText, 'calibration'],
    ['an element set', elements, asText, 'tle'],
    ['a project’s document', strFromU8(entries['project.json']), inProject, 'project'],
  ])('%s', async (_, text, pack, kind) => {
    const kinds = new Set();
    for (const mutated of mutations(text)) kinds.add(follow(await open(pack(mutated))));
    expect([...kinds]).toEqual(expect.arrayContaining([kind, 'refused']));
  });
});
