import { decode } from 'jpeg-js';
import { fail, ok, type Result } from '../../core/result';
import type { RgbaImage } from '../../core/raster/image';
import { viewOf } from '../binary/bytes';
import { jpegSegments, startsJpegFrame } from './containers';
import { hasText } from './header';
import type { ImageProblem } from './messages';

/** A block of 64 pixels takes at least one bit. */
const MOST_PIXELS_PER_BYTE = 512;

/** jpeg-js holds up to four channels as 32-bit coefficients, then three copies as bytes. */
const MOST_BYTES_PER_PIXEL = 32;

/** Every scan is a walk over the whole image. Progressive files have about ten. */
const MOST_SCANS = 100;

/** The pixels as stored, of a file that `imageSize` has passed. */
export function jpegPixels(bytes: Uint8Array): Result<RgbaImage, ImageProblem> {
  const damaged = fail({ code: 'damaged_image', format: 'JPEG' });
  let [pixels, scans] = [0, 0];
  let colorTransform: boolean | undefined;
  for (const { marker, data } of jpegSegments(bytes)) {
    if (marker === 0xda) scans++;
    if (marker === 0xee && hasText(data, 0, 'Adobe')) colorTransform = data[11] !== 0;
    if (!startsJpegFrame(marker)) continue;
    if (pixels > 0) return damaged;
    if (marker > 0xc2 || data[0] !== 8) {
      return fail({ code: 'unsupported_image', format: 'JPEG', feature: 'jpeg_coding' });
    }
    pixels = viewOf(data).getUint16(1) * viewOf(data).getUint16(3);
  }
  if (pixels > MOST_PIXELS_PER_BYTE * bytes.length || scans > MOST_SCANS) return damaged;

  try {
    const { width, height, data } = decode(bytes, {
      useTArray: true,
      colorTransform,
      maxResolutionInMP: (pixels + 1) / 1e6,
      maxMemoryUsageInMB: 32 + (MOST_BYTES_PER_PIXEL * pixels) / 2 ** 20,
    });
    if (width * height !== pixels) return damaged;
    return ok({ width, height, data: new Uint8ClampedArray(data.buffer) });
  } catch {
    return damaged;
  }
}
