import { strToU8, unzipSync, zipSync } from 'fflate';
import { readFileSync } from 'node:fs';

const SHEET = 'xl/worksheets/sheet1.xml';
const DAY_OF_1970 = 25_569;

/** The sample workbook with a CSV table on its first sheet, in cells of number, date and text. */
export function workbookOf(csv: string) {
  const entries = unzipSync(readFileSync('test/samples/tables/pass.xlsx'));
  const [, dateStyle] = /<c r="B4"[^>]*?( s="\d+")/.exec(Buffer.from(entries[SHEET]).toString());
  const cell = (text: string, at: string) => {
    if (/^\d{4}-.*Z$/.test(text))
      return `<c r="${at}"${dateStyle}><v>${DAY_OF_1970 + Date.parse(text) / 86_400_000}</v></c>`;
    return /^-?[\d.]+$/.test(text)
      ? `<c r="${at}"><v>${text}</v></c>`
      : `<c r="${at}" t="inlineStr"><is><t>${text}</t></is></c>`;
  };
  const rows = csv.split('\n').map((line, row) => {
    const cells = line.split(',').map((text, i) => text && cell(text, 'ABCDEFGHIJ'[i] + (row + 1)));
    return `<row r="${row + 1}">${cells.join('')}</row>`;
  });
  const sheet = `<worksheet xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"><sheetData>${rows.join('')}</sheetData></worksheet>`;
  return zipSync({ ...entries, [SHEET]: strToU8(sheet) });
}
