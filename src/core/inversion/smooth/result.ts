import { fail, ok, type Result } from '../../result';
import type { InversionProblem } from '../messages';
import type { MethodOutcome, Noise, Peak, Topside } from '../topside';
import { errorsOf } from './errors';
import type { Fit } from './fit';
import { isEcho } from './observations';
import { INTERVALS } from './shape';
import { DEPTH, frequencyVariance } from './variances';
import { median } from '../../numerics/basics';

export function noiseOf({ variances, observations }: Fit): Noise {
  const middleMhz = median(observations.map((seen) => seen.frequencyMhz));
  return {
    depthKm: Math.sqrt(variances[DEPTH]),
    frequencyMhz: Math.sqrt(frequencyVariance(variances, middleMhz)),
  };
}

export function densityOf(
  { shape, observations }: Fit,
  typedMhz: number | undefined,
): NonNullable<MethodOutcome['density']> {
  if (typedMhz !== undefined) return { fnMhz: typedMhz, source: 'typed' };
  const marks = observations.filter((seen) => !isEcho(seen));
  const marked = marks.some((mark) => 'mode' in mark) ? 'cutoff' : 'resonance';
  return {
    fnMhz: Math.sqrt(shape.knots[INTERVALS].fn2),
    source: marks.length > 0 ? marked : 'estimate',
  };
}

export function topsideOf(fit: Fit, warnings: InversionProblem[]): Topside {
  const { shape, rows } = fit;
  const errors = errorsOf(fit);
  const deepestS = Math.min(...rows.map((row) => row.s));
  const deepestReflectionKm = shape.depthKmAt(deepestS);
  const { fn2, depthKm } = shape.knots[0];
  const reach = Math.sqrt(shape.fn2At(deepestS) / fn2);
  const foF2Mhz = Math.sqrt(fn2);
  const value = {
    foF2Mhz,
    hmF2Km: shape.field.altKm - depthKm,
    foF2SigmaMhz: foF2Mhz * errors.foF2Share,
    hmF2SigmaKm: errors.peakDepthSigmaKm,
  };
  if (reach >= 0.9 && reach < 0.95) warnings.push({ code: 'short_of_cusp', reach });
  const peak: Result<Peak, InversionProblem> =
    reach < 0.9 || errors.foF2Share > 0.04 ? fail({ code: 'trace_fades' }) : ok(value);
  const profile = shape.profile(peak.ok ? depthKm : deepestReflectionKm);
  const fnSigmaMhz = (z: number): number => Math.sqrt(profile.fn2(z)) * errors.fnShareAt(z);
  return { profile, peak, deepestReflectionKm, fnSigmaMhz };
}
