import { describe, expect, it } from 'vitest';
import { dipoleField } from '../../../../test/simulated/media';
import { evenSteps, linearThrough } from '../../numerics/interpolate';
import { virtualDepthKm } from '../../physics/virtualDepth';
import { forwardModel, peakDepthKm, traceCurves } from './forward';
import { COEFFICIENT_LEVELS, SPANS } from './quadrature';
import { topU } from './trial';

/** A topside with a ledge halfway up. */
const shape = COEFFICIENT_LEVELS.map(
  (v) => 5.3 + 2 * v + 0.5 * Math.exp(-(((v - 0.55) / 0.1) ** 2)),
);
const trial = { foF2Mhz: 8, fnSatMhz: 0.9, shape };

/** The same profile by depth, summed from its spline in small steps. */
function byDepth() {
  const levels = evenSteps(1, 0, 4000);
  const depthsKm = [0];
  for (let i = 1; i < levels.length; i++) {
    const at = ((levels[i - 1] + levels[i]) / 2) * SPANS;
    const [a, b, c] = shape.slice(Math.floor(at)).map(Math.exp);
    const t = at % 1;
    const stretchKm = (a * (1 - t) ** 2) / 2 + b * (0.5 + t * (1 - t)) + (c * t * t) / 2;
    depthsKm.push(depthsKm[i - 1] + stretchKm / 4000);
  }
  const levelAt = linearThrough(depthsKm, levels);
  const fn2 = (z: number) => 64 * Math.exp(-((topU(trial) * levelAt(z)) ** 2));
  return { fn2, kinksKm: [], bottomKm: depthsKm[4000] };
}

describe('the quick forward model', () => {
  it('puts the peak where the spline does', () => {
    expect(peakDepthKm(shape)).toBeCloseTo(byDepth().bottomKm, 2);
  });

  it.each([2, 10, 40, 88])('is within 5 km of the exact one at θ = %i°', (thetaDeg) => {
    const [field, profile] = [dipoleField(0.9, thetaDeg), byDepth()];
    for (const curve of traceCurves(forwardModel(field, 1000), trial)) {
      const missesKm = curve.frequencyMhz
        .map(
          (frequencyMhz, j) =>
            virtualDepthKm({ mode: curve.mode, frequencyMhz }, field, profile)! - curve.depthKm[j],
        )
        .slice(1);
      expect(Math.max(...missesKm.map(Math.abs))).toBeLessThan(5);
    }
  });
});
