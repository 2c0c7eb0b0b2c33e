import { describe, expect, it } from 'vitest';
import { simulatedCase } from '../../../../tools/accuracy/simulated';
import { virtualDepthKm } from '../../physics/virtualDepth';
import { echoOf } from './echo';
import { FieldTable } from './fieldTable';
import { COEFFICIENTS, Shape } from './shape';

describe.each([0, 45, 85])('the fit’s own forward model at latitude %d', (latDeg) => {
  const { field } = simulatedCase(1, { latDeg, altKm: 1000 });
  const table = new FieldTable(field, 1000);
  const coefficients = Array.from(
    { length: COEFFICIENTS },
    (_, i) => 4.6 + i / 18 + Math.sin(i / 3) / 5,
  );
  const parameters = Float64Array.from([...coefficients, Math.log(64), Math.log(1.5)]);
  const shape = new Shape(parameters, table);
  const waves = ['O', 'X'].flatMap((mode) =>
    [2.2, 5, 7.9].map((frequencyMhz) => ({ mode, frequencyMhz })),
  );

  it('gives the depths of the general one', () => {
    for (const wave of waves) {
      const generalKm = virtualDepthKm(wave, field, shape.profile(shape.knots[0].depthKm));
      expect(echoOf(shape, wave.mode === 'O', wave.frequencyMhz).depthKm).toBeCloseTo(generalKm, 0);
    }
  });

  it('gives the derivatives of those depths', () => {
    const step = 4e-3;
    for (const { mode, frequencyMhz } of waves) {
      const depthKm = (any, fMhz = frequencyMhz) => echoOf(any, mode === 'O', fMhz).depthKm;
      const { gradient, kmPerMhz } = echoOf(shape, mode === 'O', frequencyMhz);
      const expectNear = (value, rise) =>
        expect(Math.abs(value - rise / (2 * step))).toBeLessThan(1 + 0.03 * Math.abs(value));
      expectNear(
        kmPerMhz,
        depthKm(shape, frequencyMhz + step) - depthKm(shape, frequencyMhz - step),
      );
      gradient.slice(0, parameters.length).forEach((value, i) => {
        const moved = (by) => depthKm(new Shape(parameters.with(i, parameters[i] + by), table));
        expectNear(value, moved(step) - moved(-step));
      });
    }
  });
});
