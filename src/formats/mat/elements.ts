import {
  NUMBER_TYPES,
  numbersIn,
  viewOf,
  type NumberArray,
  type NumberType,
} from '../binary/bytes';
import { need, type Budget } from '../binary/refusal';
import { ELEMENT } from './types';

export interface Element {
  type: number;
  bytes: Uint8Array;
}

const NUMBER_TYPE_OF = new Map<number, NumberType>([
  ...(Object.keys(NUMBER_TYPES) as NumberType[]).map((type) => [ELEMENT[type], type] as const),
  [ELEMENT.utf8, 'uint8'],
  [ELEMENT.utf16, 'uint16'],
  [ELEMENT.utf32, 'uint32'],
]);

/** Reads tagged data elements in order. */
export class Elements {
  readonly #bytes: Uint8Array;
  readonly #view: DataView;
  #at = 0;

  constructor(
    bytes: Uint8Array,
    readonly little: boolean,
    readonly budget: Budget,
  ) {
    this.#bytes = bytes;
    this.#view = viewOf(bytes);
  }

  get bytesLeft(): number {
    return this.#bytes.length - this.#at;
  }

  within(bytes: Uint8Array): Elements {
    return new Elements(bytes, this.little, this.budget);
  }

  next(pastEnd: 'damaged' | 'truncated' = 'damaged'): Element {
    need(this.bytesLeft >= 8, pastEnd);
    const word = this.#view.getUint32(this.#at, this.little);
    // Up to four bytes can share the tag, with their count in the upper half of the type.
    const isSmall = word > 0xffff;
    const type = word & 0xffff;
    const length = isSmall ? word >>> 16 : this.#view.getUint32(this.#at + 4, this.little);
    const start = this.#at + (isSmall ? 4 : 8);
    need(!isSmall || length <= 4);
    need(start + length <= this.#bytes.length, pastEnd);
    const used = start + length - this.#at;
    this.#at += type === ELEMENT.compressed ? used : 8 * Math.ceil(used / 8);
    return { type, bytes: this.#bytes.subarray(start, start + length) };
  }

  numbers({ type, bytes }: Element = this.next()): NumberArray {
    const numberType = NUMBER_TYPE_OF.get(type);
    need(numberType);
    return numbersIn(new Uint8Array(bytes), numberType, this.little);
  }

  /** A few 32-bit numbers. Of an array's flags, most bits are undefined and may hold anything. */
  words(): number[] {
    const { type, bytes } = this.next();
    need((type === ELEMENT.int32 || type === ELEMENT.uint32) && bytes.length <= 256);
    const view = viewOf(bytes);
    need(bytes.length >= 4);
    return Array.from({ length: bytes.length >> 2 }, (_, i) => view.getInt32(4 * i, this.little));
  }

  sizes(): number[] {
    const sizes = this.words();
    need(sizes.every((size) => size >= 0));
    return sizes;
  }
}
