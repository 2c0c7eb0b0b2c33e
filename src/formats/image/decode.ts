import { fail, ok, type Result } from '../../core/result';
import type { ReducedImage } from '../../core/scaling/workingCopy';
import { exifTurned } from './exifTurn';
import { jpegPixels } from './jpeg';
import type { ImageProblem } from './messages';
import { pngPixels } from './png';
import { imageSize } from './size';
import { decodeTiff } from './tiff';

/** Decoding may fall short of the size wanted by this share, rather than double the work. */
const SHORTFALL = 0.2;

/**
 * Opaque pixels of a JPEG, PNG or TIFF file, turned as a browser would show them. A JPEG that is
 * longer than `wantedPx` is decoded at a fraction of its size, which takes a fraction of the time.
 */
export function decodeImage(
  bytes: Uint8Array,
  wantedPx = Infinity,
): Result<ReducedImage, ImageProblem> {
  const size = imageSize(bytes);
  if (!size.ok) return size;
  const { format, exifOrientation, width, height, isUnended } = size.value;
  if (format === 'TIFF') {
    const turned = decodeTiff(bytes);
    return turned.ok ? ok({ ...turned.value, scale: 1 }) : turned;
  }
  if (format !== 'PNG' && format !== 'JPEG') return fail({ code: 'image_needs_browser', format });
  const longestPx = Math.max(width, height);
  const eighths = Math.ceil((8 * (1 - SHORTFALL) * wantedPx) / longestPx);
  const scale = format === 'JPEG' && longestPx > wantedPx ? eighths / 8 : 1;
  const stored = format === 'PNG' ? pngPixels(bytes) : jpegPixels(bytes, scale);
  if (stored.ok) return ok({ ...exifTurned(stored.value, exifOrientation), scale });
  return isUnended && stored.problem.code === 'damaged_image'
    ? fail({ code: 'truncated_image', format })
    : stored;
}
