import { expect, test } from 'vitest';
import * as library from '.';

const place = { timeMs: Date.UTC(1988, 4, 31), latDeg: 42, lonDeg: 38, altKm: 960 };
const topside = { hmF2Km: 300, fnMhz: (heightKm) => 8 * Math.exp((300 - heightKm) / 400) };

test('no public name is lost', () => {
  expect(Object.keys(library)).toEqual(
    expect.arrayContaining([
      'VERSION',
      'densityM3',
      'describeInversionProblem',
      'describeWaveProblem',
      'fitWaves',
      'invert',
      'loadIri',
      'plasmaFrequencyMhz',
      'virtualDepthsKm',
    ]),
  );
});

test('a wave below the cut-off or above foF2 gives no echo, and one between seems too deep', () => {
  const waves = [1, 4, 9].map((frequencyMhz) => ({ mode: 'O', frequencyMhz }));
  const [below, between, above] = library.virtualDepthsKm(place, topside, waves).value;
  expect([below, above]).toEqual([null, null]);
  expect(between).toBeGreaterThan(660 - 400 * Math.LN2);
});

test('bad data are a problem with its cause', async () => {
  const { problem } = library.virtualDepthsKm({ ...place, latDeg: 95 }, topside, []);
  expect(library.describeInversionProblem(problem)).toContain('Latitude is 95');
  expect(await library.invert({ place, points: [] })).toMatchObject({ status: 'failed' });
  expect(await library.fitWaves([])).toMatchObject({ problem: { code: 'too_few_points' } });
});

test('a misspelt setting is refused', async () => {
  const sounding = { place, points: [] };
  await expect(library.invert(sounding, { method: 'Paper' })).rejects.toThrow('smooth or paper');
  await expect(library.fitWaves([], { harmonic: 2 })).rejects.toThrow('no setting “harmonic”');
});
