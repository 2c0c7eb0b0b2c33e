import { describe, expect, it } from 'vitest';
import { densityM3 } from '../../physics/plasma';
import { bottomside } from './bottomside';
import { f2Bottomside } from './f2Bottomside';
import { fitValley } from './valley';

const valley = {
  floorOffsetKm: 9,
  widthKm: 16,
  depthPercent: 5,
  topSlopePerKm: 0.014,
  sunIsUp: true,
};
const f1 = { nmF1M3: densityM3(4.5), ledge: 0.4 };
const layers = { nmEM3: densityM3(3), valley, f1, f2: { b0Km: 100, b1: 1.9 } };

/** The peak that puts 90% of NmF1 at this height. */
function peakCrowding(heightKm: number) {
  const curve = f2Bottomside(layers.f2, { foF2Mhz: 6, hmF2Km: 300 });
  return { foF2Mhz: 6, hmF2Km: 300 + heightKm - curve.heightKm(0.9 * f1.nmF1M3) };
}

describe('the E valley', () => {
  it.each([true, false])('has its floor and top where they are asked (sun up: %s)', (sunIsUp) => {
    const { ratio, topKm } = fitValley({ ...valley, sunIsUp });
    expect(topKm).toBe(126);
    expect(ratio(119)).toBeCloseTo(0.95, 12);
    expect(ratio(119.001) - ratio(118.999)).toBeCloseTo(0, 9);
    expect((ratio(126) - ratio(125.9999)) / 1e-4).toBeCloseTo(0.014, 5);
  });

  it.each([{ depthPercent: 0.9 }, { widthKm: 9 }, { topSlopePerKm: 0.5 }])(
    'is left out with %o',
    (change) => expect(fitValley({ ...valley, ...change }).topKm).toBe(110),
  );

  it('narrows by whole kilometres to make room for F1', () => {
    const density = bottomside(layers, peakCrowding(124.5));
    expect(density(119) / layers.nmEM3).toBeCloseTo(0.95, 12);
    expect(density(123.9)).toBeLessThan(layers.nmEM3);
    expect(density(124.1)).toBeGreaterThan(layers.nmEM3);
  });

  it('goes, and F1 with it, where there is no room above the E peak', () => {
    const peak = peakCrowding(109);
    const density = bottomside(layers, peak);
    const plain = bottomside({ ...layers, f1: null, valley: { ...valley, depthPercent: 0 } }, peak);
    for (const heightKm of [112, 119, 130, 160]) expect(density(heightKm)).toBe(plain(heightKm));
  });
});
