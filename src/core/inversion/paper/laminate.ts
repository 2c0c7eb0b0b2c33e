import { sum } from '../../numerics/basics';
import type { PointProblemCode } from '../messages';
import type { IndexedPoint } from '../sounding';
import { closeLayer, type LayeredVertical, type Layer } from './layers';

export interface Rejection {
  point: IndexedPoint;
  code: PointProblemCode;
}

/** `layers[i]` is closed by `points[i]`. */
export interface Lamination {
  points: IndexedPoint[];
  layers: Layer[];
  rejected: Rejection[];
}

/** How many following points weigh in on which of two conflicting points is wrong. */
const LOOK_AHEAD = 6;

/** Outweighs any roughness. */
const COST_OF_LEAVING_OUT = 1000;

const scaleHeightKm = ({ top, bottom }: Layer): number =>
  (bottom.depthKm - top.depthKm) / Math.log(bottom.fn2 / top.fn2);

/** How badly `points` continue `above`: first by how many it loses, then by jumps in Hi. */
function continuationCost(
  points: readonly IndexedPoint[],
  above: Layer[],
  column: LayeredVertical,
): number {
  const layers = [...above];
  for (const point of points) {
    const layer = closeLayer(point, layers, column);
    if (layer.ok) layers.push(layer.value);
  }
  const logHeights = layers.map((layer) => Math.log(scaleHeightKm(layer)));
  const roughness = sum(logHeights.slice(1).map((value, i) => Math.abs(value - logHeights[i])));
  return roughness - COST_OF_LEAVING_OUT * layers.length;
}

/**
 * Solves one layer a point from the top down, for points in order of frequency. A point that
 * closes no layer is left out. But one point set too deep makes all its successors look too
 * shallow, so the previous point goes instead where that saves more of them or leaves a
 * smoother profile.
 */
export function laminate(sorted: readonly IndexedPoint[], column: LayeredVertical): Lamination {
  const points: IndexedPoint[] = [];
  const layers: Layer[] = [];
  const rejected: Rejection[] = [];
  for (const [i, point] of sorted.entries()) {
    let layer = closeLayer(point, layers, column);
    if (!layer.ok && layer.problem === 'point_too_shallow' && layers.length > 0) {
      const ahead = sorted.slice(i, i + LOOK_AHEAD);
      const without = layers.slice(0, -1);
      if (continuationCost(ahead, without, column) < continuationCost(ahead, layers, column)) {
        rejected.push({ point: points[points.length - 1], code: 'point_too_deep' });
        points.pop();
        layers.pop();
        layer = closeLayer(point, layers, column);
      }
    }
    if (layer.ok) {
      points.push(point);
      layers.push(layer.value);
    } else {
      rejected.push({ point, code: layer.problem });
    }
  }
  return { points, layers, rejected };
}
