import type { Size } from '../../core/raster/image';
import { encodeGreyPng } from '../../formats/image/writePng';
import type { ImportedFrame } from '../../formats/imported';
import type { OpenedFrame, OpenedImage } from './opened';

/** Two independent 32-bit hashes and the length. It tells images apart; it guards nothing. */
function fingerprint(bytes: Uint8Array): string {
  let a = 0x811c9dc5;
  let b = 0x9e3779b9;
  for (const byte of bytes) {
    a = Math.imul(a ^ byte, 0x01000193);
    b = Math.imul(b + byte, 0x85ebca6b) ^ (b >>> 13);
  }
  return [a >>> 0, b >>> 0, bytes.length].map((n) => n.toString(36)).join('-');
}

/** The blob is a copy in memory, so the file on disk may be moved or changed afterwards. */
export function openedImage(
  bytes: Uint8Array,
  fileName: string,
  mediaType: string,
  { width, height }: Size,
): OpenedImage {
  return {
    image: { id: fingerprint(bytes), fileName, mediaType, width, height },
    blob: new Blob([bytes as Uint8Array<ArrayBuffer>], { type: mediaType }),
  };
}

export const openedFrame = ({ raster, ...frame }: ImportedFrame): OpenedFrame => ({
  ...frame,
  picture: raster
    ? openedImage(encodeGreyPng(raster), `${frame.name}.png`, 'image/png', raster)
    : null,
});
