/**
 * The virtual depth on a smooth profile, with its derivatives.
 *
 * Let v = ln(fN² / the fN² that would reflect the wave at that depth), which is 0 at reflection.
 * A change δ ln N moves each level of v by δz = −δ ln N / v′, and so
 *
 *     δP′ = μ′(0) δz(0) + ∫ (δz ∂μ′/∂z + μ′ dδz/dz) dz,
 *
 * with ∂μ′/∂z taken at fixed v. No term is more singular than μ′ itself, so one set of nodes serves
 * the depth and all its derivatives.
 */
import { findRoot } from '../../numerics/root';
import { groupIndex, sin2Theta } from '../../physics/groupIndex';
import { INTERVALS, kmPerS, Level, PEAK, SATELLITE, zeroGradient, type Shape } from './shape';

export interface Echo {
  depthKm: number;
  /** dP′/df */
  kmPerMhz: number;
  /** ∂P′ by each parameter. It is 0 before `first`. */
  gradient: number[];
  first: number;
  /** The spline's coordinate at the reflection. */
  s: number;
}

// The 6-point Gauss–Legendre rule on [0, 1].
export const NODES = [0.033765242898424, 0.169395306766868, 0.380690406958402].flatMap((x) => [
  x,
  1 - x,
]);
export const WEIGHTS = [0.085662246189585, 0.180380786524069, 0.233956967286346].flatMap((w) => [
  w,
  w,
]);
export const ASCENDING = [0, 2, 4, 5, 3, 1];
const WIDEST_PANEL = 1.5;
const Y_STEP = 1e-5;

/** Sums the integrals from the reflection upward. */
class Path {
  readonly gradient = zeroGradient();
  depthKm = 0;
  /** ∂P′ by a downward shift of all the profile below here. */
  byShift = 0;
  /** ∂P′ by ln N, raised alike at every depth. */
  byDensity = 0;
  /** ∂P′ by a stretch of the knots along u. */
  byStretch = 0;
  /** ∂P′ by ln f. */
  byFrequency = 0;

  constructor(
    private readonly ordinary: boolean,
    private readonly fMhz: number,
  ) {}

  /** A slab of the given thickness, or with null the satellite's own term. */
  add(level: Level, thicknessKm: number | null): void {
    const { ordinary, fMhz } = this;
    const { u, kmPerU, fhGrowthPerKm: growth, cos2Theta } = level;
    const x = level.fn2 / (fMhz * fMhz);
    const y = level.fhMhz / fMhz;
    const index = groupIndex(ordinary, x, y, cos2Theta);
    // The reflecting density falls with depth for X, as ln(1 − Y).
    const pull = ordinary ? 0 : y / (1 - y);
    const fall = pull * growth;
    const rise = (2 * u) / kmPerU;
    const perV = 1 / (rise + fall);
    if (thicknessKm === null) {
      this.byShift += index * rise * perV;
      this.byDensity -= index * perV;
      this.byFrequency += index * perV * (2 + pull);
      return;
    }

    const shifted = groupIndex(ordinary, x * (1 - pull * Y_STEP), y * (1 + Y_STEP), cos2Theta);
    const byLogY = (shifted - index) / Y_STEP;
    const fallSlope = fall * ((4 / 3) * growth + fall);
    const riseSlope = (2 * (u * level.widening - 1)) / (kmPerU * kmPerU);
    const perVSlope = -(riseSlope + fallSlope) * perV * perV;
    const byOffset = byLogY * growth * perV + index * perVSlope;
    const byShift = thicknessKm * (byOffset * rise + index * riseSlope * perV);
    const byThickening = thicknessKm * (index * rise * perV + this.byShift + byShift / 2);

    level.spread(byThickening, this.gradient);
    this.depthKm += thicknessKm * index;
    this.byShift += byShift;
    this.byDensity -= thicknessKm * byOffset;
    this.byFrequency +=
      thicknessKm * (byOffset * (2 + pull) + index * perV * fall * (1 + pull) - byLogY);
    this.byStretch -= byThickening * level.widening * u;
  }
}

const scratch = new Level();

function reflectionS(shape: Shape, ordinary: boolean, fMhz: number): number {
  const { knots, field } = shape;
  const reflecting = (fhMhz: number): number => fMhz * (ordinary ? fMhz : fMhz - fhMhz);
  let i = INTERVALS - 1;
  while (i > 0 && knots[i].fn2 < reflecting(knots[i].fhMhz)) i--;
  const gap = (s: number): number => {
    if (!ordinary) field.read(shape.depthKmAt(s), scratch);
    return reflecting(scratch.fhMhz) - shape.fn2At(s);
  };
  return findRoot(gap, i, i + 1, 1e-13);
}

/** The echo of an O or X wave whose frequency lies between its cut-off and its critical one. */
export function echoOf(shape: Shape, ordinary: boolean, fMhz: number): Echo {
  const s = reflectionS(shape, ordinary, fMhz);
  const { u, uPerS, fhMhz, cos2Theta, interval } = shape.read(s, scratch);
  const path = new Path(ordinary, fMhz);

  // Up to the second knot the nodes are graded as in `gradedPathKm`: toward the peak's own scale,
  // and for O toward the thin quasi-transverse layer.
  const end = Math.min(INTERVALS, interval + 2);
  let detail = Math.min(end - s, 2 * s);
  if (ordinary) {
    const sin2 = sin2Theta(cos2Theta);
    detail = Math.min(detail, (fhMhz * sin2) / (4 * fMhz * Math.sqrt(1 - sin2) * u * uPerS));
  }
  const t0 = Math.sqrt(Math.max(detail, 1e-12));
  const span = Math.asinh(Math.sqrt(end - s) / t0);
  const panels = Math.ceil(span / WIDEST_PANEL);
  for (let panel = 0; panel < panels; panel++) {
    for (const k of ASCENDING) {
      const grown = Math.exp((span * (panel + NODES[k])) / panels);
      const t = (t0 * (grown - 1 / grown)) / 2;
      const step = (WEIGHTS[k] * span * t * t0 * (grown + 1 / grown)) / panels;
      shape.read(s + t * t, scratch);
      path.add(scratch, step * kmPerS(scratch));
    }
  }
  const { nodes, knots, uSatellite } = shape;
  for (let k = 2 * end; k < nodes.length; k++) path.add(nodes[k], kmPerS(nodes[k]) / 2);
  path.add(knots[INTERVALS], null);

  const { gradient, byDensity } = path;
  const byUSatellite = path.byShift * knots[INTERVALS].kmPerU + path.byStretch / uSatellite;
  gradient[SATELLITE] = -byUSatellite / (2 * uSatellite);
  gradient[PEAK] = byDensity - gradient[SATELLITE];
  return { depthKm: path.depthKm, kmPerMhz: path.byFrequency / fMhz, gradient, first: interval, s };
}
