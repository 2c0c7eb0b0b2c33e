import { DEG } from '../../place';
import { transform } from '../../raster/affine';
import { uprightMatrix, type Orientation, type Turn } from '../orientation';
import type { Size } from '../../raster/image';

const MOST_SLOPE = Math.tan(6 * DEG);

/** The slope is first sought on columns pooled until about this many drifts are left to try. */
const COARSE_DRIFTS = 30;

function pooled(band: Float32Array, factor: number): Float32Array {
  const pools = new Float32Array(Math.ceil(band.length / factor));
  for (let x = 0; x < band.length; x++) pools[Math.floor(x / factor)] += band[x];
  return pools;
}

/** Of the bands, added up along lines that move `drift` columns from top to bottom. */
function sharpnessOf(bands: readonly Float32Array[], drift: number, total: Float32Array): number {
  const { length } = total.fill(0);
  for (let i = 0; i < bands.length; i++) {
    const band = bands[i];
    const shift = Math.round(drift * ((i + 0.5) / bands.length - 0.5));
    const end = Math.min(length, length - shift);
    for (let x = Math.max(0, -shift); x < end; x++) total[x] += band[x + shift];
  }
  let cubes = 0;
  for (let x = 0; x < length; x++) cubes += total[x] * total[x] * total[x];
  return cubes;
}

function bestDrift(bands: readonly Float32Array[], around: number, step: number, count: number) {
  const total = new Float32Array(bands[0].length);
  let [drift, most] = [around, sharpnessOf(bands, around, total)];
  for (let i = -count; i <= count; i++) {
    const value = sharpnessOf(bands, around + i * step, total);
    if (value > most) [drift, most] = [around + i * step, value];
  }
  return drift;
}

/** How far the lines through bands of ridges, `height` rows in all, move right with each row. */
export function slopeOfLines(bands: readonly Float32Array[], height: number): number {
  const mostDrift = MOST_SLOPE * height;
  const factor = Math.max(1, Math.min(4, Math.round(mostDrift / COARSE_DRIFTS)));
  const pools = bands.map((band) => pooled(band, factor));
  const coarse = factor * bestDrift(pools, 0, 1, Math.ceil(mostDrift / factor));
  return bestDrift(bands, bestDrift(bands, coarse, 1, factor), 0.25, 2) / Math.max(1, height);
}

/** On the stored image: x gained along the lines that run down, and y along those that run across. */
export interface Slopes {
  down: number;
  across: number;
}

const rounded = (deg: number): number => Math.round(100 * deg) / 100 + 0;

/** The turn, with the tilt and lean that then stand both kinds of line square. */
export function squared({ quarterTurns, mirrored }: Turn, slopes: Slopes): Orientation {
  const turn = { quarterTurns, mirrored, tiltDeg: 0, leanDeg: 0 };
  const point: Size = { width: 0, height: 0 };
  const stored = [
    { x: 1, y: slopes.across },
    { x: slopes.down, y: 1 },
  ];
  const [level, plumb] = quarterTurns % 2 === 0 ? stored : stored.reverse();
  const along = transform(uprightMatrix(point, turn), level);
  const tiltDeg = rounded(-Math.atan(along.y / along.x) / DEG);
  const down = transform(uprightMatrix(point, { ...turn, tiltDeg }), plumb);
  return { ...turn, tiltDeg, leanDeg: rounded(Math.atan(down.x / down.y) / DEG) };
}
