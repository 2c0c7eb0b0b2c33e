import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { ionowave, scratchFolder } from '../../../test/cli';
import { hasReferenceData, referencePath, referenceRows } from '../../../test/reference/data';
import { alouetteFilm, DIGITAL, digitalTraceMissPx } from '../../../test/reference/ionograms';
import { invertSounding } from '../../core/inversion/inversion';
import { DEFAULT_SETTINGS } from '../../core/inversion/sounding';
import { scaleFrame } from './frame';

function expectPeaks(folder: string, truths: number[][], km: number) {
  const soundings = ['--soundings', join(folder, 'soundings.csv')];
  const traces = join(folder, 'found.csv');
  expect(ionowave('scale', ...soundings, '--out', traces).status).toBe(0);
  const inverted = ionowave('invert', ...soundings, '--traces', traces, '--json').json().soundings;
  expect(inverted.map(({ status }) => status)).toEqual(truths.map(() => 'ok'));
  truths.forEach(([foF2Mhz, hmF2Km], i) => {
    expect(Math.abs(inverted[i].foF2_mhz / foF2Mhz - 1)).toBeLessThan(0.02);
    expect(Math.abs(inverted[i].hmF2_km - hmF2Km)).toBeLessThan(km);
  });
}

describe.skipIf(!hasReferenceData)('scaling the reference data', { timeout: 120_000 }, () => {
  it('takes both simulated CDF files to their peaks, the second by its markers alone', () => {
    const out = scratchFolder();
    const files = ['3748', '3810'].map((end) =>
      referencePath(`cdf/simulated/i2_av_sim_197507615${end}_v01.cdf`),
    );
    ionowave('import', ...files, '--out', out);
    // prettier-ignore
    expectPeaks(out, [[6.4, 270], [6.3, 272]], 25);
  });

  it('takes the simulated tape’s frames to their peaks', () => {
    const out = scratchFolder();
    ionowave('import', referencePath('simulated-recording/three-frames.wav'), '--out', out);
    const truths = referenceRows('simulated-pass/truth-series.csv').slice(0, 3);
    const table = join(out, 'soundings.csv');
    const placed = truths.reduce(
      (text, { time, lat, lon, alt_km }) => text.replace(',,,,,', `,${[time, lat, lon, alt_km]},`),
      readFileSync(table, 'utf8'),
    );
    writeFileSync(table, placed);
    const peaks = truths.map((row) => [row.foF2_mhz, row.hmF2_km]);
    expectPeaks(out, peaks, 20);
  });

  it('follows the X trace of the real digital ionogram, and says that it fades', async () => {
    const { status, points } = await scaleFrame(DIGITAL);
    expect(status).toBe('good');
    expect(points.at(-1).flags).toContain('faded');
    expect(digitalTraceMissPx(points)).toBeLessThan(3);
  });

  it('tells the O cusp from the X cusp on real film with spread and ground echoes', async () => {
    const film = alouetteFilm('spread-and-ground-echo.png');
    const { points } = await scaleFrame(film);
    const { peak } = await invertSounding({ ...film.sounding, points }, DEFAULT_SETTINGS);
    expect(Math.abs(peak.foF2Mhz - 5.35)).toBeLessThan(0.15);
  });

  it('finds the markers and cusps of real film, and doubts its missing start', async () => {
    const film = alouetteFilm('clean-cusps.png');
    const { status, reasons, points } = await scaleFrame(film);
    expect(status).toBe('doubtful');
    expect(reasons.join()).toMatch(/No echo comes from/);
    // The model-labelled ends, x = 1590 and 1700, by the markers at 9.5 and 10.5 MHz.
    const endMhz = (mode: string) => points.findLast((p) => p.mode === mode).frequencyMhz;
    expect(Math.abs(endMhz('O') - 9.47)).toBeLessThan(0.1);
    expect(Math.abs(endMhz('X') - 10.19)).toBeLessThan(0.1);
  });

  it('gives no trace on a real scan with no echo', async () => {
    const film = alouetteFilm('full-size-no-echo.jpg');
    expect(await scaleFrame(film)).toMatchObject({ status: 'no_echo', points: [] });
  });
});
