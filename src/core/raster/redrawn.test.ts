import { expect, it } from 'vitest';
import { redrawn } from './redrawn';

const image = {
  width: 2,
  height: 2,
  data: Uint8ClampedArray.of(
    255,
    0,
    10,
    255,
    255,
    100,
    20,
    255,
    255,
    200,
    30,
    255,
    255,
    255,
    40,
    0,
  ),
};

it('averages each colour by itself as it reduces', () => {
  const { data } = redrawn(image, { width: 1, height: 1 }, [0.5, 0, 0, 0.5, 0, 0]);
  expect([...data]).toEqual([255, 139, 25, 255]);
});

it('turns without blurring, and repeats the border beyond it', () => {
  const { data } = redrawn(image, { width: 3, height: 2 }, [0, 1, -1, 0, 2, 0]);
  expect([...data].filter((_, i) => i % 4 === 2)).toEqual([30, 10, 10, 40, 20, 20]);
});

it('turns a large image pixel for pixel', () => {
  const data = Uint8ClampedArray.from({ length: 4 * 2 * 1700 }, (_, i) =>
    i % 4 === 3 ? 255 : i % 251,
  );
  const turned = redrawn(
    { width: 2, height: 1700, data },
    { width: 1700, height: 2 },
    [0, 1, 1, 0, 0, 0],
  );
  for (const [x, y] of [
    [0, 0],
    [255, 1],
    [256, 0],
    [1699, 1],
  ])
    expect(turned.data[4 * (1700 * y + x)]).toBe(data[4 * (2 * x + y)]);
});
