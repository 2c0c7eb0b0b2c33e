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

test('a peak thinner than the model’s E layer is warned of', async () => {
  const fnMhz = (heightKm) => 2 * Math.exp(-(((heightKm - 300) / 600) ** 2));
  const waves = [0.8, 1, 1.2, 1.4, 1.6, 1.75, 1.85, 1.92, 1.96, 1.98].map((frequencyMhz) => ({
    mode: 'O',
    frequencyMhz,
  }));
  async function warningsAt(hour: number) {
    const at = { ...place, timeMs: Date.UTC(1988, 4, 31, hour) };
    const depths = library.virtualDepthsKm(at, { hmF2Km: 300, fnMhz }, waves).value;
    const points = waves.map((wave, i) => ({ ...wave, depthKm: depths[i] }));
    const { warnings } = await library.invert({ place: at, points, fnSatMhz: fnMhz(at.altKm) });
    return warnings.map(({ code }) => code);
  }
  expect(await warningsAt(9)).toEqual(['peak_under_e_layer']);
  expect(await warningsAt(22)).toEqual([]);
});
