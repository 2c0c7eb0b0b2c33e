import { chain, inverse, type Affine } from '../../raster/affine';
import type { Size } from '../../raster/image';
import type { Span } from '../../raster/plane';
import type { Orientation, Turn } from '../orientation';
import type { Rung } from './ladder';
import { reflected, type Line } from './lines';
import type { LineFamily, Scan } from './scan';
import { squared } from './skew';

/** A scan under one guess at its turn, in coordinates that stand both kinds of line square. */
export interface View extends Size {
  orientation: Orientation;
  toImage: Affine<'view', 'image'>;
  /** High on a line or an echo, and NaN outside the image. */
  inkAt: (x: number, y: number) => number;
  /** From left to right. */
  columns: Span[];
  /** From top to bottom. */
  rows: Span[];
  lines: Line[];
  ladder: Rung[];
}

const picturesOf = ({ pictures, plane: { width } }: LineFamily, isReversed: boolean): Span[] =>
  isReversed
    ? pictures.map(({ start, end }) => ({ start: width - end, end: width - start })).reverse()
    : pictures;

function ladderOf({ ladder, plane: { width } }: LineFamily, isReversed: boolean): Rung[] {
  if (!isReversed) return ladder;
  const steps = ladder.at(-1)?.step ?? 0;
  return ladder.map(({ px, step }) => ({ px: width - px, step: steps - step })).reverse();
}

export function viewOf({ sign, down, across }: Scan, turn: Turn): View {
  const { quarterTurns, mirrored } = turn;
  const isSideways = quarterTurns % 2 === 1;
  const reversesX = (quarterTurns === 1 || quarterTurns === 2) !== mirrored;
  const reversesY = quarterTurns >= 2;
  const [markers, ranges] = isSideways ? [across, down] : [down, across];
  const { width, height, values } = markers.plane;

  const fromPlane: Affine<string, string>[] = [
    [1, 0, 0, 1, -width / 2, -height / 2],
    [1, -ranges.slope, -markers.slope, 1, 0, 0],
    [reversesX ? -1 : 1, 0, 0, reversesY ? -1 : 1, width / 2, height / 2],
  ];
  const toPlane = inverse(fromPlane.reduce(chain));
  const toImage = isSideways ? chain(toPlane, [0, 1, 1, 0, 0, 0]) : toPlane;
  const [a, b, c, d, e, f] = toPlane;
  return {
    width,
    height,
    orientation: squared(turn, { down: down.slope, across: across.slope }),
    toImage: toImage as Affine<'view', 'image'>,
    inkAt(x, y) {
      const column = Math.floor(a * x + c * y + e);
      const row = Math.floor(b * x + d * y + f);
      const isInside = column >= 0 && column < width && row >= 0 && row < height;
      return isInside ? sign * values[row * width + column] : NaN;
    },
    columns: picturesOf(markers, reversesX),
    rows: picturesOf(ranges, reversesY),
    lines: reversesX ? reflected(markers.solidLines(), width) : markers.solidLines(),
    ladder: ladderOf(ranges, reversesY),
  };
}
