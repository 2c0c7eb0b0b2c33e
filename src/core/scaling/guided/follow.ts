import type { UprightPoint } from '../../raster/affine';
import type { RgbaImage } from '../../raster/image';
import { levelsOf } from '../../raster/levels';
import { echoMap, unitOf } from './echoMap';
import { edgeAlong } from './edge';
import { route } from './route';
import { rising, thinned } from './thin';

const POINTS = 28;
const SHORTEST_PX = 16;

/** A path through noise alone meets a speck now and then. */
const LEAST_SHARE_SEEN = 0.3;

/** On a steep part, depth tells the order of two clicks better than frequency does. */
const along = ({ x, y }: UprightPoint): number => x + 0.1 * y;

/**
 * The leading edge of the echo through two or more clicks on an upright image, and on to the echo's
 * ends, in order of frequency. Every point lies on an echo; where there is none, there are none.
 */
export function followTrace(image: RgbaImage, clicks: readonly UprightPoint[]): UprightPoint[] {
  const { width, height } = image;
  const factor = Math.max(1, Math.round(unitOf(width, height) / 1.05));
  const inside = clicks
    .filter(({ x, y }) => x >= 0 && x <= width && y >= 0 && y <= height)
    .map(({ x, y }) => ({ x: x / factor, y: y / factor }))
    .sort((a, b) => along(a) - along(b));
  if (inside.length < 2 || Math.min(width, height) < SHORTEST_PX * factor) return [];

  const map = echoMap(levelsOf(image, factor), inside);
  const path = route(map, inside);
  const edge = edgeAlong(map, path);
  if (edge.length < LEAST_SHARE_SEEN * path.length) return [];
  return thinned(rising(edge), POINTS).map(({ x, y }) => ({ x: x * factor, y: y * factor }));
}
