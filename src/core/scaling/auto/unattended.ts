import { clamp } from '../../numerics/basics';
import { chain, inverse, transform, type Affine } from '../../raster/affine';
import type { Calibration } from '../calibration';
import type { RgbaImage, Size } from '../../raster/image';
import { findCalibration } from '../markers/find';
import type { CalibrationDoubt } from '../markers/messages';
import { otherAxisOnly } from '../markers/otherAxis';
import type { FoundCalibration } from '../markers/types';
import { AS_SCANNED, uprightMatrix, uprightSize } from '../orientation';
import type { Sounder } from '../sounders';

/** Larger scans are reduced to this, which still resolves their markers and echoes. */
export const LONGEST_PX = 2400;

/** An upright image and its markers. An axis that was not found is empty, and a doubt says why. */
export interface Calibrated {
  image: RgbaImage;
  calibration: Calibration;
  doubts: CalibrationDoubt[];
}

/** Each new pixel is the mean of four samples. Corners that the turn bares repeat the border. */
function redrawn(
  image: RgbaImage,
  { width, height }: Size,
  matrix: Affine<string, string>,
): RgbaImage {
  const [a, b, c, d, e, f] = inverse(matrix);
  const data = new Uint8ClampedArray(4 * width * height).fill(255);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      let [red, green, blue] = [0, 0, 0];
      for (let k = 0; k < 4; k++) {
        const u = x + 0.25 + 0.5 * (k & 1);
        const v = y + 0.25 + 0.5 * (k >> 1);
        const column = clamp(Math.floor(a * u + c * v + e), 0, image.width - 1);
        const row = clamp(Math.floor(b * u + d * v + f), 0, image.height - 1);
        const from = 4 * (row * image.width + column);
        red += image.data[from];
        green += image.data[from + 1];
        blue += image.data[from + 2];
      }
      const to = 4 * (y * width + x);
      data[to] = red / 4;
      data[to + 1] = green / 4;
      data[to + 2] = blue / 4;
    }
  }
  return { width, height, data };
}

/** Turns an image upright by a layout of its markers. */
export function upright(image: RgbaImage, found: FoundCalibration): Calibrated {
  const full = uprightSize(image, found.orientation);
  const scale = Math.min(1, LONGEST_PX / Math.max(full.width, full.height));
  const size = { width: Math.round(full.width * scale), height: Math.round(full.height * scale) };
  const reduction: Affine<'upright', 'upright'> = [scale, 0, 0, scale, 0, 0];
  const matrix = chain(uprightMatrix(image, found.orientation), reduction);
  const { frequency, depth } = found.markers;
  return {
    image: redrawn(image, size, matrix),
    calibration: {
      frequency: frequency.map(({ at, value }) => ({ px: transform(matrix, at).x, value })),
      depth: depth.map(({ at, value }) => ({ px: transform(matrix, at).y, value })),
    },
    doubts: found.doubts,
  };
}

/** Finds the markers of each axis that has none. An image with one axis given is already upright. */
export function completeCalibration(
  image: RgbaImage,
  given: Calibration,
  sounder: Sounder | null,
): Calibrated {
  const [hasFrequency, hasDepth] = [given.frequency.length > 0, given.depth.length > 0];
  if (hasFrequency && hasDepth) return { image, calibration: given, doubts: [] };
  const found = findCalibration(image, sounder);
  if (!hasFrequency && !hasDepth) return upright(image, found);

  const { markers, doubts } = otherAxisOnly(found, hasDepth ? 'depth' : 'frequency', AS_SCANNED);
  const calibration = hasDepth
    ? { ...given, frequency: markers.frequency.map(({ at, value }) => ({ px: at.x, value })) }
    : { ...given, depth: markers.depth.map(({ at, value }) => ({ px: at.y, value })) };
  return { image, calibration, doubts };
}
