import { strFromU8, unzipSync } from 'fflate';
import Papa from 'papaparse';
import readWorkbook from 'read-excel-file/universal';
import { fail, ok, type Result } from '../../core/result';
import type { TableProblem } from './messages';

/** Half a million rows of a traces table take a tenth of this. */
const MOST_XML_MB = 512;
const MOST_CELLS = 50e6;
const LAST_ROW = 2 ** 20;

/** A sheet as CSV, with its rows on the same line numbers. */
export interface Sheet {
  name: string;
  csv: Uint8Array;
}

/** True for a zip that holds a workbook. Nothing is unpacked. */
export function isWorkbook(bytes: Uint8Array): boolean {
  const names: string[] = [];
  try {
    unzipSync(bytes, { filter: ({ name }) => names.push(name) < 0 });
  } catch {
    // Cut short, it has lost its directory, but the first entries still show what it was.
    return /\[Content_Types]\.xml|docProps\/|xl\/|_rels\//.test(
      strFromU8(bytes.subarray(0, 200), true),
    );
  }
  return names.includes('xl/workbook.xml');
}

/**
 * The area up to the furthest filled cell, all of which the reader allocates. It also walks to any
 * row that is named, so an address that no spreadsheet has is damage, and throws.
 */
function cellsSpanned(xml: string): number {
  let [row, rows, columns] = [0, 0, 0];
  for (const [tag, name] of xml.matchAll(/<(?:[^\s<>:]*:)?(row|c)\s[^<]*/g)) {
    for (const [, , address] of tag.matchAll(/(?<![\w-])r\s*=\s*(["'])(.*?)(?:\1|$)/gs)) {
      const [, letters = '', digits] = /^([A-Z]{0,3})(\d+)$/.exec(address) ?? [];
      if (!(Number(digits) <= LAST_ROW)) throw new RangeError(address);
      row = Math.max(row, Number(digits));
      if (name === 'row' || /\/>\s*$/.test(tag)) continue;
      const column = Array.from(letters).reduce((n, c) => 26 * n + c.charCodeAt(0) - 64, 0);
      [rows, columns] = [row, Math.max(columns, column)];
    }
  }
  return rows * columns;
}

function fits(bytes: Uint8Array): boolean {
  let left = MOST_XML_MB * 2 ** 20;
  const sheets = unzipSync(bytes, {
    filter: ({ name, originalSize }) =>
      (left -= originalSize) >= 0 && name.startsWith('xl/worksheets/'),
  });
  return (
    left >= 0 && Object.values(sheets).every((xml) => cellsSpanned(strFromU8(xml)) <= MOST_CELLS)
  );
}

function cellText(cell: unknown): string {
  if (cell instanceof Date) {
    // A spreadsheet counts days in floating point, which leaves a time a millisecond off. Its
    // clock has no zone, and a time with no date falls in 1899.
    const clock = new Date(Math.round(cell.getTime() / 10) * 10).toISOString().slice(0, -1);
    return clock.startsWith('1899') ? clock.slice(11) : clock;
  }
  return typeof cell === 'string' || typeof cell === 'number'
    ? String(cell).replace(/\s+/g, ' ')
    : '';
}

/** The sheets of an xlsx workbook that have anything in them. */
export async function readSheets(bytes: Uint8Array): Promise<Result<Sheet[], TableProblem>> {
  try {
    if (!fits(bytes))
      return fail({ code: 'workbook_too_large', megabytes: MOST_XML_MB, cells: MOST_CELLS });
    const sheets = (await readWorkbook(Uint8Array.from(bytes).buffer))
      .filter(({ data }) => data.length > 0)
      .map(({ sheet, data }) => ({
        name: sheet,
        csv: new TextEncoder().encode(Papa.unparse(data.map((row) => row.map(cellText)))),
      }));
    return sheets.length > 0 ? ok(sheets) : fail({ code: 'no_rows' });
  } catch {
    return fail({ code: 'damaged_workbook' });
  }
}
