import { expect, test } from 'vitest';
import { PALETTES } from '../../widgets/plot/figure';
import { overlaidFigure } from './waves';

const overlaid = (count: number, overlays) => {
  const rows = Array.from({ length: count }, (_, n) => ({
    pass: { number: n + 1, name: '' },
    points: [10, 20].map((latDeg) => ({ id: `${n}-${latDeg}`, latDeg, value: n, deviation: 0.5 })),
  }));
  return overlaidFigure({ rows, overlays, quantity: { kind: 'foF2' } }, PALETTES.light).data;
};

test('a few overlaid passes are each a named series', () => {
  expect(overlaid(2, 'deviation')).toMatchObject([
    { name: 'Pass 1', y: [0.5, 0.5] },
    { name: 'Pass 2', x: [10, 20] },
  ]);
});

test('many share a series, and no line joins one to the next', () => {
  expect(overlaid(9, 'value')[0].y).toEqual([0, 0, null, 4, 4, null, 8, 8]);
});
