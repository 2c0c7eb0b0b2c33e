import { strToU8, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { readSheets } from './workbook';

const RELATION = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';

/** The first sheet as CSV. Style 1 has the given number format. */
function read(
  cells: string,
  { properties = '', format = 22, code = '', strings = '', chart = false, prefix = '' } = {},
) {
  const link = (id, kind, target) =>
    `<Relationship Id="${id}" Type="${RELATION}/${kind}" Target="${target}"/>`;
  const parts = {
    'xl/workbook.xml': `<workbook><workbookPr ${properties}/><sheets>${chart ? '<sheet name="Chart" r:id="c"/>' : ''}<sheet name="Pass" r:id="s"/></sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${link('c', 'chartsheet', 'chartsheets/sheet1.xml')}${link('s', 'worksheet', '/xl/worksheets/Data.xml')}${link('t', 'sharedStrings', 'strings.xml')}${link('y', 'styles', 'styles.xml')}</Relationships>`,
    'xl/strings.xml': `<sst>${strings}</sst>`,
    'xl/styles.xml': `<styleSheet><numFmts>${code && `<numFmt numFmtId="${format}" formatCode='${code}'/>`}</numFmts><cellStyleXfs><xf numFmtId="14"/></cellStyleXfs><cellXfs><xf numFmtId="0"/><xf numFmtId="${format}"/></cellXfs></styleSheet>`,
    'xl/worksheets/data.xml': `<worksheet><sheetData><row>${cells}</row></sheetData></worksheet>`,
  };
  const prefixed = Object.entries(parts).map(([path, xml]) => [
    path,
    strToU8(xml.replace(/<\/?/g, `$&${prefix}`)),
  ]);
  const [{ name, csv }] = readSheets(zipSync(Object.fromEntries(prefixed))).value;
  expect(name).toBe('Pass');
  return Buffer.from(csv).toString();
}

const serial = (days: number) => `<c s="1"><v>${days}</v></c>`;
const MOMENT = '1988-05-31T17:06:30.000';

describe('a workbook’s cells', () => {
  it.each([
    ['', 32294.71284722222],
    ['date1904="false"', 32294.71284722222],
    ['date1904="0"', 32294.71284722222],
    ['date1904="1"', 30832.71284722222],
    ['date1904="true"', 30832.71284722222],
  ])('count days from the origin that <workbookPr %s> sets', (properties, days) => {
    expect(read(serial(days), { properties })).toBe(MOMENT);
    expect(read(serial(0.75), { properties })).toBe('18:00:00.000');
  });

  it('keep an ISO date as it is written, with no zone put on it', () => {
    expect(read(`<c t="d" s="1"><v>${MOMENT}</v></c><c t="d"><v>T17:06:30</v></c>`)).toBe(
      `${MOMENT},17:06:30`,
    );
  });

  it.each([
    [164, 'dd/mm/yyyy\\ hh:mm:ss.000', MOMENT],
    [164, '[$-419]d\\ mmmm\\ yyyy\\ "г.";@', MOMENT],
    [57, '', MOMENT],
    [164, '0.00" MHz"', '32294.71284722222'],
    [164, '0.0\\ \\k\\m', '32294.71284722222'],
    [164, '[Red]0.00E+00', '32294.71284722222'],
    [164, 'General', '32294.71284722222'],
  ])('tell a date from a number by format %i %s', (format, code, text) => {
    expect(read(serial(32294.71284722222), { format, code })).toBe(text);
  });

  it('join runs of text, and keep flags, formulas’ results and gaps', () => {
    const strings =
      '<si><r><t>fo</t></r><r><t>F2</t></r><rPh><t>x</t></rPh></si><si><t>a_x000D_b &amp; c</t></si>';
    const cells =
      '<c t="s"><v>0</v></c><c t="s"><v>1</v></c><c r="D1" t="b"><v>1</v></c><c t="str"><f>A1</f><v>X</v></c><c><f>1+1</f><v>2</v></c>';
    for (const prefix of ['', 'x:'])
      expect(read(cells, { strings, prefix })).toBe('foF2,a b & c,,true,X,2');
  });

  it('are read past a tab that is a chart', () => {
    expect(read('<c><v>42</v></c>', { chart: true })).toBe('42');
  });
});
