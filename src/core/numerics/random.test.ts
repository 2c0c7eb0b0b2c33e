import { expect, it } from 'vitest';
import { mean, rootMeanSquare } from './basics';
import { seededRandom } from './random';

it('keeps its sequence, as computed with unbounded integers', () => {
  const { uniform, normal } = seededRandom(1);
  expect([uniform(), uniform(), uniform()].map((u) => u * 2 ** 32)).toEqual([
    2693262067, 11749833, 2265367787,
  ]);
  expect(normal()).toBeCloseTo(2.760973377179358, 12);
});

it('draws independent normal values', () => {
  const draws = Array.from({ length: 40_000 }, seededRandom(7).normal);
  expect(Math.abs(mean(draws))).toBeLessThan(0.02);
  expect(Math.abs(rootMeanSquare(draws) - 1)).toBeLessThan(0.015);
  expect(mean(draws.map((draw) => Number(Math.abs(draw) > 1.96)))).toBeCloseTo(0.05, 2);
  expect(Math.abs(mean(draws.slice(1).map((draw, i) => draw * draws[i])))).toBeLessThan(0.02);
});
