import { encode } from 'fast-png';
import type { GreyRaster } from '../../core/raster/grey';
import type { RgbaImage } from '../../core/raster/image';

/** For speed rather than size. */
const QUICKLY = { zlib: { level: 1, mem: 2 } } as const;

export const encodeGreyPng = ({ width, height, pixels }: GreyRaster): Uint8Array =>
  encode({ width, height, data: pixels, channels: 1, depth: 8 }, QUICKLY);

/** In grey, unless the picture has colour. */
export function encodePng({ width, height, data }: RgbaImage): Uint8Array {
  const pixels = new Uint8Array(width * height);
  for (let i = 0; i < pixels.length; i++) {
    pixels[i] = data[4 * i];
    if (data[4 * i + 1] !== pixels[i] || data[4 * i + 2] !== pixels[i])
      return encode({ width, height, data, channels: 4, depth: 8 }, QUICKLY);
  }
  return encodeGreyPng({ width, height, pixels });
}
