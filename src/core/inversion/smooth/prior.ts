/** What is believed of a profile before any point is seen. */
import { clamp } from '../../numerics/basics';
import type { Looks } from '../vertical';
import type { Row } from './linear';
import {
  COEFFICIENTS,
  FLOOR,
  GROUND,
  PEAK,
  SATELLITE,
  shareOfU,
  WIDTH,
  zeroGradient,
} from './shape';
import { FIRST_BEND, ZONES_U } from './variances';

/** Its `residual` is the value expected of gradient · parameters. */
export type Belief = Row;

/** Where ln fN² is expected at the two ends, from the extent of the trace. */
export interface Ends {
  peak: number;
  satellite: number;
  /** A typed density is held. */
  satelliteHeld: boolean;
  looks: Looks;
  /** The standard error of the distance to the ground. Null without ground echoes. */
  groundSigmaKm: number | null;
}

function belief(
  first: number,
  factors: number[],
  expected: number,
  sigma: number,
  loads: number[] = [],
): Belief {
  const gradient = zeroGradient();
  factors.forEach((factor, i) => (gradient[first + i] = factor));
  const end = first + factors.length;
  const fixedVariance = sigma * sigma;
  return { residual: expected, gradient, first, end, fixedVariance, source: FIRST_BEND, loads };
}

const ramp = (value: number, from: number, to: number): number =>
  clamp((value - from) / (to - from), 0, 1) ** 2;

/** 1 at the zone's own u, falling linearly to 0 at its neighbours'. */
function shareOfZone(u: number, zone: number): number {
  const neighbour = u < ZONES_U[zone] ? zone - 1 : zone + 1;
  if (neighbour < 0 || neighbour === ZONES_U.length) return 1;
  return Math.max(0, (u - ZONES_U[neighbour]) / (ZONES_U[zone] - ZONES_U[neighbour]));
}

/**
 * The slope of ln |dz/du| wanders as a random walk in u. How fast is estimated zone by zone, so
 * that a ledge or light ions can bend one part of the profile without loosening the rest.
 */
function bends(uSatellite: number): Belief[] {
  const uOf = (coefficient: number): number => uSatellite * shareOfU(coefficient - 1);
  return Array.from({ length: COEFFICIENTS - 2 }, (_, j) => {
    const [before, u, after] = [uOf(j), uOf(j + 1), uOf(j + 2)];
    const factors = [1 / (u - before), -1 / (u - before) - 1 / (after - u), 1 / (after - u)];
    const stepU = (after - before) / 2;
    const loads = ZONES_U.map((_, zone) => stepU * shareOfZone(u, zone));
    loads.push(stepU * ramp(u, 0.4, 0.9) * ramp(u, uSatellite - 0.5, uSatellite));
    return belief(j, factors, 0, 0, loads);
  });
}

/**
 * d ln |dz/du| / du at the peak. It is 0 for a symmetric layer. For Chapman's it is 2/3 above the
 * peak and −2/3 below it, and more where the scale height grows upward.
 */
const PEAK_WIDENING = { down: { mean: 0.4, sigma: 0.55 }, up: { mean: -0.2, sigma: 0.55 } };

function bottomsideBeliefs(groundSigmaKm: number): Belief[] {
  const againstTopside = [-1, ...new Array<number>(WIDTH - 2).fill(0), 1];
  return [
    // A peak is about as wide below as above, and the E and F1 layers hold about a tenth of its density.
    belief(1, againstTopside, -0.1, 0.35),
    belief(FLOOR, [1], Math.log(0.1), 1.2),
    belief(GROUND, [1], 0, groundSigmaKm),
  ];
}

export function beliefsAbout(uSatellite: number, ends: Ends): Belief[] {
  const perU = 1 / (uSatellite * (shareOfU(1) - shareOfU(-1)));
  const widening = PEAK_WIDENING[ends.looks];
  return [
    ...bends(uSatellite),
    // At the peak |dz/du| is twice the scale height.
    belief(1, [1], Math.log(110), 1),
    belief(0, [-perU, 0, perU], widening.mean, widening.sigma),
    // These two only keep the fit finite where the points say nothing.
    belief(PEAK, [1], ends.peak, 1),
    belief(SATELLITE, [1], ends.satellite, ends.satelliteHeld ? 1e-5 : 1.5),
    ...(ends.groundSigmaKm === null ? [] : bottomsideBeliefs(ends.groundSigmaKm)),
  ];
}
