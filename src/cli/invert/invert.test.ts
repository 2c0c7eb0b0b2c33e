import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import Papa from 'papaparse';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { simulatedCases } from '../../../tools/accuracy/simulated';
import { CLI, ionowave, scratchFile, scratchFolder } from '../../../test/cli';
import { readSeries } from '../../formats/table/series';
import { threadsFor } from '../pool';
import { withProgress } from '../progress';

const CASES = simulatedCases(24, 500, { family: 'epstein', count: 16, starts: { X: 0, O: 0 } });

function tables(cases, padding = '') {
  const places = cases.map(({ sounding: { place } }, i) =>
    [`s${i}`, new Date(place.timeMs).toISOString(), place.latDeg, place.lonDeg, place.altKm].join(),
  );
  const points = cases.flatMap(({ sounding }, i) =>
    sounding.points.map((p) => [`s${i}`, p.mode, p.frequencyMhz, p.depthKm].join()),
  );
  return [
    ['--soundings', scratchFile('s.csv', ['id,time,lat,lon,alt_km', ...places].join('\n'))],
    ['--traces', scratchFile('t.csv', ['id,mode,f_mhz,depth_km', ...points].join('\n') + padding)],
  ].flat();
}

const seriesIn = (folder) => readFileSync(join(folder, 'series.csv'), 'utf8');

describe('invert by the smooth method', () => {
  it('is the default, takes both traces, and gives errors that the series carries on', () => {
    const out = scratchFolder();
    const [one] = ionowave('invert', ...tables([CASES[0]]), '--json', '--out', out).json()
      .soundings;
    expect(Math.abs(one.foF2_mhz - CASES[0].foF2Mhz)).toBeLessThan(3 * one.foF2_sigma_mhz);
    expect(Math.abs(one.hmF2_km - CASES[0].hmF2Km)).toBeLessThan(3 * one.hmF2_sigma_km);
    expect(one.hmF2_sigma_km).toBeLessThan(15);
    expect(one.ox_check_km).toBeGreaterThan(0);
    expect(one.points.every((point) => point.used)).toBe(true);
    for (const { source, fn_sigma_mhz } of one.profile) {
      expect(fn_sigma_mhz > 0).toBe(source === 'measured');
    }

    const sigmaOf = (quantity) =>
      readSeries(new TextEncoder().encode(seriesIn(out)), quantity).value.rows[0].sigma;
    expect(
      [{ kind: 'foF2' }, { kind: 'hmF2' }, { kind: 'fn', heightKm: 500 }].map(sigmaOf),
    ).toEqual([
      one.foF2_sigma_mhz,
      one.hmF2_sigma_km,
      one.profile.find((sample) => sample.h_km === 500).fn_sigma_mhz,
    ]);
    expect(readdirSync(out)).toEqual(['series.csv']);
  });

  it('predicts the points of a mode that is left out, and does not use them', () => {
    const [one] = ionowave('invert', ...tables([CASES[0]]), '--modes', 'X', '--json').json()
      .soundings;
    expect(one.points.map((p) => p.used)).toEqual(one.points.map((p) => p.mode === 'X'));
    const middle = one.points.at(-8);
    expect(middle.mode).toBe('O');
    expect(Math.abs(middle.model_depth_km - middle.depth_km)).toBeLessThan(40);
  });
});

describe('the quality of a result', () => {
  const { place, points } = CASES[0].sounding;
  const { latDeg, lonDeg, altKm } = place;
  const at = (seconds, northDeg = 0, riseKm = 0) => [
    new Date(place.timeMs + 1000 * seconds).toISOString(),
    latDeg + northDeg,
    lonDeg,
    altKm + riseKm,
  ];
  const trace = (id, more) =>
    points.map((p) => [id, p.mode, p.frequencyMhz, p.depthKm, more].join());
  const invert = (soundings, traces, ...more) =>
    ionowave(
      'invert',
      ...['--soundings', scratchFile('s.csv', soundings.join('\n'))],
      ...['--traces', scratchFile('t.csv', traces.join('\n'))],
      ...more,
    );

  it('keeps the scaler’s doubt in the JSON, the table and the series, past a row with no place', () => {
    const soundings = ['id,time,lat,lon,alt_km', `lost,${at(0)[0]},,,`, `a,${at(0)}`, `b,${at(0)}`];
    const traces = ['id,mode,f_mhz,depth_km,flags', ...trace('a', 'automatic spread_echoes')];
    const out = scratchFolder();
    const all = [...traces, ...trace('b', ''), ...trace('lost', '')];
    const [lost, a, b] = invert(soundings, all, '--json', '--out', out).json().soundings;
    expect(lost).toMatchObject({
      status: 'failed',
      quality: null,
      message: expect.stringMatching(/no position/),
    });
    expect(a).toMatchObject({ quality: 'doubtful', flags: ['spread_echoes', 'automatic'] });
    expect(b).toMatchObject({ quality: 'good', flags: [], hmF2_km: a.hmF2_km });
    expect(a.hmF2_sigma_km).toBeGreaterThan(2 * b.hmF2_sigma_km);
    expect(new Set(b.profile.map((row) => row.support))).toContain('echo');
    expect(Papa.parse(seriesIn(out).trim(), { header: true }).data).toMatchObject([
      { id: 'lost', lat: '', status: 'failed', quality: '' },
      { id: 'a', quality: 'doubtful', flags: 'spread_echoes automatic' },
      { id: 'b', quality: 'good', flags: '' },
    ]);
    expect(invert(soundings, traces).stdout).toMatch(/^a .* doubtful +spread_echoes automatic$/m);
  });

  it('takes the climb from the neighbouring soundings, and the time from the points', () => {
    const soundings = ['id,time,lat,lon,alt_km', `a,${at(0)}`, `b,${at(16, 1, 16)}`];
    const traces = ['id,mode,f_mhz,depth_km,t_s', ...trace('a', 10)];
    const hmF2Km = (rows) => invert(rows, traces, '--json').json().soundings[0].hmF2_km;
    expect(hmF2Km(soundings) - hmF2Km(soundings.slice(0, 2))).toBeCloseTo(10, 0);
  });

  it('takes solar indices from a file, and says which are forecasts', () => {
    const soundings = ['id,time,lat,lon,alt_km', `a,2026-03-15T12:00Z,${at(0).slice(1)}`];
    const file = scratchFile('ig_rz.dat', '18,9,2026,3,2026,3,2026,90,80,70,100,90,80,');
    const traces = ['id,mode,f_mhz,depth_km,flags', ...trace('a', '')];
    const flagsOf = (...more) =>
      invert(soundings, traces, '--json', ...more).json().soundings[0].flags;
    expect(flagsOf()).toContain('no_indices');
    expect(flagsOf('--indices', file)).toContain('indices_forecast');
    const table = scratchFile('s.csv', soundings.join('\n'));
    const iri = (path) => ionowave('iri', '--soundings', table, '--indices', path, '--json');
    expect(iri(file).json().soundings[0].warnings).toEqual([expect.stringMatching(/forecasts/)]);
    expect(iri(table)).toMatchObject({ status: 1, stderr: expect.stringMatching(/no ig_rz/) });
  });
});

describe('a batch', () => {
  it('gives the same bytes in the same order on three threads, from a table read apart', () => {
    const [alone, shared] = [scratchFolder(), scratchFolder()];
    const first = ionowave('invert', ...tables(CASES), '--json', '--out', alone);
    const large = tables(CASES, `\n# ${'.'.repeat(2e6)}`);
    const second = ionowave('invert', ...large, '--json', '--out', shared, '--threads', '3');
    expect(first.json().soundings.map(({ id }) => id)).toEqual(CASES.map((_, i) => `s${i}`));
    expect(second.stdout).toBe(first.stdout);
    expect(seriesIn(shared)).toBe(seriesIn(alone));
  });

  it('names the line of a fault in a table that is read apart', () => {
    const run = ionowave('invert', ...tables([CASES[0]], `\ns0,Q,1,1\n# ${'.'.repeat(2e6)}`));
    expect(run.status).toBe(1);
    expect(run.stderr).toMatch(/t\.csv, line 34, column mode/);
  });

  it('finishes its series when the reader of its JSON goes away', async () => {
    const out = scratchFolder();
    const run = spawn(process.execPath, [CLI, 'invert', ...tables(CASES), '--json', '--out', out]);
    run.stdout.destroy();
    expect(await once(run, 'exit')).toEqual([0, null]);
    expect(Papa.parse(seriesIn(out).trim(), { header: true }).data).toHaveLength(CASES.length);
  });

  it('stays on one thread when small, and takes every core when large', () => {
    expect([49, 300, 10_000].map((jobs) => threadsFor('invert', jobs, 6))).toEqual([1, 2, 6]);
  });

  it('shows progress only when it runs long', async () => {
    const lines = [];
    const write = vi
      .spyOn(process.stderr, 'write')
      .mockImplementation((text) => lines.push(text) > 0);
    onTestFinished(() => write.mockRestore());
    async function drain(stepMs) {
      let clockMs = 0;
      async function* work() {
        for (let i = 0; i < 10; i++) yield (clockMs += stepMs);
      }
      for await (const result of withProgress(work(), 10, 'soundings', () => clockMs)) {
        expect(result).toBe(clockMs);
      }
    }
    await drain(50);
    expect(lines).toEqual([]);
    await drain(1000);
    expect(lines).toEqual([
      '1 of 10 soundings (10%), about 9 s left\n',
      '6 of 10 soundings (60%), about 4 s left\n',
    ]);
  });
});
