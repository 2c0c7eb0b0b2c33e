import { chain, type Affine } from '../raster/affine';
import type { RgbaImage, Size } from '../raster/image';
import { redrawn } from '../raster/redrawn';
import { LONGEST_PX } from './auto/unattended';
import type { Calibration } from './calibration';

/** Pixels that stand for a larger picture. */
export interface ReducedImage extends RgbaImage {
  /** Its pixels for each one of the picture's, along a side. */
  scale: number;
}

const UNTURNED: Affine<string, string> = [1, 0, 0, 1, 0, 0];

/**
 * The pixels that the finders work on, the same in the app and on the command line. `matrix` leads
 * from the file's own pixels to a picture of `size`.
 */
export function workingCopy(
  image: ReducedImage,
  size: Size = { width: image.width / image.scale, height: image.height / image.scale },
  matrix = UNTURNED,
): ReducedImage {
  const scale = Math.min(image.scale, LONGEST_PX / Math.max(size.width, size.height));
  if (scale === image.scale && matrix.every((entry, i) => Math.abs(entry - UNTURNED[i]) < 1e-9))
    return image;
  const zoom = (by: number): Affine<string, string> => [by, 0, 0, by, 0, 0];
  const reduced = {
    width: Math.round(size.width * scale),
    height: Math.round(size.height * scale),
  };
  const whole = [zoom(1 / image.scale), matrix, zoom(scale)].reduce(chain);
  return { ...redrawn(image, reduced, whole), scale };
}

/** A calibration of the picture, for its reduced copy. */
export const reducedCalibration = (
  { frequency, depth }: Calibration,
  scale: number,
): Calibration => ({
  frequency: frequency.map(({ px, value }) => ({ px: px * scale, value })),
  depth: depth.map(({ px, value }) => ({ px: px * scale, value })),
});
