/** How thick a trace's band of echoes is, and how cleanly it begins. */
import { median, rootMeanSquare, sum } from '../../numerics/basics';
import type { Crossing } from './evidence';
import type { Fit } from './refine';
import type { Subject } from './subject';

/** A band ends where its ink, over this many columns either way, falls to this share of its top's. */
const BAND = { columns: 2, share: 0.4 };
/** Only a part that falls by less than this many rows a column shows its own thickness. */
const LEVEL_SLOPE = 1.5;

/** Two merged echoes are no thicker than this. More is spread. */
export const SPREAD_KM = 130;

export interface Band {
  thicknessKm: number;
  /** The RMS distance of its leading edge from the curves. */
  raggedKm: number;
  /** The share of the clear columns, from its first to its last, that have an edge. */
  cover: number;
}

function thicknessRows(
  { ink, columns, rows, pulseRows }: Subject,
  { column, y }: Crossing,
): number {
  const inkAt = (row: number): number => {
    let total = 0;
    for (let x = Math.max(0, column - BAND.columns); x <= column + BAND.columns && x < columns; x++)
      total += ink.values[x * rows + row] + ink.values[x * rows + row + 1];
    return total;
  };
  const top = Math.round(y);
  const least = BAND.share * inkAt(top + (pulseRows >> 1));
  let row = top + pulseRows;
  while (row < rows - 1 && inkAt(row) > least) row++;
  return row - top;
}

export function bandOf(subject: Subject, { shown }: Fit): Band {
  // In each column, the upper of the two traces.
  const leading = new Map<number, Crossing>();
  for (const crossing of shown.slice(0, 2).flat()) {
    const isUpper = crossing.y < (leading.get(crossing.column)?.y ?? Infinity);
    if (crossing.edge && isUpper) leading.set(crossing.column, crossing);
  }
  const columns = [...leading.keys()];
  const { clearness, rowKm } = subject;
  const level = [...leading.values()].filter(({ slope }) => Math.abs(slope) < LEVEL_SLOPE);
  return {
    thicknessKm: rowKm * median(level.map((crossing) => thicknessRows(subject, crossing))),
    raggedKm: rowKm * rootMeanSquare(level.map(({ miss }) => miss)),
    cover:
      sum(columns.map((x) => clearness[x])) /
      sum([...clearness.subarray(Math.min(...columns), Math.max(...columns) + 1)]),
  };
}
