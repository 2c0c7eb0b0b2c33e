import { viewOf } from '../binary/bytes';
import { crc32 } from '../binary/checksums';
import { hasText, type Header } from './header';
import { blocksOf, exifOrientationOf, tiffTags } from './tiffTags';

/** Each reader follows its container to the end mark, so that a file cut short is never half shown. */
export type HeaderOutcome = Header | 'truncated' | 'damaged';

export function* pngChunks(
  bytes: Uint8Array,
): Generator<{ type: string; data: Uint8Array; isSound: () => boolean }> {
  const view = viewOf(bytes);
  // Too little for another chunk is left where the end mark is missing.
  for (let at = 8; at + 12 <= bytes.length;) {
    const end = at + 8 + view.getUint32(at);
    // The chunk is whole if its checksum is there.
    const [crc, checked] = [view.getInt32(end), bytes.subarray(at + 4, end)];
    const type = String.fromCharCode(...bytes.subarray(at + 4, at + 8));
    yield { type, data: bytes.subarray(at + 8, end), isSound: () => crc32(checked) === crc };
    if (type === 'IEND') return;
    at = end + 4;
  }
}

export function pngHeader(bytes: Uint8Array): HeaderOutcome {
  const view = viewOf(bytes);
  const [width, height] = [view.getUint32(16), view.getUint32(20)];
  if (!hasText(bytes, 12, 'IHDR')) return 'damaged';
  let exif: Uint8Array | undefined;
  let [hasPixels, isUnended] = [false, true];
  for (const { type, data } of pngChunks(bytes)) {
    if (type === 'IEND') isUnended = false;
    if (type === 'IDAT') hasPixels = true;
    // A browser has fixed the size by the time the pixels start, and ignores a later orientation.
    if (type === 'eXIf' && !hasPixels) exif ??= data;
  }
  if (!hasPixels) return isUnended ? 'truncated' : 'damaged';
  return {
    width,
    height,
    exifOrientation: exif ? exifOrientationOf(exif) : 1,
    ...(isUnended && { isUnended }),
  };
}

export const JPEG_END = 0xd9;

/** The marker segments of ITU-T T.81, annex B, without the coded data between them. */
export function* jpegSegments(bytes: Uint8Array): Generator<{ marker: number; data: Uint8Array }> {
  const view = viewOf(bytes);
  for (let at = 2; ;) {
    at = bytes.indexOf(0xff, at);
    if (at < 0 || at + 1 === bytes.length) return;
    const marker = bytes[at + 1];
    if (marker === JPEG_END) {
      yield { marker, data: new Uint8Array() };
      return;
    }
    if (marker <= 1 || marker === 0xff || (marker >= 0xd0 && marker <= 0xd8)) {
      at++;
      continue;
    }
    const end = at + 2 + view.getUint16(at + 2);
    yield { marker, data: bytes.subarray(at + 4, end) };
    at = end;
  }
}

export const startsJpegFrame = (marker: number): boolean =>
  marker >> 4 === 0xc && ![0xc4, 0xc8, 0xcc].includes(marker);

export function jpegHeader(bytes: Uint8Array): HeaderOutcome {
  let frame: DataView | undefined;
  let exif: Uint8Array | undefined;
  let [hasPixels, isUnended] = [false, true];
  for (const { marker, data } of jpegSegments(bytes)) {
    if (marker === JPEG_END) isUnended = false;
    if (marker === 0xda) hasPixels = true;
    if (startsJpegFrame(marker)) frame ??= viewOf(data);
    if (marker === 0xe1 && !hasPixels && hasText(data, 0, 'Exif\0')) exif ??= data.subarray(6);
  }
  if (!frame || frame.byteLength < 6 || !hasPixels) return isUnended ? 'truncated' : 'damaged';
  const exifOrientation = exif ? exifOrientationOf(exif) : 1;
  return {
    width: frame.getUint16(3),
    height: frame.getUint16(1),
    exifOrientation,
    ...(isUnended && { isUnended }),
  };
}

export function tiffHeader(bytes: Uint8Array): HeaderOutcome {
  const tags = tiffTags(bytes);
  const { offsets, lengths } = blocksOf(tags);
  if (offsets.some((offset) => offset >= bytes.length)) return 'truncated';
  const isUnended = offsets.some((offset, i) => offset + (lengths.at(i) ?? 0) > bytes.length);
  const [width, height] = [tags.first('width', 0), tags.first('height', 0)];
  return {
    width,
    height,
    exifOrientation: exifOrientationOf(bytes),
    ...(isUnended && { isUnended }),
  };
}

export function bmpHeader(bytes: Uint8Array): HeaderOutcome {
  const view = viewOf(bytes);
  const isOs2 = view.getUint32(14, true) === 12;
  const width = isOs2 ? view.getUint16(18, true) : view.getInt32(18, true);
  const height = isOs2 ? view.getUint16(20, true) : Math.abs(view.getInt32(22, true));
  const bits = view.getUint16(isOs2 ? 24 : 28, true);
  const isPacked = !isOs2 && ![0, 3, 6].includes(view.getUint32(30, true));
  const length = isPacked ? view.getUint32(34, true) : 4 * Math.ceil((width * bits) / 32) * height;
  if (view.getUint32(10, true) + length > bytes.length) return 'truncated';
  return { width, height, exifOrientation: 1 };
}

/** Only the first picture is shown, so only that must be whole. */
export function gifHeader(bytes: Uint8Array): HeaderOutcome {
  const view = viewOf(bytes);
  const word = (at: number): number => view.getUint16(at, true);
  const paletteBytes = (flags: number): number => (flags & 0x80 ? 6 << (flags & 7) : 0);
  const afterBlocks = (start: number): number => {
    let at = start;
    while (view.getUint8(at) > 0) at += bytes[at] + 1;
    return at + 1;
  };
  let at = 13 + paletteBytes(view.getUint8(10));
  while (view.getUint8(at) === 0x21) at = afterBlocks(at + 2);
  if (bytes[at] !== 0x2c) return 'damaged';
  afterBlocks(at + 11 + paletteBytes(view.getUint8(at + 9)));
  return {
    width: Math.max(word(6), word(at + 1) + word(at + 5)),
    height: Math.max(word(8), word(at + 3) + word(at + 7)),
    exifOrientation: 1,
  };
}

/** RFC 9649, sections 2.5 to 2.7. */
export function webpHeader(bytes: Uint8Array): HeaderOutcome {
  const view = viewOf(bytes);
  if (8 + view.getUint32(4, true) > bytes.length) return 'truncated';
  const field = (at: number, shift: number, bits: number): number =>
    (view.getUint32(at, true) >>> shift) & (2 ** bits - 1);
  const sized = (width: number, height: number): Header => ({ width, height, exifOrientation: 1 });
  if (hasText(bytes, 12, 'VP8 ')) return sized(field(26, 0, 14), field(26, 16, 14));
  if (hasText(bytes, 12, 'VP8L')) return sized(field(21, 0, 14) + 1, field(21, 14, 14) + 1);
  if (hasText(bytes, 12, 'VP8X')) return sized(field(24, 0, 24) + 1, field(26, 8, 24) + 1);
  return 'damaged';
}
