import { expect, it } from 'vitest';
import { topsideProfile } from './topsideShape';

it.each([0, 0.1])(
  'peaks at hmF2, and far above falls by e in twice the local scale height (growth %f)',
  (scaleHeightGrowth) => {
    const shape = { foF2Mhz: 7, hmF2Km: 300, scaleHeightKm: 50, scaleHeightGrowth };
    const { fn2, bottomKm } = topsideProfile(shape, 1000);
    expect(bottomKm).toBe(700);
    expect(fn2(700)).toBeCloseTo(49, 10);
    expect(Math.max(fn2(699), fn2(701))).toBeLessThan(49);
    expect(1 / Math.log(fn2(0.5) / fn2(-0.5))).toBeCloseTo(2 * (50 + 700 * scaleHeightGrowth), 0);
  },
);
