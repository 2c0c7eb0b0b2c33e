import { describe, expect, it } from 'vitest';
import { timeFromFileName } from './fileNameTime';

const clocks = (name) =>
  timeFromFileName(name).map(({ clockMs }) =>
    new Date(clockMs).toISOString().replace(/(\.000)?Z/, ''),
  );

describe('timeFromFileName', () => {
  it.each([
    ['1973025133902.png', '1973-01-25T13:39:02'],
    ['i2_av_ott_1975076233748_v01.cdf', '1975-03-17T23:37:48'],
    ['73025133902.png', '1973-01-25T13:39:02'],
    ['A4_73025_133902.tif', '1973-01-25T13:39:02'],
    ['1972_366_23_59_59.png', '1972-12-31T23:59:59'],
    ['19880531_170630.250.png', '1988-05-31T17:06:30.250'],
    ['198805311706.png', '1988-05-31T17:06:00'],
    ['19880531T1706.png', '1988-05-31T17:06:00'],
    ['1988-05-31 17.06.png', '1988-05-31T17:06:00'],
    ['05.05.1988 20.06.30.png', '1988-05-05T20:06:30'],
  ])('reads %s', (name, clock) => expect(clocks(name)).toEqual([clock]));

  it.each([
    'sim_19880531_170630.jpg',
    '19880531170630',
    '880531170630.png',
    '880531_170630.png',
    '31051988_170630.png',
    '1988-05-31T17-06-30',
    '1988-05-31 17:06:30.png',
    '31.05.1988 17.06.30.bmp',
    '31.05.88 17.06.30.12.bmp',
    '05-31-1988 at 5.06.30 PM.png',
    '31May1988_17h06m30s.png',
    'Cosmos-1809_7342_1988-05-31_17-06-30_012.png',
    '1809_12_1988_05_31_17_06_30_07.png',
    '19880531_orbit7342_170630 (2).png',
    '19990101_000000/19880531_170630.png',
  ])('finds the time in %s', (name) => expect(clocks(name)).toEqual(['1988-05-31T17:06:30']));

  it('gives both orders of day and month', () => {
    const name = '6207_03.11.1988 20.06.30.png';
    expect(clocks(name)).toEqual(['1988-11-03T20:06:30', '1988-03-11T20:06:30']);
    expect(timeFromFileName(name).map(({ order }) => order)).toEqual(['dayFirst', 'monthFirst']);
  });

  it.each([
    ['', null],
    ['Z', 0],
    ['_UT', 0],
    [' UTC+3', 180],
    ['+0530', 330],
    [' UTC+5.5', null],
    ['_Z', null],
    ['-0300', null],
    ['UT-03', null],
    ['_utah', null],
    ['_MSK', null],
  ])('takes the zone of “%s” as %s', (suffix, offsetMin) => {
    expect(timeFromFileName(`19880531_170630${suffix}.png`)).toMatchObject([{ offsetMin }]);
  });

  it.each([
    '',
    'IMG_20345.jpg',
    'scan0001.png',
    '00001000001.png',
    '1700123123456.jpg',
    '8805311706.png',
    '1988-05-31.png',
    '19880531_0012.png',
    '19880531_12_03.png',
    '1988-05-31_17-06-75.png',
    '1973366133902.png',
    '19880231_170630.png',
    '119880531_170630.png',
    '11.03.12 10.06.30.png',
    '05_06_1988_05_21_17_06_30.png',
    '19880531_170630-19880531_171254.png',
    'IMG_20230514_101530.jpg',
    'Screenshot 2024-02-01 at 10.15.30.png',
  ])('finds none in “%s”', (name) => expect(clocks(name)).toEqual([]));
});
