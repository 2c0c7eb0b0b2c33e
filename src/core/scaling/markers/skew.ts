import { DEG } from '../../place';
import { transform } from '../../raster/affine';
import { uprightMatrix, type Orientation, type Turn } from '../orientation';
import type { Size } from '../../raster/image';
import { ridgeBands } from './lines';
import type { Plane, Span } from '../../raster/plane';

const MOST_SLOPE = Math.tan(6 * DEG);

/** How far the lines that run down a plane move to the right with each row. */
export function slopeOfLines(ink: Plane, rows: Span): number {
  const bands = ridgeBands(ink, rows);
  const height = rows.end - rows.start;
  const total = new Float32Array(ink.width);
  /** Of the bands, added up along lines that move `drift` pixels from top to bottom. */
  const sharpness = (drift: number): number => {
    total.fill(0);
    bands.forEach((band, i) => {
      const shift = Math.round(drift * ((i + 0.5) / bands.length - 0.5));
      const end = Math.min(ink.width, ink.width - shift);
      for (let x = Math.max(0, -shift); x < end; x++) total[x] += band[x + shift];
    });
    let cubes = 0;
    for (const value of total) cubes += value * value * value;
    return cubes;
  };
  const best = (around: number, step: number, count: number): number => {
    let [drift, most] = [around, sharpness(around)];
    for (let i = -count; i <= count; i++) {
      const value = sharpness(around + i * step);
      if (value > most) [drift, most] = [around + i * step, value];
    }
    return drift;
  };
  const drift = best(best(0, 1, Math.ceil(MOST_SLOPE * height)), 0.25, 4);
  return drift / Math.max(1, height);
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
