import type { NumberArray } from '../binary/bytes';
import type { MatWarning } from './messages';
import type { MatValue, MatVariables } from './types';

export type CandidateValues = NumberArray | string[];

/** A vector, a number or text somewhere in a MAT file, which the user can map to a field. */
export interface Candidate {
  /** As in MATLAB: `f`, `data.f`, `m(:,2)`, or `s(:).f` and `c{:}` for every element at once. */
  path: string;
  kind: 'numbers' | 'text';
  /** The length, as `24`, or for three elements of several lengths as `3 × 20–24`. */
  size: string;
  preview: string;
  /** The values in each element, by its indices from 1, as `/2/1`. Outside any array, by ``. */
  parts: Map<string, CandidateValues>;
}

/** A wider matrix is a picture, not a table. */
const MOST_COLUMNS = 12;
/** So few columns or rows are offered whichever way the matrix lies. */
const FEW = 3;
const PREVIEWED = 4;

function* slicesOf(dims: number[], real: NumberArray): Generator<[string, NumberArray]> {
  const [rows, columns] = dims;
  if (real.length === 0 || dims.includes(real.length)) yield ['', real];
  if (real.length < 2 || rows * columns !== real.length || columns === 1) return;
  if (columns <= FEW || (columns <= MOST_COLUMNS && rows > FEW)) {
    for (let i = 0; i < columns; i++)
      yield [`(:,${i + 1})`, real.subarray(i * rows, (i + 1) * rows)];
  }
  if (rows > 1 && rows <= FEW) {
    for (let i = 0; i < rows; i++) {
      const row = real.slice(0, columns);
      for (let column = 0; column < columns; column++) row[column] = real[i + column * rows];
      yield [`(${i + 1},:)`, row];
    }
  }
}

/** The cells as one list, if each is one line of text. */
function linesOf(items: MatValue[]): string[] | null {
  const lines = items.flatMap((item) =>
    item.kind === 'char' && item.rows.length <= 1 ? (item.rows.at(0) ?? '') : [],
  );
  return lines.length > 0 && lines.length === items.length ? lines : null;
}

function describe(path: string, parts: Candidate['parts']): Candidate {
  const lists = [...parts.values()];
  const lengths = lists.map((list) => list.length).sort((a, b) => a - b);
  const range = [...new Set([lengths[0], lengths.at(-1)])].join('–');
  const sample =
    lists.find((list) => list.length > 1) ?? lists.slice(0, PREVIEWED + 1).map((list) => list[0]);
  const shown = Array.from(
    sample.slice(0, PREVIEWED) as ArrayLike<string | number | bigint>,
    (value) => {
      if (typeof value === 'string') return `“${value.replace(/\p{Cc}/gu, ' ').slice(0, 30)}”`;
      return Number.isFinite(Number(value)) ? String(Number(Number(value).toPrecision(8))) : '–';
    },
  );
  return {
    path,
    kind: Array.isArray(lists[0]) ? 'text' : 'numbers',
    size: lists.length > 1 ? `${lists.length} × ${range}` : range,
    preview: [...shown, ...(sample.length > PREVIEWED ? ['…'] : [])].join(', '),
    parts,
  };
}

/** Everything in the variables that could be mapped, and a warning for what cannot be read. */
export function candidatesOf(variables: MatVariables): {
  candidates: Candidate[];
  warnings: MatWarning[];
} {
  const found = new Map<string, Candidate['parts']>();
  const unreadable = new Map<string, string>();
  const add = (path: string, index: string, values: CandidateValues): void => {
    const parts = found.get(path) ?? new Map<string, CandidateValues>();
    if (values.length > 0) found.set(path, parts.set(index, values));
  };
  const visitAll = (items: MatValue[], path: string, index: string): void =>
    items.forEach((item, i) => visit(item, path, `${index}/${i + 1}`));

  function visitCells(items: MatValue[], [rows]: number[], path: string, index: string): void {
    const lines = linesOf(items);
    if (lines) {
      add(path, index, lines);
      return;
    }
    const columns = items.length / rows;
    // A row of cells may be one trace each, or the columns of one trace: both are offered.
    if (rows === 1 || columns === 1) visitAll(items, `${path}{:}`, index);
    if (index !== '' || columns === 1 || !(columns <= MOST_COLUMNS)) return;
    for (let i = 0; i < columns; i++) {
      if (rows > 1) visitAll(items.slice(i * rows, (i + 1) * rows), `${path}{:,${i + 1}}`, index);
      else if (items[i].kind !== 'cell' && items[i].kind !== 'struct') {
        visit(items[i], `${path}{${i + 1}}`, index);
      }
    }
  }

  function visit(value: MatValue, path: string, index: string): void {
    switch (value.kind) {
      case 'other':
        unreadable.set(path, value.className);
        break;
      case 'char':
        add(path, index, value.rows);
        break;
      case 'numeric':
        if (value.imaginary) unreadable.set(path, 'complex');
        else
          for (const [slice, real] of slicesOf(value.dims, value.real))
            add(path + slice, index, real);
        break;
      case 'cell':
        visitCells(value.items, value.dims, path, index);
        break;
      case 'struct':
        for (const [name, items] of value.fields) {
          // Within an array, a lone struct is indexed as its longer neighbours are.
          if (items.length === 1 && index === '') visit(items[0], `${path}.${name}`, index);
          else visitAll(items, `${path}(:).${name}`, index);
        }
    }
  }

  for (const [name, value] of variables) visit(value, name, '');
  return {
    candidates: Array.from(found, ([path, parts]) => describe(path, parts)),
    warnings: Array.from(unreadable, ([variable, className]) => ({
      code: 'unreadable',
      variable,
      className,
    })),
  };
}
