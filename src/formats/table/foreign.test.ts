import { strToU8, unzipSync, zipSync } from 'fflate';
import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { ionowave } from '../../../test/cli';
import { seededRandom } from '../../core/numerics/random';
import { mappedGrid, readForeignTable, suggestColumns, suggestColumnUnit } from './mapping';
import { readSoundings } from './soundings';
import { readTabulated } from './tabulated';
import { readTraces } from './traces';
import { readSheets } from '../xlsx/workbook';

const WORKBOOK = 'test/samples/tables/pass.xlsx';
const workbook = new Uint8Array(readFileSync(WORKBOOK));

function mapped(text, kind, more = {}) {
  const table = readForeignTable(strToU8(text)).value;
  return mappedGrid(table, {
    kind,
    columns: suggestColumns(table, kind),
    fixed: { id: 'a', mode: 'X' },
    unit: 'MHz',
    zoneOffsetMin: 0,
    ...more,
  });
}

describe('a table with headers of its own', () => {
  it.each([
    ['WebPlotDigitizer’s export', '1.823, 335.4\n2.072, 514.8\n'],
    ['the same with decimal commas', '1,823; 335,4\n2,072; 514,8\n'],
    ['the same with X and Y', 'Default Dataset,\nX,Y\n1.823,335.4\n2.072,514.8\n'],
    ['aligned columns', 'Orbit 7329\n\n  Depth   Freq\n  335.4  1.823\n  514.8  2.072\n'],
    ['Russian headers', 'Частота, МГц\tГлубина, км\n1,823\t335,4\n2,072\t514,8\n'],
  ])('is read as a trace: %s', (_, text) => {
    expect(readTraces(mapped(text, 'traces')).value).toMatchObject({
      rows: [
        { id: 'a', mode: 'X', frequencyMhz: 1.823, depthKm: 335.4 },
        { frequencyMhz: 2.072, depthKm: 514.8 },
      ],
      problems: [],
    });
  });

  it('takes kHz, and names a bad cell by the file’s own line', () => {
    const { rows, problems } = readTraces(
      mapped('f;p\n1823;335\n\n2072;deep\n2500;600\n', 'traces', { unit: 'kHz' }),
    ).value;
    expect(rows.map((row) => row.frequencyMhz)).toEqual([1.823, 2.5]);
    expect(problems).toMatchObject([{ line: 4, column: 'depth_km' }]);
  });

  it('joins a date and a time of day in the chosen zone, and keeps a series’ values', () => {
    const text = 'Дата;Время;Широта;Долгота;Высота;f0F2\n31.05.1988;20:06:30;42,0;38,0;960;8,35\n';
    expect(
      readTabulated(mapped(text, 'soundings', { zoneOffsetMin: 180 })).value.rows,
    ).toMatchObject([
      {
        timeMs: Date.UTC(1988, 4, 31, 17, 6, 30),
        latDeg: 42,
        tabulated: { foF2Mhz: { value: 8.35 }, hmF2Km: null },
      },
    ]);
  });

  it('keeps columns of our own names, and names rows after the file', () => {
    const text = 'date,latitude,longitude,alt,fn_400\n1988-05-31 17:06:30,42,38,960,6.4\n';
    expect(readTabulated(mapped(text, 'soundings')).value.rows).toMatchObject([
      { id: 'a-2', tabulated: { fnMhz: [{ heightKm: 400, value: 6.4 }] } },
    ]);
  });

  it.each([
    ['1,823;335\n2,072;514', 'MHz'],
    ['1823;335\n2072;514', 'kHz'],
    ['1.8e6;335\n2.1e6;514', 'Hz'],
  ])('suggests the unit of %j', (text, unit) => {
    expect(suggestColumnUnit(readForeignTable(strToU8(text)).value, 0)).toBe(unit);
  });

  it('is not made of prose', () => {
    expect(
      readForeignTable(
        strToU8('Notes on the pass.\nFrames 3 and 4 are dark.\nSo is the rest.\nAnd the next.\n'),
      ).ok,
    ).toBe(false);
  });
});

describe('a series', () => {
  it('may lack a time or a place for the app to fill in, but a bare name is no sounding', () => {
    const text = 'id,time,lat,lon,alt_km,file\na,,,,,a.png\nb,1988-05-31T17:06:30Z,,,,\nTotal,,,,,';
    expect(readTabulated(strToU8(text)).value).toMatchObject({
      rows: [
        { id: 'a', timeMs: undefined },
        { id: 'b', latDeg: undefined },
      ],
      problems: [{ line: 4, column: 'time' }],
    });
  });

  it('gives its heights and errors', () => {
    const text =
      'id,time,lat,lon,alt_km,hmF2_km,hmF2_sigma_km,fn_410,fn_400,fn_400_sigma\na,1988-05-31T17:06:30Z,42,38,960,320,4,6.1,6.4,0.02';
    expect(readTabulated(strToU8(text)).value.rows[0].tabulated).toEqual({
      foF2Mhz: null,
      hmF2Km: { value: 320, sigma: 4 },
      fnMhz: [
        { heightKm: 400, value: 6.4, sigma: 0.02 },
        { heightKm: 410, value: 6.1, sigma: null },
      ],
    });
  });
});

describe('an xlsx workbook', () => {
  it('gives each sheet’s table, with its dates to the second', async () => {
    const [soundings, traces, ...rest] = (await readSheets(workbook)).value;
    expect(readSoundings(soundings.csv).value.rows).toMatchObject([
      { id: 'a', line: 4, timeMs: Date.UTC(1988, 4, 31, 17, 6, 30), latDeg: 42 },
      { id: 'b', line: 5, timeMs: Date.UTC(1988, 4, 31, 17, 6, 38), lonDeg: 38.076 },
    ]);
    expect(readTraces(traces.csv).value.rows.map((row) => row.depthKm)).toEqual([0, 335.4, 612.5]);
    expect(rest).toEqual([]);
  });

  it('serves the command line as both tables', () => {
    const { soundings } = ionowave(
      'invert',
      '--soundings',
      WORKBOOK,
      '--traces',
      WORKBOOK,
      '--method',
      'paper',
      '--json',
    ).json();
    expect(soundings.map(({ id, points }) => [id, points.length])).toEqual([
      ['a', 2],
      ['b', 1],
    ]);
  });

  it('is refused before a far-off cell can exhaust the memory', async () => {
    const far = strToU8(
      '<worksheet><sheetData><row r="1048576"><c r="XFD1048576"><v>1</v></c></row></sheetData></worksheet>',
    );
    const { problem } = await readSheets(
      zipSync({ ...unzipSync(workbook), 'xl/worksheets/sheet1.xml': far }),
    );
    expect(problem.code).toBe('workbook_too_large');
  });

  const withRows = (rows) =>
    readSheets(
      zipSync({
        ...unzipSync(workbook),
        'xl/worksheets/sheet1.xml': strToU8(
          `<worksheet><sheetData>${rows}</sheetData></worksheet>`,
        ),
      }),
    );

  it.each([
    ['<row r="999999999"></row>', 'damaged_workbook'],
    ["<row r='1e9'></row>", 'damaged_workbook'],
    ['<row r="1048576"><c r="XFD1"><v>1</v></c></row>', 'workbook_too_large'],
  ])('is refused for %s', async (rows, code) => {
    expect((await withRows(rows)).problem.code).toBe(code);
  });

  it('may have failed formulas, and formatting far below its table', async () => {
    const cells =
      '<c r="A1"><v>1</v></c><c r="B1" t="e"><f>1/0</f><v>#DIV/0!</v></c><c r="C1"><f>A1</f></c><c r="CC1"><v>2</v></c>';
    const [{ csv }] = (
      await withRows(`<row r="1">${cells}</row><row r="1000000"><c r="A1000000" s="0"/></row>`)
    ).value;
    expect(Buffer.from(csv).toString()).toMatch(/^1,+2$/);
  });

  it('with damaged bytes gives a result or a typed error', async () => {
    const random = seededRandom(8);
    const codes = new Set();
    for (let run = 0; run < 100; run++) {
      const damaged = workbook.slice(
        0,
        run % 10 === 0 ? random.uniform() * workbook.length : undefined,
      );
      damaged[Math.floor(random.uniform() * damaged.length)] ^= 1 << (run % 8);
      codes.add((await readSheets(damaged)).problem?.code);
    }
    expect(codes).toContain('damaged_workbook');
  });
});
