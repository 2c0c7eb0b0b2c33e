/**
 * The smooth profile. With u = √(2 ln(foF2/fN)) a Gaussian peak is a straight line z(u), and
 * ln |dz/du| is a cubic B-spline, so the density grows all the way down whatever its coefficients.
 * The spline's own coordinate s runs from 0 at the peak to INTERVALS at the satellite.
 */
import { findRoot } from '../../numerics/root';
import type { DepthProfile } from '../../physics/medium';
import type { FieldSample, FieldTable } from './fieldTable';

export const INTERVALS = 32;
export const COEFFICIENTS = INTERVALS + 3;
/** After the coefficients, the parameters are ln fN² at the peak and at the satellite. */
export const PEAK = COEFFICIENTS;
export const SATELLITE = COEFFICIENTS + 1;
export const PARAMETERS = COEFFICIENTS + 2;
/**
 * Ground echoes add three: ln of the bottomside's width, the logit of its floor, and by how many km
 * the ground lies farther off than the satellite's height says.
 */
export const WIDTH = PARAMETERS;
export const FLOOR = PARAMETERS + 1;
export const GROUND = PARAMETERS + 2;
export const PARAMETERS_WITH_GROUND = PARAMETERS + 3;

const ZEROS = Array.from(new Float64Array(PARAMETERS_WITH_GROUND).fill(0.5)).fill(0);

/** A plain array of doubles, which is far cheaper to make than a Float64Array. */
export const zeroGradient = (): number[] => ZEROS.slice();

/** Knots crowd toward the satellite, where light ions can stretch a small step in u over 500 km. */
const CROWDING = 0.4;

/** u as a share of its value at the satellite. */
export const shareOfU = (s: number): number =>
  (s / INTERVALS) * (1 + CROWDING - (CROWDING * s) / INTERVALS);

const shareSlope = (s: number): number =>
  (1 + CROWDING - (2 * CROWDING * s) / INTERVALS) / INTERVALS;

/** The profile and the field at one value of s. */
export class Level implements FieldSample {
  /** The first of the four coefficients that act here, and their basis functions. */
  interval = 0;
  b0 = NaN;
  b1 = NaN;
  b2 = NaN;
  b3 = NaN;
  u = NaN;
  uPerS = NaN;
  /** |dz/du| */
  kmPerU = NaN;
  /** d ln |dz/du| / du */
  widening = NaN;
  depthKm = NaN;
  fn2 = NaN;
  fhMhz = NaN;
  fhGrowthPerKm = NaN;
  cos2Theta = NaN;

  /** Adds `amount` to a gradient, shared among the coefficients that act here. */
  spread(amount: number, gradient: number[]): void {
    const i = this.interval;
    gradient[i] += amount * this.b0;
    gradient[i + 1] += amount * this.b1;
    gradient[i + 2] += amount * this.b2;
    gradient[i + 3] += amount * this.b3;
  }
}

const GAUSS_OFFSET = 0.5 / Math.sqrt(3);

export class Shape {
  readonly uSatellite: number;
  /** At each whole s. */
  readonly knots: Level[] = [];
  /** The two Gauss–Legendre nodes of each interval, from the peak up. Each weighs ½. */
  readonly nodes: Level[] = [];

  constructor(
    readonly parameters: Float64Array,
    readonly field: FieldTable,
  ) {
    this.uSatellite = Math.sqrt(parameters[PEAK] - parameters[SATELLITE]);
    const { knots, nodes } = this;
    for (let i = 0; i <= INTERVALS; i++) knots.push(this.readSpline(i, new Level()));
    for (let i = 0; i < INTERVALS; i++) {
      nodes.push(this.readSpline(i + 0.5 - GAUSS_OFFSET, new Level()));
      nodes.push(this.readSpline(i + 0.5 + GAUSS_OFFSET, new Level()));
    }
    knots[INTERVALS].depthKm = 0;
    for (let i = INTERVALS - 1; i >= 0; i--) {
      const thicknessKm = (kmPerS(nodes[2 * i]) + kmPerS(nodes[2 * i + 1])) / 2;
      knots[i].depthKm = knots[i + 1].depthKm + thicknessKm;
    }
    for (const knot of knots) this.readPlasma(knot);
    nodes.forEach((node, k) => {
      node.depthKm = this.depthKmAt(node.interval + 0.5 + (k % 2 ? GAUSS_OFFSET : -GAUSS_OFFSET));
      this.readPlasma(node);
    });
  }

  private readSpline(s: number, level: Level): Level {
    const c = this.parameters;
    const i = Math.min(INTERVALS - 1, s | 0);
    const t = s - i;
    const r = 1 - t;
    level.interval = i;
    level.b0 = (r * r * r) / 6;
    level.b1 = 2 / 3 - t * t * (1 - t / 2);
    level.b2 = 2 / 3 - r * r * (1 - r / 2);
    level.b3 = (t * t * t) / 6;
    level.u = this.uSatellite * shareOfU(s);
    level.uPerS = this.uSatellite * shareSlope(s);
    level.kmPerU = Math.exp(
      c[i] * level.b0 + c[i + 1] * level.b1 + c[i + 2] * level.b2 + c[i + 3] * level.b3,
    );
    const rise =
      (c[i + 1] - c[i]) * r * r +
      (c[i + 2] - c[i + 1]) * (1 + 2 * t * r) +
      (c[i + 3] - c[i + 2]) * t * t;
    level.widening = rise / (2 * level.uPerS);
    return level;
  }

  private readPlasma(level: Level): void {
    level.fn2 = Math.exp(this.parameters[PEAK] - level.u * level.u);
    this.field.read(level.depthKm, level);
  }

  /** The cubic through the depths and slopes at the two nearest knots. */
  depthKmAt(s: number): number {
    const i = Math.min(INTERVALS - 1, s | 0);
    const below = this.knots[i];
    const above = this.knots[i + 1];
    const t = s - i;
    const thicknessKm = below.depthKm - above.depthKm;
    const bend = (kmPerS(below) - thicknessKm) * (1 - t) - (kmPerS(above) - thicknessKm) * t;
    return below.depthKm - t * (thicknessKm + (1 - t) * bend);
  }

  /** The inverse of `depthKmAt`, by Newton's method unless the interval is too bent for it. */
  private sAt(depthKm: number): number {
    const { knots } = this;
    let i = 0;
    while (knots[i + 1].depthKm > depthKm) i++;
    const thicknessKm = knots[i].depthKm - knots[i + 1].depthKm;
    const below = kmPerS(knots[i]) - thicknessKm;
    const above = kmPerS(knots[i + 1]) - thicknessKm;
    let t = (knots[i].depthKm - depthKm) / thicknessKm;
    for (let steps = 0; steps < 6 && t >= 0 && t < 1; steps++) {
      const slope = thicknessKm + below * (1 - t) * (1 - 3 * t) + above * t * (3 * t - 2);
      const step = (this.depthKmAt(i + t) - depthKm) / slope;
      t += step;
      if (Math.abs(step) < 1e-8) return i + t;
    }
    return findRoot((s) => this.depthKmAt(s) - depthKm, i, i + 1);
  }

  fn2At(s: number): number {
    const u = this.uSatellite * shareOfU(s);
    return Math.exp(this.parameters[PEAK] - u * u);
  }

  read(s: number, into: Level): Level {
    this.readSpline(s, into);
    into.depthKm = this.depthKmAt(s);
    this.readPlasma(into);
    return into;
  }

  /** The profile by depth, known down to `bottomKm`. */
  profile(bottomKm: number): DepthProfile {
    const { knots } = this;
    const fn2 = (depthKm: number): number => {
      if (depthKm <= 0) return knots[INTERVALS].fn2;
      if (depthKm >= knots[0].depthKm) return knots[0].fn2;
      return this.fn2At(this.sAt(depthKm));
    };
    return { fn2, kinksKm: [], bottomKm };
  }
}

/** |dz/ds| */
export const kmPerS = (level: Level): number => level.kmPerU * level.uPerS;
