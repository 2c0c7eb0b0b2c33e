import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { cosine } from '../../../test/simulated/passes';
import { sum } from '../numerics/basics';
import { stretchOf } from './stretch';
import { fitHarmonics, sinusoidAt } from './harmonics';
import { LeastSquares } from './leastSquares';

const fit = (x, y, harmonics, heldWavelengths?) =>
  fitHarmonics(stretchOf(x), x, y, { harmonics, abscissa: 'mlat', heldWavelengths });
const power = (values) => sum(values.map((value) => value * value));
const codes = (found) => found.value.warnings.map((warning) => warning.code);
const noise = (count, seed) =>
  fc
    .sample(fc.noBias(fc.integer({ min: -1000, max: 1000 })), { seed, numRuns: count })
    .map((v) => v / 1000);

const EVEN = Array.from({ length: 49 }, (_, i) => 30 + i / 2);
const UNEVEN = noise(90, 1)
  .map((jitter, i) => 30 + (i + 0.4 * jitter) / 3)
  .filter((x) => !(x > 36 && x < 39) && !(x > 48 && x < 52.5));

/** Least squares by another route: the design matrix itself, and QR by Gram and Schmidt. */
function direct(x, y, wavelengths, nuisance = []) {
  const waves = wavelengths.flatMap((l) => [0, l / 4].map((crest) => x.map(cosine(1, l, crest))));
  const q = [...nuisance, ...waves, y];
  const r = q.map(() => []);
  q.forEach((_, j) => {
    for (let k = 0; k < j; k++) {
      r[k][j] = sum(q[k].map((value, i) => value * q[j][i])) / power(q[k]);
      q[j] = q[j].map((value, i) => value - r[k][j] * q[k][i]);
    }
  });
  const coefficients = r.slice(0, -1).map((row) => row.at(-1));
  for (let j = coefficients.length - 1; j >= 0; j--) {
    for (let k = 0; k < j; k++) coefficients[k] -= r[k][j] * coefficients[j];
  }
  return { left: power(q.at(-1)) / power(y), coefficients };
}

it('solves for nuisance columns and harmonics together, whatever was solved before', () => {
  const u = UNEVEN.map((x) => (x - 45) / 31);
  const y = noise(u.length, 2);
  const nuisance = [u.map((at) => 5 + at * at), u];
  const [typedU, typedY, ...columns] = [u, y, ...nuisance].map((list) => Float64Array.from(list));
  const solver = new LeastSquares({ u: typedU, y: typedY, nuisance: columns, mostCycles: 30 });
  for (const cycles of [[7.3, 2.1, 30], [7.3, 4], [7.3], [1, 4, 9.9], []]) {
    const wavelengths = cycles.map((f) => 1 / f);
    const { left, coefficients } = direct(u, y, wavelengths, nuisance);
    expect(solver.solve(cycles)).toBeCloseTo(left, 6);
    coefficients.forEach((c, i) => expect(solver.coefficients[i]).toBeCloseTo(c, 5));
  }
});

describe('planted harmonics, unevenly sampled and with gaps', () => {
  const PLANTED = [[1, 11, 2], [0.6, 4.3, -1], [0.4, 1.9, 0.5], [0.2, 7, -3], [0.05, 1.1, 0.2]]; // prettier-ignore
  const planted = (count) => (x) => sum(PLANTED.slice(0, count).map((p) => cosine(...p)(x)));

  it.each([1, 2, 3, 4, 5])('come back exactly when there are %i', (count) => {
    const { sinusoids } = fit(UNEVEN, UNEVEN.map(planted(count)), count).value;
    expect(sinusoids.map((s) => [s.amplitude, s.wavelength, s.phase])).toEqual(
      PLANTED.slice(0, count).map((wave) => wave.map((value) => expect.closeTo(value, 3))),
    );
  });

  it('are both recovered from noise', () => {
    const y = noise(UNEVEN.length, 3).map((v, i) => 0.2 * v + planted(2)(UNEVEN[i]));
    const { sinusoids } = fit(UNEVEN, y, 2).value;
    PLANTED.slice(0, 2).forEach(([amplitude, wavelength], i) => {
      expect(Math.abs(sinusoids[i].amplitude / amplitude - 1)).toBeLessThan(0.1);
      expect(Math.abs(sinusoids[i].wavelength / wavelength - 1)).toBeLessThan(0.02);
    });
  });

  it('leave a held wavelength alone and fit the rest around it', () => {
    const { sinusoids } = fit(UNEVEN, UNEVEN.map(planted(2)), 2, [null, 11.5]).value;
    expect(sinusoids).toMatchObject([
      { held: true, wavelength: expect.closeTo(11.5, 10) },
      { held: false, wavelength: expect.closeTo(4.3, 1) },
    ]);
  });

  it('show in the scan and, at their amplitude, in the spectrum', () => {
    const y = UNEVEN.map(cosine(0.7, 5, 1));
    const { wavelength, residualPower } = fit(UNEVEN, y, 1).value.scan;
    expect(wavelength[residualPower.indexOf(Math.min(...residualPower))]).toBeCloseTo(5, 1);
    expect(residualPower[100]).toBeCloseTo(direct(UNEVEN, y, [wavelength[100]]).left, 6);

    const spectrum = fit(UNEVEN.toReversed(), y.toReversed(), 1).value.spectrum;
    const peak = Math.max(...spectrum.amplitude);
    expect(peak).toBeCloseTo(0.7, 1);
    expect(spectrum.wavelength[spectrum.amplitude.indexOf(peak)]).toBeCloseTo(5, 1);
  });
});

describe('the search never ends worse than a fine scan', () => {
  /** The least P over a grid, among fits whose amplitudes do not cancel. */
  function scan(x, y, harmonics, perCycle) {
    const { span, mostCycles } = stretchOf(x);
    const grid = Array.from({ length: perCycle * (mostCycles - 1) }, (_, i) => 1 + i / perCycle);
    const trials = grid.flatMap((f) =>
      harmonics === 1 ? [[f]] : grid.filter((g) => g >= f + 0.5).map((g) => [f, g]),
    );
    return trials.reduce((least, cycles) => {
      const wavelengths = cycles.map((f) => span / f);
      const { left, coefficients } = direct(x, y, wavelengths);
      const cancels = power(coefficients) / 2 > (4 * power(y)) / y.length;
      return cancels ? least : Math.min(least, left);
    }, 1);
  }

  it.each([
    { harmonics: 1, perCycle: 50, most: 60, numRuns: 60 },
    { harmonics: 2, perCycle: 10, most: 26, numRuns: 15 },
  ])('with $harmonics', ({ harmonics, perCycle, most, numRuns }) => {
    const whole = (min, max) => fc.noBias(fc.integer({ min, max }));
    const waves = fc.array(fc.tuple(whole(1, 30), whole(20, 200), whole(0, 99)), { maxLength: 3 });
    fc.assert(
      fc.property(whole(16, most), whole(0, 1e6), whole(0, 8), waves, (count, seed, gap, list) => {
        const x = noise(count, seed).map((v, i) => i + 0.4 * v + (i > count / 3 ? gap : 0));
        const y = noise(count, seed + 1).map(
          (v, i) => v + sum(list.map(([a, l, crest]) => cosine(a / 10, l / 10, crest)(x[i]))),
        );
        const { sinusoids } = fit(x, y, harmonics).value;
        const left = y.map((value, i) => value - sum(sinusoids.map((s) => sinusoidAt(s, x[i]))));
        expect(power(left) / power(y)).toBeLessThan(scan(x, y, harmonics, perCycle) + 1e-6);
      }),
      { seed: 1809, numRuns, endOnFailure: true },
    );
  });
});

describe('traps', () => {
  it('keeps harmonics apart where two near ones would cancel', () => {
    const y = EVEN.map((x) => ((x - 42) / 12) * cosine(1, 4, 0)(x));
    const found = fit(EVEN, y, 2);
    const [a, b] = found.value.sinusoids;
    expect(Math.abs(24 / a.wavelength - 24 / b.wavelength)).toBeGreaterThan(0.5 - 1e-9);
    expect(a.amplitude).toBeLessThan(1);
    expect(codes(found)).toContain('harmonics_unresolved');
  });

  it('gives no huge amplitude at two points a cycle', () => {
    const y = EVEN.map((x, i) => ((x - 42) / 12) * (-1) ** i);
    const found = fit(EVEN, y, 1);
    expect(found.value.sinusoids[0].amplitude).toBeLessThan(2);
    expect(codes(found)).toContain('amplitudes_cancel');
  });

  it.each([
    ['longest', 60, 24],
    ['shortest', 1, 1],
  ])('warns of a wavelength that is the %s allowed', (edge, planted, allowed) => {
    const { sinusoids, warnings } = fit(EVEN, EVEN.map(cosine(1, planted, 30)), 1).value;
    expect(sinusoids[0].wavelength).toBeCloseTo(allowed, 3);
    expect(sinusoids[0].amplitude).toBeLessThan(1.2);
    expect(warnings).toMatchObject([{ code: 'wavelength_at_edge', edge }]);
  });

  it('names held wavelengths that cannot be used', () => {
    const y = noise(49, 4);
    expect(codes(fit(EVEN, y, 1, [100]))).toContain('held_outside_range');
    expect(fit(EVEN, y, 2, [10, 10.1]).problem.code).toBe('harmonics_crowded');
    expect(fit(EVEN, y, 1, [NaN]).problem.code).toBe('bad_held_wavelength');
  });
});
