import { expect, test } from 'vitest';
import { tablesOf } from './tables';

const layout = {
  xaxis: { title: { text: 'Φ, °' } },
  yaxis: { title: { text: 'N, m<sup>−3</sup>' } },
};

test('a series gives its known points with their errors, and shading gives nothing', () => {
  const data = [
    {
      name: 'a &lt;b&gt;',
      x: [-1.23456, 2, 3],
      y: [8.6412e11, null, NaN],
      error_y: { array: [2] },
      meta: '±2σ',
    },
    { name: 'band', fill: 'toself', x: [1], y: [1] },
  ];
  expect(tablesOf({ data, layout })).toEqual([
    { name: 'a <b>', header: ['Φ, °', 'N, m−3', '±2σ'], rows: [['−1.235', '8.641·10¹¹', '2']] },
  ]);
});

test('a map gives a row for each x, with its gaps', () => {
  const z = [
    [1, 2, 3],
    [4, null, 6],
  ];
  const data = [{ x: [10, 20, 30], y: [100, 110], z, colorbar: { title: { text: 'fN' } } }];
  const [{ name, header, rows }] = tablesOf({ data, layout });
  expect([name, header.slice(1), rows[1]]).toEqual(['fN', ['100', '110'], ['20', '2', '–']]);
});
