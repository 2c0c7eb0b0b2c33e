import { describe, expect, it } from 'vitest';
import { describeTableProblem } from './messages';
import { quantityName, quantityNamed, readSeries, seriesCsv } from './series';
import { readSoundings } from './soundings';
import { readTraces } from './traces';

const SOUNDINGS = `id,time,lat,lon,alt_km,foF2_mhz,fn_400
a,1988-05-31T17:06:30Z,42.5,-38.25,960.5,8.345,5.0
b,1988-05-31T17:06:38Z,43.125,-38.5,1400.0,8.1,4.5
`;
const TRACES = 'id,mode,f_mhz,depth_km\na,X,1.733,0\na,O,1.823,1335.4\n';

const commas = (text) => text.replace(/\.(?=\d)/g, ',');
const FORMS = {
  'quoted decimal commas': (text) => commas(text.replace(/[^,\n]+/g, '"$&"')),
  'a header in words': (text) => text.replace(/_(km|mhz)/g, ' ($1)').replace('foF2', 'Fo F2'),
  'title and empty rows': (text) => `Pass 7, May\n\n${text.replaceAll('\n', '\n,,\n')}`,
  'Excel’s line that names the separator': (text) => `sep=;\n${text.replaceAll(',', ';')}`,
  'a Markdown fence': (text) => `\`\`\`csv\n${text}\`\`\``,
  'modes in Cyrillic and in words': (text) => text.replace(',X', ',Х').replace(',O', ',ordinary'),
  'units after commas': (text) => text.replaceAll(',', ';').replace(/_(km|mhz)/g, ', $1'),
  'spaces after commas': (text) => text.replaceAll(',', ', '),
  'a row of units': (text) => text.replace('\n', '\n,-,deg,[km]\n'),
  'units in cells': (text) => text.replace(/960\.5|1335\.4/, '$& km'),
};

const readFoF2 = (bytes) => readSeries(bytes, { kind: 'foF2' });
const rowsOf = (read, content) => {
  const { rows, problems } = read(Buffer.from(content)).value;
  expect(problems).toEqual([]);
  return rows.map(({ line, ...row }) => row);
};
const complaint = (read, content) => {
  const table = read(Buffer.from(content));
  return describeTableProblem('t.csv', table.ok ? table.value.problems[0] : table.problem);
};

describe.each([
  ['soundings', readSoundings, SOUNDINGS, { id: 'b', latDeg: 43.125, altKm: 1400 }],
  ['traces', readTraces, TRACES, { mode: 'O', frequencyMhz: 1.823, depthKm: 1335.4 }],
  ['series', readFoF2, SOUNDINGS, { value: 8.1, place: { timeMs: 581101598000, lonDeg: -38.5 } }],
])('the %s table', (_, read, clean, second) => {
  it('is read', () => {
    expect(rowsOf(read, clean)).toMatchObject([{ id: 'a' }, second]);
  });

  it.each(Object.keys(FORMS))('gives the same with %s', (form) => {
    expect(rowsOf(read, FORMS[form](clean))).toEqual(rowsOf(read, clean));
  });
});

it.each([
  [/1988-05-31T(.*?)Z/g, '03.11.1988 $1', /line 2, column time: .* either way round/],
  ['alt_km', 'Height', /line 1: The header lacks alt_km\. It has .*Height/],
  ['43.125', '143', /line 3, column lat: Latitude is 143/],
  ['8.1', '8,1', /line 3: The row has 8 values under 7 columns/],
  ['8.1', '-999', /line 3, column foF2_mhz: foF2 is -999/],
  ['\nb', '\na', /line 3: The id “a” is already used on line 2/],
  ['\nb', '\n"b', /line 3: A quotation mark is not closed/],
  ['\nb', '\nb\uFFFD', /line 3, column id: .* has a damaged letter/],
  [/\n[^]*/, '', /no rows/],
])('names the line and cause when %s becomes %s', (from, to, message) => {
  expect(complaint(readFoF2, SOUNDINGS.replace(from, to))).toMatch(message);
});

describe('a series', () => {
  it('skips empty values, and works N out from fN', () => {
    const read = (bytes) => readSeries(bytes, quantityNamed('ne_400'));
    expect(rowsOf(read, SOUNDINGS.replace('4.5', ''))).toMatchObject([{ id: 'a', value: 3.1e11 }]);
  });

  it('names its quantities', () => {
    const names = ['foF2_mhz', 'hmF2_km', 'fn_400', 'ne_950', 'fn_sat_mhz', 'ne_sat'];
    expect(names.map((name) => quantityName(quantityNamed(name.toUpperCase())))).toEqual(names);
    expect(quantityNamed('lat')).toBeNull();
  });

  it('is written so that no name is a formula, and read back the same', () => {
    const ids = ['=A1', '+1', '-x', '@y', "'=z", 'a,"b"', 'Виток'];
    const place = { timeMs: 581101590250, latDeg: -42.5, lonDeg: -1e-7, altKm: 155 };
    const peak = { foF2Mhz: 25 / 3, hmF2Km: 300 };
    const inversion = { status: 'ok', peak, profile: [{ heightKm: 150, fnMhz: 2 }] };
    const text = seriesCsv(ids.map((id) => ({ row: { id, ...place }, inversion })));
    expect(text.split('\n', 2)).toEqual([
      'id,time,lat,lon,alt_km,status,quality,flags,foF2_mhz,hmF2_km,fn_100,fn_110,fn_120,fn_130,fn_140,fn_150',
      `'=A1,1988-05-31T17:06:30.250Z,-42.5,-1e-7,155,ok,,,${25 / 3},300,,,,,,2`,
    ]);
    expect(text).not.toMatch(/^"?[=+\-@]/m);
    expect(rowsOf(readFoF2, text)).toEqual(
      ids.map((id) => ({ id, place, value: 25 / 3, hmF2Km: 300 })),
    );
  });
});
