import { linearThrough } from '../../numerics/interpolate';
import type { Fit } from './fit';
import { modelVariance } from './linear';
import { INTERVALS, kmPerS, PARAMETERS, PEAK, SATELLITE } from './shape';

/** Standard errors, from the fit's covariance. That holds the unseen bends as well as the noise. */
export interface ShapeErrors {
  peakDepthSigmaKm: number;
  /** Of fN at a fixed depth, as a share of fN. */
  fnShareAt: (depthKm: number) => number;
  foF2Share: number;
}

export function errorsOf({ shape, covariance }: Fit): ShapeErrors {
  const { knots, nodes, uSatellite } = shape;
  const sigmaOf = (gradient: Float64Array): number =>
    Math.sqrt(modelVariance(covariance, { gradient, first: 0, end: PARAMETERS }));

  // The gradient of each knot's depth, built up from the satellite down.
  const ofDepth = new Float64Array(PARAMETERS);
  const depthsKm: number[] = [];
  const shares: number[] = [];
  for (let i = INTERVALS; i >= 0; i--) {
    for (const node of nodes.slice(2 * i, 2 * i + 2)) node.spread(kmPerS(node) / 2, ofDepth);
    const { depthKm, u, kmPerU } = knots[i];
    ofDepth[PEAK] = depthKm / (2 * uSatellite ** 2);
    ofDepth[SATELLITE] = -ofDepth[PEAK];

    const ofLogFn2 = ofDepth.map((value) => (-2 * u * value) / kmPerU);
    ofLogFn2[PEAK] += 1 - (u / uSatellite) ** 2;
    ofLogFn2[SATELLITE] += (u / uSatellite) ** 2;
    depthsKm.push(depthKm);
    shares.push(sigmaOf(ofLogFn2) / 2);
  }
  return {
    peakDepthSigmaKm: sigmaOf(ofDepth),
    fnShareAt: linearThrough(depthsKm, shares),
    foF2Share: shares[INTERVALS],
  };
}
