import { clamp, median, rootMeanSquare } from '../../numerics/basics';
import { MODES, type Mode } from '../../physics/plasma';
import type { TracePoint } from '../../physics/trace';
import { piecewiseAxis } from '../../scaling/axis';
import { EXERCISE_CALIBRATION } from './image';

const FREQUENCY = piecewiseAxis(EXERCISE_CALIBRATION.frequency);
const DEPTH = piecewiseAxis(EXERCISE_CALIBRATION.depth);

/** An echo is five pixels thick. A point further off than this is not on it. */
const ASTRAY_PX = 8;
/** Where the trace falls faster than this, a miss in depth is mostly one in frequency. */
const STEEP_SLOPE = 2;

type Pixel = readonly [x: number, y: number];
const pixelOf = (p: TracePoint): Pixel => [FREQUENCY.pxAt(p.frequencyMhz), DEPTH.pxAt(p.depthKm)];

export interface MarkedPoint extends TracePoint {
  /** To the nearest part of its true trace, on the image. A cut-off misses only in frequency. */
  missPx: number;
  /** Below the true trace at its frequency. Null where that is steep or absent, or far off. */
  tooDeepKm: number | null;
  /** The trace that an astray point lies on instead. */
  liesOn: Mode | null;
}

function missOf(point: TracePoint, trace: readonly TracePoint[]): Omit<MarkedPoint, 'liesOn'> {
  const [x, y] = pixelOf(point);
  const line = trace.map(pixelOf);
  let missPx = point.depthKm === 0 ? Math.abs(x - line[0][0]) : Infinity;
  let tooDeepKm = null;
  for (let i = 1; i < line.length && point.depthKm !== 0; i++) {
    const [[x0, y0], [x1, y1]] = [line[i - 1], line[i]];
    const [dx, dy] = [x1 - x0, y1 - y0];
    const share = clamp(((x - x0) * dx + (y - y0) * dy) / (dx * dx + dy * dy), 0, 1);
    missPx = Math.min(missPx, Math.hypot(x - x0 - share * dx, y - y0 - share * dy));
    if (x >= x0 && x < x1 && Math.abs(dy) <= STEEP_SLOPE * dx) {
      tooDeepKm = point.depthKm - DEPTH.valueAt(y0 + (dy * (x - x0)) / dx);
    }
  }
  return { ...point, missPx, tooDeepKm: missPx > ASTRAY_PX ? null : tooDeepKm };
}

export function markPoint(point: TracePoint, traces: Record<Mode, TracePoint[]>): MarkedPoint {
  const own = missOf(point, traces[point.mode]);
  if (own.missPx <= ASTRAY_PX) return { ...own, liesOn: null };
  const [nearest] = MODES.map((mode) => missOf({ ...point, mode }, traces[mode])).sort(
    (a, b) => a.missPx - b.missPx,
  );
  return { ...own, liesOn: nearest.missPx <= ASTRAY_PX ? nearest.mode : null };
}

export interface MissSummary {
  rmsPx: number | null;
  /** The median. Clicking an echo's middle in place of its upper edge makes it positive. */
  tooDeepKm: number | null;
  astray: number;
}

export function summariseMisses(points: readonly MarkedPoint[]): MissSummary {
  const depthsKm = points.flatMap((point) => point.tooDeepKm ?? []);
  return {
    rmsPx: points.length > 0 ? rootMeanSquare(points.map((point) => point.missPx)) : null,
    tooDeepKm: depthsKm.length > 0 ? median(depthsKm) : null,
    astray: points.filter((point) => point.missPx > ASTRAY_PX).length,
  };
}
