import { describe, expect, it } from 'vitest';
import { groundDepthKm, slabKm } from './ground';

const NO_FIELD = { fhMhz: () => 0, cos2Theta: () => 0.5 };
/** A parabola of half thickness 200 km, whose peak of 5 MHz lies 200 km down. */
const PARABOLA = { fn2: (z) => 25 * (1 - (1 - z / 200) ** 2), kinksKm: [], bottomKm: 200 };
const SLAB = { widthKm: 50, floorShare: 1 };
const groundKm = (frequencyMhz) =>
  groundDepthKm({ mode: 'O', frequencyMhz }, NO_FIELD, PARABOLA, 500, SLAB);

describe('a ground echo', () => {
  it.each([5.01, 6, 20])('has the closed form of a parabola over a slab at %d MHz', (fMhz) => {
    const ratio = 5 / fMhz;
    const expectedKm = (200 * Math.atanh(ratio)) / ratio + 210 / Math.sqrt(1 - ratio ** 2) + 90;
    expect(groundKm(fMhz)).toBeCloseTo(expectedKm, 1);
  });

  it('does not come below the critical frequency', () => {
    expect([1, 4.99, 5].map(groundKm)).toEqual([null, null, null]);
  });

  it('crosses the content of half a Gaussian and a floor', () => {
    const expectedKm = 0.2 * 300 + (0.8 * 50 * Math.sqrt(Math.PI)) / 2;
    expect(slabKm({ widthKm: 50, floorShare: 0.2 }, 300)).toBeCloseTo(expectedKm, 2);
  });
});
