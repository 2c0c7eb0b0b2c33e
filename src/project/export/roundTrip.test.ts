import fc from 'fast-check';
import { produce } from 'immer';
import { describe, expect, it } from 'vitest';
import { invertSounding } from '../../core/inversion/inversion';
import { demoPass } from '../../core/simulation/demoPass';
import { framesZip } from '../../formats/wav/archive';
import { entriesOf } from '../derived/passes';
import { storedPoint } from '../derived/points';
import { waveSamples, waveSettings } from '../derived/series';
import { emptyProject, newFrame } from '../document';
import { mergeFiles } from '../opening/merge';
import { readFile } from '../opening/read';
import { writeData } from './files';
import { unzipSync } from 'fflate';

const FRAMES = 3;
const demo = demoPass();

async function snapshotOf(project) {
  const pass = await Promise.all(
    entriesOf(project).map(async (entry) => ({
      entry,
      inversion:
        entry.sounding && (await invertSounding(entry.sounding, project.settings.inversion)),
    })),
  );
  return { project, pass, current: pass[0], heldWavelengths: [] };
}

const marks = fc.record({
  notes: fc.constantFrom('', '=check, "this"', 'размыто'),
  leftOutOfWaves: fc.boolean(),
  isAutomatic: fc.boolean(),
  hasSpikes: fc.boolean(),
  flags: fc.constantFrom(undefined, ['spread_echoes']),
});

const choices = fc.record({
  inversion: fc.record({
    method: fc.constantFrom('paper', 'smooth'),
    modes: fc.constantFrom('auto', 'X'),
    peakPoints: fc.integer({ min: 4, max: 6 }),
    map: fc.constantFrom('ursi', 'ccir'),
  }),
  waves: fc.record({
    quantity: fc.constantFrom('foF2', 'hmF2', 'ne', 'fn'),
    heightKm: fc.constantFrom(400, 555),
    trend: fc.constantFrom('iri', 'cubic'),
    fit: fc.constantFrom('joint', 'paper'),
    harmonics: fc.integer({ min: 1, max: 3 }),
    leaveOutDoubtful: fc.boolean(),
  }),
  sounder: fc.constantFrom(null, 'cosmos-1809'),
  frames: fc.array(marks, { minLength: FRAMES, maxLength: FRAMES }),
  unusable: fc.integer({ min: 1, max: FRAMES }),
});

async function projectOf({ inversion, waves, sounder, frames, unusable }) {
  const traced = (await demo).frames.filter(({ points }) => points.length > 0);
  return produce(emptyProject('Test'), (draft) => {
    Object.assign(draft.settings, {
      inversion,
      sounder,
      waves: { ...draft.settings.waves, ...waves },
    });
    frames.forEach(({ isAutomatic, hasSpikes, ...marked }, i) => {
      const { place, points } = traced[i];
      const frame = {
        ...newFrame(`f${i}`),
        ...marked,
        unusable: i === unusable ? 'No echo' : null,
      };
      frame.points = points.map((point) => storedPoint({ ...point, automatic: isAutomatic }));
      const spikes = hasSpikes
        ? [
            ['gyro', 1.69],
            ['plasma', 1.28],
          ]
        : [];
      frame.points.push(...spikes.map(([kind, mhz]) => ({ id: kind, kind, at: { mhz, km: 0 } })));
      Object.assign(frame.attributes, place);
      draft.frames.push(frame);
    });
  });
}

async function reopened(snapshot, names, into = emptyProject()) {
  const files = [];
  for (const name of names)
    files.push(
      ...(await readFile(new File([(await writeData(snapshot, name)).value.content], name), name)),
    );
  let report;
  const project = produce(into, (draft) => void (report = mergeFiles(draft, files)));
  return { project, report };
}

/** The wave fit is a function of these two alone. */
const forWaves = ({ pass, project }) => [
  waveSettings(project.settings),
  waveSamples(pass, project.settings).map(({ flags = [], quality = 'good', ...sample }) => ({
    ...sample,
    flags,
    quality,
  })),
];

const usable = ({ pass }) => pass.filter(({ entry }) => entry.frame.unusable === null);
const resultsOf = (snapshot) =>
  usable(snapshot).map(({ inversion: { peak, profile, flags } }) => ({ peak, profile, flags }));
const marksOf = (pass) =>
  pass.map(({ entry: { frame } }) => [
    frame.name,
    frame.notes,
    frame.leftOutOfWaves,
    frame.unusable,
  ]);
const originsOf = (snapshot) =>
  usable(snapshot).map(({ entry }) => entry.frame.points.filter(({ origin }) => origin).length);

describe('what is exported opens in a new project to the results that were on screen', () => {
  it.each([
    [['soundings.csv', 'traces.csv']],
    [['soundings.csv', 'traces.json']],
    [['traces.mat']],
    [['series.csv']],
    [['series.json']],
  ])('%s', async (names) => {
    const property = fc.asyncProperty(choices, async (chosen) => {
      const before = await snapshotOf(await projectOf(chosen));
      const after = await snapshotOf((await reopened(before, names)).project);
      expect(forWaves(after)).toEqual(forWaves(before));
      // A MAT file has only the frames with traces that count.
      expect(marksOf(after.pass)).toEqual(
        marksOf(names[0] === 'traces.mat' ? usable(before) : before.pass),
      );
      if (names[0].startsWith('series')) return;
      expect(resultsOf(after)).toEqual(resultsOf(before));
      expect(originsOf(after)).toEqual(originsOf(before));
    });
    await fc.assert(property, { seed: 19, numRuns: 8, endOnFailure: true });
  });
});

it('a project with results of its own keeps its settings, and says what differs', async () => {
  const [chosen] = fc.sample(choices, { seed: 1, numRuns: 1 });
  const withInversion = (method, map) =>
    projectOf({ ...chosen, inversion: { method, map, modes: 'auto', peakPoints: 5 } });
  const own = await withInversion('smooth', 'ursi');
  const { project, report } = await reopened(
    await snapshotOf(await withInversion('paper', 'ccir')),
    ['series.csv'],
    own,
  );
  expect(project.settings).toEqual(own.settings);
  expect(report.differences).toMatchObject([
    { name: 'method', theirs: 'paper', ours: 'smooth' },
    { name: 'map', theirs: 'ccir', ours: 'ursi' },
  ]);
});

it('a tape’s own table finds the frames that the tape gave', async () => {
  const frame = {
    name: 'reel 7-b_001',
    raster: { width: 1, height: 1, pixels: new Uint8Array(1) },
    calibration: { frequency: [], depth: [] },
    attributes: { timeMs: 0 },
  };
  const table = unzipSync(await framesZip([frame]))['soundings.csv'];
  const files = await readFile(new File([table], 'soundings.csv'), 'soundings.csv');
  const project = produce(
    { ...emptyProject(), frames: [newFrame(frame.name)] },
    (draft) => void mergeFiles(draft, files),
  );
  expect(project.frames).toMatchObject([{ name: frame.name, attributes: { timeMs: 0 } }]);
});

it('a series whose every result is blanked takes the old ones away', async () => {
  let project = emptyProject();
  const results = [];
  for (const cell of ['8.3', '']) {
    const table = `id,time,lat,lon,alt_km,foF2_mhz\na,1988-05-31T17:06:30Z,42,38,960,${cell}`;
    const files = await readFile(new File([table], 's.csv'), 's.csv');
    project = produce(project, (draft) => void mergeFiles(draft, files));
    results.push(project.frames[0].tabulated?.foF2Mhz.value);
  }
  expect(results).toEqual([8.3, undefined]);
});
