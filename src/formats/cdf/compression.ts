import { DEFLATE_RATIO, gunzipInto } from '../binary/inflate';
import { need } from '../binary/refusal';
import { RECORD, type CdfFile } from './records';

export interface Compression {
  /** The most that one packed byte can stand for. */
  ratio: number;
  /** Fills a zeroed target exactly. */
  unpack: (packed: Uint8Array, target: Uint8Array) => void;
}

/** A zero byte and a count stand for one more than that many zeros. */
function expandZeros(packed: Uint8Array, target: Uint8Array): void {
  let filled = 0;
  for (let at = 0; at < packed.length && filled <= target.length; at++) {
    if (packed[at] === 0) filled += packed[++at] + 1;
    else target[filled++] = packed[at];
  }
  need(filled === target.length, 'bad_compression');
}

/** What a compression record names. Null for the two Huffman codes, which are not read. */
export function compressionAt(file: CdfFile, start: number): Compression | null {
  const code = file.record(start, RECORD.cpr).int();
  if (code === 2 || code === 3) return null;
  if (code === 5) return { ratio: DEFLATE_RATIO, unpack: gunzipInto };
  need(code === 0 || code === 1);
  return { ratio: 128, unpack: expandZeros };
}

/** The file that a compressed one holds, with its offsets as they were. */
export function unpackFile(file: CdfFile): Uint8Array | null {
  const ccr = file.record(8, RECORD.ccr);
  const compression = compressionAt(file, ccr.offset());
  if (!compression) return null;
  const size = ccr.offset();
  ccr.skip(4);
  const packed = ccr.bytes();
  need(size > 0);
  file.budget.spendBytes(size);
  need(size <= compression.ratio * packed.length, 'bad_compression');
  const bytes = new Uint8Array(8 + size);
  bytes.set(file.bytes.subarray(0, 8));
  compression.unpack(packed, bytes.subarray(8));
  return bytes;
}
