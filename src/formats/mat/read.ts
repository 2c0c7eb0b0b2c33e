import { fail, ok, type Result } from '../../core/result';
import { product, textIn, viewOf } from '../binary/bytes';
import { unzlib } from '../binary/inflate';
import { attempt, Budget, need } from '../binary/refusal';
import { checkFileSize } from '../limits';
import { sniff } from '../sniff';
import { Elements } from './elements';
import type { MatProblem } from './messages';
import { CLASS, ELEMENT, HEADER_BYTES, type MatValue, type MatVariables } from './types';

const COMPLEX_FLAG = 0x800;
const DEEPEST = 64;
const LONGEST_NAME = 256;
/** Text is charged to the budget as one item for so many letters. */
const LETTERS_AN_ITEM = 16;

function charRows(parts: Elements, dims: number[]): string[] {
  const element = parts.next();
  const [rows, count] = [dims[0], product(dims)];
  if (element.bytes.length === 0) return [];
  parts.budget.spendItems(count / dims[1] + element.bytes.length / LETTERS_AN_ITEM);
  const letters =
    element.type === ELEMENT.utf8
      ? Array.from(new TextDecoder('utf-8', { ignoreBOM: true }).decode(element.bytes))
      : Array.from(parts.numbers(element) as ArrayLike<number | bigint>, (code) => {
          need(Number.isInteger(code) && code >= -128 && code <= 0x10ffff);
          return String.fromCodePoint(code < 0 ? Number(code) + 256 : Number(code));
        });
  // Programs differ in whether the length of a line counts bytes, UTF-16 units or letters.
  if (count === dims[1]) return [letters.join('')];
  need(letters.length === count);
  return Array.from({ length: count / dims[1] }, (_, i) => {
    const start = (i % rows) + Math.floor(i / rows) * rows * dims[1];
    return Array.from({ length: dims[1] }, (_, column) => letters[start + column * rows]).join('');
  });
}

function children(parts: Elements, count: number, depth: number): MatValue[] {
  need(8 * count <= parts.bytesLeft);
  parts.budget.spendItems(count);
  return Array.from({ length: count }, () => {
    const { type, bytes } = parts.next();
    need(type === ELEMENT.matrix && depth < DEEPEST);
    return readArray(parts.within(bytes), depth + 1)[1];
  });
}

function structFields(parts: Elements, count: number, depth: number): Map<string, MatValue[]> {
  const [nameBytes] = parts.sizes();
  const names = parts.next().bytes;
  const fieldCount = names.length === 0 ? 0 : names.length / nameBytes;
  need(Number.isInteger(fieldCount) && nameBytes <= LONGEST_NAME);
  parts.budget.spendItems(fieldCount);
  const values = children(parts, fieldCount * count, depth);
  return new Map(
    Array.from({ length: fieldCount }, (_, field) => [
      textIn(names.subarray(field * nameBytes, (field + 1) * nameBytes)),
      Array.from({ length: count }, (_, i) => values[i * fieldCount + field]),
    ]),
  );
}

function readArray(parts: Elements, depth: number): [name: string, value: MatValue] {
  // An empty cell or field may be a tag and nothing more.
  if (parts.bytesLeft === 0) return ['', { kind: 'numeric', dims: [0, 0], real: new Uint8Array() }];
  const [flags] = parts.words();
  const classCode = flags & 0xff;
  if (classCode === CLASS.opaque) {
    const [name, , className] = [0, 1, 2].map(() => textIn(parts.next().bytes));
    return [name, { kind: 'other', className }];
  }
  const dims = parts.sizes();
  need(dims.length >= 2);
  const count = dims.includes(0) ? 0 : product(dims);
  const name = textIn(parts.next().bytes);
  need(name.length <= LONGEST_NAME);
  if (classCode === CLASS.object) parts.next();

  switch (classCode) {
    case CLASS.char:
      return [name, { kind: 'char', rows: count === 0 ? [] : charRows(parts, dims) }];
    case CLASS.cell:
      return [name, { kind: 'cell', dims, items: children(parts, count, depth) }];
    case CLASS.struct:
    case CLASS.object:
      return [name, { kind: 'struct', dims, fields: structFields(parts, count, depth) }];
    case CLASS.sparse:
      return [name, { kind: 'other', className: 'sparse' }];
    case CLASS.function:
      return [name, { kind: 'other', className: 'function_handle' }];
  }
  need(classCode >= CLASS.double && classCode <= CLASS.uint64);
  const real = parts.numbers();
  const imaginary = flags & COMPLEX_FLAG ? parts.numbers() : undefined;
  need(real.length === count && (imaginary ?? real).length === count);
  return [name, { kind: 'numeric', dims, real, ...(imaginary && { imaginary }) }];
}

function parse(file: Uint8Array): MatVariables {
  need(file.length >= HEADER_BYTES, 'truncated');
  const little = textIn(file.subarray(HEADER_BYTES - 2, HEADER_BYTES)) === 'IM';
  const elements = new Elements(file.subarray(HEADER_BYTES), little, new Budget());
  const sizeOf = (head: Uint8Array): number => {
    need(head.length >= 8);
    return 8 + 8 * Math.ceil(viewOf(head).getUint32(4, little) / 8);
  };

  const variables: MatVariables = new Map();
  while (elements.bytesLeft > 0) {
    elements.budget.spendItems(1);
    let element = elements.next('truncated');
    if (element.type === ELEMENT.compressed) {
      element = elements.within(unzlib(element.bytes, sizeOf, elements.budget)).next();
    }
    need(element.type === ELEMENT.matrix);
    const [name, value] = readArray(elements.within(element.bytes), 0);
    // MATLAB keeps the contents of objects in a last array that has no name.
    if (name !== '') variables.set(name, value);
  }
  return variables;
}

/** Reads the variables of a Level 5 MAT file, which is what `-v6` and `-v7` save. */
export function readMat(bytes: Uint8Array): Result<MatVariables, MatProblem> {
  const found = sniff(bytes);
  if (found === 'mat73') return fail({ code: 'mat_73' });
  if (found === 'mat4') return fail({ code: 'mat_4' });
  if (found !== 'mat') return fail({ code: 'wrong_kind', found, wanted: 'mat' });
  const tooLarge = checkFileSize(bytes.length);
  return tooLarge ? fail(tooLarge) : attempt(() => ok(parse(bytes)));
}
