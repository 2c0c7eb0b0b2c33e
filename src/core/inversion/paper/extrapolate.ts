import { sum } from '../../numerics/basics';
import { findMinimum } from '../../numerics/minimum';
import type { FieldPath } from '../../physics/medium';
import type { TracePoint } from '../../physics/trace';
import { virtualDepthKm } from '../../physics/virtualDepth';
import { closeLayer, layeredProfile, reflectingLevel } from './layers';

const POINTS_USED = 3;

/**
 * fN² at the satellite, by extrapolating a trace to depth 0 along the one exponential layer that
 * best explains its first points. The points are in order of frequency. Null if no layer does.
 */
export function extrapolateToSatellite(
  sorted: readonly TracePoint[],
  field: FieldPath,
  floorKm: number,
): number | null {
  const first = sorted
    .filter((point) => reflectingLevel(point, field, 0).fn2 > 0)
    .slice(0, POINTS_USED);
  if (first.length < 2) return null;
  const ceilingFn2 = reflectingLevel(first[0], field, 0).fn2;
  const fn2At = (logFall: number): number => ceilingFn2 * Math.exp(-Math.exp(logFall));

  function misfit(logFall: number): number {
    const column = { field, satelliteFn2: fn2At(logFall), floorKm };
    const layer = closeLayer(first[first.length - 1], [], column);
    if (!layer.ok) return Infinity;
    const profile = layeredProfile([layer.value]);
    const miss = (point: TracePoint): number =>
      (virtualDepthKm(point, field, profile) ?? Infinity) - point.depthKm;
    return sum(first.slice(0, -1).map((point) => miss(point) ** 2));
  }

  // N at the satellite is from 0.001% to 400 times below the first point's.
  const logFall = findMinimum(misfit, Math.log(1e-5), Math.log(6), { steps: 14, tolerance: 1e-3 });
  return Number.isFinite(misfit(logFall)) ? fn2At(logFall) : null;
}
