import { bytesOf, product } from '../binary/bytes';
import { need } from '../binary/refusal';
import type { Compression } from './compression';
import type { Descriptor } from './descriptors';
import { RECORD, type CdfFile } from './records';
import { defaultPad, valuesIn, type CdfValues } from './types';

/** A run of stored records, from `first` up to but not including `end`. */
interface Block {
  first: number;
  end: number;
  bytes: Uint8Array;
  packed: boolean;
}

/** The leaves of a variable's index, which is a tree of linked lists, in the order of records. */
function blocksOf(file: CdfFile, indexAt: number): Block[] {
  const blocks: Block[] = [];
  const seen = new Set<number>();
  const heads = [indexAt];
  for (const head of heads) {
    for (const vxr of file.chain(head, RECORD.vxr, seen)) {
      const [slots, used] = vxr.ints(2);
      need(used <= slots);
      const [firsts, lasts] = [vxr.ints(slots), vxr.ints(slots)];
      for (let i = 0; i < used; i++) {
        const start = vxr.offset();
        const child = file.record(start, RECORD.vxr, RECORD.vvr, RECORD.cvvr);
        if (child.type === RECORD.vxr) {
          heads.push(start);
          continue;
        }
        const packed = child.type === RECORD.cvvr;
        if (packed) child.skip(4);
        const bytes = packed ? child.bytes(child.offset()) : child.bytes();
        blocks.push({ first: firsts[i], end: lasts[i] + 1, bytes, packed });
      }
    }
  }
  return blocks.sort((a, b) => a.first - b.first);
}

/** Repeats the `length` bytes at `start` up to `end`. */
function repeat(bytes: Uint8Array, start: number, length: number, end: number): void {
  for (let done = length; start + done < end; done *= 2) {
    bytes.copyWithin(start + done, start, Math.min(start + done, end - done));
  }
}

/** Reorders each record so that its last index runs fastest, not its first. */
function toRowMajor(bytes: Uint8Array, shape: number[], valueBytes: number): void {
  const count = product(shape);
  const record = new Uint8Array(count * valueBytes);
  for (let start = 0; start < bytes.length; start += record.length) {
    record.set(bytes.subarray(start, start + record.length));
    for (let from = 0; from < count; from++) {
      let to = 0;
      let rest = from;
      for (const size of shape) {
        to = to * size + (rest % size);
        rest = Math.floor(rest / size);
      }
      for (let i = 0; i < valueBytes; i++) {
        bytes[start + to * valueBytes + i] = record[from * valueBytes + i];
      }
    }
  }
}

export function readValues(
  file: CdfFile,
  { type, valueBytes, records, shape, indexAt, sparse, pad }: Descriptor,
  {
    compression,
    little,
    rowMajor,
  }: { compression?: Compression; little: boolean; rowMajor: boolean },
): CdfValues {
  if (records === 0) return valuesIn(new Uint8Array(0), type, valueBytes, little);
  const recordBytes = product(shape) * valueBytes;
  const blocks = blocksOf(file, indexAt).filter((block) => block.first < records);

  // Every size is checked against the bytes that back it before any memory is taken.
  let next = 0;
  for (const { first, end, bytes, packed } of blocks) {
    need(end > first && (sparse === 'none' ? first === next : first >= next));
    const most = packed ? bytes.length * (compression?.ratio ?? 0) : bytes.length;
    need(((packed ? end : Math.min(end, records)) - first) * recordBytes <= most);
    next = end;
  }
  need(next >= records);
  const room = (blocks.at(-1)?.packed ? next : records) * recordBytes;
  file.budget.spendBytes(room);
  if (type === 'text') file.budget.spendItems(records * product(shape));

  let all = new Uint8Array(room);
  let filled = 0;
  for (const { first, end, bytes, packed } of blocks) {
    const start = first * recordBytes;
    if (start > filled && sparse === 'previous' && filled > 0) {
      repeat(all, filled - recordBytes, recordBytes, start);
    } else if (start > filled) {
      const value = pad ?? bytesOf(defaultPad(type), little);
      all.set(value, filled);
      repeat(all, filled, value.length, start);
    }
    filled = Math.min(room, end * recordBytes);
    if (packed) compression?.unpack(bytes, all.subarray(start, filled));
    else all.set(bytes.subarray(0, filled - start), start);
  }
  if (room > records * recordBytes) all = all.slice(0, records * recordBytes);
  if (!rowMajor && shape.length > 1) toRowMajor(all, shape, valueBytes);
  return valuesIn(all, type, valueBytes, little);
}
