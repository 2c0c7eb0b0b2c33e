/** The virtual depth of the ground through a smooth profile and its bottomside, with derivatives. */
import { IONOSPHERE_BASE_KM, type Bottomside } from '../../physics/ground';
import { groupIndex } from '../../physics/groupIndex';
import { ASCENDING, NODES, WEIGHTS, type Echo } from './echo';
import {
  FLOOR,
  GROUND,
  INTERVALS,
  kmPerS,
  Level,
  PEAK,
  SATELLITE,
  WIDTH,
  zeroGradient,
  type Shape,
} from './shape';

const LOG_STEP = 1e-6;
const BOTTOM_PANELS = 3;
/** The nodes under the peak are graded down to this share of the bottomside's width. */
const FINEST_SHARE = 0.1;

export const bottomsideOf = ({ parameters }: Shape): Bottomside => ({
  widthKm: Math.exp(parameters[WIDTH]),
  floorShare: 1 / (1 + Math.exp(-parameters[FLOOR])),
});

/** μ′ at a level, and its derivatives by ln N and by ln fH. */
function indexAt(ordinary: boolean, fMhz: number, { fn2, fhMhz, cos2Theta }: Level) {
  const x = fn2 / (fMhz * fMhz);
  const y = fhMhz / fMhz;
  const index = groupIndex(ordinary, x, y, cos2Theta);
  return {
    index,
    byDensity: (index - groupIndex(ordinary, x * (1 - LOG_STEP), y, cos2Theta)) / LOG_STEP,
    byField: (index - groupIndex(ordinary, x, y * (1 - LOG_STEP), cos2Theta)) / LOG_STEP,
  };
}

const scratch = new Level();

/** The ground echo of an O or X wave above its critical frequency. */
export function groundEchoOf(shape: Shape, ordinary: boolean, fMhz: number): Echo {
  const { knots, nodes, field, parameters, uSatellite } = shape;
  const peak = knots[0];
  const gradient = zeroGradient();
  const { widthKm, floorShare } = bottomsideOf(shape);
  const bottomsideKm = Math.max(0, field.spanKm - IONOSPHERE_BASE_KM - peak.depthKm);
  const bottomAt = (belowKm: number) => {
    const gaussian = Math.exp(-((belowKm / widthKm) ** 2));
    const share = floorShare + (1 - floorShare) * gaussian;
    field.read(peak.depthKm + belowKm, scratch);
    scratch.fn2 = peak.fn2 * share;
    return { gaussian, share, here: indexAt(ordinary, fMhz, scratch) };
  };

  let depthKm = field.spanKm + parameters[GROUND] - peak.depthKm - bottomsideKm;
  let byFrequency = 0;
  // ∂P′ by a downward shift of all the profile below here, which the floor's lowest part gives up.
  let byShift = bottomsideKm > 0 ? -bottomAt(bottomsideKm).here.index : -1;
  gradient[GROUND] = 1;

  const finestKm = FINEST_SHARE * widthKm;
  const panel = Math.asinh(bottomsideKm / finestKm) / BOTTOM_PANELS;
  for (let i = 0; i < BOTTOM_PANELS; i++) {
    for (const k of ASCENDING) {
      const belowKm = finestKm * Math.sinh(panel * (i + NODES[k]));
      const thicknessKm = WEIGHTS[k] * panel * Math.hypot(finestKm, belowKm);
      const { gaussian, share, here } = bottomAt(belowKm);
      const byShare = (thicknessKm * here.byDensity * (1 - floorShare)) / share;
      gradient[WIDTH] += byShare * 2 * gaussian * (belowKm / widthKm) ** 2;
      gradient[FLOOR] += byShare * floorShare * (1 - gaussian);
      gradient[PEAK] += thicknessKm * here.byDensity;
      depthKm += thicknessKm * here.index;
      byShift += thicknessKm * here.byField * scratch.fhGrowthPerKm;
      byFrequency -= thicknessKm * (2 * here.byDensity + here.byField);
    }
  }

  let byStretch = 0;
  for (const node of nodes) {
    const thicknessKm = kmPerS(node) / 2;
    const here = indexAt(ordinary, fMhz, node);
    const shift = thicknessKm * here.byField * node.fhGrowthPerKm;
    const byThickening = thicknessKm * (here.index + byShift + shift / 2);
    const ofSatellite = (node.u / uSatellite) ** 2;
    node.spread(byThickening, gradient);
    gradient[PEAK] += thicknessKm * here.byDensity * (1 - ofSatellite);
    gradient[SATELLITE] += thicknessKm * here.byDensity * ofSatellite;
    depthKm += thicknessKm * here.index;
    byShift += shift;
    byStretch += byThickening;
    byFrequency -= thicknessKm * (2 * here.byDensity + here.byField);
  }
  gradient[PEAK] += byStretch / (2 * uSatellite ** 2);
  gradient[SATELLITE] -= byStretch / (2 * uSatellite ** 2);
  return { depthKm, kmPerMhz: byFrequency / fMhz, gradient, first: 0, s: INTERVALS };
}
