import { zlibSync } from 'fflate';
import { bytesOf, joinBytes } from '../binary/bytes';
import type { Provenance } from '../provenance';
import { CLASS, ELEMENT, HEADER_BYTES } from './types';

const LONGEST_NAME = 63;

/** A value that is encoded but for its name, which only a variable has. */
export type Encoded = (name: string) => Uint8Array;

const words = (...values: number[]): Uint8Array => bytesOf(Uint32Array.from(values), true);
const ascii = (text: string): Uint8Array => new TextEncoder().encode(text);

function element(type: number, bytes: Uint8Array): Uint8Array {
  const isSmall = bytes.length > 0 && bytes.length <= 4;
  return joinBytes(
    [isSmall ? words((bytes.length << 16) | type) : words(type, bytes.length), bytes],
    8,
  );
}

const array =
  (classCode: number, dims: readonly number[], contents: Uint8Array[]): Encoded =>
  (name) =>
    element(
      ELEMENT.matrix,
      joinBytes([
        element(ELEMENT.uint32, words(classCode, 0)),
        element(ELEMENT.int32, words(...dims)),
        element(ELEMENT.int8, ascii(name)),
        ...contents,
      ]),
    );

/** Doubles, by default as a column. */
export const matNumbers = (values: readonly number[], dims = [values.length, 1]): Encoded =>
  array(CLASS.double, dims, [element(ELEMENT.float64, bytesOf(Float64Array.from(values), true))]);

/** Text as one line, or down the columns of so many `rows`. Each letter is one unit, so that readers agree on its length. */
export function matText(text: string, rows?: number): Encoded {
  const codes = Array.from(text.replace(/\p{Cs}/gu, '\uFFFD'), (c) => c.codePointAt(0) ?? 0);
  const highest = codes.reduce((most, code) => Math.max(most, code), 0);
  const data =
    highest < 0x80
      ? element(ELEMENT.utf8, ascii(text))
      : highest < 0x10000
        ? element(ELEMENT.utf16, bytesOf(Uint16Array.from(codes), true))
        : element(ELEMENT.utf32, bytesOf(Uint32Array.from(codes), true));
  const dims =
    rows === undefined
      ? [Math.min(1, codes.length), codes.length]
      : [rows, codes.length / rows || 1];
  return array(CLASS.char, dims, [data]);
}

/** One short ASCII word a row, padded with spaces as MATLAB pads them. */
export function matWords(items: readonly string[]): Encoded {
  const width = items.reduce((most, item) => Math.max(most, item.length), 0);
  const columns = Array.from({ length: width }, (_, i) =>
    items.map((item) => item.charAt(i) || ' '),
  );
  return matText(columns.flat().join(''), items.length);
}

/** A number or text, and `[]` for what is unknown. */
export function matScalar(value: string | number | undefined): Encoded {
  if (typeof value === 'string') return matText(value);
  return value !== undefined && Number.isFinite(value)
    ? matNumbers([value])
    : matNumbers([], [0, 0]);
}

export const matCells = (items: readonly Encoded[]): Encoded =>
  array(
    CLASS.cell,
    [1, items.length],
    items.map((item) => item('')),
  );

/** A 1 × N struct array. Each element has its values in the order of `names`. */
export function matStructs(names: readonly string[], elements: readonly Encoded[][]): Encoded {
  const nameBytes = names.every((name) => name.length < 32) ? 32 : LONGEST_NAME + 1;
  return array(
    CLASS.struct,
    [1, elements.length],
    [
      element(ELEMENT.int32, words(nameBytes)),
      element(ELEMENT.int8, ascii(names.map((name) => name.padEnd(nameBytes, '\0')).join(''))),
      ...elements.flat().map((value) => value('')),
    ],
  );
}

/** The variable that marks a file as ours, says what it holds, and keeps its provenance. */
export const MARK = { variable: 'ionowave', field: 'content' } as const;

function markOf(content: string, provenance: Provenance): Encoded {
  const fields = new Map<string, Encoded>([[MARK.field, matText(content)]]);
  for (const [key, value] of Object.entries(provenance)) {
    const plain = key
      .replace(/\W/g, '_')
      .replace(/^(?![a-z])/i, 'x')
      .slice(0, LONGEST_NAME - 4);
    let name = plain;
    for (let n = 2; fields.has(name); n++) name = `${plain}_${n}`;
    fields.set(name, matScalar(value));
  }
  return matStructs([...fields.keys()], [[...fields.values()]]);
}

/** A compressed, little-endian Level 5 file, as MATLAB's `-v7` saves. */
export function matFile(
  content: 'traces' | 'section',
  variables: Record<string, Encoded>,
  provenance: Provenance,
): Uint8Array {
  const header = new Uint8Array(HEADER_BYTES);
  header.set(ascii('MATLAB 5.0 MAT-file, written by Ionowave'.padEnd(116)));
  header.set(ascii('\0\x01IM'), HEADER_BYTES - 4);
  const all = { [MARK.variable]: markOf(content, provenance), ...variables };
  const elements = Object.entries(all).flatMap(([name, value]) => {
    const packed = zlibSync(value(name));
    return [words(ELEMENT.compressed, packed.length), packed];
  });
  return joinBytes([header, ...elements]);
}
