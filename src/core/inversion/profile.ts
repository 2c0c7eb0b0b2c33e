import type { IriProfile } from '../models/iri';
import { multiplesOf } from '../numerics/basics';
import { plasmaFrequencyMhz } from '../physics/plasma';
import type { Solution } from './solve';
import { BASE_HEIGHT_KM, HEIGHT_STEP_KM } from './sounding';

export interface ProfileSample {
  heightKm: number;
  fnMhz: number;
  /** Null for IRI and under the paper's method. */
  fnSigmaMhz: number | null;
  source: 'measured' | 'iri';
}

/** The heights at which profiles are tabulated, from the bottom up. */
export const tableHeightsKm = (altKm: number): number[] =>
  multiplesOf(HEIGHT_STEP_KM, BASE_HEIGHT_KM, altKm);

export const sampleIri = (iri: IriProfile, heightsKm: readonly number[]): ProfileSample[] =>
  heightsKm.map((heightKm) => ({
    heightKm,
    fnMhz: plasmaFrequencyMhz(iri.densityM3(heightKm)),
    fnSigmaMhz: null,
    source: 'iri',
  }));

/**
 * The profile at those of the ascending heights where it is known: measured down to the peak,
 * and below it IRI pinned to that peak.
 */
export function sampleProfile(solution: Solution, heightsKm: readonly number[]): ProfileSample[] {
  if (!solution.topside.ok) return [];
  const { profile, peak, fnSigmaMhz } = solution.topside.value;
  const { altKm } = solution.sounding.place;
  const lowestKm = altKm - profile.bottomKm;
  const measured = heightsKm
    .filter((heightKm) => heightKm >= lowestKm && heightKm <= altKm)
    .map((heightKm): ProfileSample => ({
      heightKm,
      fnMhz: Math.sqrt(profile.fn2(altKm - heightKm)),
      fnSigmaMhz: fnSigmaMhz?.(altKm - heightKm) ?? null,
      source: 'measured',
    }));
  if (!peak.ok || !solution.iri) return measured;
  const below = heightsKm.filter((heightKm) => heightKm < lowestKm);
  return [...sampleIri(solution.iri.profile(peak.value), below), ...measured];
}
