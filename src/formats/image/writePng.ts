import { encode } from 'fast-png';
import type { GreyRaster } from '../../core/raster/grey';

/** An 8-bit grey PNG, compressed for speed rather than size. */
export const encodeGreyPng = ({ width, height, pixels }: GreyRaster): Uint8Array =>
  encode({ width, height, data: pixels, channels: 1, depth: 8 }, { zlib: { level: 1, mem: 2 } });
