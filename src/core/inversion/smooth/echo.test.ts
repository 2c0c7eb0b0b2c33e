import { describe, expect, it } from 'vitest';
import { simulatedCase } from '../../../../tools/accuracy/simulated';
import { groundDepthKm } from '../../physics/ground';
import { virtualDepthKm } from '../../physics/virtualDepth';
import { echoOf } from './echo';
import { FieldTable } from './fieldTable';
import { bottomsideOf, groundEchoOf } from './groundEcho';
import { COEFFICIENTS, Shape } from './shape';

describe.each([0, 45, 85])('the fit’s own forward model at latitude %d', (latDeg) => {
  const { field } = simulatedCase(1, { latDeg, altKm: 1000 });
  const table = new FieldTable(field, 1000);
  const coefficients = Array.from(
    { length: COEFFICIENTS },
    (_, i) => 4.3 + i / 18 + Math.sin(i / 3) / 5,
  );
  const parameters = Float64Array.from([
    ...coefficients,
    Math.log(64),
    Math.log(1.5),
    Math.log(70),
    -2,
    3,
  ]);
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

  const through = [
    { mode: 'O', frequencyMhz: 8.03 },
    { mode: 'O', frequencyMhz: 11 },
    { mode: 'X', frequencyMhz: 8.9 },
  ];

  it('gives the ground echoes of the general one', () => {
    const profile = shape.profile(shape.knots[0].depthKm);
    for (const wave of through) {
      const generalKm = groundDepthKm(wave, field, profile, 1003, bottomsideOf(shape));
      const { depthKm } = groundEchoOf(shape, wave.mode === 'O', wave.frequencyMhz);
      expect(depthKm).toBeCloseTo(generalKm, 0);
    }
  });

  it.each([
    ['depths', echoOf, waves, 4e-3],
    ['ground echoes', groundEchoOf, through, 5e-4],
  ])('gives the derivatives of those %s', (_, model, some, step) => {
    for (const { mode, frequencyMhz } of some) {
      const depthKm = (any, fMhz = frequencyMhz) => model(any, mode === 'O', fMhz).depthKm;
      const { gradient, kmPerMhz } = model(shape, mode === 'O', frequencyMhz);
      const expectNear = (value, rise) =>
        expect(Math.abs(value - rise / (2 * step))).toBeLessThan(1 + 0.03 * Math.abs(value));
      expectNear(
        kmPerMhz,
        depthKm(shape, frequencyMhz + step) - depthKm(shape, frequencyMhz - step),
      );
      gradient.forEach((value, i) => {
        const moved = (by) => depthKm(new Shape(parameters.with(i, parameters[i] + by), table));
        expectNear(value, moved(step) - moved(-step));
      });
    }
  });
});
