import { findRoot } from '../../numerics/root';
import type { Fn2ByDepth } from '../../physics/medium';

/** The stretch of ln N above the deepest reflection that is judged. */
const STRETCH = 0.4;
/** Traces that end within a few percent of their cusp give 0.85 or more; faded ones, far less. */
const LEAST_RIGID_REACH = 0.82;

/**
 * Whether the measured profile bends toward a peak. A flexible fit can close any profile just past
 * its last point, so this asks how near a plain Gaussian through the last stretch puts foF2.
 */
export function nearsPeak(fn2: Fn2ByDepth, deepestKm: number): boolean {
  const fallAt = (depthKm: number): number => Math.log(fn2(deepestKm) / fn2(depthKm));
  const topKm = fallAt(0) > STRETCH ? findRoot((z) => fallAt(z) - STRETCH, 0, deepestKm, 0.01) : 0;
  const [top, middle] = [fallAt(topKm), fallAt((topKm + deepestKm) / 2)];
  // The parabola in ln N through the three depths, by half the stretch's thickness.
  const curvature = top - 2 * middle;
  const slope = Math.max(0, 2 * middle - top / 2);
  return curvature > 0 && Math.exp(-(slope * slope) / (4 * curvature)) >= LEAST_RIGID_REACH;
}
