import { expect, it } from 'vitest';
import { nelderMead } from './nelderMead';

const PRECISION = { step: 0.1, tolerance: 1e-8 };

it('follows Rosenbrock’s valley to (1, 1)', () => {
  const { at } = nelderMead(
    ([x, y]) => 100 * (y - x * x) ** 2 + (1 - x) ** 2,
    [-1.2, 1],
    PRECISION,
  );
  expect(at).toEqual([expect.closeTo(1, 6), expect.closeTo(1, 6)]);
});

it.each([1, 5])('finds the bottom of a bowl in %i dimensions', (size) => {
  const bowl = (at) => at.reduce((total, x, i) => total + (i + 1) * (x - i - 1) ** 2, 0);
  const { at } = nelderMead(bowl, Array(size).fill(0), PRECISION);
  expect(at).toEqual(Array.from({ length: size }, (_, i) => expect.closeTo(i + 1, 6)));
});
