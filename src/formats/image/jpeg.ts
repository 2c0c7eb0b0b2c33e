import { fail, ok, type Result } from '../../core/result';
import type { RgbaImage, Size } from '../../core/raster/image';
import { joinBytes, viewOf } from '../binary/bytes';
import { JPEG_END, jpegSegments, startsJpegFrame } from './containers';
import type { ImageProblem } from './messages';
import { decompress } from './turbo';

/** A block of 64 pixels takes at least one bit. */
const MOST_PIXELS_PER_BYTE = 512;

/** Every scan is a walk over the whole image. Progressive files have about ten. */
const MOST_SCANS = 100;

/** Four inks, which Adobe's programs store inverted, as light. */
function lightOfInks(data: Uint8ClampedArray): void {
  for (let i = 0; i < data.length; i += 4) {
    for (let c = 0; c < 3; c++) data[i + c] = (data[i + c] * data[i + 3]) / 255;
    data[i + 3] = 255;
  }
}

/** The pixels as stored, at `scale`, a whole number of eighths, of a file that `imageSize` has passed. */
export function jpegPixels(bytes: Uint8Array, scale: number): Result<RgbaImage, ImageProblem> {
  const damaged = fail({ code: 'damaged_image', format: 'JPEG' });
  let frame: (Size & { channels: number }) | undefined;
  let [scans, isEnded, hasLastDetail] = [0, false, false];
  for (const { marker, data } of jpegSegments(bytes)) {
    if (marker === JPEG_END) isEnded = true;
    if (marker === 0xda) {
      scans++;
      // The last scan of a whole file gives the highest coefficient to its lowest bit.
      hasLastDetail = data.at(-2) === 63 && (data[data.length - 1] & 15) === 0;
    }
    if (!startsJpegFrame(marker)) continue;
    if (frame) return damaged;
    if (marker > 0xc2 || data[0] !== 8) {
      return fail({ code: 'unsupported_image', format: 'JPEG', feature: 'jpeg_coding' });
    }
    const view = viewOf(data);
    frame = { width: view.getUint16(3), height: view.getUint16(1), channels: data[5] };
  }
  if (!frame || scans > MOST_SCANS || !(isEnded || hasLastDetail)) return damaged;
  if (frame.width * frame.height > MOST_PIXELS_PER_BYTE * bytes.length) return damaged;

  const size = { width: Math.ceil(scale * frame.width), height: Math.ceil(scale * frame.height) };
  const whole = isEnded ? bytes : joinBytes([bytes, Uint8Array.of(0xff, JPEG_END)]);
  const decoded = decompress(whole, size, frame.channels === 4 ? 'cmyk' : 'rgba');
  // A warning, such as of stray bytes, passes as it does in a browser, unless data may be missing.
  if (!decoded || (decoded.hasWarning && !isEnded)) return damaged;
  const { data } = decoded;
  if (frame.channels === 4) lightOfInks(data);
  return ok({ ...size, data });
}
