import {
  NUMBER_TYPES,
  numbersIn,
  textIn,
  type NumberArray,
  type NumberType,
} from '../binary/bytes';
import { need } from '../binary/refusal';

export type TimeType = 'epoch' | 'epoch16' | 'tt2000';
export type CdfType = NumberType | TimeType | 'text';

/** An `epoch16` takes two numbers: seconds, then picoseconds. */
export type CdfValues = NumberArray | string[];

export interface CdfVariable {
  type: CdfType;
  /** One, at most, for a variable that does not vary by record. */
  records: number;
  /** The sizes of the dimensions that vary. */
  shape: number[];
  /** Record by record, with the last index running fastest whatever the file's majority. */
  values: CdfValues;
  attributes: Map<string, CdfValues>;
}

export interface Cdf {
  /** The entries of each global attribute. */
  attributes: Map<string, CdfValues[]>;
  /** Of all the variables, read or not. */
  names: string[];
  variables: Map<string, CdfVariable>;
}

const TYPE_CODES: Partial<Record<number, CdfType>> = {
  1: 'int8',
  2: 'int16',
  4: 'int32',
  8: 'int64',
  11: 'uint8',
  12: 'uint16',
  14: 'uint32',
  21: 'float32',
  22: 'float64',
  31: 'epoch',
  32: 'epoch16',
  33: 'tt2000',
  41: 'int8',
  44: 'float32',
  45: 'float64',
  51: 'text',
  52: 'text',
};

export function typeOf(code: number): CdfType {
  const type = TYPE_CODES[code];
  need(type);
  return type;
}

function storedAs(type: Exclude<CdfType, 'text'>): NumberType {
  if (type === 'epoch' || type === 'epoch16') return 'float64';
  return type === 'tt2000' ? 'int64' : type;
}

/** The bytes of one number, time or letter. */
export function widthOf(type: CdfType): number {
  if (type === 'text') return 1;
  return type === 'epoch16' ? 16 : NUMBER_TYPES[storedAs(type)].BYTES_PER_ELEMENT;
}

/** Takes over the bytes. `letters` is the length of each text. */
export function valuesIn(
  bytes: Uint8Array<ArrayBuffer>,
  type: CdfType,
  letters: number,
  little: boolean,
): CdfValues {
  if (type !== 'text') return numbersIn(bytes, storedAs(type), little);
  return Array.from({ length: letters > 0 ? bytes.length / letters : 1 }, (_, i) =>
    textIn(bytes.subarray(i * letters, (i + 1) * letters)),
  );
}

/** The CDF library's pad for a variable that names none. */
export function defaultPad(type: CdfType): NumberArray {
  switch (type) {
    case 'text':
      return Uint8Array.of(32);
    case 'epoch':
    case 'epoch16':
      return Float64Array.of(0);
    case 'float32':
    case 'float64':
      return NUMBER_TYPES[type].of(-1e30);
    case 'int64':
    case 'uint64':
    case 'tt2000':
      return BigInt64Array.of(1n - 2n ** 63n);
    default: {
      const bits = 8 * widthOf(type);
      return NUMBER_TYPES[type].of(type.startsWith('u') ? 2 ** bits - 2 : 1 - 2 ** (bits - 1));
    }
  }
}
