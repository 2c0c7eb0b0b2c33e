// The errors of the content and the scale heights, from the gradient of each one's logarithm.
import {
  chapmanDrop,
  chapmanLevel,
  chapmanScaleKm,
  contentTecu,
  peakLevels,
  peakScaleHeightKm,
  verticalScaleKm,
  type ThicknessErrors,
} from '../../context/thickness';
import { linearThrough } from '../../numerics/interpolate';
import type { DepthProfile } from '../../physics/medium';
import type { ShapeErrors } from './errors';
import { INTERVALS, kmPerS, PEAK, SATELLITE, zeroGradient, type Shape } from './shape';

/** Adds to a gradient what acts through u at the satellite, given the change for each ln u. */
function addThroughU(gradient: number[], perLogU: number, { uSatellite }: Shape): number[] {
  gradient[PEAK] += perLogU / (2 * uSatellite ** 2);
  gradient[SATELLITE] -= perLogU / (2 * uSatellite ** 2);
  return gradient;
}

function ofLogContent(shape: Shape): number[] {
  const total = shape.nodes.reduce((sum, node) => sum + node.fn2 * kmPerS(node), 0);
  const gradient = zeroGradient();
  for (const node of shape.nodes) {
    const share = (node.fn2 * kmPerS(node)) / total;
    node.spread(share, gradient);
    gradient[PEAK] += share;
    addThroughU(gradient, share * (1 - 2 * node.u ** 2), shape);
  }
  return gradient;
}

/** At a knot, wherever in depth that knot moves. */
interface KnotScale {
  km: number;
  ofLog: number[];
}

/** For each knot but the peak's. */
function scalesAtKnots(shape: Shape): { chapman: KnotScale; vertical: KnotScale }[] {
  const { knots, nodes } = shape;
  const ofHeight = zeroGradient();
  return knots.slice(1).map((knot, i) => {
    for (const node of nodes.slice(2 * i, 2 * i + 2)) node.spread(kmPerS(node) / 2, ofHeight);
    const aboveKm = knots[0].depthKm - knot.depthKm;
    const z = chapmanLevel(knot.u ** 2);
    const logZPerLogU = (-4 * knot.u ** 2) / (z * Math.expm1(-z));
    const ofLog = addThroughU(
      ofHeight.map((value) => value / aboveKm),
      1 - logZPerLogU,
      shape,
    );
    const ofVertical = addThroughU(zeroGradient(), -1, shape);
    knot.spread(1, ofVertical);
    return {
      chapman: { km: aboveKm / z, ofLog },
      vertical: { km: knot.kmPerU / (2 * knot.u), ofLog: ofVertical },
    };
  });
}

/** H at the peak is a weighted sum of H at two fixed levels of density, each between two knots. */
function ofLogPeakScale(shape: Shape, scales: readonly KnotScale[]): number[] {
  const indexAt = linearThrough(
    shape.knots.slice(1).map(({ u }) => u),
    scales.map((_, i) => i),
  );
  const gradient = zeroGradient();
  let peakKm = 0;
  for (const { z, weight } of peakLevels(shape.uSatellite ** 2)) {
    const at = indexAt(Math.sqrt(chapmanDrop(z)));
    const i = Math.min(scales.length - 2, Math.floor(at));
    [i + 1 - at, at - i].forEach((share, k) => {
      const { km, ofLog } = scales[i + k];
      peakKm += weight * share * km;
      ofLog.forEach((value, p) => (gradient[p] += weight * share * km * value));
    });
  }
  return gradient.map((value) => value / peakKm);
}

export function thicknessErrors(shape: Shape, errors: ShapeErrors): ThicknessErrors {
  const shareOf = (gradient: number[], of: (profile: DepthProfile) => number | null): number => {
    const spread = errors.spreadOf((any) => Math.log(of(any.profile(any.knots[0].depthKm)) ?? NaN));
    return Math.hypot(errors.sigmaOf(gradient), spread || 0);
  };
  const scales = scalesAtKnots(shape);
  const depthsKm = shape.knots.slice(1).map(({ depthKm }) => depthKm);

  function byDepth(at: KnotScale[], of: typeof verticalScaleKm): (depthKm: number) => number {
    const shares = at.map(({ ofLog }, i) => {
      const [below, above] = [Math.max(0, i - 1), Math.min(INTERVALS - 1, i + 1)];
      const perKm = Math.log(at[below].km / at[above].km) / (depthsKm[below] - depthsKm[above]);
      const atFixedDepth = ofLog.map((value, p) => value - perKm * errors.ofKnotDepths[i + 1][p]);
      return shareOf(atFixedDepth, (profile) => of(profile, depthsKm[i]));
    });
    return linearThrough(depthsKm.toReversed(), shares.toReversed());
  }
  const chapman = scales.map((each) => each.chapman);
  return {
    tecShare: shareOf(ofLogContent(shape), contentTecu),
    peakScaleShare: shareOf(ofLogPeakScale(shape, chapman), peakScaleHeightKm),
    scaleShareAt: byDepth(chapman, chapmanScaleKm),
    verticalShareAt: byDepth(
      scales.map((each) => each.vertical),
      verticalScaleKm,
    ),
  };
}
