import type { ThicknessErrors } from '../context/thickness';
import { LIMITS } from '../limits';
import { median, rootMeanSquare } from '../numerics/basics';
import type { Bottomside } from '../physics/ground';
import type { DepthProfile } from '../physics/medium';
import type { Mode } from '../physics/plasma';
import { fail, ok, type Result } from '../result';
import type { InversionProblem } from './messages';
import type { DensitySource } from './satellitePlasma';
import { LOWEST_PEAK_KM } from './sounding';

export interface Peak {
  foF2Mhz: number;
  hmF2Km: number;
  /** Standard errors, with that of extrapolating to the peak. Null under the paper's method. */
  foF2SigmaMhz: number | null;
  hmF2SigmaKm: number | null;
}

/** A peak, unless no F2 layer can lie at its height. */
export function possiblePeak(peak: Peak): Result<Peak, InversionProblem> {
  const heightKm = peak.hmF2Km;
  if (heightKm < LOWEST_PEAK_KM) return fail({ code: 'peak_too_low', heightKm });
  return heightKm > LIMITS.hmF2Km.high ? fail({ code: 'peak_too_high', heightKm }) : ok(peak);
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
  /** The depths at which the echoes that were used reflect, from the satellite on. */
  reflectionsKm: number[];
  /** Where ground echoes were fitted. */
  ground?: {
    bottomside: Bottomside;
    /** How much farther off the ground seems than the satellite's height says. */
    offsetKm: number;
    /** The standard error of the bottomside's content, as a share of it. */
    contentShare: number;
  };
  /** The standard error of fN by depth, if the method gives one. */
  fnSigmaMhz?: (depthKm: number) => number;
  thicknessErrors?: () => ThicknessErrors;
}

/** How far the points of a trace that was not inverted lie from its prediction. */
export interface TraceCheck {
  mode: Mode;
  rmsKm: number;
  count: number;
  /** The upper quartile of the misses, which a few large ones near a cusp or ledge do not sway. */
  typicalKm: number;
  /** The second largest miss, which one stray point does not sway. */
  secondWorstKm: number;
  /** The part of the misses that changes from each point to the next. */
  scatterKm: number;
}

/** The median size of a difference of two normal errors, in their standard deviations. */
const MEDIAN_STEP = 0.954;

/** Counts the points at whose frequency the prediction has an echo. */
export function checkTrace(
  mode: Mode,
  points: readonly { frequencyMhz: number; depthKm: number; modelDepthKm: number | null }[],
): TraceCheck | undefined {
  const misses = points
    .toSorted((a, b) => a.frequencyMhz - b.frequencyMhz)
    .flatMap((p) => (p.modelDepthKm === null ? [] : p.depthKm - p.modelDepthKm));
  if (misses.length === 0) return undefined;
  const sizes = misses.map(Math.abs).sort((a, b) => a - b);
  const steps = misses.slice(1).map((miss, i) => Math.abs(miss - misses[i]));
  return {
    mode,
    rmsKm: rootMeanSquare(misses),
    count: misses.length,
    typicalKm: sizes[Math.floor(0.75 * (sizes.length - 1))],
    secondWorstKm: sizes.at(-2) ?? 0,
    scatterKm: steps.length > 0 ? median(steps) / MEDIAN_STEP : 0,
  };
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
