import { expect, it } from 'vitest';
import { levelsOf } from './levels';

const imageOf = (width: number, colours: number[][]) => ({
  width,
  height: colours.length / width,
  data: Uint8ClampedArray.from(colours.flatMap((colour) => [...colour, 255])),
});

it('averages blocks of grey, and drops what is left over', () => {
  const greys = [0, 100, 255, 40, 60, 255].map((level) => [level, level, level]);
  const { width, height, values } = levelsOf(imageOf(3, greys), 2);
  expect([width, height]).toEqual([1, 1]);
  expect(values[0]).toBeCloseTo(50, 3);
});

it('rises along a rainbow, whose brightness does not', () => {
  const rainbow = ['0,0,255', '0,255,255', '0,255,0', '255,255,0', '255,0,0'];
  const colours = rainbow.map((colour) => colour.split(',').map(Number));
  const levels = [...levelsOf(imageOf(5, colours)).values];
  expect(levels).toEqual([...new Set(levels)].sort((a, b) => a - b));
});
