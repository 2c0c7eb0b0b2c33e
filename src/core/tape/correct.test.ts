import { expect, it } from 'vitest';
import { cutAt, reachOf } from './correct';

const CUTS = [
  { first: 10, last: 19 },
  { first: 40, last: 49 },
];

it('moves an end only as far as its neighbour, its other end or the end of the tape', () => {
  expect(reachOf(CUTS, 0, 'first', 60)).toEqual({ low: 0, high: 18 });
  expect(reachOf(CUTS, 0, 'last', 60)).toEqual({ low: 11, high: 39 });
  expect(reachOf(CUTS, 1, 'first', 60)).toEqual({ low: 20, high: 48 });
  expect(reachOf(CUTS, 1, 'last', 60)).toEqual({ low: 41, high: 59 });
  expect(reachOf(CUTS, 1, 'last', 1e6).high).toBe(4039);
});

it.each([
  [22, { index: 1, cut: { first: 22, last: 31 }, splits: false }],
  [35, { index: 1, cut: { first: 35, last: 39 }, splits: false }],
  [55, { index: 2, cut: { first: 55, last: 59 }, splits: false }],
  [15, { index: 1, cut: { first: 15, last: 19 }, splits: true }],
  [10, null],
  [19, null],
  [39, null],
])('starts a frame at line %i where there is room', (line, expected) => {
  expect(cutAt(CUTS, line, 10, 60)).toEqual(expected);
});
