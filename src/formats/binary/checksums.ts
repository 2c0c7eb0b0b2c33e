// Both are given as signed 32-bit numbers.
import { viewOf } from './bytes';

/** Table k is the remainder of a byte that k zero bytes follow, so a step can take eight bytes. */
const CRC_TABLES = new Int32Array(8 * 256);
for (let i = 0; i < CRC_TABLES.length; i++) {
  let crc = i < 256 ? i : CRC_TABLES[i - 256];
  for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  CRC_TABLES[i] = crc;
}

/** Of gzip and PNG: RFC 1952, section 8. */
export function crc32(bytes: Uint8Array): number {
  const [view, tables, { length }] = [viewOf(bytes), CRC_TABLES, bytes];
  const remainder = (word: number, first: number): number =>
    tables[first + 768 + (word & 255)] ^
    tables[first + 512 + ((word >>> 8) & 255)] ^
    tables[first + 256 + ((word >>> 16) & 255)] ^
    tables[first + (word >>> 24)];
  let crc = -1;
  let i = 0;
  for (; i + 8 <= length; i += 8)
    crc = remainder(crc ^ view.getInt32(i, true), 1024) ^ remainder(view.getInt32(i + 4, true), 0);
  for (; i < length; i++) crc = tables[(crc ^ bytes[i]) & 255] ^ (crc >>> 8);
  return ~crc;
}

/** Of zlib: RFC 1950, section 8.2. fflate does not check it. */
export function adler32(bytes: Uint8Array): number {
  let [low, high] = [1, 0];
  for (let i = 0; i < bytes.length; low %= 65521, high %= 65521) {
    for (const end = Math.min(bytes.length, i + 2048); i < end; i++) high += low += bytes[i];
  }
  return (high << 16) | low;
}
