// The cells of a sheet as text, after ECMA-376 part 1, sections 18.3.1.4, 18.4, 18.8.30 and 18.17.4.
import { DAY_MS } from '../../core/place';
import { walk, type XmlAttributes } from './xml';

/** What a workbook's cells refer to. */
export interface Lookups {
  strings: string[];
  /** For each cell style, whether it shows its number as a date or a time. */
  dateStyles: boolean[];
  is1904: boolean;
}

/** The built-in formats that are dates or times, the East Asian and Thai ones included. */
const DATE_FORMAT_IDS = [
  [14, 22],
  [27, 36],
  [45, 47],
  [50, 58],
  [71, 81],
];

/** Quoted, escaped and bracketed parts are no codes, save elapsed time such as [h]. */
const isDateCode = (code: string): boolean =>
  /[ymdhs]/i.test(code.replace(/"[^"]*"|[\\_*].|\[(?![hms]+])[^\]]*]/gi, ''));

export function dateStylesOf(styles: Uint8Array | undefined): boolean[] {
  const codes = new Map<number, string>();
  const ids: number[] = [];
  walk(styles, {
    open(name, { numFmtId = '0', formatCode = '' }, parents) {
      if (parents.at(-1) === 'numFmts') codes.set(Number(numFmtId), formatCode);
      if (name === 'xf' && parents.at(-1) === 'cellXfs') ids.push(Number(numFmtId));
    },
  });
  return ids.map((id) => {
    const code = codes.get(id);
    return code === undefined
      ? DATE_FORMAT_IDS.some(([from, to]) => id >= from && id <= to)
      : isDateCode(code);
  });
}

/** A string is its runs of text, without their phonetic readings. */
const isStringText = (parents: readonly string[]): boolean =>
  parents.at(-1) === 't' && parents.at(-2) !== 'rPh';

export function stringsOf(part: Uint8Array | undefined): string[] {
  const strings: string[] = [];
  walk(part, {
    open: (name) => name === 'si' && strings.push(''),
    text(text, parents) {
      if (isStringText(parents)) strings[strings.length - 1] += text;
    },
  });
  return strings;
}

const unescaped = (text: string): string =>
  text.replace(/_x([\da-f]{4})_/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));

/** A spreadsheet's clock has no zone. Its days are floating point, which leaves it a millisecond off. */
function clockOf(serial: number, is1904: boolean): string {
  const originMs = is1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30);
  const date = new Date(originMs + 10 * Math.round((serial * DAY_MS) / 10));
  if (Number.isNaN(date.getTime())) return String(serial);
  return date.toISOString().slice(serial >= 0 && serial < 1 ? 11 : 0, -1);
}

function cellText(
  { t: type = 'n', s: style = '0' }: XmlAttributes,
  value: string,
  book: Lookups,
): string {
  if (value === '' || type === 'e') return '';
  if (type === 'b') return String(value === '1' || value === 'true');
  if (type === 'd') return value.replace(/^(1899-12-3\d)?T/, '');
  if (type !== 'n') return unescaped(type === 's' ? (book.strings.at(Number(value)) ?? '') : value);
  const number = Number(value);
  if (!Number.isFinite(number)) return value;
  return book.dateStyles[Number(style)] ? clockOf(number, book.is1904) : String(number);
}

const LAST_ROW = 2 ** 20;

const columnOf = (letters: string): number =>
  Array.from(letters).reduce((n, letter) => 26 * n + letter.charCodeAt(0) - 64, 0);

/** A sheet's filled cells, which count from 1, and the last row and column that have one. */
export interface Cells {
  filled: { row: number; column: number; text: string }[];
  rows: number;
  columns: number;
}

/** A row or a cell with no address follows the one before. An address that no sheet has throws. */
export function cellsOf(sheet: Uint8Array, book: Lookups): Cells {
  const cells: Cells = { filled: [], rows: 0, columns: 0 };
  let [row, column, value] = [0, 0, ''];
  let cell: XmlAttributes = {};
  walk(sheet, {
    open(name, attributes, parents) {
      if (parents[1] !== 'sheetData' || (name !== 'row' && name !== 'c')) return;
      const address = attributes.r ?? String(name === 'row' ? row + 1 : row);
      const [, letters = '', digits] = /^([A-Z]{0,3})([1-9]\d*)$/.exec(address) ?? [];
      if (!(Number(digits) <= LAST_ROW)) throw new RangeError(address);
      if (name === 'row') [row, column] = [Number(digits), 0];
      else [cell, value, column] = [attributes, '', columnOf(letters) || column + 1];
    },
    text(text, parents) {
      if (parents[3] === 'c' && (parents.at(-1) === 'v' || isStringText(parents))) value += text;
    },
    close(name) {
      const text = name === 'c' ? cellText(cell, value.trim(), book).replace(/\s+/g, ' ') : '';
      if (text === '') return;
      cells.filled.push({ row, column, text });
      cells.rows = Math.max(cells.rows, row);
      cells.columns = Math.max(cells.columns, column);
    },
  });
  return cells;
}
