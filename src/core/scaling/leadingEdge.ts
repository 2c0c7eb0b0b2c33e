import { median } from '../numerics/basics';
import type { RgbaImage } from '../raster/image';
import { levelsOf } from '../raster/levels';
import { columnMeans, transposed } from '../raster/plane';

const LEAST_CONTRAST = 16;
const LEAST_SIGNAL_TO_NOISE = 4;

/** How far each row's level is from the background's, whichever of the two is brighter. */
function echoStrength(patch: RgbaImage): Float32Array {
  const means = columnMeans(transposed(levelsOf(patch)), { start: 0, end: patch.width });
  const background = median(means);
  return means.map((level) => Math.abs(level - background));
}

/**
 * The upper edge, at half strength, of the echo within `reach` rows of `y` in a narrow upright
 * strip. Null where no echo stands out, or where it runs on upward as a steep trace does.
 */
export function leadingEdge(patch: RgbaImage, y: number, reach: number): number | null {
  const strength = echoStrength(patch);
  const first = Math.max(1, Math.floor(y - reach));
  const last = Math.min(patch.height - 2, Math.floor(y + reach));

  // An echo is thicker than a speck of noise or a range line, and a near one beats a far one.
  const thick = (row: number): number => median(strength.subarray(row - 1, row + 2));
  const appeal = (row: number): number => thick(row) * (1 - Math.abs(row + 0.5 - y) / (2 * reach));
  let peak = first;
  for (let row = first; row <= last; row++) if (appeal(row) > appeal(peak)) peak = row;
  const level = thick(peak);
  if (!(level > Math.max(LEAST_CONTRAST, LEAST_SIGNAL_TO_NOISE * median(strength)))) return null;

  const half = level / 2;
  let row = peak;
  while (row > 0 && strength[row - 1] > half) row--;
  if (row === 0 || y - row > 2 * reach) return null;
  const rise = strength[row] - strength[row - 1];
  return row - 0.5 + (rise > 0 ? Math.min(1, (half - strength[row - 1]) / rise) : 1);
}
