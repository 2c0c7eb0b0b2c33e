import { DEG } from '../place';
import { chain, type Affine } from '../raster/affine';
import type { Size } from '../raster/image';

/** What turns a scan upright, in the order applied, all about the image's centre. */
export interface Orientation {
  /** Clockwise, 0 to 3. */
  quarterTurns: number;
  /** Left for right. */
  mirrored: boolean;
  /** A fine clockwise rotation, which levels the range lines. */
  tiltDeg: number;
  /** A shear that moves the top to the right, which stands leaning markers up. */
  leanDeg: number;
}

export type Turn = Pick<Orientation, 'quarterTurns' | 'mirrored'>;

export const sameTurn = (a: Turn, b: Turn): boolean =>
  a.quarterTurns === b.quarterTurns && a.mirrored === b.mirrored;

export const AS_SCANNED: Orientation = { quarterTurns: 0, mirrored: false, tiltDeg: 0, leanDeg: 0 };

export const MOST_SKEW_DEG = 15;

export const uprightSize = ({ width, height }: Size, { quarterTurns }: Orientation): Size =>
  quarterTurns % 2 === 0 ? { width, height } : { width: height, height: width };

export function uprightMatrix(size: Size, orientation: Orientation): Affine<'image', 'upright'> {
  const { quarterTurns, mirrored, tiltDeg, leanDeg } = orientation;
  const { width, height } = uprightSize(size, orientation);
  const rotation = (cos: number, sin: number): Affine<string, string> => [
    cos,
    sin,
    -sin,
    cos,
    0,
    0,
  ];
  const steps: Affine<string, string>[] = [
    [1, 0, 0, 1, -size.width / 2, -size.height / 2],
    rotation([1, 0, -1, 0][quarterTurns], [0, 1, 0, -1][quarterTurns]),
    [mirrored ? -1 : 1, 0, 0, 1, 0, 0],
    rotation(Math.cos(tiltDeg * DEG), Math.sin(tiltDeg * DEG)),
    [1, 0, -Math.tan(leanDeg * DEG), 1, 0, 0],
    [1, 0, 0, 1, width / 2, height / 2],
  ];
  return steps.reduce(chain) as Affine<'image', 'upright'>;
}

/** Turns what is on screen a quarter clockwise (1) or anticlockwise (−1). */
export const turned = (orientation: Orientation, direction: 1 | -1): Orientation => ({
  ...orientation,
  quarterTurns:
    (orientation.quarterTurns + (orientation.mirrored ? -direction : direction) + 4) % 4,
});

/** Swaps left and right of what is on screen. */
export const mirrored = (orientation: Orientation): Orientation => ({
  ...orientation,
  mirrored: !orientation.mirrored,
  tiltDeg: 0 - orientation.tiltDeg,
  leanDeg: 0 - orientation.leanDeg,
});
