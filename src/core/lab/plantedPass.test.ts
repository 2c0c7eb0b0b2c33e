import { describe, expect, test } from 'vitest';
import { rootMeanSquare } from '../numerics/basics';
import { analyseWaves } from '../waves/analyse';
import { PAPER_WAVE_SETTINGS } from '../waves/types';
import { PLANTING_RANGES, plantWave, quietTrack } from './plantedPass';

const track = await quietTrack();
const PLANTING = {
  amplitudeMhz: 0.3,
  wavelengthDeg: 10,
  troughMhz: 0,
  noiseMhz: 0,
  stepS: 8,
  lengthDeg: 24,
  seed: 1,
};
const planted = (change) => plantWave(track, { ...PLANTING, ...change });

async function fitted(change, settings = {}) {
  const found = await analyseWaves(planted(change).samples, {
    ...PAPER_WAVE_SETTINGS,
    fit: 'joint',
    ...settings,
  });
  return found.value.harmonics[0];
}

describe('a planted wave', () => {
  test('is found again when there is no noise', async () => {
    const { amplitude, wavelength } = await fitted({});
    expect(amplitude).toBeCloseTo(0.3, 3);
    expect(wavelength).toBeCloseTo(10, 2);
  });

  test('that is sampled too seldom is found as its alias', async () => {
    const change = { wavelengthDeg: 3, stepS: 40 };
    const aliasDeg = 1 / (1 / planted(change).stepDeg - 1 / 3);
    expect(aliasDeg).toBeGreaterThan(7);
    expect((await fitted(change)).wavelength / aliasDeg).toBeCloseTo(1, 1);
  });

  test('that is long is swallowed by a cubic fitted first', async () => {
    const change = { wavelengthDeg: 22 };
    expect((await fitted(change)).amplitude).toBeCloseTo(0.3, 2);
    expect((await fitted(change, { trend: 'cubic', fit: 'paper' })).amplitude).toBeLessThan(0.1);
  });
});

test('a trough passes for a wave, until the wave is fitted beside it', async () => {
  const change = { troughMhz: 1.5, wavelengthDeg: 5 };
  expect((await fitted(change)).wavelength).toBeGreaterThan(10);
  const beside = await fitted(change, { features: 'auto' });
  expect([beside.amplitude, beside.wavelength]).toEqual([
    expect.closeTo(0.3, 2),
    expect.closeTo(5, 1),
  ]);
});

describe('the pass', () => {
  test('is as long as its slider allows, at about 19 s to a degree', () => {
    const lengthDeg = PLANTING_RANGES.lengthDeg[1];
    const { truth, stepDeg } = planted({ lengthDeg, stepS: 76 });
    expect(truth.at(-1).mlatDeg - truth[0].mlatDeg).toBeGreaterThan(lengthDeg - 0.3);
    expect(stepDeg).toBeCloseTo(4, 1);
  });

  test('has the noise asked for, and keeps each sounding’s as the step changes', () => {
    const { samples } = planted({ noiseMhz: 0.2, stepS: 4, lengthDeg: 40 });
    expect(rootMeanSquare(samples.map((s) => s.value - s.trueMhz))).toBeCloseTo(0.2, 1);
    const sparse = planted({ noiseMhz: 0.2, stepS: 12, lengthDeg: 40 }).samples;
    expect(sparse).toEqual(samples.filter((_, i) => i % 3 === 0));
  });
});
