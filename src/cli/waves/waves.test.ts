import { readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import Papa from 'papaparse';
import { describe, expect, it } from 'vitest';
import { ionowave, scratchFile, scratchFolder } from '../../../test/cli';
import { hasReferenceData, referencePath, referenceText } from '../../../test/reference/data';
import { cosine, orbitPass, STEP_RAD } from '../../../test/simulated/passes';
import { sum } from '../../core/numerics/basics';
import { DEG, isoTime } from '../../core/place';

const waves = (path, column, ...more) =>
  ionowave('waves', path, '--column', column, '--fit', 'paper', ...more);
const invert = (soundings, traces, out) =>
  ionowave(
    'invert',
    '--soundings',
    soundings,
    '--traces',
    traces,
    '--method',
    'paper',
    '--out',
    out,
  );
const error = (found, truth) => Math.abs(found / truth - 1);

function recomputedPower({ points }) {
  const power = (of) => sum(points.map((point) => of(point) ** 2));
  return power((p) => p.value - p.trend - p.wave) / power((p) => p.value - p.trend);
}

function seriesFile(orbit = {}, edit = (text) => text) {
  const rows = orbitPass(orbit).map(({ id, place: p }, i) =>
    [id, isoTime(p.timeMs), p.latDeg, p.lonDeg, p.altKm, 6 + cosine(0.5, 12, 0)(i)].join(),
  );
  return scratchFile('series.csv', edit(['id,time,lat,lon,alt_km,foF2_mhz', ...rows].join('\n')));
}

describe.skipIf(!hasReferenceData)('waves on the reference data', () => {
  const pass = (name) => referencePath('simulated-pass', name);
  const truthOf = (column) => JSON.parse(referenceText('simulated-pass/truth-waves.json'))[column];

  it.each(['foF2_mhz', 'hmF2_km'])('repeats the fit of the true %s to 1%', (column) => {
    const truth = truthOf(column).sequential_fit_of_truth;
    const fit = waves(pass('truth-series.csv'), column, '--json').json();
    const [wave] = fit.harmonics;
    expect(error(wave.amplitude, truth.amplitude)).toBeLessThan(0.01);
    expect(error(wave.wavelength_deg, truth.wavelength_deg)).toBeLessThan(0.01);
    expect(wave.phase_deg).toBeCloseTo(truth.phase_deg, 1);
    expect(fit.alpha).toBeCloseTo(truth.alpha, 4);
    expect(fit.beta_per_deg).toBeCloseTo(truth.beta_per_deg, 5);
    expect(fit.residual_power).toBeCloseTo(truth.residual_power, 3);
  });

  it.each(['foF2_mhz', 'hmF2_km'])(
    'finds the planted %s by default, and calls it real',
    (column) => {
      const { planted } = truthOf(column);
      const fit = ionowave('waves', pass('truth-series.csv'), '--column', column, '--json').json();
      const [wave] = fit.harmonics;
      expect(fit).toMatchObject({ fit: 'joint', verdict: 'real', suggested_harmonics: 1 });
      expect(error(wave.amplitude, planted.amplitude)).toBeLessThan(0.1);
      expect(error(wave.wavelength_deg, planted.wavelength_deg)).toBeLessThan(0.04);
      expect(Math.abs(wave.amplitude - planted.amplitude)).toBeLessThan(wave.amplitude_ci95);
      expect(Math.abs(wave.phase_deg - planted.phase_deg)).toBeLessThan(wave.phase_ci95_deg);
      expect(fit.false_alarm_probability).toBeLessThan(0.05);
      expect(fit.residual_power).toBeCloseTo(recomputedPower(fit), 12);
    },
  );

  it('recovers the planted waves from trace points', () => {
    const out = scratchFolder();
    expect(invert(pass('soundings.csv'), pass('traces.csv'), out).status).toBe(0);
    for (const column of ['foF2_mhz', 'hmF2_km']) {
      const { planted } = truthOf(column);
      const [wave] = waves(join(out, 'series.csv'), column, '--json').json().harmonics;
      expect(error(wave.amplitude, planted.amplitude)).toBeLessThan(0.2);
      expect(error(wave.wavelength_deg, planted.wavelength_deg)).toBeLessThan(0.08);
    }
  });

  it.each([
    ['1969-02-03', 27],
    ['1969-02-04', 18],
  ])('fits the ISIS-1 pass of %s, with the P of its own points', (date, count) => {
    const path = referencePath(`real/isis1-series/${date}.csv`);
    for (const more of [[], ['--harmonics', '3'], ['--trend', 'cubic']]) {
      const fit = waves(path, 'foF2_mhz', '--json', ...more).json();
      expect(fit.points).toHaveLength(count);
      expect(fit.residual_power).toBeCloseTo(recomputedPower(fit), 12);
      expect(fit.residual_power).toBeLessThan(0.8);
    }
  });
});

describe('waves', () => {
  it('takes the IRI trend and one harmonic by default, and skips empty values', () => {
    const path = seriesFile({}, (text) => text.replace(/^(s7,.*,).*$/m, '$1'));
    const fit = waves(path, 'foF2_mhz', '--json').json();
    expect(fit).toMatchObject({ trend: 'iri', abscissa: 'mlat', against_height: null });
    expect(fit.harmonics).toMatchObject([{ share_of_pass: expect.closeTo(0.25, 2) }]);
    expect(fit.points).toHaveLength(48);
    expect(fit.residual_power).toBeCloseTo(recomputedPower(fit), 12);
    expect(waves(path, 'foF2_mhz').stdout).toContain(fit.harmonics[0].wavelength_deg.toFixed(2));
    const ccir = waves(path, 'foF2_mhz', '--json', '--map', 'ccir').json();
    expect(ccir.points[0].iri).not.toBeCloseTo(fit.points[0].iri, 2);
  });

  it('falls back to distance on a pass that turns, unless Φ was asked for', () => {
    const path = seriesFile({ startDeg: 75, count: 80 });
    const run = waves(path, 'foF2_mhz', '--json');
    expect(run.stderr).toMatch(/line \d+: .*the pass turns/);
    expect(run.json()).toMatchObject({
      abscissa: 'distance',
      beta_per_deg: null,
      harmonics: [
        { wavelength_deg: null, phase_deg: null, share_of_pass: expect.closeTo(12 / 79, 2) },
      ],
    });
    expect(waves(path, 'foF2_mhz', '--abscissa', 'mlat').status).toBe(1);
  });

  it.each([
    [/series\.csv: Too few points/, { count: 5 }, undefined],
    [/series\.csv: The series is constant/, {}, (text) => text.replace(/,[\d.]+$/gm, ',6')],
    [/series\.csv, line 3: .*same time/, {}, (text) => text.replace('17:06:38', '17:06:30')],
    [/line 2: .*solar indices/, { start: '2028-01-01T00:00Z' }, undefined],
    [/line 1: The header lacks foF2_mhz/, {}, (text) => text.replace('foF2', 'foE')],
  ])('exits with 1 and says %s', (message, orbit, edit) => {
    const { status, stdout, stderr } = waves(seriesFile(orbit, edit), 'foF2_mhz', '--json');
    expect([status, stdout]).toEqual([1, '']);
    expect(stderr).toMatch(message);
  });

  it.each([
    's.csv --fit paper',
    's.csv --column foF2_mhz --fit both',
    's.csv --column foF2_mhz --fit paper --harmonics 6',
    's.csv --column lat --fit paper',
    '--column foF2_mhz --fit paper',
  ])('exits with 2 for “%s”', (args) => {
    expect(ionowave('waves', ...args.split(' ')).status).toBe(2);
  });
});

describe('waves with other columns', () => {
  /** A wave beside a trough. Sounding 5 is doubtful, and the last has no place and no values. */
  function table(source = 'tle') {
    const rows = orbitPass({ count: 30, periodS: 13 }).map(({ id, place: p }, i) => {
      const value =
        2 + cosine(0.1, 6, 0)(i) - 0.6 * Math.exp(-(((i - 18) / 3) ** 2)) + 0.02 * Math.sin(i * i);
      const doubts = i === 5 ? 'doubtful,spread_echoes' : 'good,';
      return [
        id,
        isoTime(p.timeMs),
        p.latDeg,
        p.lonDeg,
        p.altKm,
        value,
        value,
        doubts,
        source,
      ].join();
    });
    const header = 'id,time,lat,lon,alt_km,fn_sat_mhz,tec,quality,flags,position_source';
    return scratchFile(
      'series.csv',
      [header, ...rows, 'last,1988-05-31T18:00:00Z,,,,,,,,'].join('\n'),
    );
  }

  it('fits N at the satellite beside a trough, without the doubtful sounding', () => {
    const more = ['--features', 'auto', '--leave-out-doubtful', '--json'];
    const fit = ionowave('waves', table(), '--column', 'ne_sat', ...more).json();
    expect(fit).toMatchObject({
      unit: 'm⁻³',
      trend: 'iri',
      verdict: 'real',
      wavelength_height_km: 960,
    });
    expect(fit.features[0]).toMatchObject({
      kind: 'trough',
      centre_deg: expect.closeTo(fit.points[18].mlat_deg, 0),
    });
    expect(fit.points[5]).toMatchObject({
      used: false,
      quality: 'doubtful',
      flags: ['spread_echoes'],
    });
    const peak = fit.spectrum.reduce((a, b) => (b.amplitude > a.amplitude ? b : a));
    expect(error(peak.wavelength_km, fit.harmonics[0].wavelength_km)).toBeLessThan(0.02);
    expect(peak.amplitude).toBeGreaterThan(peak.significance_level);
    expect(fit.detectable_amplitude[8].amplitude).toBeLessThan(fit.harmonics[0].amplitude);
    expect(fit.wavelet.rows[0].in_edge_zone.filter(Boolean).length).toBeLessThan(20);
    expect(fit.wavelet.rows.at(-1).in_edge_zone).not.toContain(false);
  });

  it('takes the cubic for any other column, and warns of doubts and estimated places', () => {
    const { stdout, stderr } = ionowave('waves', table('station'), '--column', 'tec');
    expect(stdout).toMatch(
      /^tec against distance[^]*Trend: cubic[^]*a trough at \d+ km[^]*--features auto/,
    );
    expect(stderr).toMatch(/no such quantity[^]*1 of 30[^]*are estimated/);
  });
});

describe('waves with errors and heights', () => {
  /** N is 5% wavy, and its crest moves on by one sounding every 100 km. Sounding 20 is wrong. */
  function table(sigmaOf = (i) => (i === 20 ? 3 : 0.02)) {
    const heightsKm = [300, 400, 450, 500, 550, 600];
    const fnMhz = (i, km) =>
      (2400 / km) * Math.sqrt(1 + cosine(0.05, 12, km / 100)(i) + 0.002 * Math.sin(i * i));
    const rows = orbitPass().map(({ id, place: p }, i) => [
      ...[id, isoTime(p.timeMs), p.latDeg, p.lonDeg, p.altKm, 320],
      ...[6 + cosine(0.2, 12, 0)(i) + (i === 20 ? 3 : 0), sigmaOf(i), 0.06],
      ...heightsKm.map((km) => fnMhz(i, km)),
    ]);
    const header = 'id,time,lat,lon,alt_km,hmF2_km,foF2_mhz,foF2_sigma_mhz,fn_400_sigma';
    const lines = [[header, ...heightsKm.map((km) => `fn_${km}`)], ...rows];
    return scratchFile('series.csv', lines.map((cells) => cells.join()).join('\n'));
  }
  const joint = (path, column, ...more) =>
    ionowave('waves', path, '--column', column, '--trend', 'cubic', ...more);

  it('weights by the sigma column, and still has the P of its own points', () => {
    const fit = joint(table(), 'foF2_mhz', '--json').json();
    expect(error(fit.harmonics[0].amplitude, 0.2)).toBeLessThan(0.01);
    expect(fit.points[20]).toMatchObject({ sigma: 3, weight: expect.closeTo(0, 3) });
    expect(fit.residual_power).toBeCloseTo(recomputedPower(fit), 12);
    expect(fit.trends.map(({ trend }) => trend)).toEqual(['iri', 'cubic']);
    expect(fit.trends[1].harmonics).toEqual(fit.harmonics);
  });

  it('names the line of a negative error', () => {
    const run = joint(
      table((i) => (i === 2 ? -1 : 0.02)),
      'foF2_mhz',
    );
    expect([run.status, run.stderr]).toEqual([1, expect.stringMatching(/line 4: .*0 or more/)]);
  });

  it('works out the error of N, and follows the wave up the measured heights', () => {
    const fit = joint(table(), 'ne_400', '--against-height', '--json').json();
    const [{ sigma, value }] = fit.points;
    expect(sigma / value).toBeCloseTo((2 * 0.06) / Math.sqrt(value / 1.24e10), 6);
    const [{ heights, tilt_deg }] = fit.against_height;
    expect(heights.map((at) => at.h_km)).toEqual([400, 450, 500, 550, 600]);
    expect(heights[2].relative_amplitude).toBeCloseTo(0.05, 2);
    const stepKm = STEP_RAD * (6371 + 500);
    expect(Math.abs(tilt_deg - Math.atan(stepKm / 100) / DEG)).toBeLessThan(1);
    const { stdout } = joint(table(), 'ne_400', '--against-height');
    expect(stdout).toMatch(/probably real[^]*Tilt of the fronts: (29|30) ±/);
  });

  it('says so if the table has no heights', () => {
    const run = joint(seriesFile(), 'foF2_mhz', '--against-height');
    expect([run.status, run.stderr]).toEqual([1, expect.stringMatching(/No height is measured/)]);
  });
});

describe('invert --out', () => {
  const SOUNDINGS = `id,time,lat,lon,alt_km,file,calibration,fh_sat_mhz
=b,1988-05-31 17:06:38,42.5,38,960,images/b.png,c.json,0.9
a,1988-05-31 17:06:30,42,38,960,,,`;
  const TRACES = 'id,mode,f_mhz,depth_km\n';

  it('keeps every row, with paths that lead to the same files', () => {
    const soundings = scratchFile('soundings.csv', SOUNDINGS);
    const out = join(scratchFolder(), 'new', 'folder');
    expect(invert(soundings, scratchFile('traces.csv', TRACES), out).status).toBe(0);
    const text = readFileSync(join(out, 'series.csv'), 'utf8');
    const rows = Papa.parse(text.trim(), { header: true }).data;
    expect(rows).toMatchObject([
      { id: "'=b", time: '1988-05-31T17:06:38Z', fh_sat_mhz: '0.9', status: 'failed', fn_960: '' },
      { id: 'a', file: '', foF2_mhz: '' },
    ]);
    expect(resolve(out, rows[0].file)).toBe(join(dirname(soundings), 'images/b.png'));
    expect(resolve(out, rows[0].calibration)).toBe(join(dirname(soundings), 'c.json'));
  });

  it('overwrites no input, and names a folder that is a file', () => {
    const soundings = scratchFile('series.csv', SOUNDINGS);
    const traces = join(dirname(soundings), 'traces.csv');
    writeFileSync(traces, TRACES);
    expect(invert(soundings, traces, dirname(soundings)).status).toBe(2);
    expect(readFileSync(soundings, 'utf8')).toBe(SOUNDINGS);
    expect(invert(soundings, traces, traces).stderr).toMatch(/a file, not a folder/);
  });
});
