import { chain, transform, type Affine } from '../../raster/affine';
import type { Calibration } from '../calibration';
import type { Box } from '../../raster/grey';
import type { RgbaImage } from '../../raster/image';
import { redrawn } from '../../raster/redrawn';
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

export interface UprightScan extends Calibrated {
  /** The ionogram without the film's borders and code. Null if no markers were found. */
  area: Box | null;
}

/** Turns a whole image upright by a layout of its markers. */
export function upright(image: RgbaImage, found: FoundCalibration): UprightScan {
  const full = uprightSize(image, found.orientation);
  const scale = Math.min(1, LONGEST_PX / Math.max(full.width, full.height));
  const size = { width: Math.round(full.width * scale), height: Math.round(full.height * scale) };
  const reduction: Affine<'upright', 'upright'> = [scale, 0, 0, scale, 0, 0];
  const matrix = chain(uprightMatrix(image, found.orientation), reduction);
  const { frequency, depth } = found.markers;
  const [from, , to] = found.area.map((corner) => transform(matrix, corner));
  return {
    image: redrawn(image, size, matrix),
    area: found.area.length > 0 ? { left: from.x, top: from.y, right: to.x, bottom: to.y } : null,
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
