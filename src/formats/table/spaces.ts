// Tables whose columns are parted by runs of spaces.
export interface GridRow {
  line: number;
  cells: string[];
}

interface Word {
  text: string;
  start: number;
  end: number;
}

const MONTH = String.raw`\p{L}{3,9}\.?`;
const DATES = [
  String.raw`\d+[-./](?:\d+|${MONTH})[-./]\d+`,
  String.raw`(?:19[5-9]|20\d)\d[-./ ]\d{3}`,
  String.raw`\d\d? ${MONTH} \d{4}`,
  String.raw`${MONTH} \d\d?, \d{4}`,
];
const CLOCK = String.raw`\d\d?(?::\d\d|\.\d\d\.\d\d)\S*(?: (?:[AP]M|UTC?|GMT)(?!\S))*`;
/** A quoted cell, a date with its time, or anything else up to a space. */
const WORD = new RegExp(String.raw`"[^"]*"(?!\S)|(?:${DATES.join('|')}) ${CLOCK}|\S+`, 'giu');
/** The same for a table whose cells hold single spaces, and stand at least two apart. */
const WORDS = /\S+(?: \S+)*/g;

const wordsOf = (line: string, pattern = WORD): Word[] =>
  Array.from(line.matchAll(pattern), ({ 0: text, index }) => ({
    text: text.replace(/^"(.*)"$/, '$1'),
    start: index,
    end: index + text.length,
  }));

export const splitOnSpaces = (text: string): GridRow[] =>
  text.split('\n').map((line, i) => ({ line: i + 1, cells: wordsOf(line).map((w) => w.text) }));

/** The row's cells, if each word stands under just one name, and no two under the same. */
function cellsUnder(names: Word[], words: Word[]): string[] | null {
  const cells = names.map(() => '');
  let at = 0;
  for (const { text, start, end } of words) {
    while (at < names.length && names[at].end <= start) at++;
    const startsAfter = (i: number): boolean => (names.at(i)?.start ?? Infinity) >= end;
    if (startsAfter(at) || !startsAfter(at + 1)) return null;
    cells[at++] = text;
  }
  return cells;
}

/** Mends rows with spaces in a cell, and with empty cells if the whole table is aligned. */
export function realigned(rows: GridRow[], text: string, header: GridRow): GridRow[] {
  const count = header.cells.length;
  if (rows.every(({ cells }) => cells.length === count)) return rows;
  const lines = text.split('\n');
  const names = wordsOf(lines[header.line - 1] ?? '');
  const words = rows.map(({ line }) => wordsOf(lines[line - 1]));
  const phrases = rows.map(({ line }) => wordsOf(lines[line - 1], WORDS));
  const aligned = rows.map((_, i) => cellsUnder(names, words[i]) ?? cellsUnder(names, phrases[i]));
  const isAligned = names.length === count && aligned.every((cells) => cells !== null);
  return rows.map(({ line, cells }, i) => {
    if (isAligned) return { line, cells: aligned[i] ?? cells };
    const isSpaced = cells.length > count && phrases[i].length === count;
    return { line, cells: isSpaced ? phrases[i].map((word) => word.text) : cells };
  });
}
