/** Runs an inversion method on a sounding's points as they were given. */
import { fail, ok } from '../result';
import { looksLikeDelays } from './doubts/delays';
import { mergePoints } from './merge';
import type { InversionProblem } from './messages';
import { invertByPaper } from './paper/invert';
import { invertSmoothly } from './smooth/invert';
import type { InversionSettings, Sounding } from './sounding';
import type { MethodOutcome } from './topside';
import type { Vertical } from './vertical';

/** No method can see an error of the satellite's height, which moves the whole profile. */
function withHeightError(topside: MethodOutcome['topside'], sigmaKm: number) {
  if (!topside.ok || !topside.value.peak.ok) return topside;
  const peak = topside.value.peak.value;
  const hmF2SigmaKm = peak.hmF2SigmaKm === null ? null : Math.hypot(peak.hmF2SigmaKm, sigmaKm);
  return ok({ ...topside.value, peak: ok({ ...peak, hmF2SigmaKm }) });
}

/** `driftsKm` holds, for each point, the depth that the satellite's motion added to it. */
export function runMethod(
  sounding: Sounding,
  vertical: Vertical,
  settings: InversionSettings,
  driftsKm: readonly number[] = [],
): MethodOutcome {
  const delays = looksLikeDelays(sounding.points);
  if (delays) {
    return {
      topside: fail(delays),
      density: null,
      used: new Set(),
      leftOut: new Map(),
      warnings: [],
    };
  }
  const atRest = sounding.points.map((point, i) =>
    driftsKm[i] ? { ...point, depthKm: point.depthKm - driftsKm[i] } : point,
  );
  const { points, sources, warnings } = mergePoints(atRest, settings.method);
  const invert = settings.method === 'paper' ? invertByPaper : invertSmoothly;
  const outcome = invert({ ...sounding, points }, vertical, settings);

  const leftOut = new Map<number, InversionProblem>();
  for (const [i, found] of outcome.leftOut) {
    const problem = 'point' in found ? { ...found, point: sounding.points[sources[i][0]] } : found;
    for (const index of sources[i]) leftOut.set(index, problem);
  }
  return {
    ...outcome,
    topside: withHeightError(outcome.topside, vertical.originSigmaKm),
    used: new Set([...outcome.used].flatMap((i) => sources[i])),
    leftOut,
    warnings: [...warnings, ...outcome.warnings],
  };
}
