// The workbook is read here, over a zip and an XML library. The xlsx readers on npm either misread
// dates (ISO text cells, the 1904 system) or are no longer kept there.
import { strFromU8, unzipSync } from 'fflate';
import Papa from 'papaparse';
import { fail, ok, type Result } from '../../core/result';
import type { TableProblem } from '../table/messages';
import { cellsOf, dateStylesOf, stringsOf, type Cells } from './cells';
import { localName, walk } from './xml';

/** Half a million rows of a traces table take a tenth of this. */
const MOST_XML_MB = 512;
const MOST_CELLS = 50e6;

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

/** The XML parts by their paths, in which letter case does not count. Null past the size limit. */
function partsOf(bytes: Uint8Array): Map<string, Uint8Array> | null {
  let left = MOST_XML_MB * 2 ** 20;
  const parts = unzipSync(bytes, {
    filter: ({ name, originalSize }) => /\.(xml|rels)$/i.test(name) && (left -= originalSize) >= 0,
  });
  return left < 0
    ? null
    : new Map(Object.entries(parts).map(([path, part]) => [path.toLowerCase(), part]));
}

/** The workbook's list of tabs, and the parts that its relationships lead to. */
function contentsOf(parts: Map<string, Uint8Array>) {
  const links = new Map<string, { kind: string; part?: Uint8Array }>();
  walk(parts.get('xl/_rels/workbook.xml.rels'), {
    open(_, { Id = '', Type = '', Target = '' }) {
      const path = Target.startsWith('/') ? Target.slice(1) : `xl/${Target.replace(/^\.\//, '')}`;
      links.set(Id, {
        kind: Type.slice(Type.lastIndexOf('/') + 1),
        part: parts.get(path.toLowerCase()),
      });
    },
  });
  const partOf = (wanted: string) => [...links.values()].find(({ kind }) => kind === wanted)?.part;
  const book = {
    strings: stringsOf(partOf('sharedStrings')),
    dateStyles: dateStylesOf(partOf('styles')),
    is1904: false,
  };
  const sheets: { name: string; part: Uint8Array }[] = [];
  walk(parts.get('xl/workbook.xml'), {
    open(element, attributes, parents) {
      if (element === 'workbookPr' && parents.length === 1)
        book.is1904 = ['1', 'true'].includes(attributes.date1904?.trim() ?? '');
      if (element !== 'sheet') return;
      const id = Object.entries(attributes).find(([key]) => localName(key) === 'id')?.[1];
      const link = links.get(id ?? '');
      // A tab may be a chart, a dialog or a macro.
      if (link && link.kind !== 'worksheet') return;
      if (!link?.part) throw new RangeError(id);
      sheets.push({ name: attributes.name ?? '', part: link.part });
    },
  });
  return { book, sheets };
}

function csvOf({ filled, rows, columns }: Cells): Uint8Array {
  const table = Array.from({ length: rows }, () => new Array<string>(columns).fill(''));
  for (const { row, column, text } of filled) table[row - 1][column - 1] = text;
  return new TextEncoder().encode(Papa.unparse(table));
}

/** The sheets of an xlsx workbook that have anything in them. */
export function readSheets(bytes: Uint8Array): Result<Sheet[], TableProblem> {
  const tooLarge = fail({ code: 'workbook_too_large', megabytes: MOST_XML_MB, cells: MOST_CELLS });
  try {
    const parts = partsOf(bytes);
    if (!parts) return tooLarge;
    const { book, sheets } = contentsOf(parts);
    const read: Sheet[] = [];
    for (const { name, part } of sheets) {
      const cells = cellsOf(part, book);
      if (cells.rows * cells.columns > MOST_CELLS) return tooLarge;
      if (cells.rows > 0) read.push({ name, csv: csvOf(cells) });
    }
    return read.length > 0 ? ok(read) : fail({ code: 'no_rows' });
  } catch {
    return fail({ code: 'damaged_workbook' });
  }
}
