import { get } from 'node:http';
import { describe, expect, it, onTestFinished } from 'vitest';
import { serveBuilt } from '../../tools/browser/serveBuilt';
import { ionowave, scratchFile } from '../../test/cli';
import { demoPass } from '../core/simulation/demoPass';

const [frame] = (await demoPass()).frames;
const HEADER = 'id,time,lat,lon,alt_km';
const ROW = '1988-05-31T17:06:30Z,42,38,960';
const TRACES = [
  'id,mode,f_mhz,depth_km',
  ...frame.points.map((p) => `a,${p.mode},${p.frequencyMhz},${p.depthKm}`),
].join('\n');

const invert = (soundings, ...more) =>
  ionowave(
    'invert',
    '--soundings',
    scratchFile('s.csv', soundings),
    '--traces',
    scratchFile('t.csv', TRACES),
    ...more,
  );

describe('invert', () => {
  it('writes the documented JSON, with a row for a sounding that has no points', () => {
    const run = invert(`${HEADER}\na,${ROW}\nb,${ROW}`, '--method', 'paper', '--json');
    const [a, b] = run.json().soundings;
    expect(run.status).toBe(0);
    expect(a).toMatchObject({
      id: 'a',
      status: 'ok',
      fh_sat_mhz: expect.closeTo(0.87, 1),
      dip_deg: expect.closeTo(58, -1),
    });
    expect(a.foF2_mhz / frame.truth.foF2Mhz).toBeCloseTo(1, 1);
    expect(a.mlat_deg).toBeCloseTo(frame.truth.mlatDeg, 6);
    expect(a.profile[0]).toMatchObject({ h_km: 100, source: 'iri' });
    expect(a.profile.at(-1)).toMatchObject({
      h_km: 960,
      source: 'measured',
      fn_mhz: expect.closeTo(a.fn_sat_mhz, 9),
    });
    expect(a.profile.at(-1).ne_m3 / a.fn_sat_mhz ** 2).toBeCloseTo(1.24e10, -1);
    expect(a.points.map((p) => p.used)).toEqual(frame.points.map((p) => p.mode === 'X'));
    expect(a.points.at(-1)).toMatchObject({
      mode: 'O',
      model_depth_km: expect.closeTo(a.points.at(-1).depth_km, -2),
    });
    expect(b).toMatchObject({
      status: 'failed',
      foF2_mhz: null,
      hmF2_km: null,
      profile: [],
      points: [],
    });
    expect(run.stderr).toContain(`b: ${b.message}`);
  });

  it('takes fH and the dip from the table', () => {
    const run = invert(
      `${HEADER},fh_sat_mhz,dip_deg\na,${ROW},0.9,50`,
      '--method',
      'paper',
      '--json',
    );
    expect(run.json().soundings[0]).toMatchObject({ status: 'ok', fh_sat_mhz: 0.9, dip_deg: 50 });
  });

  it('prints a table without --json', () => {
    expect(invert(`${HEADER}\na,${ROW}`, '--method', 'paper').stdout).toMatch(
      /^id +status +foF2_mhz.*\na +ok +8\.\d\d /,
    );
  });

  it('exits with 1 and names the file, line and cause of unusable input', () => {
    const run = invert(
      `${HEADER}\na,${ROW}\nb,1988-05-31T17:06:38Z,95,38,960`,
      '--method',
      'paper',
    );
    expect([run.status, run.stdout]).toEqual([1, '']);
    expect(run.stderr).toMatch(/s\.csv, line 3, column lat: Latitude is 95°/);
    expect(ionowave('iri', '--soundings', 'nowhere.csv')).toMatchObject({
      status: 1,
      stderr: 'nowhere.csv: There is no such file.\n',
    });
  });

  it.each([
    ['--method paper --modes OX'],
    ['--method best'],
    ['--method paper --mg 1'],
    ['--colour'],
  ])('exits with 2 on %s', (flags) =>
    expect(invert(`${HEADER}\na,${ROW}`, ...flags.split(' ')).status).toBe(2),
  );
});

describe('iri', () => {
  const iri = (table) => ionowave('iri', '--soundings', scratchFile('s.csv', table), '--json');

  it('gives free and pinned profiles from 100 km up', () => {
    const table = `${HEADER},map,pin_foF2_mhz,pin_hmF2_km\nu,${ROW},,,\nc,${ROW},ccir,,\np,${ROW},,9,350`;
    const [ursi, ccir, pinned] = iri(table).json().soundings;
    // The IRI-2007 Fortran gives 7.668 MHz and 315.5 km here.
    expect(ursi).toMatchObject({
      foF2_mhz: expect.closeTo(7.668, 2),
      hmF2_km: expect.closeTo(315.5, 0),
    });
    expect(ursi.profile).toHaveLength(87);
    expect(ccir.foF2_mhz).not.toBe(ursi.foF2_mhz);
    expect(pinned.profile.find((sample) => sample.h_km === 350).fn_mhz).toBeCloseTo(9, 9);
  });

  it('asks for the indices outside their table, and takes them', () => {
    const late = 'a,2028-05-31T17:06:30Z,42,38,960';
    expect(iri(`${HEADER}\n${late}`)).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/line 2: .*Rz12 and IG12/),
    });
    expect(iri(`${HEADER},rz12,ig12\n${late},100,110`).json().soundings[0].status).toBe('ok');
  });
});

describe('serve', () => {
  it('serves the app on 127.0.0.1 and nothing else, and says when its port is taken', async () => {
    const { url, stop } = await serveBuilt();
    onTestFinished(stop);
    const { hostname, port } = new URL(url);
    const statusOf = (path) =>
      new Promise((done) =>
        get({ hostname, port, path }, (response) => done(response.resume().statusCode)),
      );
    expect(hostname).toBe('127.0.0.1');
    expect(await (await fetch(url)).text()).toContain('<title>Ionowave</title>');
    expect(
      await Promise.all(
        ['/icon.svg', '/../cli/ionowave.js', '/%2e%2e/cli/ionowave.js'].map(statusOf),
      ),
    ).toEqual([200, 404, 404]);
    expect(ionowave('--port', port)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(`Port ${port} is in use`),
    });
  });
});
