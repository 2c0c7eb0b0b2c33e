// Builds small Level 5 MAT files, apart from the product's own writer.
import { deflateSync } from 'node:zlib';

/** A numeric matrix, given row by row. */
export const matrix = (rows, Type = Float64Array) => ({ rows, Type });
export const cells = (...items) => ({ items });
export const structs = (...elements) => ({ elements });
export const opaque = (className) => ({ className });

const TYPES = {
  Uint8Array: 2,
  Int16Array: 3,
  Uint16Array: 4,
  Int32Array: 5,
  Float32Array: 7,
  Float64Array: 9,
};

/** Numbers and lists of numbers become doubles, and strings become text. */
export function matFile(variables, { little = true, compressed = false } = {}) {
  const raw = (numbers) => {
    const [bytes, width] = [Buffer.from(numbers.buffer), numbers.BYTES_PER_ELEMENT];
    return little || width === 1 ? bytes : bytes[`swap${8 * width}`]();
  };
  const tag = (...words) => raw(Uint32Array.from(words));
  const element = (type, bytes) => {
    const head =
      bytes.length > 0 && bytes.length <= 4
        ? tag((bytes.length << 16) | type)
        : tag(type, bytes.length);
    return Buffer.concat([head, bytes], 8 * Math.ceil((head.length + bytes.length) / 8));
  };
  const data = (numbers) => element(TYPES[numbers.constructor.name], raw(numbers));
  const text = (letters) => element(1, Buffer.from(letters));

  function array(value, name = '') {
    const of = (code, ...parts) => element(14, Buffer.concat([element(6, tag(code, 0)), ...parts]));
    const sized = (code, dims, ...parts) =>
      of(code, data(Int32Array.from(dims)), text(name), ...parts);
    if (typeof value === 'string') {
      return sized(
        4,
        [1, value.length],
        data(Uint16Array.from(value.split(''), (c) => c.charCodeAt(0))),
      );
    }
    if (typeof value === 'number') return array([value], name);
    if (Array.isArray(value)) return array(matrix([value]), name);
    if (value.className) return of(17, text(name), text('MCOS'), text(value.className), array([1]));
    if (value.items)
      return sized(1, value.dims ?? [1, value.items.length], ...value.items.map((v) => array(v)));
    if (value.rows) {
      const byColumn = value.rows[0].flatMap((_, i) => value.rows.map((row) => row[i]));
      return sized(
        6,
        value.dims ?? [value.rows.length, value.rows[0].length],
        data(value.Type.from(byColumn)),
      );
    }
    const elements = value.elements ?? [value];
    const names = Object.keys(elements[0]);
    return sized(
      2,
      [1, elements.length],
      data(Int32Array.of(32)),
      text(names.map((field) => field.padEnd(32, '\0')).join('')),
      ...elements.flatMap((fields) => names.map((field) => array(fields[field]))),
    );
  }

  const header = Buffer.from(
    'MATLAB 5.0 MAT-file'.padEnd(124) + (little ? '\0\x01IM' : '\x01\0MI'),
  );
  const elements = Object.entries(variables).flatMap(([name, value]) => {
    if (!compressed) return array(value, name);
    const packed = deflateSync(array(value, name));
    return [tag(15, packed.length), packed];
  });
  return Buffer.concat([header, ...elements]);
}
