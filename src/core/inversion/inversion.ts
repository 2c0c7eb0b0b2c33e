import { isTopside, type EchoPoint } from '../physics/trace';
import { virtualDepthKm } from '../physics/virtualDepth';
import type { Result } from '../result';
import type { InversionProblem } from './messages';
import { sampleProfile, tableHeightsKm, type ProfileSample } from './profile';
import { solveSounding, type SatelliteField, type Solution } from './solve';
import type { InversionSettings, Sounding } from './sounding';
import { checkTrace, type MethodOutcome, type Noise, type Peak, type TraceCheck } from './topside';

export interface FittedPoint extends EchoPoint {
  /** Null where the profile gives no echo. */
  modelDepthKm: number | null;
  used: boolean;
  /** Why it was left out, if its trace was inverted. */
  problem: InversionProblem | null;
}

/** A sounding's result, as plain data. */
export interface Inversion {
  status: 'ok' | 'no_peak' | 'failed';
  /** Why the status is not `ok`. */
  problem: InversionProblem | null;
  warnings: InversionProblem[];
  peak: Peak | null;
  /** Null if the time or place is unusable. */
  satellite: SatelliteField | null;
  density: MethodOutcome['density'];
  /** Height of the deepest reflection. From there to the peak the profile is extrapolated. */
  lowestEchoKm: number | null;
  /** Every 10 km where it is known, from the bottom up. */
  profile: ProfileSample[];
  /** One for each of the sounding's points, in their order. */
  points: FittedPoint[];
  checks: TraceCheck[];
  /** Null under the paper's method. */
  noise: Noise | null;
  /** RMS miss of one trace predicted from the other alone. Null unless there are both. */
  oxCheckKm: number | null;
}

function checkTraces(points: readonly FittedPoint[]): TraceCheck[] {
  return (['X', 'O'] as const).flatMap((mode) => {
    const trace = points.filter((point) => point.mode === mode && point.depthKm > 0);
    return trace.some((point) => point.used) ? [] : (checkTrace(mode, trace) ?? []);
  });
}

function fitPoints(sounding: Sounding, solution: Solution | null): FittedPoint[] {
  return sounding.points.map((point, index) => {
    const used = solution?.used.has(index) ?? false;
    let modelDepthKm = null;
    if (used && point.depthKm === 0) modelDepthKm = 0;
    else if (solution?.topside.ok && isTopside(point)) {
      modelDepthKm = virtualDepthKm(point, solution.field, solution.topside.value.profile);
    }
    const { mode, frequencyMhz, depthKm } = point;
    const problem = solution?.leftOut.get(index) ?? null;
    return { mode, frequencyMhz, depthKm, modelDepthKm, used, problem };
  });
}

export function summarise(
  sounding: Sounding,
  solved: Result<Solution, InversionProblem>,
): Inversion {
  const solution = solved.ok ? solved.value : null;
  const topside = solved.ok ? solved.value.topside : solved;
  const peak = topside.ok ? topside.value.peak : topside;
  const points = fitPoints(sounding, solution);
  const checks = checkTraces(points);
  const { altKm } = sounding.place;
  return {
    status: peak.ok ? 'ok' : topside.ok ? 'no_peak' : 'failed',
    problem: peak.ok ? null : peak.problem,
    warnings: [...(solution?.warnings ?? []), ...points.flatMap((point) => point.problem ?? [])],
    peak: peak.ok ? peak.value : null,
    satellite: solution?.satellite ?? null,
    density: solution?.density ?? null,
    lowestEchoKm: topside.ok ? altKm - topside.value.deepestReflectionKm : null,
    profile: solution ? sampleProfile(solution, tableHeightsKm(altKm)) : [],
    points,
    checks,
    noise: solution?.noise ?? null,
    oxCheckKm: (solution?.crossCheck ?? checks.at(0))?.rmsKm ?? null,
  };
}

/** Trace points to N(h). Bad input gives the status `failed` with its cause, never an exception. */
export async function invertSounding(
  sounding: Sounding,
  settings: InversionSettings,
): Promise<Inversion> {
  return summarise(sounding, await solveSounding(sounding, settings));
}
