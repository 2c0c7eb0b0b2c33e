// Every way of saving a table, crossed with every other, gives what the clean table gives.
import { describe, expect, it } from 'vitest';
import { workbookOf } from '../../../test/files/workbooks';
import { readSeries } from './series';
import { readTabulated } from './tabulated';
import { readTraces } from './traces';
import { readSheets } from '../xlsx/workbook';

const SERIES = `id,time,lat,lon,alt_km,fn_sat_mhz,foF2_mhz
виток7а,1988-05-31T17:06:30Z,42.5,-38.25,960.5,1.125,8.345
виток7б,1988-05-31T17:06:38Z,-3.125,138.5,1400,0.95,10.1`;
const TRACES = 'id,mode,f_mhz,depth_km\nвиток7а,X,1.733,0\nвиток7а,O,10.823,1335.4';

const aligned = (pad) => (rows) => rows.map((row) => row.map((c) => c[pad](26)).join(''));
const joined = (separator) => (rows) =>
  rows.map((row) => row.map((c) => (c.includes(separator) ? `"${c}"` : c)).join(separator));
const LAYOUTS = [
  ...[',', ';', '\t', '|'].map(joined),
  (rows) => rows.map((row) => row.join(' ')),
  (rows) => rows.map((row) => row.join('   ')),
  aligned('padEnd'),
  aligned('padStart'),
];
const DATES = [
  '$&',
  '1988-05-31 $1:$2:$3',
  '1988-05-31 $1:$2:$3 UT',
  '1988/05/31 $1:$2:$3',
  '31.05.1988 $1:$2:$3',
  '31.05.88 $1.$2.$3',
  '5/31/1988 5:$2:$3 PM',
  '31-May-1988 $1:$2:$3',
  '31 мая 1988 $1:$2:$3',
  'May 31, 1988 $1:$2:$3',
  '1988 152 $1:$2:$3',
  '19880531T$1$2$3',
  '1988-05-31T20:$2:$3+03:00',
];
const MARKS = [(cell) => cell, (cell) => cell.replace(/^(-?\d+)\.(\d+)$/, '$1,$2')];
const DRESSES = [
  (lines) => lines.join('\n'),
  ([header, ...rows]) => [header.toUpperCase(), ...rows, ''].join('\r\n'),
  (lines) => ['Космос-1809, виток 7; май', '', ...lines.flatMap((line) => [line, ''])].join('\r'),
];
const windows1251 = (text) =>
  Buffer.from(
    text.replace(/[А-я]/g, (letter) => String.fromCharCode(letter.charCodeAt(0) - 0x350)),
    'latin1',
  );
const ENCODINGS = [
  (text) => Buffer.from(text),
  (text) => Buffer.from(`\uFEFF${text}`),
  (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
  (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16(),
  (text) => Buffer.from(text, 'utf16le'),
  windows1251,
];

const cellsOf = (csv: string) => csv.split('\n').map((line) => line.split(','));

function textsOf(csv: string) {
  const dated = DATES.map((date) =>
    cellsOf(csv).map((row) => row.map((c) => c.replace(/.*T(..):(..):(..)Z/, date))),
  );
  const texts = dated
    .flatMap((rows) => MARKS.map((mark) => rows.map((row) => row.map(mark))))
    .flatMap((rows) => LAYOUTS.map((layout) => layout(rows)))
    .flatMap((lines) => DRESSES.map((dress) => dress(lines)));
  return new Set(texts);
}

function outcome(read, bytes) {
  const table = read(bytes);
  if (!table.ok) return JSON.stringify(table.problem);
  return JSON.stringify([table.value.problems, table.value.rows.map(({ line, ...row }) => row)]);
}

describe.each([
  ['soundings', readTabulated, SERIES, /^\[\[],.*"id":"виток7б".*"latDeg":-3.125/],
  ['series', (bytes) => readSeries(bytes, { kind: 'foF2' }), SERIES, /^\[\[],.*"value":10.1/],
  ['traces', readTraces, TRACES, /^\[\[],.*"frequencyMhz":10.823/],
])('the %s table', (_, read, csv, expected) => {
  const clean = outcome(read, Buffer.from(csv));

  it('is the same in each layout, decimal mark, date, letter case and encoding', () => {
    expect(clean).toMatch(expected);
    const differing = [...textsOf(csv)].filter((text) =>
      ENCODINGS.some((encode) => outcome(read, encode(text)) !== clean),
    );
    expect(differing.slice(0, 5)).toEqual([]);
  });

  it('is the same in a workbook', async () => {
    const [sheet] = (await readSheets(workbookOf(`Title\n\n${csv}`))).value;
    expect(outcome(read, sheet.csv)).toBe(clean);
  });
});

describe('columns parted by spaces', () => {
  const gapped = SERIES.replace('1.125', '').replace('виток7б', 'виток 7 б');
  const read = (lines) => outcome(readTabulated, Buffer.from(lines.join('\n')));

  it.each(['padEnd', 'padStart'])('may have empty cells and spaces if aligned by %s', (pad) => {
    expect(read(aligned(pad)(cellsOf(gapped)))).toBe(read([gapped]));
  });

  it('refuse a short row where nothing shows which cell is empty', () => {
    expect(read(cellsOf(gapped).map((row) => row.join('  ')))).toMatch(
      /^\[\[\{"code":"wrong_cell_count","line":2[^}]*\}],.*"виток 7 б"/,
    );
  });
});
