import type { DepthProfile } from '../physics/medium';
import type { Result } from '../result';
import type { InversionProblem } from './messages';
import type { DensitySource } from './satellitePlasma';

export interface Peak {
  foF2Mhz: number;
  hmF2Km: number;
}

/** The profile between the satellite and the peak, or the deepest reflection if it has no peak. */
export interface Topside {
  profile: DepthProfile;
  peak: Result<Peak, InversionProblem>;
  deepestReflectionKm: number;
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
}
