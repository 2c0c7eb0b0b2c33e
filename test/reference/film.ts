// What is known of the real ionograms in the reference data. Every position is model-labelled.
import { readdirSync, readFileSync } from 'node:fs';
import { seededRandom } from '../../src/core/numerics/random';
import { inverse, transform, type UprightPoint } from '../../src/core/raster/affine';
import { followTrace } from '../../src/core/scaling/guided/follow';
import type { RgbaImage } from '../../src/core/raster/image';
import { findCalibration } from '../../src/core/scaling/markers/find';
import { uprightMatrix } from '../../src/core/scaling/orientation';
import { SOUNDERS, type Sounder } from '../../src/core/scaling/sounders';
import { decodeImage } from '../../src/formats/image/decode';
import { placeOn } from '../simulated/traces';
import { referencePath } from './data';

export function referenceImage(path: string): RgbaImage {
  const image = decodeImage(readFileSync(referencePath(path)));
  if (!image.ok) throw new Error(image.problem.code);
  return image.value;
}

/**
 * How far the found markers are from the labels of the sounder's first few, in pixels, at a share of
 * the way down the lines. A label numbers a column of pixels, whose centre is half a pixel on. A
 * marker that is not found is infinitely far.
 */
function labelErrorsPx(path: string, sounder: Sounder, xs: number[], down: number): number[] {
  const image = referenceImage(path);
  const { orientation, markers, area } = findCalibration(image, sounder);
  const toUpright = uprightMatrix(image, orientation);
  return xs.map((x, i) => {
    const marker = markers.frequency.find(({ value }) => value === sounder.markersMhz[i]);
    if (!marker) return Infinity;
    const [top, bottom] = [area[0], area[3]].map((corner) => transform(toUpright, corner).y);
    const onLine = { ...transform(toUpright, marker.at), y: top + down * (bottom - top) };
    return Math.abs(transform(inverse(toUpright), onLine).x - (x + 0.5));
  });
}

export function isisFilmErrorsPx(): number[] {
  const folder = 'real/isis2-film-pass';
  const names = readdirSync(referencePath(folder)).sort();
  const offsets = [0, 25, 67, 107, 148, 189, 230, 271, 312, 369, 425, 482, 513, 544, 575, 607];
  return [198, 198, 194, 181, 165, 171, 176, 180, 184, 190, 194].flatMap((first, i) => {
    const xs = offsets.map((offset) => first + offset);
    return labelErrorsPx(`${folder}/${names[i]}`, SOUNDERS['isis-2'], xs, 0.5);
  });
}

export const alouetteTopErrorsPx = (): number[] =>
  labelErrorsPx(
    'real/alouette1-film/spread-and-ground-echo.png',
    SOUNDERS['alouette-1'],
    [263, 381, 433, 478, 567, 655, 744, 846, 903, 959, 1092, 1243, 1352, 1487],
    0,
  );

const curve = (xs: number[], ys: number[]): UprightPoint[] => xs.map((x, i) => ({ x, y: ys[i] }));

/** The middles of the echoes of clean-cusps.png, from end to end. */
const CLEAN_CUSPS = {
  O: curve(
    [796, 1000, 1200, 1400, 1480, 1530, 1565, 1582, 1590],
    [388, 412, 430, 447, 464, 480, 502, 530, 552],
  ),
  X: curve(
    [796, 1000, 1200, 1400, 1500, 1590, 1640, 1675, 1693, 1700],
    [388, 410, 429, 444, 451, 463, 478, 498, 522, 545],
  ),
};

/**
 * How far from its two ends a trace of clean-cusps.png is left, in pixels, for each of `count` sets
 * of three clicks: one in its first third, one in its middle, one after O and X part; up to 4 px off.
 */
export function cuspEndErrorsPx(mode: 'O' | 'X', count: number): number[] {
  const image = referenceImage('real/alouette1-film/clean-cusps.png');
  const { uniform } = seededRandom(7);
  const trace = CLEAN_CUSPS[mode];
  return Array.from({ length: count }, () => {
    const clicks = [0.33 * uniform(), 0.35 + 0.4 * uniform(), 0.86 + 0.13 * uniform()].map(
      (share) => {
        const { x, y } = placeOn(trace, share);
        return { x: x + 8 * uniform() - 4, y: y + 8 * uniform() - 4 };
      },
    );
    const found = followTrace(image, clicks);
    if (found.length === 0) return Infinity;
    const off = (end: number) =>
      Math.hypot(found.at(end)!.x - trace.at(end)!.x, found.at(end)!.y - trace.at(end)!.y);
    return Math.max(off(0), off(-1));
  });
}
