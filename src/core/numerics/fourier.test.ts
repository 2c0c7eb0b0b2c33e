import fc from 'fast-check';
import { expect, it } from 'vitest';
import { sum } from './basics';
import { fourierSum } from './fourier';

it('equals the direct sum at any frequency, for uneven places', () => {
  const between = (min, max) => fc.double({ min, max, noNaN: true });
  const terms = fc.array(fc.tuple(between(-0.5, 0.5), fc.integer({ min: -9, max: 9 })));
  fc.assert(
    fc.property(terms, between(0, 60), between(-1, 1), (points, most, share) => {
      const [u, w] = [0, 1].map((column) => Float64Array.from(points, (point) => point[column]));
      const f = share * most;
      const found = fourierSum(u, w, most).at(f);
      const limit = 3e-7 * sum([...w].map(Math.abs));
      for (const part of ['cos', 'sin']) {
        const direct = sum(points.map(([at, weight]) => weight * Math[part](2 * Math.PI * f * at)));
        expect(Math.abs(found[part] - direct)).toBeLessThanOrEqual(limit);
      }
    }),
    { seed: 1809, numRuns: 300 },
  );
});
