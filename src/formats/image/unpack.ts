import { Unzlib } from 'fflate';
import { viewOf } from '../binary/bytes';
import { adler32 } from '../binary/checksums';

/** Fills `out` and goes no further, whatever the data claim. False if they are damaged or too few. */
export type Unpack = (packed: Uint8Array, out: Uint8Array) => boolean;

/** A scheme, with the most bytes that one of its own can stand for. */
export interface Packing {
  unpack: Unpack;
  bestRatio: number;
}

const INFLATE_STEP_BYTES = 16_384;

/** With `isVouchedFor`, the stream's own checksum may be wrong or missing. */
export function inflate(
  packed: Uint8Array,
  out: Uint8Array,
  isVouchedFor = (): boolean => false,
): boolean {
  let length = 0;
  const stream = new Unzlib((chunk) => {
    if (length < out.length) out.set(chunk.subarray(0, out.length - length), length);
    length += chunk.length;
  });
  try {
    for (let at = 0; at < packed.length && length <= out.length; at += INFLATE_STEP_BYTES) {
      const end = at + INFLATE_STEP_BYTES;
      stream.push(packed.subarray(at, end), end >= packed.length);
    }
  } catch {
    return length === out.length && isVouchedFor();
  }
  if (length !== out.length) return length > out.length;
  // Some writers pad the stream, so its checksum need not be the very last thing.
  const [view, checksum] = [viewOf(packed), adler32(out)];
  for (let at = packed.length - 4; at >= 0; at--) if (view.getInt32(at) === checksum) return true;
  return isVouchedFor();
}

/** TIFF 6.0, section 9. */
const unpackBits: Unpack = (packed, out) => {
  let length = 0;
  for (let at = 0; at < packed.length - 1 && length < out.length;) {
    const code = packed[at++];
    if (code < 128) {
      const run = packed.subarray(at, at + Math.min(code + 1, out.length - length));
      out.set(run, length);
      length += run.length;
      at += run.length;
    } else if (code > 128) {
      out.fill(packed[at++], length, (length += 257 - code));
    }
  }
  return length >= out.length;
};

const [CLEAR, END, FIRST_FREE, CODES] = [256, 257, 258, 4096];

/** TIFF 6.0, section 13. Each string of the table is kept as the place in `out` where it began. */
const unpackLzw: Unpack = (packed, out) => {
  const starts = new Uint32Array(CODES + 1);
  let [free, length, at, held, heldBits] = [FIRST_FREE, 0, 0, 0, 0];
  while (length < out.length) {
    const width = Math.min(12, 32 - Math.clz32(free));
    for (; heldBits < width; heldBits += 8) {
      if (at === packed.length) return false;
      held = (held << 8) | packed[at++];
    }
    heldBits -= width;
    const code = (held >> heldBits) & ((1 << width) - 1);
    if (code === END || code >= free) return false;
    if (code === CLEAR) {
      free = FIRST_FREE;
      continue;
    }
    if (free <= CODES) starts[free++] = length;
    if (code < CLEAR) out[length++] = code;
    else for (let i = starts[code]; i <= starts[code + 1]; i++) out[length++] = out[i];
  }
  return true;
};

const copy: Unpack = (packed, out) => {
  out.set(packed.subarray(0, out.length));
  return packed.length >= out.length;
};

export const UNPACKED: Packing = { unpack: copy, bestRatio: 1 };
export const DEFLATE: Packing = { unpack: inflate, bestRatio: 1032 };
export const PACK_BITS: Packing = { unpack: unpackBits, bestRatio: 64 };
export const LZW: Packing = { unpack: unpackLzw, bestRatio: 2731 };
