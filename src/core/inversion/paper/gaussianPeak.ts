import { findMinimum } from '../../numerics/minimum';
import { findRoot } from '../../numerics/root';
import { groupPathKm, reflectionGap } from '../../physics/groupPath';
import type { FieldPath } from '../../physics/medium';
import type { TracePoint } from '../../physics/trace';
import { pathThroughKm, reflectingLevel, type Layer, type Level } from './layers';

export interface GaussianFit {
  /** From the last exponential layer down to the peak. */
  layer: Layer;
  /** True depth of the last point's reflection. */
  deepestKm: number;
  /** q: fN at the deepest reflection ÷ foF2. */
  reach: number;
  /** Given minus fitted virtual depth, for each point. */
  residualsKm: number[];
}

/** N(z) = Nmax exp[−((zmax − z) / Hg)²], joined to `top`. */
export function gaussianLayer(top: Level, peakFn2: number, scaleKm: number): Layer {
  const peakKm = top.depthKm + scaleKm * Math.sqrt(Math.log(peakFn2 / top.fn2));
  return {
    top,
    bottom: { depthKm: peakKm, fn2: peakFn2 },
    fn2: (z) => {
      const u = (peakKm - z) / scaleKm;
      return peakFn2 * Math.exp(-u * u);
    },
  };
}

/**
 * The Gaussian under `layers` that best fits the last points' virtual depths: least squares for
 * Hg at each trial Nmax, and the Nmax with the least residual. Null if none reflects them all.
 *
 * Nmax is tried through u = (zmax − z)/Hg at the last point's reflection, which keeps that point
 * reflecting however fH varies. `deepestKm` is a first guess at that reflection's depth.
 */
export function fitGaussianPeak(
  points: readonly TracePoint[],
  layers: readonly Layer[],
  field: FieldPath,
  deepestKm: number,
): GaussianFit | null {
  const top = layers[layers.length - 1].bottom;
  const last = points[points.length - 1];
  const leftKm = points.map((point) => point.depthKm - pathThroughKm(point, field, layers));

  function pathsKm({ fn2 }: Layer, lastKm: number): number[] {
    return points.map((point) => {
      const gap = (z: number): number => reflectionGap(point, field, fn2, z);
      const reflectionKm = point === last ? lastKm : findRoot(gap, top.depthKm, lastKm);
      return groupPathKm(point, field, fn2, top.depthKm, reflectionKm);
    });
  }

  let guessKm = deepestKm - top.depthKm;
  function fitAt(u: number): GaussianFit | null {
    // The paths are proportional to the layer's thickness but for the slow change of the field,
    // so rescaling by linear least squares converges in a few rounds.
    let thicknessKm = guessKm;
    for (let round = 0; round < 30; round++) {
      const deepest = reflectingLevel(last, field, top.depthKm + thicknessKm);
      if (!(deepest.fn2 > top.fn2)) {
        thicknessKm /= 2;
        continue;
      }
      const uTop = Math.sqrt(u * u + Math.log(deepest.fn2 / top.fn2));
      const layer = gaussianLayer(top, deepest.fn2 * Math.exp(u * u), thicknessKm / (uTop - u));
      const paths = pathsKm(layer, deepest.depthKm);
      let along = 0;
      let norm = 0;
      paths.forEach((pathKm, i) => {
        along += pathKm * leftKm[i];
        norm += pathKm * pathKm;
      });
      const scale = along / norm;
      if (!(scale > 0)) return null;
      if (Math.abs(scale - 1) < 1e-4) {
        guessKm = thicknessKm * scale;
        const residualsKm = paths.map((pathKm, i) => leftKm[i] - scale * pathKm);
        return { layer, deepestKm: deepest.depthKm, reach: Math.exp((-u * u) / 2), residualsKm };
      }
      // Where fH is a large part of f the paths grow faster than the thickness: go halfway.
      thicknessKm *= round < 5 ? scale : Math.sqrt(scale);
    }
    return null;
  }

  const misfit = (logU: number): number =>
    fitAt(Math.exp(logU))?.residualsKm.reduce((total, r) => total + r * r, 0) ?? Infinity;
  // From q = 0.99995 down to 0.14.
  const logU = findMinimum(misfit, Math.log(0.01), Math.log(2), { steps: 10, tolerance: 1e-3 });
  return fitAt(Math.exp(logU));
}
