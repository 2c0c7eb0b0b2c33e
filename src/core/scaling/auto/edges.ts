import { clamp, median } from '../../numerics/basics';
import type { Axis } from '../axis';
import type { Cleaned } from './clean';
import { addSupport, addWorth, markGroundEchoes } from './neighbours';

/** The transmitter's pulse and the receiver's recovery hide what is nearer. */
const NEAREST_KM = 70;
const LEAST_RISE = 2.8;
const SURE_RISE = 6;
const MOST_PER_COLUMN = 6;

/** A place where a column's level rises: an echo's leading edge, or noise. */
export interface Edge {
  /** The middle of its column. */
  x: number;
  depthKm: number;
  thicknessKm: number;
  /** The rise in grey levels. */
  strength: number;
  /** From 0 to 1: how unlikely noise is to make it. */
  weight: number;
  /** From its weight to 1: what it counts for on a curve, which is more where stray edges are few. */
  worth: number;
  /** From 0 to 1: how well its neighbours carry on a line through it. */
  support: number;
  /** Of that line, in units. */
  slope: number;
  groundLike: boolean;
}

/** All that the search knows of an image. */
export interface Evidence {
  /** By column. */
  edges: Edge[][];
  /** How many columns before each one are quiet enough to show an echo. */
  clearColumns: number[];
  frequency: Axis;
  deepestKm: number;
  /** How far an edge is expected to lie from its trace, in columns and in km. */
  unitX: number;
  unitKm: number;
}

/** Where a line rises through a level, nearest to a row. */
function crossing(line: Float32Array, from: number, level: number): number {
  let row = from;
  while (line[row] < level) row++;
  while (line[row - 1] >= level) row--;
  return row - 0.5 + (level - line[row - 1]) / (line[row] - line[row - 1]);
}

/** Every rise from a dip to the next crest, placed at half its height. */
function edgesIn(grid: Cleaned, column: number): Edge[] {
  const { rows, depth, rowKm } = grid;
  const line = grid.levels.subarray(column * rows, (column + 1) * rows);
  const noise = grid.noise[column];
  const least = LEAST_RISE * noise;
  const edges: Edge[] = [];
  const add = (row: number, end: number, strength: number): void => {
    const depthKm = depth.valueAt(row);
    if (depthKm <= NEAREST_KM) return;
    edges.push({
      x: column + 0.5,
      depthKm,
      thicknessKm: (end - row) * rowKm,
      strength,
      weight: clamp((strength / noise - LEAST_RISE + 0.4) / (SURE_RISE - LEAST_RISE), 0, 1),
      worth: 0,
      support: 0,
      slope: 0,
      groundLike: false,
    });
  };
  let dip = 0;
  for (let y = 1; y < rows; y++) {
    if (line[y] <= line[dip]) dip = y;
    const base = Math.max(0, line[dip]);
    if (line[y] - base < least) continue;

    let crest = y;
    for (; y < rows; y++) {
      if (line[y] > line[crest]) crest = y;
      else if (line[crest] - line[y] > Math.max(0.8 * least, 0.3 * (line[crest] - base))) break;
    }
    const strength = line[crest] - base;
    // A weak echo just above a strong one has the leading edge, so look only a pulse ahead.
    let top = dip + 1;
    while (line[top] - base < Math.min(strength / 2, Math.max(least, strength / 4))) top++;
    let near = line[top];
    for (let i = top; i <= Math.min(crest, top + 1 + 10 / rowKm); i++)
      near = Math.max(near, line[i]);
    let end = crest;
    const faint = 0.3 * line[crest];
    while (end < rows && (line[end] > faint || line[Math.min(rows - 1, end + 1)] > faint)) end++;

    const first = crossing(line, top, (base + near) / 2);
    add(first, end, strength);
    // And the strong one has an edge of its own, where it steps up from the weak one.
    const step = line[crest] - near;
    if (step > Math.max(1.3 * least, 0.35 * strength)) {
      const second = crossing(line, Math.floor(first) + 1, near + step / 2);
      if (second - first > Math.max(2, 12 / rowKm)) add(second, end, step);
    }
    dip = y;
  }
  return edges.sort((a, b) => b.strength - a.strength).slice(0, MOST_PER_COLUMN);
}

/** Cleaning mixes neighbouring columns, which leaves a faint copy of an edge on either side. */
function withoutCopies(columns: Edge[][], rowKm: number): Edge[][] {
  return columns.map((edges, x) =>
    edges.filter(({ depthKm, strength }) => {
      const isSource = (other: Edge): boolean =>
        other.strength > 1.9 * strength && Math.abs(other.depthKm - depthKm) < 1.5 * rowKm;
      return !columns[x - 1]?.some(isSource) && !columns[x + 1]?.some(isSource);
    }),
  );
}

export function findEdges(grid: Cleaned, altKm: number): Evidence {
  const usualNoise = median(grid.noise);
  const clearColumns = [0];
  for (const noise of grid.noise) {
    clearColumns.push(
      clearColumns[clearColumns.length - 1] + Math.min(1, ((1.2 * usualNoise) / noise) ** 2),
    );
  }
  const evidence = {
    edges: withoutCopies(
      Array.from({ length: grid.columns }, (_, column) => edgesIn(grid, column)),
      grid.rowKm,
    ),
    clearColumns,
    frequency: grid.frequency,
    deepestKm: grid.depth.valueAt(grid.rows),
    unitX: Math.max(0.8, grid.columns / 750),
    unitKm: Math.max(4.5, 0.7 * grid.rowKm),
  };
  addSupport(evidence);
  addWorth(evidence);
  markGroundEchoes(evidence, altKm);
  return evidence;
}
