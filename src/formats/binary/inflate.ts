// The gzip and zlib wrappers of deflate, with their checksums verified and their sizes held to.
import { FlateErrorCode, Inflate, type FlateError } from 'fflate';
import { viewOf } from './bytes';
import { adler32, crc32 } from './checksums';
import { need, Refusal, type Budget } from './refusal';

/** The most that one byte of deflate can stand for. */
export const DEFLATE_RATIO = 1032;

/** Input is fed in pieces, so that a bomb is stopped within a few megabytes. */
const PIECE_BYTES = 16_384;

/** False if the data end before their last block does. */
function inflate(packed: Uint8Array, take: (piece: Uint8Array) => void): boolean {
  try {
    const stream = new Inflate(take);
    for (let at = 0; at < packed.length; at += PIECE_BYTES) {
      stream.push(packed.subarray(at, at + PIECE_BYTES));
    }
    stream.push(new Uint8Array(0), true);
    return true;
  } catch (error) {
    if ((error as FlateError).code === FlateErrorCode.UnexpectedEOF) return false;
    throw error instanceof Refusal ? error : new Refusal({ code: 'bad_compression' });
  }
}

/** Where the data of a gzip member start, past its optional fields (RFC 1952). */
function gzipStart(packed: Uint8Array): number {
  need(packed.length >= 18 && packed[0] === 0x1f && packed[1] === 0x8b, 'bad_compression');
  const flags = packed[3];
  let at = flags & 4 ? 12 + viewOf(packed).getUint16(10, true) : 10;
  if (flags & 8) at = packed.indexOf(0, at) + 1;
  if (flags & 16) at = packed.indexOf(0, at) + 1;
  return flags & 2 ? at + 2 : at;
}

/** Unpacks a gzip member that must fill `target` exactly. */
export function gunzipInto(packed: Uint8Array, target: Uint8Array): void {
  let filled = 0;
  const isWhole = inflate(packed.subarray(gzipStart(packed), -8), (piece) => {
    need(filled + piece.length <= target.length, 'bad_compression');
    target.set(piece, filled);
    filled += piece.length;
  });
  need(isWhole && filled === target.length, 'bad_compression');
  const crc = viewOf(packed).getInt32(packed.length - 8, true);
  need(crc === crc32(target), 'bad_compression');
}

/** Unpacks a zlib stream (RFC 1950) whose first bytes tell the most that it may hold. */
export function unzlib(
  packed: Uint8Array,
  sizeOf: (head: Uint8Array) => number,
  budget: Budget,
): Uint8Array {
  need(packed.length > 6 && (packed[0] & 15) === 8, 'bad_compression');
  let target = new Uint8Array(0);
  let filled = 0;
  const take = (piece: Uint8Array): void => {
    if (target.length === 0 && piece.length > 0) {
      const size = sizeOf(piece);
      budget.spendBytes(size);
      need(size <= DEFLATE_RATIO * packed.length, 'bad_compression');
      target = new Uint8Array(size);
    }
    need(filled + piece.length <= target.length, 'bad_compression');
    target.set(piece, filled);
    filled += piece.length;
  };
  if (!inflate(packed.subarray(2, -4), take)) {
    // Some MAT files leave the stream open, with no checksum. SciPy takes them if the data are whole.
    filled = 0;
    inflate(packed.subarray(2), take);
    need(filled > 0 && filled === target.length, 'bad_compression');
    return target;
  }
  const bytes = target.subarray(0, filled);
  need(viewOf(packed).getInt32(packed.length - 4) === adler32(bytes), 'bad_compression');
  return bytes;
}
