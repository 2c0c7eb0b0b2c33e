import type { ScaleHeights } from '../context/thickness';
import type { IriProfile } from '../models/iri';
import { multiplesOf } from '../numerics/basics';
import { plasmaFrequencyMhz } from '../physics/plasma';
import { gapsOf } from './gaps';
import type { Solution } from './solve';
import { BASE_HEIGHT_KM, HEIGHT_STEP_KM } from './sounding';
import type { Topside } from './topside';
import { depthKmAt, heightKmAt } from './vertical';

/**
 * What a value rests on: echoes from about its height, a bridge between two that are far apart, a
 * continuation past the first or the last, or IRI.
 */
export type Support = 'echo' | 'gap' | 'extrapolated' | 'model';

/** An inversion's measured topside also has its scale heights. */
export interface ProfileSample extends Partial<ScaleHeights> {
  heightKm: number;
  fnMhz: number;
  /** Null for IRI and under the paper's method. */
  fnSigmaMhz: number | null;
  source: 'measured' | 'iri';
  support: Support;
}

/** Heights and depths that differ by less than this are one, but for rounding. */
const ROUNDING_KM = 1e-6;

/** The heights at which profiles are tabulated, from the bottom up. */
export const tableHeightsKm = (altKm: number): number[] =>
  multiplesOf(HEIGHT_STEP_KM, BASE_HEIGHT_KM, altKm);

export const sampleIri = (iri: IriProfile, heightsKm: readonly number[]): ProfileSample[] =>
  heightsKm.map((heightKm) => ({
    heightKm,
    fnMhz: plasmaFrequencyMhz(iri.densityM3(heightKm)),
    fnSigmaMhz: null,
    source: 'iri',
    support: 'model',
  }));

/** The profile's greatest height: the satellite's, or looking up, that of its far end. */
export const topKm = ({ sounding, topside, vertical }: Solution): number =>
  vertical.looks === 'up' && topside.ok
    ? heightKmAt(vertical, topside.value.profile.bottomKm)
    : sounding.place.altKm;

/** Echoes hold the profile from the satellite on, if the density there was not merely estimated. */
const firstHeldKm = ({ density }: Solution, { reflectionsKm }: Topside): number =>
  density?.source === 'estimate' ? reflectionsKm[0] : 0;

/** The heights at which the measured profile ends or its support changes. */
export function boundariesKm(solution: Solution): number[] {
  const { altKm } = solution.sounding.place;
  if (!solution.topside.ok) return [altKm];
  const topside = solution.topside.value;
  const depthsKm = [
    firstHeldKm(solution, topside),
    ...gapsOf(topside).flatMap(({ fromKm, toKm }) => [fromKm, toKm]),
    topside.deepestReflectionKm,
    topside.profile.bottomKm,
  ];
  return [altKm, ...depthsKm.map((depthKm) => heightKmAt(solution.vertical, depthKm))];
}

function sampleMeasured(
  solution: Solution,
  topside: Topside,
  heightsKm: readonly number[],
): ProfileSample[] {
  const { vertical } = solution;
  const { profile, fnSigmaMhz, deepestReflectionKm } = topside;
  const gaps = gapsOf(topside);
  const heldKm = firstHeldKm(solution, topside);
  const supportAt = (z: number): Support => {
    const isIn = gaps.some(
      ({ fromKm, toKm }) => z > fromKm + ROUNDING_KM && z < toKm - ROUNDING_KM,
    );
    if (isIn) return 'gap';
    const isHeld = z > heldKm - ROUNDING_KM && z < deepestReflectionKm + ROUNDING_KM;
    return isHeld ? 'echo' : 'extrapolated';
  };
  // A sinking satellite began its frame a few km short of the profile, whose slope is kept there.
  const fnMhzAt = (z: number): number =>
    Math.sqrt(z >= 0 ? profile.fn2(z) : profile.fn2(0) ** 2 / profile.fn2(-z));
  const sigmaMhzAt = (z: number, own: number): number =>
    Math.hypot(
      own,
      vertical.originSigmaKm && vertical.originSigmaKm * (fnMhzAt(z) - fnMhzAt(z - 1)),
    );

  const nearestKm = depthKmAt(vertical, solution.sounding.place.altKm);
  return heightsKm.flatMap((heightKm) => {
    const z = depthKmAt(vertical, heightKm);
    if (z < nearestKm - ROUNDING_KM || z > profile.bottomKm + ROUNDING_KM) return [];
    return {
      heightKm,
      fnMhz: fnMhzAt(z),
      fnSigmaMhz: fnSigmaMhz ? sigmaMhzAt(z, fnSigmaMhz(Math.max(0, z))) : null,
      source: 'measured',
      support: supportAt(z),
    };
  });
}

/**
 * The profile at those of the ascending heights where it is known: measured from the satellite to
 * the peak, and below a peak that was seen from above, IRI pinned to that peak.
 */
export function sampleProfile(solution: Solution, heightsKm: readonly number[]): ProfileSample[] {
  const { topside, iri, vertical } = solution;
  if (!topside.ok) return [];
  const { peak } = topside.value;
  const measured = sampleMeasured(solution, topside.value, heightsKm);
  if (!peak.ok || !iri || vertical.looks === 'up') return measured;
  const below = heightsKm.filter((heightKm) => heightKm < peak.value.hmF2Km - ROUNDING_KM);
  return [...sampleIri(iri.profile(peak.value), below), ...measured];
}
