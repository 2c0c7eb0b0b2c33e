import { sum } from '../../src/core/numerics/basics';
import { seededRandom } from '../../src/core/numerics/random';
import { inverse, transform } from '../../src/core/raster/affine';
import type { RgbaImage } from '../../src/core/raster/image';
import { valueAt } from '../../src/core/raster/plane';
import type { Layout } from '../../src/core/scaling/markers/types';
import {
  AS_SCANNED,
  uprightMatrix,
  uprightSize,
  type Orientation,
} from '../../src/core/scaling/orientation';
import { SOUNDERS, type Sounder } from '../../src/core/scaling/sounders';
import { darken, whiteRaster, type GreyRaster } from '../../src/core/raster/grey';

export interface FilmOptions {
  seed: number;
  orientation?: Orientation;
  missingMhz?: number[];
  /** Lines as dark as markers, at random places. */
  extraLines?: number;
  spikes?: number;
  rangeLines?: boolean;
  negative?: boolean;
  /** Rows cut off the top. */
  cropPx?: number;
  pulse?: boolean;
  /** The share by which the last gap between range lines is narrower than the first. */
  closing?: number;
  /** How far each marker steps sideways, somewhere on its way down. */
  stepPx?: number;
  /** Speckled stripes of interference, as wide as markers and nearly as dark. */
  stripes?: number;
  /** An echo that blackens the lower half of the middle of the sweep. */
  spread?: boolean;
}

export const greyPatch = ({ width, height, pixels }: GreyRaster): RgbaImage =>
  paintedPatch(width, height, (i) => [pixels[i], pixels[i], pixels[i]]);

export function paintedPatch(
  width: number,
  height: number,
  colour: (i: number) => number[],
): RgbaImage {
  const data = new Uint8ClampedArray(4 * width * height).fill(255);
  for (let i = 0; i < width * height; i++) data.set(colour(i), 4 * i);
  return { width, height, data };
}

/** A simulated film frame, with the truth about it. The sounder needs a spacing. */
export function simulatedFilm(
  sounder: Sounder,
  options: FilmOptions,
): { image: RgbaImage; truth: Layout } {
  const {
    orientation = AS_SCANNED,
    missingMhz = [],
    extraLines = 0,
    spikes = 4,
    cropPx = 0,
    closing = 0.043,
    stepPx = 0,
    stripes = 0,
  } = options;
  const { uniform, normal } = seededRandom(options.seed);
  const film = whiteRaster(900, 420 - cropPx);
  const [left, right, top, bottom] = [50, 870, 36 - cropPx, 380 - cropPx];
  const upright = (x: number, width: number, strength: number, end = bottom, start = top + 2) =>
    darken(film, { left: x - width / 2, right: x + width / 2, top: start, bottom: end }, strength);

  const { gaps, scatter } = sounder.spacing!;
  const drawn = gaps.map((gap) => gap * (1 + 0.6 * scatter * normal()));
  const first = left + 20 + 60 * uniform();
  const xs = sounder.markersMhz.map((_, i) => first + (720 * sum(drawn.slice(0, i))) / sum(gaps));
  xs.forEach((x, i) => {
    if (missingMhz.includes(sounder.markersMhz[i])) return;
    const [width, strength] = [1.5 + 1.5 * uniform(), 0.7 + 0.25 * uniform()];
    const stepY =
      stepPx === 0 ? bottom : Math.round(top + (0.2 + 0.6 * uniform()) * (bottom - top));
    upright(x + stepPx / 2, width, strength, stepY);
    upright(x - stepPx / 2, width, strength, bottom, stepY);
  });
  const anywhere = () => left + (right - left) * uniform();
  for (let i = 0; i < extraLines; i++)
    upright(anywhere(), 1 + 2 * uniform(), 0.6 + 0.35 * uniform());
  for (let i = 0; i < 60; i++) upright(anywhere(), 1 + 3 * uniform(), 0.2 * uniform());
  for (let i = 0; i < spikes; i++)
    upright(left + 100 + 250 * uniform(), 6, 0.9, top + 40 + 120 * uniform());
  for (let i = 0; i < stripes; i++) {
    const x = anywhere();
    for (let y = top + 12; y < bottom; y++) if (uniform() < 0.7) upright(x, 3, 0.9, y + 1, y);
  }
  if (options.spread) darken(film, { left: 250, right: 620, top: top + 150, bottom }, 0.92);
  for (let x = 250; x < 600; x++) {
    const y = top + 130 + (x - 250) / 8 + 70 * ((x - 250) / 350) ** 8;
    darken(film, { left: x, right: x + 1, top: y, bottom: y + 7 }, 0.85);
  }

  const ys = Array.from({ length: 15 }, (_, i) => top + 1 + 24 * i - ((12 * closing) / 13) * i * i);
  if (options.rangeLines ?? true) {
    for (const y of ys.slice(1)) darken(film, { left, right, top: y - 0.6, bottom: y + 0.6 }, 0.5);
  }
  if (options.pulse ?? true) darken(film, { left, right, top: top + 2, bottom: top + 8 }, 0.9);
  const values = Float32Array.from(film.pixels, (level, i) => {
    const [x, y] = [i % film.width, Math.floor(i / film.width)];
    const isInside = x >= left && x < right && y >= top && y < bottom;
    return (isInside ? 0.85 * level : 15) + 12 * normal();
  });

  const size = uprightSize(film, orientation);
  const toUpright = uprightMatrix(size, orientation);
  const plane = { ...film, values };
  const image = paintedPatch(size.width, size.height, (i) => {
    const { x, y } = transform(toUpright, {
      x: (i % size.width) + 0.5,
      y: Math.floor(i / size.width) + 0.5,
    });
    const level = options.negative ? 255 - valueAt(plane, x, y) : valueAt(plane, x, y);
    return [level, level, level];
  });
  const at = (x: number, y: number) => transform(inverse(toUpright), { x, y });
  const markers = {
    frequency: xs.map((x, i) => ({ at: at(x, (top + bottom) / 2), value: sounder.markersMhz[i] })),
    depth: ys.map((y, i) => ({
      at: at((left + right) / 2, y),
      value: i * (sounder.rangeStepKm ?? 250),
    })),
  };
  return { image, truth: { orientation, markers } };
}

/** A scan of upright frames laid end to end, between two places that are counted in frames. */
export function splicedFilm(frames: RgbaImage[], from: number, to: number): RgbaImage {
  const [{ width, height }] = frames;
  const [first, count] = [from, to - from].map((share) => Math.round(share * width));
  return paintedPatch(count, height, (i) => {
    const x = first + (i % count);
    const at = 4 * (Math.floor(i / count) * width + (x % width));
    return [...frames[Math.floor(x / width)].data.subarray(at, at + 3)];
  });
}

/** How far each found marker is from its true line, in pixels. */
export function markerErrorsPx(
  found: Layout,
  truth: Layout,
  axis: 'frequency' | 'depth',
): number[] {
  const toUpright = uprightMatrix({ width: 0, height: 0 }, truth.orientation);
  const coordinate = axis === 'frequency' ? 'x' : 'y';
  return found.markers[axis].map(({ at, value }) => {
    const real = truth.markers[axis].find((marker) => marker.value === value);
    return real
      ? Math.abs(transform(toUpright, at)[coordinate] - transform(toUpright, real.at)[coordinate])
      : Infinity;
  });
}

/** Film with up to three markers lost and eight false ones, leaning, turned and at times negative. */
export function damagedFilm(seed: number) {
  const { uniform } = seededRandom(77 * seed);
  const upTo = (most: number): number => Math.floor((most + 1) * uniform());
  const sounder = SOUNDERS[seed % 2 === 1 ? 'isis-2' : 'alouette-1'];
  const { markersMhz } = sounder;
  const film = simulatedFilm(sounder, {
    seed,
    missingMhz: Array.from({ length: upTo(3) }, () => markersMhz[upTo(markersMhz.length - 1)]),
    extraLines: upTo(8),
    negative: uniform() < 0.3,
    orientation: {
      quarterTurns: upTo(3),
      mirrored: uniform() < 0.5,
      tiltDeg: 2 * uniform() - 1,
      leanDeg: 4 * uniform() - 2,
    },
  });
  return { sounder, ...film };
}

/** Film whose 8 to 40 lines, as dark as markers, lie at random: any numbering of them is wrong. */
export function markerlessFilm(seed: number): RgbaImage {
  const sounder = SOUNDERS['isis-2'];
  const missingMhz = [...sounder.markersMhz];
  return simulatedFilm(sounder, { seed, missingMhz, extraLines: 8 + (seed % 33) }).image;
}
