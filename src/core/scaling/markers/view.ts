import { uprightMatrix, uprightSize, type Orientation, type Turn } from '../orientation';
import { findArea, inkOf } from './ink';
import { findLines, type Line } from './lines';
import { transposed, warped, type Area, type Plane } from '../../raster/plane';
import { slopeOfLines, squared, type Slopes } from './skew';

/** The image under one guess at its ink and its turn, with the lines that then run down it. */
export interface View {
  orientation: Orientation;
  ink: Plane;
  area: Area;
  lines: Line[];
}

export interface Scan {
  ink: Plane;
  slopes: Slopes;
}

/** The image read as dark on light, and as light on dark. */
export function scansOf(levels: Plane): Scan[] {
  const { rows, columns } = findArea(levels);
  return [true, false].map((isDark) => {
    const ink = inkOf(levels, isDark);
    return {
      ink,
      slopes: { down: slopeOfLines(ink, rows), across: slopeOfLines(transposed(ink), columns) },
    };
  });
}

export function viewOf(scan: Scan, turn: Turn): View {
  const orientation = squared(turn, scan.slopes);
  const ink = warped(
    scan.ink,
    uprightMatrix(scan.ink, orientation),
    uprightSize(scan.ink, orientation),
  );
  const area = findArea(ink);
  const { start, end } = area.columns;
  const lines = findLines(ink, area.rows).filter(({ px }) => px >= start && px <= end);
  return { orientation, ink, area, lines };
}
