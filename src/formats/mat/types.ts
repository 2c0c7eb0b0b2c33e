import { DAY_MS } from '../../core/place';
import type { NumberArray } from '../binary/bytes';

/** A MATLAB value. Elements are in MATLAB's order, with the first index running fastest. */
export type MatValue =
  /** `real` is of the type that the file stores, which may be narrower than the class. */
  | { kind: 'numeric'; dims: number[]; real: NumberArray; imaginary?: NumberArray }
  | { kind: 'char'; rows: string[] }
  | { kind: 'cell'; dims: number[]; items: MatValue[] }
  /** Each field has one value for each element of the struct array. */
  | { kind: 'struct'; dims: number[]; fields: Map<string, MatValue[]> }
  /** A sparse matrix, a function, or an object such as a table, whose layout is not published. */
  | { kind: 'other'; className: string };

export type MatVariables = Map<string, MatValue>;

/** The types of data element, as in MathWorks' MAT-File Format. */
export const ELEMENT = {
  int8: 1,
  uint8: 2,
  int16: 3,
  uint16: 4,
  int32: 5,
  uint32: 6,
  float32: 7,
  float64: 9,
  int64: 12,
  uint64: 13,
  matrix: 14,
  compressed: 15,
  utf8: 16,
  utf16: 17,
  utf32: 18,
} as const;

/** The classes of array. Those from `double` to `uint64` are numeric. */
export const CLASS = {
  cell: 1,
  struct: 2,
  object: 3,
  char: 4,
  sparse: 5,
  double: 6,
  uint64: 15,
  function: 16,
  opaque: 17,
} as const;

export const HEADER_BYTES = 128;

const DATENUM_OF_1970 = 719_529;

/** MATLAB's serial date number counts days from the year 0. */
export const toDatenum = (timeMs: number): number => DATENUM_OF_1970 + timeMs / DAY_MS;
export const fromDatenum = (days: number): number => Math.round((days - DATENUM_OF_1970) * DAY_MS);
