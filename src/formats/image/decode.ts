import { fail, ok, type Result } from '../../core/result';
import type { RgbaImage } from '../../core/raster/image';
import { exifTurned } from './exifTurn';
import { jpegPixels } from './jpeg';
import type { ImageProblem } from './messages';
import { pngPixels } from './png';
import { imageSize } from './size';
import { decodeTiff } from './tiff';

/** Opaque pixels of a JPEG, PNG or TIFF file, turned as a browser would show them. */
export function decodeImage(bytes: Uint8Array): Result<RgbaImage, ImageProblem> {
  const size = imageSize(bytes);
  if (!size.ok) return size;
  const { format, exifOrientation } = size.value;
  if (format === 'TIFF') return decodeTiff(bytes);
  if (format !== 'PNG' && format !== 'JPEG') return fail({ code: 'image_needs_browser', format });
  const stored = format === 'PNG' ? pngPixels(bytes) : jpegPixels(bytes);
  return stored.ok ? ok(exifTurned(stored.value, exifOrientation)) : stored;
}
