import { produce } from 'immer';
import Papa from 'papaparse';
import { describe, expect, it } from 'vitest';
import { smallBundle } from '../../../test/projects';
import { invertSounding } from '../../core/inversion/inversion';
import { upperHybridMhz } from '../../core/physics/plasma';
import { piecewiseAxis } from '../../core/scaling/axis';
import { demoPass } from '../../core/simulation/demoPass';
import { VERSION } from '../../core/version';
import { readCalibration } from '../../formats/json/calibration';
import { openMat } from '../../formats/mat/traces';
import { readSeries } from '../../formats/table/series';
import { readSoundings, soundingOf } from '../../formats/table/soundings';
import { readTraces, tracesById } from '../../formats/table/traces';
import { geometryOf } from '../derived/geometry';
import { entriesOf } from '../derived/passes';
import { storedPoint } from '../derived/points';
import { emptyProject, newFrame } from '../document';
import { carryOver } from '../edits/points';
import { mergeFiles } from '../opening/merge';
import { readFile } from '../opening/read';
import { wavesOf } from './analyses';
import { writeData } from './files';

const demo = demoPass();

async function snapshotOf(project, heldWavelengths = []) {
  const pass = await Promise.all(
    entriesOf(project).map(async (entry) => ({
      entry,
      inversion:
        entry.sounding && (await invertSounding(entry.sounding, project.settings.inversion)),
    })),
  );
  return structuredClone({ project, pass, current: pass[0], heldWavelengths });
}

/** The first digitized frames of the simulated demo pass, named f0, f1 and so on. */
async function passWith(count: number, change = (project) => project, held = []) {
  const frames = (await demo).frames.filter(({ points }) => points.length > 0).slice(0, count);
  const project = produce(emptyProject('Test'), (draft) => {
    draft.settings.inversion.method = 'paper';
    frames.forEach(({ place, points }, i) => {
      const frame = { ...newFrame(`f${i}`), points: points.map(storedPoint) };
      Object.assign(frame.attributes, place);
      draft.frames.push(frame);
    });
    change(draft);
  });
  return snapshotOf(project, held);
}

const written = async (snapshot, file) => (await writeData(snapshot, file)).value;
const bytes = async (snapshot, file) => Buffer.from((await written(snapshot, file)).content);
const json = async (snapshot, file) => JSON.parse((await written(snapshot, file)).content);
const rows = async (snapshot, file) =>
  Papa.parse((await written(snapshot, file)).content, {
    header: true,
    dynamicTyping: true,
    skipEmptyLines: true,
  }).data;
const idsOf = (list) => [...new Set(list.map((row) => row.id))];

const resonance = (kind, mhz) => ({ id: kind, kind, at: { mhz, km: 0 } });

/** Inverts the two exported tables as the command line does. */
async function invertedAgain(snapshot) {
  const soundings = readSoundings(await bytes(snapshot, 'soundings.csv')).value;
  const traces = readTraces(await bytes(snapshot, 'traces.csv')).value;
  expect([...soundings.problems, ...traces.problems]).toEqual([]);
  const points = tracesById(traces.rows);
  return Promise.all(
    soundings.rows.map((row) =>
      invertSounding(
        { ...soundingOf(row), points: points.get(row.id) },
        { ...snapshot.project.settings.inversion, map: row.map ?? 'ursi' },
      ),
    ),
  );
}

describe.each(['paper', 'smooth'])('the tables under the %s method', (method) => {
  it('invert to the same profiles, with typed values, gyroharmonics and a found position', async () => {
    const { satellite } = (await passWith(1)).pass[0].inversion;
    const snapshot = await passWith(3, ({ settings, frames }) => {
      Object.assign(settings.inversion, { method, map: 'ccir' });
      frames[0].points.push(resonance('gyro', 2.02 * satellite.fhMhz));
      Object.assign(frames[1].attributes, { latDeg: null, lonDeg: null, altKm: null });
      Object.assign(frames[2].attributes, { dipDeg: 55, rz12: 80, ig12: 90 });
      frames[2].name = '=1+1, "x"';
    });
    const profiles = snapshot.pass.map(({ inversion }) => inversion.profile);
    expect(profiles.every((profile) => profile.length > 50)).toBe(true);
    expect((await invertedAgain(snapshot)).map(({ profile }) => profile)).toEqual(profiles);
  });

  it('carry fN from a resonance, and say where that is not exact', async () => {
    const { satellite, density } = (await passWith(1)).pass[0].inversion;
    const snapshot = await passWith(1, ({ settings, frames: [frame] }) => {
      settings.inversion.method = method;
      frame.points = frame.points.filter(({ kind }) => !kind.startsWith('cutoff'));
      frame.points.push(resonance('upperHybrid', upperHybridMhz(density.fnMhz, satellite.fhMhz)));
    });
    const [{ peak }] = await invertedAgain(snapshot);
    const shown = snapshot.pass[0].inversion.peak;
    const { notes } = await written(snapshot, 'soundings.csv');
    if (method === 'paper') expect([peak, notes]).toEqual([shown, []]);
    else {
      expect(notes).toEqual([{ code: 'resonances_as_values', count: 1 }]);
      expect(Math.abs(peak.foF2Mhz - shown.foF2Mhz)).toBeLessThan(shown.foF2SigmaMhz / 2);
      expect(Math.abs(peak.hmF2Km - shown.hmF2Km)).toBeLessThan(shown.hmF2SigmaKm / 2);
    }
  });
});

it('gives no result of an unusable or unchecked frame, and says what it left out', async () => {
  const snapshot = await passWith(14, ({ frames }) => {
    carryOver(frames[1], frames[0]);
    frames[2].unusable = 'Spread F';
    frames[13].attributes.timeMs = null;
  });
  const good = [0, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12].map((i) => `f${i}`);
  expect(idsOf(await rows(snapshot, 'profiles.csv'))).toEqual(good);
  expect(idsOf((await json(snapshot, 'profiles.json')).soundings)).toEqual(good);
  expect(idsOf(await rows(snapshot, 'wave-points.csv'))).toEqual(good);
  const series = await bytes(snapshot, 'series.csv');
  expect(idsOf(readSeries(series, { kind: 'fn', heightKm: 600 }).value.rows)).toEqual(good);
  expect((await rows(snapshot, 'series.csv')).slice(1, 3)).toMatchObject([
    { status: 'unchecked', foF2_mhz: null, modelled_below_km: null },
    { status: 'unusable', foF2_mhz: null },
  ]);
  expect((await written(snapshot, 'series.csv')).notes).toEqual([
    { code: 'placeless_left_out', count: 1 },
    { code: 'unchecked_left_out', count: 1 },
  ]);

  // Points need no place.
  const traces = await rows(snapshot, 'traces.csv');
  expect(idsOf(traces)).toEqual([...good, 'f13']);
  expect(traces.at(-1)).toMatchObject({ model_depth_km: null, residual_km: null, used: false });
  const { frames } = openMat(await bytes(snapshot, 'traces.mat'), 'x').value;
  expect(frames.map(({ name }) => name)).toEqual([...good, 'f13']);
});

it('tells automatic points from the operator’s, and the model from the measurement', async () => {
  const snapshot = await passWith(1, ({ frames: [frame] }) => {
    frame.points[3].origin = 'automatic';
    frame.points.unshift(resonance('gyro', 1.7));
  });
  const { points, peak } = snapshot.pass[0].inversion;
  const traces = await rows(snapshot, 'traces.csv');
  expect(traces.filter((row) => row.source !== 'operator')).toMatchObject([
    { source: 'automatic', f_mhz: points[3].frequencyMhz },
  ]);
  expect(await rows(snapshot, 'series.csv')).toMatchObject([{ automatic_points: 1 }]);
  expect(traces.at(-1).residual_km).toBe(points.at(-1).depthKm - points.at(-1).modelDepthKm);
  for (const { h_km, source } of await rows(snapshot, 'profiles.csv')) {
    expect(source).toBe(h_km < peak.hmF2Km ? 'iri' : 'measured');
  }
});

describe('opened again', () => {
  const marked = passWith(14, ({ frames, settings }) => {
    settings.inversion.method = 'smooth';
    settings.waves.toMs = frames[12].attributes.timeMs;
    Object.assign(frames[0], { name: '=A1', simulated: true, leftOutOfWaves: true });
    frames[0].points[3].origin = 'automatic';
  });
  const opened = async (name) =>
    readFile(new File([(await written(await marked, name)).content], name), name);
  async function framesOf(name) {
    const project = emptyProject();
    mergeFiles(project, await opened(name));
    return project.frames;
  }
  const plain = ({ name, simulated, points }) => ({
    name,
    simulated,
    points: points.map(({ id, ...point }) => point),
  });

  it.each(['traces.csv', 'traces.json', 'traces.mat', 'profiles.json'])(
    '%s gives the same points, with their marks',
    async (name) => {
      expect((await framesOf(name)).map(plain)).toEqual((await marked).project.frames.map(plain));
    },
  );

  it.each(['series.csv', 'series.json'])('%s gives the values and their errors', async (name) => {
    const { peak, profile } = (await marked).pass[0].inversion;
    const frames = await framesOf(name);
    expect(frames[0]).toMatchObject({
      name: '=A1',
      simulated: true,
      tabulated: { hmF2Km: { value: peak.hmF2Km, sigma: peak.hmF2SigmaKm } },
    });
    const { fnMhz, fnSigmaMhz } = profile.at(-1);
    expect(frames[0].tabulated.fnMhz.at(-1)).toMatchObject({ value: fnMhz, sigma: fnSigmaMhz });
    expect(frames.flatMap((frame) => (frame.leftOutOfWaves ? frame.name : []))).toEqual([
      '=A1',
      'f13',
    ]);
    const { rows: samples } = readSeries(await bytes(await marked, name), { kind: 'foF2' }).value;
    expect(idsOf(samples.filter(({ leftOut }) => leftOut))).toEqual(['=A1', 'f13']);
  });

  it.each(['profiles.csv', 'waves.csv', 'waves.json', 'wave-points.csv', 'wave-heights.csv'])(
    '%s is named as a result, and not offered as a trace',
    async (name) => expect(await opened(name)).toMatchObject([{ problem: { code: 'own_result' } }]),
  );
});

it('stamps every table and JSON file, and keeps a name text', async () => {
  const snapshot = await passWith(12, ({ frames }) => {
    Object.assign(frames[0], { name: '=A1', simulated: true });
    frames[1].name = '007';
  });
  const stamp = { ionowave_version: VERSION, method: 'paper', mg: 5, map: 'ursi', simulated: true };
  for (const name of ['soundings', 'traces', 'profiles', 'series', 'wave-points']) {
    expect((await rows(snapshot, `${name}.csv`))[0]).toMatchObject({ ...stamp, id: "'=A1" });
  }
  expect(await rows(snapshot, 'waves.csv')).toMatchObject([stamp]);
  for (const name of ['traces', 'profiles', 'series', 'waves']) {
    expect(await json(snapshot, `${name}.json`)).toMatchObject(stamp);
  }
  expect((await json(snapshot, 'series.json')).series.slice(0, 2)).toMatchObject([
    { id: '=A1', foF2_mhz: snapshot.pass[0].inversion.peak.foF2Mhz },
    { id: '007', simulated: false },
  ]);
});

it('gives back an imported series as it came, and claims no inversion for it', async () => {
  const snapshot = await passWith(2, ({ frames }) => {
    const foF2Mhz = { value: 7.5, sigma: 0.1 };
    const fnMhz = [{ heightKm: 400, value: 6, sigma: null }];
    Object.assign(frames[1], { points: [], tabulated: { foF2Mhz, hmF2Km: null, fnMhz } });
  });
  expect(await rows(snapshot, 'series.csv')).toMatchObject([
    { status: 'ok', method: 'paper' },
    { status: 'tabulated', method: 'tabulated', foF2_mhz: 7.5, foF2_sigma_mhz: 0.1, fn_400: 6 },
  ]);
});

it('holds a wavelength only for the quantity on screen', async () => {
  const snapshot = await passWith(20, undefined, [3.25]);
  const [harmonic] = await rows(snapshot, 'waves.csv');
  expect(harmonic.held).toBe(true);
  expect(harmonic.wavelength_deg).toBeCloseTo(3.25, 9);
  expect((await wavesOf(snapshot, 'hmF2')).value.harmonics[0].held).toBe(false);
});

it('writes a calibration that reads as the frame does, with its depth zero', async () => {
  const project = produce(smallBundle(1).project, ({ frames: [frame] }) => {
    frame.depthZeroKm = 20;
    frame.orientation = { ...frame.orientation, mirrored: true };
  });
  const { content, notes } = await written(await snapshotOf(project), 'calibration.json');
  const { frequency, depth } = readCalibration(content).value;
  expect({
    mhz: piecewiseAxis(frequency).valueAt(150),
    km: piecewiseAxis(depth).valueAt(150),
  }).toEqual({ mhz: 3, km: 480 });
  expect(geometryOf(project.frames[0]).readingAt({ x: 150, y: 150 })).toEqual({ mhz: 3, km: 480 });
  expect(notes).toEqual([{ code: 'image_turned' }]);
});

it.each([
  ['soundings.csv', 'no_places'],
  ['calibration.json', 'no_image'],
  ['traces.mat', 'no_traces'],
  ['profiles.json', 'no_profiles'],
  ['series.csv', 'no_profiles'],
  ['section.nc', 'no_profiles'],
  ['waves.json', 'no_waves'],
])('says why there is no %s of an empty frame', async (file, code) => {
  const snapshot = await snapshotOf({ ...emptyProject(), frames: [newFrame('a')] });
  expect((await writeData(snapshot, file)).problem.code).toBe(code);
});
