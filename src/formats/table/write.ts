import Papa from 'papaparse';

export type Cell = string | number | null | undefined;

/** Text that a spreadsheet would run as a formula, or that would read back as such text. */
const FORMULA = /^'*[=+\-@]/;

function cellText(cell: Cell): string {
  if (typeof cell === 'string') return FORMULA.test(cell) ? `'${cell}` : cell;
  return typeof cell === 'number' && Number.isFinite(cell) ? String(cell) : '';
}

/** CSV with numbers to every digit, and unknown values empty. `textColumn` reads its text back. */
export const csvLines = (rows: readonly (readonly Cell[])[]): string =>
  `${Papa.unparse(
    rows.map((row) => row.map(cellText)),
    { newline: '\n' },
  )}\n`;

export const csvText = (header: readonly string[], rows: readonly (readonly Cell[])[]): string =>
  csvLines([header, ...rows]);
