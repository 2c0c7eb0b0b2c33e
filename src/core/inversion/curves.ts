import { multiplesOf } from '../numerics/basics';
import { MODES } from '../physics/plasma';
import { localFrequencies, type LocalFrequency } from '../physics/resonances';
import { predictTrace, type TracePoint } from '../physics/trace';
import { sampleIri, sampleProfile, type ProfileSample } from './profile';
import type { Solution } from './solve';
import { BASE_HEIGHT_KM } from './sounding';

const SAMPLES_PER_PROFILE = 300;

/** A solution drawn finely enough to plot. */
export interface Curves {
  profile: ProfileSample[];
  /** IRI left to itself, for comparison. */
  freeIri: ProfileSample[];
  /** The X, O and Z traces that the profile predicts. */
  traces: TracePoint[][];
  localFrequencies: LocalFrequency[];
}

export function drawCurves(solution: Solution): Curves {
  const { field, iri, density } = solution;
  const { altKm } = solution.sounding.place;
  const topside = solution.topside.ok ? solution.topside.value : null;
  const stepKm = Math.ceil(altKm / SAMPLES_PER_PROFILE);
  const endsKm = topside ? [topside.profile.bottomKm, topside.deepestReflectionKm, 0] : [0];
  const heightsKm = [
    ...new Set([
      BASE_HEIGHT_KM,
      ...multiplesOf(stepKm, BASE_HEIGHT_KM, altKm),
      ...endsKm.map((depthKm) => altKm - depthKm),
    ]),
  ].sort((a, b) => a - b);
  return {
    profile: sampleProfile(solution, heightsKm),
    freeIri: iri ? sampleIri(iri.profile(), heightsKm) : [],
    traces: topside ? MODES.map((mode) => predictTrace(mode, field, topside.profile)) : [],
    localFrequencies: localFrequencies(density?.fnMhz ?? null, field.fhMhz(0), field.cos2Theta(0)),
  };
}
