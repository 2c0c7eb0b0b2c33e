import { sum } from '../../numerics/basics';
import { linearThrough } from '../../numerics/interpolate';
import { modelVariance } from './linear';
import type { RobustFit } from './robust';
import { INTERVALS, kmPerS, PEAK, SATELLITE, zeroGradient, type Shape } from './shape';
import { covarianceWithShared } from './shared';

/** Standard errors, from the fit's covariance. That holds the unseen bends as well as the noise. */
export interface ShapeErrors {
  peakDepthSigmaKm: number;
  /** Of fN at a fixed depth, as a share of fN. */
  fnShareAt: (depthKm: number) => number;
  foF2Share: number;
  /** Of any quantity, from its gradient. */
  sigmaOf: (gradient: number[]) => number;
  /** What the rival fits add to that. */
  spreadOf: (of: (shape: Shape) => number) => number;
  /** The gradient of each knot's depth. */
  ofKnotDepths: number[][];
}

/** Scores are rough where the top of the profile is unseen, so a rival is discounted slowly. */
const RIVAL_SCORE_SCALE = 8;

/** The RMS distance of a quantity from its values in the rival fits. */
function rivalSpread(
  { shape, score, rivals = [] }: RobustFit,
  of: (shape: Shape) => number,
): number {
  const odds = rivals.map((rival) =>
    Math.exp(Math.min(0, score - rival.score) / RIVAL_SCORE_SCALE),
  );
  const squares = rivals.map((rival, i) => odds[i] * (of(rival.shape) - of(shape)) ** 2);
  return Math.sqrt(sum(squares) / (1 + sum(odds)));
}

export function errorsOf(fit: RobustFit): ShapeErrors {
  const { shape } = fit;
  const covariance = covarianceWithShared(fit);
  const { knots, nodes, uSatellite } = shape;
  const sigmaOf = (gradient: number[]): number =>
    Math.sqrt(modelVariance(covariance, { gradient, first: 0, end: shape.parameters.length }));

  // The gradient of each knot's depth, built up from the satellite down.
  const ofDepth = zeroGradient();
  const depthsKm: number[] = [];
  const shares: number[] = [];
  const ofKnotDepths: number[][] = [];
  for (let i = INTERVALS; i >= 0; i--) {
    for (const node of nodes.slice(2 * i, 2 * i + 2)) node.spread(kmPerS(node) / 2, ofDepth);
    const { depthKm, u, kmPerU } = knots[i];
    ofDepth[PEAK] = depthKm / (2 * uSatellite ** 2);
    ofDepth[SATELLITE] = -ofDepth[PEAK];
    ofKnotDepths.unshift(ofDepth.slice());

    const ofLogFn2 = ofDepth.map((value) => (-2 * u * value) / kmPerU);
    ofLogFn2[PEAK] += 1 - (u / uSatellite) ** 2;
    ofLogFn2[SATELLITE] += (u / uSatellite) ** 2;
    depthsKm.push(depthKm);
    const spread = rivalSpread(fit, (any) => Math.log(any.profile(Infinity).fn2(depthKm)));
    shares.push(Math.hypot(sigmaOf(ofLogFn2), spread) / 2);
  }
  return {
    peakDepthSigmaKm: Math.hypot(
      sigmaOf(ofDepth),
      rivalSpread(fit, (any) => any.knots[0].depthKm),
    ),
    fnShareAt: linearThrough(depthsKm, shares),
    foF2Share: shares[INTERVALS],
    sigmaOf,
    spreadOf: (of) => rivalSpread(fit, of),
    ofKnotDepths,
  };
}
