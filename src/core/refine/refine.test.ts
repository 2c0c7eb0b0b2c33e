import { describe, expect, test } from 'vitest';
import { passOffIri } from '../../../test/simulated/archive';
import { mean } from '../numerics/basics';
import { BiasTable } from './bias';
import { compareWithIri } from './compare';
import { fitTopside } from './fit';

const compared = (profiles) => Promise.all(profiles.map((each) => compareWithIri(each, 'ursi')));

async function biasOf(planted) {
  const table = new BiasTable();
  for (const day of [0, 1, 2]) table.addPass(await compared(await passOffIri({ day, ...planted })));
  return table.rows();
}

describe('the fit of NeQuick’s topside', () => {
  const planted = { scale: 1.3, growth: 0.2 };

  test('recovers a planted H0 and g through 2% of noise', async () => {
    for (const { fit, iriPeakScaleKm } of await compared(
      await passOffIri({ ...planted, noise: 0.02 }),
    )) {
      expect(Math.abs(fit.peakScaleKm / iriPeakScaleKm - 1.3)).toBeLessThan(0.03);
      expect(Math.abs(fit.growth - 0.2)).toBeLessThan(0.005);
      expect(fit.misfit).toBeCloseTo(0.02, 1);
    }
  });

  test('recovers them with no peak, and says that its peak is fitted', async () => {
    const [{ peak, profile }] = await passOffIri(planted);
    const whole = fitTopside({ altKm: 960, peak, profile });
    const fit = fitTopside({ altKm: 960, peak: null, profile: profile.slice(3) });
    expect([whole.peakIsFitted, fit.peakIsFitted]).toEqual([false, true]);
    expect(fit.peakScaleKm).toBeCloseTo(whole.peakScaleKm, 0);
    expect(fit.growth).toBeCloseTo(0.2, 2);
    expect(fit.hmF2Km).toBeCloseTo(peak.hmF2Km, 0);
  });

  test('gives nothing for a short profile, or one that ends far above its peak', async () => {
    const [{ peak, profile }] = await passOffIri(planted);
    expect(fitTopside({ altKm: 960, peak, profile: profile.slice(0, 12) })).toBeNull();
    expect(fitTopside({ altKm: 960, peak: null, profile: profile.slice(30) })).toBeNull();
  });
});

describe('the bias table', () => {
  test('finds no bias in IRI itself', async () => {
    for (const { free } of await biasOf({})) expect(free.ratio).toBeCloseTo(1, 9);
  });

  test('tells an error of the peak from one of the shape', async () => {
    const rows = await biasOf({ density: 1.4 });
    for (const { pinned } of rows) expect(pinned.ratio).toBeCloseTo(1, 9);
    expect(rows[0].free.ratio).toBeCloseTo(1.4, 1);
    const thick = await biasOf({ scale: 1.3 });
    expect(thick[0].pinned.ratio).toBeLessThan(1.05);
    expect(thick.at(-1).pinned.ratio).toBeGreaterThan(1.3);
  });

  test('puts an error in the bin of its height, latitude and local time, with counts and spread', () => {
    const table = new BiasTable();
    const sounding = (log: number, mlatDeg = -20, localTimeH = 13) => ({
      ...{ mlatDeg, localTimeH, heightsKm: [490, 500, 590] },
      ...{ free: [0, log - 0.05, log + 0.05], pinned: null },
    });
    table.addPass([sounding(0.1), sounding(0.1), sounding(0, 40), sounding(0, -20, 1)]);
    table.addPass([sounding(0.3), sounding(0.3)]);
    const [off, ...others] = table.rows().filter(({ free }) => Math.abs(free.ratio - 1) > 1e-9);
    expect(others).toEqual([]);
    expect(off).toMatchObject({
      from: { heightKm: 500, mlatDeg: -30, localTimeH: 12 },
      free: { soundings: 4, passes: 2 },
      pinned: null,
    });
    expect(off.free.ratio).toBeCloseTo(Math.exp(mean([0.1, 0.3])), 9);
    expect(off.free.spread).toBeCloseTo(Math.sqrt(0.04 / 3), 9);
    expect(off.free.sigma).toBeCloseTo(0.1, 9);
  });
});
