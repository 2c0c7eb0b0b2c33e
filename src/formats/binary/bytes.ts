import { need } from './refusal';

export const NUMBER_TYPES = {
  int8: Int8Array,
  uint8: Uint8Array,
  int16: Int16Array,
  uint16: Uint16Array,
  int32: Int32Array,
  uint32: Uint32Array,
  int64: BigInt64Array,
  uint64: BigUint64Array,
  float32: Float32Array,
  float64: Float64Array,
};

export type NumberType = keyof typeof NUMBER_TYPES;
export type NumberArray = InstanceType<(typeof NUMBER_TYPES)[NumberType]>;

const HOST_IS_LITTLE = new Uint8Array(Uint16Array.of(1).buffer)[0] === 1;

/** Reading past its end throws a RangeError, which is how a reader finds a file cut short. */
export const viewOf = (bytes: Uint8Array): DataView =>
  new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

export const product = (sizes: readonly number[]): number => sizes.reduce((a, b) => a * b, 1);

function swapBytes(bytes: Uint8Array, width: number): void {
  for (let start = 0; width > 1 && start < bytes.length; start += width) {
    for (let low = start, high = start + width - 1; low < high; low++, high--) {
      const byte = bytes[low];
      bytes[low] = bytes[high];
      bytes[high] = byte;
    }
  }
}

/** Takes over the bytes, which must fill a buffer of their own. */
export function numbersIn(
  bytes: Uint8Array<ArrayBuffer>,
  type: NumberType,
  little: boolean,
): NumberArray {
  const width = NUMBER_TYPES[type].BYTES_PER_ELEMENT;
  need(bytes.length % width === 0);
  if (little !== HOST_IS_LITTLE) swapBytes(bytes, width);
  return new NUMBER_TYPES[type](bytes.buffer);
}

export function bytesOf(numbers: NumberArray, little: boolean): Uint8Array {
  const bytes = new Uint8Array(numbers.slice().buffer);
  if (little !== HOST_IS_LITTLE) swapBytes(bytes, numbers.BYTES_PER_ELEMENT);
  return bytes;
}

/** The parts in one array, with zeros up to a multiple of `alignment`. */
export function joinBytes(parts: readonly Uint8Array[], alignment = 1): Uint8Array {
  const length = parts.reduce((total, part) => total + part.length, 0);
  const bytes = new Uint8Array(Math.ceil(length / alignment) * alignment);
  let at = 0;
  for (const part of parts) {
    bytes.set(part, at);
    at += part.length;
  }
  return bytes;
}

const UTF8 = new TextDecoder('utf-8', { ignoreBOM: true });
const WESTERN = new TextDecoder('windows-1252');

/** Text that ends at its first zero byte: UTF-8, or Western if it is not that. */
export function textIn(bytes: Uint8Array): string {
  const end = bytes.indexOf(0);
  const used = end < 0 ? bytes : bytes.subarray(0, end);
  const text = UTF8.decode(used);
  return text.includes('\uFFFD') ? WESTERN.decode(used) : text;
}
