import { describe, expect, it } from 'vitest';
import { dipoleField } from '../../../../test/simulated/media';
import { linearThrough } from '../../numerics/interpolate';
import { groundDepthKm } from '../../physics/ground';
import { virtualDepthKm } from '../../physics/virtualDepth';
import { groundCurves, traceCurves } from './forward';
import { mediumOf } from './layers';
import { descentOf, LEVELS, MIDDLES, topU } from './trial';

const ALT_KM = 1200;

/** A topside with a ledge halfway up, and the same by depth. */
function topside(foF2Mhz: number, fnSatMhz: number) {
  const shape = MIDDLES.map((v) => 4.6 + 2 * v + 0.5 * Math.exp(-(((v - 0.55) / 0.1) ** 2)));
  const trial = { foF2Mhz, fnSatMhz, shape };
  const { depthsKm } = descentOf(trial);
  const levelAt = linearThrough(depthsKm, LEVELS);
  const fn2 = (z: number) => foF2Mhz ** 2 * Math.exp(-((topU(trial) * levelAt(z)) ** 2));
  return { trial, profile: { fn2, kinksKm: depthsKm.slice(1, -1), bottomKm: depthsKm.at(-1)! } };
}

describe('the quick forward model', () => {
  it.each([
    [2, 8, 0.9],
    [10, 3, 0.2],
    [40, 8, 0.9],
    [88, 8, 0.9],
  ])(
    'is within 1.5 percent of the exact one at θ = %i°, foF2 = %i MHz',
    (thetaDeg, foF2Mhz, fnSatMhz) => {
      const field = dipoleField(0.9, thetaDeg);
      const { trial, profile } = topside(foF2Mhz, fnSatMhz);
      for (const { mode, frequenciesMhz, depthsKm } of traceCurves(
        mediumOf(field, ALT_KM),
        trial,
      )) {
        const misses = frequenciesMhz.slice(1).map((mhz, j) => {
          const wave = { mode: mode as 'O' | 'X', frequencyMhz: mhz * (1 - 1e-9) };
          return Math.abs(depthsKm[j + 1] / virtualDepthKm(wave, field, profile)! - 1);
        });
        expect(Math.max(...misses)).toBeLessThan(0.015);
      }
    },
  );

  it('puts the ground’s echoes within 6 km of the exact ones', () => {
    const field = dipoleField(0.9, 30);
    const { trial, profile } = topside(6, 0.9);
    const ground = { widthsKm: [70, 70], depthKm: ALT_KM };
    for (const curve of groundCurves(mediumOf(field, ALT_KM), trial, ground)) {
      const mode = curve.mode === 'GO' ? 'O' : 'X';
      curve.frequenciesMhz.forEach((frequencyMhz, j) => {
        const bottomside = { widthKm: 70, floorShare: 0 };
        const exactKm = groundDepthKm({ mode, frequencyMhz }, field, profile, ALT_KM, bottomside);
        expect(Math.abs(curve.depthsKm[j] - exactKm!)).toBeLessThan(6);
      });
    }
  });
});
