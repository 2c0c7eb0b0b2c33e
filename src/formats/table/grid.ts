import Papa from 'papaparse';
import { fail, ok, type Result } from '../../core/result';
import { decodeText } from '../text/decode';
import { numberReadings, plainText } from '../text/number';
import type { DateOrder } from '../text/time';
import type { TableProblem } from './messages';
import { ownJsonAsCsv } from './ownJson';
import { realigned, splitOnSpaces, type GridRow } from './spaces';

export type { GridRow };

/** A table as text cells under its header. */
export interface Grid {
  /** Its cells are column keys. */
  header: GridRow;
  /** The header as it is written. */
  names?: string[];
  rows: GridRow[];
  /** Between spaces an empty cell leaves no trace, so a row that is still short is unclear. */
  spaceSeparated: boolean;
  /** For dates that leave it open. */
  dateOrder?: DateOrder;
}

const SEPARATORS = [',', ';', '\t', '|', ' '];
const HEADER_SEARCH_ROWS = 100;

/** Column names match whatever their case, and whatever parts their words, as in `Alt (km)`. */
export const columnKey = (name: string): string =>
  plainText(name)
    .toLowerCase()
    .replace(/^#|[\s_,()[\]-]/g, '');

function split(text: string, separator: string): { rows: GridRow[]; openQuoteLine?: number } {
  if (separator === ' ') return { rows: splitOnSpaces(text) };
  // A quoted cell after a space is quoted all the same.
  const quoted = new RegExp(`(^|[\\n${separator}]) *("[^"]*(?:""[^"]*)*")`, 'g');
  const tight = separator.length === 1 && text.includes(' "') ? text.replace(quoted, '$1$2') : text;
  const { data, errors } = Papa.parse<string[]>(tight, { delimiter: separator, newline: '\n' });
  let line = 1;
  const rows = data.map((cells) => {
    const row = { line, cells };
    line += cells.some((cell) => cell.includes('\n')) ? cells.join('').split('\n').length : 1;
    // In place, as a copy would double the memory of a large table.
    cells.forEach((cell, i) => (cells[i] = cell.trim()));
    return row;
  });
  const quoteRow = errors.find((error) => error.type === 'Quotes')?.row;
  return { rows, openQuoteLine: quoteRow === undefined ? undefined : rows.at(quoteRow)?.line };
}

/** Also the fence round a table that was copied from Markdown. */
const COMMENT = /^(#|```)/;

const hasContent = ({ cells }: GridRow): boolean => cells.some((cell) => cell !== '');
const isComment = ({ cells }: GridRow): boolean =>
  COMMENT.test(cells[0]) && cells.slice(1).every((cell) => cell === '');
const UNIT = /^[([]?(|-|°[NE]?|deg(rees?)?( ?[NE])?|km|mhz|utc?|град\.?|км|мгц)[)\]]?$/i;
const isUnits = ({ cells }: GridRow): boolean => cells.every((cell) => UNIT.test(cell));

/** The separator and row that show the most of the wanted columns, or failing that the most cells. */
function findHeader(text: string, wanted: string[]): { separator: string; row: GridRow } | null {
  const head = text.split('\n', HEADER_SEARCH_ROWS).join('\n');
  let best = null;
  let bestScore = 0;
  for (const separator of SEPARATORS) {
    for (const row of split(head, separator).rows.filter(hasContent)) {
      const cells = row.cells.map(columnKey);
      const found = wanted.filter((key) => cells.includes(key)).length;
      const score = found > 0 ? found : separator === ' ' ? 0.01 : 1 - 1 / (1 + cells.length);
      if (score > bestScore) {
        bestScore = score;
        best = { separator, row };
      }
    }
  }
  return best;
}

function textOf(bytes: Uint8Array): string | undefined {
  const text = decodeText(bytes);
  return (ownJsonAsCsv(text ?? '') ?? text)?.replace(/\r+\n?/g, (end) =>
    end.endsWith('\n') ? '\n' : '\n'.repeat(end.length),
  );
}

function gridUnder(text: string, separator: string, header: GridRow): Result<Grid, TableProblem> {
  const { rows, openQuoteLine } = split(text, separator);
  if (openQuoteLine !== undefined && openQuoteLine >= header.line) {
    return fail({ code: 'open_quote', line: openQuoteLine });
  }
  const spaceSeparated = separator === ' ';
  const keys = header.cells.map(columnKey);
  const isHeaderAgain = ({ cells }: GridRow): boolean =>
    cells.every((cell, i) => columnKey(cell) === keys[i]);
  const isData = (row: GridRow): boolean =>
    row.line > header.line &&
    hasContent(row) &&
    !(spaceSeparated ? COMMENT.test(row.cells[0]) : isComment(row)) &&
    !isHeaderAgain(row) &&
    !isUnits(row);
  const data = rows.filter(isData);
  return ok({
    header,
    rows: spaceSeparated ? realigned(data, text, header) : data,
    spaceSeparated,
  });
}

/** A text file, or a table that has been found in one already. */
export type TableSource = Uint8Array | { bytes: Uint8Array; dateOrder?: DateOrder } | Grid;

/** Finds the table with the required columns in a text file, below any title rows. */
export function readGrid(
  source: TableSource,
  required: readonly string[],
): Result<Grid, TableProblem> {
  if ('header' in source) return ok(source);
  if ('bytes' in source) {
    const grid = readGrid(source.bytes, required);
    return grid.ok ? ok({ ...grid.value, dateOrder: source.dateOrder }) : grid;
  }
  const text = textOf(source);
  if (text === undefined) return fail({ code: 'not_text' });
  const best = findHeader(text, required.map(columnKey));
  if (!best) return fail({ code: 'no_rows' });

  const header = { line: best.row.line, cells: best.row.cells.map(columnKey) };
  const missing = required.filter((name) => !header.cells.includes(columnKey(name)));
  if (missing.length > 0)
    return fail({ code: 'missing_columns', line: header.line, missing, found: best.row.cells });
  const grid = gridUnder(text, best.separator, header);
  return grid.ok ? ok({ ...grid.value, names: best.row.cells }) : grid;
}

const numbersIn = ({ cells }: GridRow): number =>
  cells.filter((cell) => numberReadings(cell).length > 0).length;

/**
 * Finds a table of numbers whatever its columns are called. Its header keeps the names as they
 * are written, and is empty where the file has none.
 */
export function readAnyGrid(bytes: Uint8Array): Result<Grid, TableProblem> {
  const text = textOf(bytes);
  if (text === undefined) return fail({ code: 'not_text' });
  const head = text.split('\n', HEADER_SEARCH_ROWS).join('\n');
  // A comma comes last: where another separator also gives numbers, commas are decimal marks.
  for (const separator of ['\t', ';', '|', ' ', ', ', ',']) {
    const rows = split(head, separator).rows.filter(hasContent);
    const numeric = rows.filter((row) => numbersIn(row) >= 2);
    const first = numeric.at(0);
    const commasSeparate =
      separator === ' ' && first?.cells.some((cell) => /^,|,$|",|,"/.test(cell));
    if (!first || commasSeparate || numeric.length <= rows.slice(rows.indexOf(first)).length / 2)
      continue;
    const above = rows.slice(0, rows.indexOf(first)).findLast((row) => !isUnits(row));
    const header =
      above?.cells.length === first.cells.length ? above.cells : first.cells.map(() => '');
    return gridUnder(text, separator, { line: first.line - 1, cells: header });
  }
  return fail({ code: 'no_rows' });
}
