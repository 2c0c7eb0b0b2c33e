import { mean, sum } from '../../numerics/basics';
import { DEG } from '../../place';
import { studentT95 } from '../margins';
import type { Tilt } from './types';

const LEAST_HEIGHTS = 5;
/** A tilt known no better than this is not determined. */
const WIDEST_MARGIN_DEG = 30;

export interface Crest {
  heightKm: number;
  crest: number;
  /** The same crest with each stretch of the pass left out in turn. */
  without: number[];
}

/** The value a whole number of periods from `value` that is nearest to `target`. */
export const nearest = (value: number, target: number, period: number): number =>
  value + period * Math.round((target - value) / period);

/**
 * The tilt of a run of crests. All heights come from the same soundings and share their errors,
 * so the margin is from a block jackknife along the pass (Künsch 1989), not from the line's misfit.
 */
export function tiltOf(run: readonly Crest[], kmPerUnitAt: (km: number) => number): Tilt | null {
  if (run.length < LEAST_HEIGHTS) return null;
  const middleKm = mean(run.map(({ heightKm }) => heightKm));
  const risesKm = run.map(({ heightKm }) => heightKm - middleKm);
  const slopeOf = (crests: number[]): number =>
    sum(crests.map((crest, i) => crest * risesKm[i])) / sum(risesKm.map((rise) => rise * rise));
  const angleOf = (slope: number): number => Math.atan(slope * kmPerUnitAt(middleKm)) / DEG;

  const crests = run.map(({ crest }) => crest);
  const slope = slopeOf(crests);
  const slopes = run[0].without.map((_, block) =>
    slopeOf(run.map(({ without }) => without[block])),
  );
  const [count, average] = [slopes.length, mean(slopes)];
  const variance = (count - 1) * mean(slopes.map((each) => (each - average) ** 2));
  const margin = studentT95(count - 1) * Math.sqrt(variance);

  const angleDeg = angleOf(slope);
  const marginDeg = Math.max(
    angleOf(slope + margin) - angleDeg,
    angleDeg - angleOf(slope - margin),
  );
  if (!(marginDeg <= WIDEST_MARGIN_DEG)) return null;
  const [fromKm, toKm] = [run[0].heightKm, run[run.length - 1].heightKm];
  const crestAt = (heightKm: number): number => mean(crests) + slope * (heightKm - middleKm);
  return { fromKm, toKm, angleDeg, marginDeg, fromCrest: crestAt(fromKm), toCrest: crestAt(toKm) };
}
