import type { Size } from '../../core/raster/image';
import { encodeGreyPng } from '../../formats/image/writePng';
import type { ImportedFrame } from '../../formats/imported';
import { fingerprint } from '../fingerprint';
import type { OpenedFrame, OpenedImage } from './opened';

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
