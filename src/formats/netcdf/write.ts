// Follows Unidata's NetCDF Classic Format Specification. All is big-endian and padded to 4 bytes.
import { bytesOf, joinBytes } from '../binary/bytes';

/** Bytes without a sign are letters. */
type Values =
  | Int8Array<ArrayBuffer>
  | Uint8Array<ArrayBuffer>
  | Int32Array<ArrayBuffer>
  | Float64Array<ArrayBuffer>;

export type NetcdfAttributes = Record<string, string | number | Values | undefined>;

export interface NetcdfVariable {
  name: string;
  dimensions: string[];
  attributes: NetcdfAttributes;
  /** With the last dimension running fastest. */
  values: Values;
}

export interface Netcdf {
  /** None may be 0, which would make it the record dimension. */
  dimensions: Record<string, number>;
  attributes: NetcdfAttributes;
  variables: NetcdfVariable[];
}

const TAG = { dimensions: 10, variables: 11, attributes: 12 };
const FILL_BYTE = 0x81;

const ints = (...values: number[]): Uint8Array => bytesOf(Int32Array.from(values), false);
const padded = (values: Values): Uint8Array => joinBytes([bytesOf(values, false)], 4);
const counted = (values: Values): Uint8Array => joinBytes([ints(values.length), padded(values)]);

/** Data are padded with their type's fill value, which for letters is zero. */
const paddedData = (values: Values): Uint8Array =>
  values instanceof Int8Array ? padded(values).fill(FILL_BYTE, values.length) : padded(values);

export const utf8 = (text: string): Uint8Array<ArrayBuffer> => new TextEncoder().encode(text);

function typeOf(values: Values): Uint8Array {
  if (values instanceof Int8Array) return ints(1);
  if (values instanceof Uint8Array) return ints(2);
  return ints(values instanceof Int32Array ? 4 : 6);
}

const list = (tag: number, items: Uint8Array[][]): Uint8Array =>
  joinBytes([ints(items.length > 0 ? tag : 0, items.length), ...items.flat()]);

const attributeList = (attributes: NetcdfAttributes): Uint8Array =>
  list(
    TAG.attributes,
    Object.entries(attributes).flatMap(([name, value]) => {
      if (value === undefined) return [];
      const values =
        typeof value === 'string'
          ? utf8(value)
          : typeof value === 'number'
            ? Float64Array.of(value)
            : value;
      return [[counted(utf8(name)), typeOf(values), counted(values)]];
    }),
  );

/** A classic file (CDF-1) whose variables all have a fixed size. */
export function netcdfFile({ dimensions, attributes, variables }: Netcdf): Uint8Array {
  const names = Object.keys(dimensions);
  const data = variables.map(({ values }) => paddedData(values));
  const header = (dataStart: number): Uint8Array => {
    let end = dataStart;
    const entries = variables.map((variable, i) => {
      end += data[i].length;
      return [
        counted(utf8(variable.name)),
        counted(Int32Array.from(variable.dimensions, (name) => names.indexOf(name))),
        attributeList(variable.attributes),
        typeOf(variable.values),
        ints(data[i].length, end - data[i].length),
      ];
    });
    return joinBytes([
      utf8('CDF\x01'),
      ints(0),
      list(
        TAG.dimensions,
        names.map((name) => [counted(utf8(name)), ints(dimensions[name])]),
      ),
      attributeList(attributes),
      list(TAG.variables, entries),
    ]);
  };
  return joinBytes([header(header(0).length), ...data]);
}
