import { describe, expect, it } from 'vitest';
import { loadIri } from '.';
import { indicesAt, parseIndexFile } from './indexFile';
import { RECORDED_INDICES } from './solarIndices';

const fileOf = (header: string, ig12: number[], rz12: number[]) =>
  `${header}\r\n\r\n${ig12.join(', ')},\r\n\r\n${rz12.join(',')},\r\n`;
const tableOf = (text: string) => parseIndexFile(text).value;
const LATE = fileOf('18,9,2026,\n1,2026,3,2026,', [100, 90, 80, 70, 60], [110, 100, 90, 80, 70]);

describe('a user’s ig_rz.dat', () => {
  it('gives indices on the old sunspot scale, and IRI says which are forecasts', async () => {
    const table = tableOf(LATE);
    expect(indicesAt(table, Date.UTC(2026, 0, 15))).toEqual({ rz12: 70, ig12: 90 });
    const timeMs = Date.UTC(2026, 2, 15);
    const indices = indicesAt(table, timeMs);
    const iri = await loadIri({ timeMs, latDeg: 40, lonDeg: 30 }, { indices });
    expect(iri.value.warnings).toEqual([
      { code: 'indices_forecast', firstForecastMonth: 12 * 2026 + 2 },
    ]);
    expect(indicesAt(table, Date.UTC(2026, 3, 1))).toBeNull();
  });

  it.each([
    ['never', Infinity],
    ['in 2014', 12 * (2014 - 1958) + 1],
    ['throughout', 0],
  ])('is read alike if its sunspot scale was revised %s', (_, from) => {
    const { ig12, rz12 } = RECORDED_INDICES;
    const revised = rz12.map((value, i) => (i >= from ? value / 0.7 : value));
    const table = tableOf(fileOf('6,18,2024,1,1958,10,2024,', ig12, revised));
    expect(table).toEqual({ ...RECORDED_INDICES, rz12: rz12.map((v) => expect.closeTo(v, 6)) });
  });

  it('does not replace observed months by its older forecasts', () => {
    const old = tableOf(fileOf('5,5,2019,10,2020,10,2020,', [90, 90, 90], [30, 30, 30]));
    expect(indicesAt(old, Date.UTC(2020, 9, 15))).toBeNull();
  });

  it.each([
    ['', { code: 'index_file_header' }],
    ['id,time,lat,lon', { code: 'index_file_header' }],
    [LATE.replace('110,', ''), { code: 'index_file_count', found: 9, expected: 10 }],
    [LATE.replace('110', '1l0'), { code: 'index_file_value', line: 6, text: '1l0' }],
    [LATE.replace('110', '-11'), { code: 'index_file_value', text: '-11' }],
  ])('is refused with the cause (%#)', (text, problem) => {
    expect(parseIndexFile(text).problem).toMatchObject(problem);
  });
});
