import { multiplesOf } from '../numerics/basics';
import { MODES } from '../physics/plasma';
import { localFrequencies, type LocalFrequency } from '../physics/resonances';
import {
  GROUND_MODES,
  predictTrace,
  type EchoPoint,
  type GroundMode,
  type TracePoint,
} from '../physics/trace';
import { predictGroundTrace } from './predict';
import { boundariesKm, sampleIri, sampleProfile, topKm, type ProfileSample } from './profile';
import type { Solution } from './solve';
import { BASE_HEIGHT_KM } from './sounding';

const SAMPLES_PER_PROFILE = 300;

/** A solution drawn finely enough to plot. */
export interface Curves {
  /** It has a sample at each height where the support changes. */
  profile: ProfileSample[];
  /** IRI left to itself, for comparison. */
  freeIri: ProfileSample[];
  /** The profile if the echoes came from above, where that is in question. Otherwise empty. */
  alternative: ProfileSample[];
  /** The X, O and Z traces that the profile predicts. */
  traces: TracePoint[][];
  /** Its GX and GO echoes, if it has a peak. */
  groundTraces: TracePoint<GroundMode>[][];
  localFrequencies: LocalFrequency[];
}

function fineHeightsKm(solution: Solution): number[] {
  const highestKm = topKm(solution);
  const stepKm = Math.ceil(highestKm / SAMPLES_PER_PROFILE);
  return [
    ...new Set([
      BASE_HEIGHT_KM,
      ...multiplesOf(stepKm, BASE_HEIGHT_KM, highestKm),
      ...boundariesKm(solution),
    ]),
  ].sort((a, b) => a - b);
}

export function drawCurves(solution: Solution): Curves {
  const { iri, density, topside, alternative } = solution;
  const { field } = solution.vertical;
  const heightsKm = fineHeightsKm(solution);
  const inFlight = <Point extends EchoPoint>(trace: Point[]): Point[] =>
    trace.map((point) => ({ ...point, depthKm: point.depthKm + solution.driftKm(point) }));
  return {
    profile: sampleProfile(solution, heightsKm),
    freeIri: iri ? sampleIri(iri.profile(), heightsKm) : [],
    alternative: alternative ? sampleProfile(alternative, fineHeightsKm(alternative)) : [],
    traces: topside.ok
      ? MODES.map((mode) => inFlight(predictTrace(mode, field, topside.value.profile)))
      : [],
    groundTraces: GROUND_MODES.map((mode) => inFlight(predictGroundTrace(solution, mode))).filter(
      (trace) => trace.length > 0,
    ),
    localFrequencies: localFrequencies(density?.fnMhz ?? null, field.fhMhz(0), field.cos2Theta(0)),
  };
}
