import { clamp, mean, median } from '../../numerics/basics';
import type { UprightPoint } from '../../raster/affine';
import { findArea, inkOf } from '../markers/ink';
import {
  extremeWithin,
  quantile,
  rowOf,
  transposed,
  valueAt,
  withoutPeaks,
  type Plane,
  type Span,
} from '../../raster/plane';

/** An image with all but its echoes taken out. */
export interface EchoMap {
  /** Ink above the background. */
  ink: Plane;
  /** From 0 for background to 1 for a sure echo, faint or strong. */
  presence: Plane;
  /** For each column, the row down to which ink hangs unbroken from the top, as a resonance's does. */
  spikeEnds: Float32Array;
  /** The length that stands for one pixel of an image of 1100 × 590. */
  unit: number;
}

export const unitOf = (width: number, height: number): number => Math.sqrt(width * height) / 800;

/** Anything upright and longer than this share of the area is a marker, a stripe or a spike. */
const LONGEST_UPRIGHT = 0.3;

/** The share of the area, from its top, in which a thick band is the transmitter's pulse. */
const PULSE_WITHIN = 0.15;

function around(plane: Plane, { x, y }: UprightPoint, reach: number): number[] {
  const values: number[] = [];
  for (let dy = -reach; dy <= reach; dy++) {
    for (let dx = -reach; dx <= reach; dx++) values.push(valueAt(plane, x + dx, y + dy));
  }
  return values;
}

/** The operator clicks on echoes, so what stands out from the background near the clicks is ink. */
function echoesAreDark(levels: Plane, clicks: readonly UprightPoint[], unit: number): boolean {
  const excesses = clicks.map((click) => {
    const background = median(
      around(levels, click, Math.round(50 * unit)).filter((_, i) => i % 7 === 0),
    );
    return mean(
      around(levels, click, Math.round(6 * unit)).map((level) => (level - background) ** 3),
    );
  });
  return mean(excesses) < 0;
}

/** Takes out each column's own level and long runs. Gives the noise that is left in each. */
function clearColumns(columns: Plane, { start, end }: Span, lag: number): number[] {
  const reach = Math.round((LONGEST_UPRIGHT * (end - start)) / 2);
  return Array.from({ length: columns.height }, (_, x) => {
    const whole = rowOf(columns, x).fill(0, 0, start).fill(0, end);
    const column = whole.subarray(start, end);
    const level = median(column.filter((_, y) => y % 4 === 0));
    const long = withoutPeaks(column, reach);
    let change = 0;
    for (let y = lag; y < column.length; y++) change += Math.abs(column[y] - column[y - lag]);
    for (let y = 0; y < column.length; y++)
      column[y] = Math.max(0, column[y] - Math.max(level, long[y]));
    return change / column.length;
  });
}

/** The runs of rows that are inked for most of their length. */
function inkedBands(ink: Plane, { start, end }: Span, least: number): Span[] {
  const bands: Span[] = [];
  for (let y = 0; y < ink.height; y++) {
    const row = rowOf(ink, y);
    let count = 0;
    for (let x = start; x < end; x++) if (row[x] > least) count++;
    if (count < 0.4 * (end - start)) continue;
    const last = bands.at(-1);
    if (last?.end === y) last.end++;
    else bands.push({ start: y, end: y + 1 });
  }
  return bands;
}

/** A range line keeps only the ink that continues above or below it. */
function clearLine(ink: Plane, { start, end }: Span): void {
  const [top, bottom] = [Math.max(0, start - 2), Math.min(ink.height - 1, end + 1)];
  const [above, below] = [rowOf(ink, top), rowOf(ink, bottom)];
  for (let y = top + 1; y < bottom; y++) {
    const row = rowOf(ink, y);
    for (let x = 0; x < ink.width; x++) row[x] = Math.min(row[x], Math.max(above[x], below[x]));
  }
}

/** With weights 1, 2, 1 each way. */
function smoothed({ width, height, values }: Plane): Plane {
  const pass = (from: Float32Array, stride: number): Float32Array => {
    const to = new Float32Array(from.length);
    for (let i = stride; i < from.length - stride; i++)
      to[i] = (from[i - stride] + 2 * from[i] + from[i + stride]) / 4;
    return to;
  };
  return { width, height, values: pass(pass(values, 1), width) };
}

function spikeEndsOf({ width, values }: Plane, { start, end }: Span): Float32Array {
  const first = Math.ceil(start + 0.03 * (end - start));
  const ends = Float32Array.from({ length: width }, (_, x) => {
    let last = first;
    for (let y = first; y < Math.min(end, last + 6); y++) if (values[y * width + x] > 0.3) last = y;
    return last;
  });
  return extremeWithin(ends, 1, 1);
}

export function echoMap(levels: Plane, clicks: readonly UprightPoint[]): EchoMap {
  const unit = unitOf(levels.width, levels.height);
  const area = findArea(levels);
  const ys = clicks.map(({ y }) => Math.round(y));
  const rows = {
    start: Math.max(0, Math.min(area.rows.start, ...ys)),
    end: Math.min(levels.height, Math.max(area.rows.end, ...ys)),
  };
  const columns = transposed(inkOf(levels, echoesAreDark(levels, clicks, unit)));
  const noise = clearColumns(columns, rows, Math.max(2, Math.round(3 * unit)));
  const ink = transposed(columns);
  const level = median(
    clicks.map((click) => quantile(around(ink, click, Math.round(6 * unit)), 0.95)),
  );
  const bands = inkedBands(ink, area.columns, 0.15 * level);
  const pulseLimit = Math.min(...ys, rows.start + PULSE_WITHIN * (rows.end - rows.start));
  const pulse = bands.find(({ start, end }) => end - start >= 3 * unit && end < pulseLimit);
  if (pulse) rows.start = pulse.end;
  ink.values.fill(0, 0, rows.start * ink.width);
  for (const band of bands) clearLine(ink, band);

  const presence = smoothed(ink);
  const floors = noise.map((_, x) =>
    Math.max(8, 0.18 * level, 1.3 * Math.max(...noise.slice(Math.max(0, x - 1), x + 2))),
  );
  for (let y = 0; y < ink.height; y++) {
    const row = rowOf(presence, y);
    for (let x = 0; x < ink.width; x++)
      row[x] = clamp((row[x] - 0.6 * floors[x]) / (1.4 * floors[x]), 0, 1);
  }
  return { ink, presence, spikeEnds: spikeEndsOf(presence, rows), unit };
}
