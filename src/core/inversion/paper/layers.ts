import { findRoot } from '../../numerics/root';
import { groupPathKm } from '../../physics/groupPath';
import type { DepthProfile, FieldPath, Fn2ByDepth, Wave } from '../../physics/medium';
import { reflectionFn2 } from '../../physics/plasma';
import type { TracePoint } from '../../physics/trace';
import { fail, ok, type Result } from '../../result';
import type { PointProblemCode } from '../messages';

/** A depth with its fN². */
export interface Level {
  depthKm: number;
  fn2: number;
}

/** A smooth stretch of profile. */
export interface Layer {
  top: Level;
  bottom: Level;
  fn2: Fn2ByDepth;
}

/** N(z) = N(i−1) exp[(z − z(i−1)) / Hi] */
export function exponentialLayer(top: Level, bottom: Level): Layer {
  const perHeight = Math.log(bottom.fn2 / top.fn2) / (bottom.depthKm - top.depthKm);
  return { top, bottom, fn2: (z) => top.fn2 * Math.exp((z - top.depthKm) * perHeight) };
}

export function layeredProfile(layers: readonly Layer[]): DepthProfile {
  const last = layers.length - 1;
  return {
    fn2: (z) => {
      let i = 0;
      while (i < last && z > layers[i].bottom.depthKm) i++;
      return layers[i].fn2(z);
    },
    kinksKm: layers.slice(1).map((layer) => layer.top.depthKm),
    bottomKm: layers[last].bottom.depthKm,
  };
}

/** The group path through whole layers. */
export function pathThroughKm(wave: Wave, field: FieldPath, layers: readonly Layer[]): number {
  let pathKm = 0;
  for (const { top, bottom, fn2 } of layers) {
    pathKm += groupPathKm(wave, field, fn2, top.depthKm, bottom.depthKm);
  }
  return pathKm;
}

/** The level at `depthKm` that would reflect a wave. */
export const reflectingLevel = (wave: Wave, field: FieldPath, depthKm: number): Level => ({
  depthKm,
  fn2: reflectionFn2(wave.mode, wave.frequencyMhz, field.fhMhz(depthKm)),
});

/** The vertical that the layers fill. */
export interface LayeredVertical {
  field: FieldPath;
  satelliteFn2: number;
  /** No echo of the topside comes from below this depth. */
  floorKm: number;
}

/** The exponential layer under `above` that gives a point its virtual depth. */
export function closeLayer(
  point: TracePoint,
  above: readonly Layer[],
  { field, satelliteFn2, floorKm }: LayeredVertical,
): Result<Layer, PointProblemCode> {
  const top = above.at(-1)?.bottom ?? { depthKm: 0, fn2: satelliteFn2 };
  const growth = (z: number): number => reflectingLevel(point, field, z).fn2 / top.fn2 - 1;
  if (!(growth(top.depthKm) > 1e-6)) {
    return fail(above.length > 0 ? 'point_repeats_frequency' : 'point_below_cutoff');
  }
  const leftKm = point.depthKm - pathThroughKm(point, field, above);
  if (!(leftKm > 1e-3)) return fail('point_too_shallow');

  // μ′ ≥ 1 bounds the thickness. For X the reflecting density also falls as fH grows with depth,
  // and the layer must end while it still exceeds the density above, well before fH reaches f.
  let deepestKm = Math.min(top.depthKm + leftKm, floorKm);
  if (growth(deepestKm) < 1e-7) {
    deepestKm = findRoot((z) => growth(z) - 1e-7, top.depthKm, deepestKm);
  }

  const layerTo = (z: number): Layer => exponentialLayer(top, reflectingLevel(point, field, z));
  const excessKm = (z: number): number => pathThroughKm(point, field, [layerTo(z)]) - leftKm;
  if (!(excessKm(deepestKm) > 0)) return fail('point_too_deep');
  return ok(layerTo(findRoot(excessKm, top.depthKm, deepestKm, 1e-6)));
}
