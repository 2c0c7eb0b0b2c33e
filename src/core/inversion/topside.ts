import { rootMeanSquare } from '../numerics/basics';
import type { DepthProfile } from '../physics/medium';
import type { Mode } from '../physics/plasma';
import type { Result } from '../result';
import type { InversionProblem } from './messages';
import type { DensitySource } from './satellitePlasma';

export interface Peak {
  foF2Mhz: number;
  hmF2Km: number;
  /** Standard errors, with that of extrapolating to the peak. Null under the paper's method. */
  foF2SigmaMhz: number | null;
  hmF2SigmaKm: number | null;
}

/** The scatter of the points, as standard deviations that the fit estimates. */
export interface Noise {
  depthKm: number;
  /** At the points' median frequency. */
  frequencyMhz: number;
}

/** The profile between the satellite and the peak, or the deepest reflection if it has no peak. */
export interface Topside {
  profile: DepthProfile;
  peak: Result<Peak, InversionProblem>;
  deepestReflectionKm: number;
  /** The standard error of fN by depth, if the method gives one. */
  fnSigmaMhz?: (depthKm: number) => number;
}

/** How far the points of a trace that was not inverted lie from its prediction. */
export interface TraceCheck {
  mode: Mode;
  rmsKm: number;
  count: number;
}

/** Counts the points at whose frequency the prediction has an echo. */
export function checkTrace(
  mode: Mode,
  points: readonly { depthKm: number; modelDepthKm: number | null }[],
): TraceCheck | undefined {
  const misses = points.flatMap((p) => (p.modelDepthKm === null ? [] : p.depthKm - p.modelDepthKm));
  return misses.length > 0
    ? { mode, rmsKm: rootMeanSquare(misses), count: misses.length }
    : undefined;
}

/** What an inversion method makes of a sounding. */
export interface MethodOutcome {
  topside: Result<Topside, InversionProblem>;
  density: { fnMhz: number; source: DensitySource } | null;
  /** Indices of the sounding's points that the profile rests on. */
  used: ReadonlySet<number>;
  /** Points that should have been used and could not be, by index. */
  leftOut: ReadonlyMap<number, InversionProblem>;
  warnings: InversionProblem[];
  noise?: Noise;
  /** Where both traces were inverted: one of them as predicted by a fit of the other alone. */
  crossCheck?: TraceCheck;
}
