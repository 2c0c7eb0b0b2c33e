import {
  scaleHeightsAt,
  thicknessOf,
  type Thickness,
  type TopsideLayer,
} from '../context/thickness';
import type { EchoPoint } from '../physics/trace';
import { fail, type Result } from '../result';
import { contentOf, type BottomsideContent } from './bottomside';
import { questionResult } from './doubts/result';
import { FLAG_OF } from './flagOf';
import { joinFlags, qualityOf, type Quality } from './flags';
import type { InversionProblem } from './messages';
import { modelDepthsKm } from './predict';
import { sampleProfile, tableHeightsKm, topKm, type ProfileSample } from './profile';
import { solveSounding, type SatelliteField, type Solution } from './solve';
import type { InversionSettings, Sounding } from './sounding';
import { checkTrace, type MethodOutcome, type Noise, type Peak, type TraceCheck } from './topside';
import { depthKmAt, heightKmAt, type Looks } from './vertical';

export interface FittedPoint extends EchoPoint {
  /** Null where the profile gives no echo. */
  modelDepthKm: number | null;
  used: boolean;
  /** Why it was left out, if its trace was inverted. */
  problem: InversionProblem | null;
}

/** What the same points give if their echoes came from the other side. */
export interface Alternative extends Peak {
  looks: Looks;
  profile: ProfileSample[];
}

/** A sounding's result, as plain data. */
export interface Inversion {
  status: 'ok' | 'no_peak' | 'failed';
  /** Why the status is not `ok`. */
  problem: InversionProblem | null;
  warnings: InversionProblem[];
  /** Null when failed. */
  quality: Quality | null;
  /** The codes of flags.ts that the sounding came with or was found to deserve, doubts first. */
  flags: string[];
  looks: Looks;
  /** For a low satellite, where nothing says which way it looks and that way gives a peak too. */
  alternative: Alternative | null;
  /** Null unless there are enough ground echoes. */
  ground: BottomsideContent | null;
  peak: Peak | null;
  /** Null unless it looks down on a profile. */
  thickness: Thickness | null;
  /** Null if the time or place is unusable. */
  satellite: SatelliteField | null;
  density: MethodOutcome['density'];
  /** Height of the farthest reflection. From there to the peak the profile is extrapolated. */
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

const SLIPS_OF_DEPTH = new Set<InversionProblem['code']>(['depths_as_heights', 'depths_doubled']);

function checkTraces(points: readonly FittedPoint[]): TraceCheck[] {
  return (['X', 'O'] as const).flatMap((mode) => {
    const trace = points.filter((point) => point.mode === mode && point.depthKm > 0);
    return trace.some((point) => point.used) ? [] : (checkTrace(mode, trace) ?? []);
  });
}

function fitPoints(points: readonly EchoPoint[], solution: Solution | null): FittedPoint[] {
  const depthsKm = solution && modelDepthsKm(solution, points);
  return points.map(({ mode, frequencyMhz, depthKm }, index) => {
    const used = solution?.used.has(index) ?? false;
    const modelDepthKm = used && depthKm === 0 ? 0 : (depthsKm?.[index] ?? null);
    const problem = solution?.leftOut.get(index) ?? null;
    return { mode, frequencyMhz, depthKm, modelDepthKm, used, problem };
  });
}

function layerOf({ topside, vertical }: Solution): TopsideLayer | null {
  if (!topside.ok || vertical.looks === 'up') return null;
  const { profile, peak, thicknessErrors } = topside.value;
  return { profile, hasPeak: peak.ok, errors: thicknessErrors?.() };
}

const tabulate = (solution: Solution, layer: TopsideLayer | null = null): ProfileSample[] =>
  sampleProfile(solution, tableHeightsKm(topKm(solution))).map((sample) => {
    if (!layer || sample.source !== 'measured') return sample;
    const depthKm = Math.max(0, depthKmAt(solution.vertical, sample.heightKm));
    return Object.assign(sample, scaleHeightsAt(layer, depthKm));
  });

function alternativeOf({ alternative }: Solution): Alternative | null {
  if (!alternative?.topside.ok || !alternative.topside.value.peak.ok) return null;
  const { looks } = alternative.vertical;
  return { ...alternative.topside.value.peak.value, looks, profile: tabulate(alternative) };
}

export function summarise(
  sounding: Pick<Sounding, 'points' | 'flags' | 'looks'>,
  solved: Result<Solution, InversionProblem>,
): Inversion {
  const solution = solved.ok ? solved.value : null;
  const topside = solved.ok ? solved.value.topside : solved;
  const peak = topside.ok ? topside.value.peak : topside;
  const points = fitPoints(sounding.points, solution);
  const checks = checkTraces(points);
  const oxCheck = solution?.crossCheck ?? checks.at(0);
  const ground = solution && topside.ok ? contentOf(topside.value, solution.iri) : null;
  const found = [
    ...(peak.ok ? [] : [peak.problem]),
    ...(solution?.warnings ?? []),
    ...(solution ? questionResult(solution, oxCheck, ground) : []),
    ...new Set(points.flatMap((point) => point.problem ?? [])),
  ];
  // A slip that explains a failure says more than the failure does.
  const slip = topside.ok ? undefined : found.find(({ code }) => SLIPS_OF_DEPTH.has(code));
  const problem = peak.ok ? null : (slip ?? peak.problem);
  const layer = solution && layerOf(solution);
  const profile = solution ? tabulate(solution, layer) : [];
  const hasGap = profile.some(({ support }) => support === 'gap');
  const flags = joinFlags(
    [sounding, ...sounding.points].flatMap((one) => one.flags ?? []),
    [...found.flatMap(({ code }) => FLAG_OF[code] ?? []), ...(hasGap ? ['gap' as const] : [])],
  );
  return {
    status: peak.ok ? 'ok' : topside.ok ? 'no_peak' : 'failed',
    problem,
    warnings: found.filter((one) => one !== problem),
    quality: topside.ok ? qualityOf(flags) : null,
    flags,
    looks: sounding.looks ?? 'down',
    alternative: solution && alternativeOf(solution),
    ground,
    peak: peak.ok ? peak.value : null,
    thickness: layer && thicknessOf(layer),
    satellite: solution?.satellite ?? null,
    density: solution?.density ?? null,
    lowestEchoKm:
      solution && topside.ok
        ? heightKmAt(solution.vertical, topside.value.deepestReflectionKm)
        : null,
    profile,
    points,
    checks,
    noise: solution?.noise ?? null,
    oxCheckKm: oxCheck?.rmsKm ?? null,
  };
}

/** The result of a sounding that lacks its time or position. */
export const unplacedInversion = (sounding: Parameters<typeof summarise>[0]): Inversion =>
  summarise(sounding, fail({ code: 'place_missing' }));

/** Trace points to N(h). Bad input gives the status `failed` with its cause, never an exception. */
export async function invertSounding(
  sounding: Sounding,
  settings: InversionSettings,
): Promise<Inversion> {
  return summarise(sounding, await solveSounding(sounding, settings));
}
