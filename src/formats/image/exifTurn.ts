import type { RgbaImage, Size } from '../../core/raster/image';

/** Orientations 5 to 8 store columns as rows. */
export const shownSize = ({ width, height }: Size, exifOrientation: number): Size =>
  exifOrientation > 4 ? { width: height, height: width } : { width, height };

/** The stored pixels as they are meant to be shown (EXIF 2.32, tag 274). */
export function exifTurned(stored: RgbaImage, exifOrientation: number): RgbaImage {
  if (exifOrientation === 1) return stored;
  const { width, height } = shownSize(stored, exifOrientation);
  const fromRight = [2, 3, 7, 8].includes(exifOrientation);
  const fromBottom = [3, 4, 6, 7].includes(exifOrientation);
  const [along, down] = [fromRight ? -1 : 1, fromBottom ? -stored.width : stored.width];
  const [stepX, stepY] = exifOrientation > 4 ? [down, along] : [along, down];
  const corner =
    (fromRight ? stored.width - 1 : 0) + (fromBottom ? (stored.height - 1) * stored.width : 0);

  const source = new Uint32Array(stored.data.buffer, stored.data.byteOffset, width * height);
  const shown = new Uint32Array(width * height);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) shown[y * width + x] = source[corner + x * stepX + y * stepY];
  }
  return { width, height, data: new Uint8ClampedArray(shown.buffer) };
}
