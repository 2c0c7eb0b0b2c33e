import { median } from '../../numerics/basics';
import { fail, ok, type Result } from '../../result';
import type { InversionProblem } from '../messages';
import { GOOD_REACH, LEAST_REACH, LOWEST_PEAK_KM } from '../sounding';
import type { MethodOutcome, Noise, Peak, Topside } from '../topside';
import { nearsPeak } from './cusp';
import { errorsOf } from './errors';
import type { Fit } from './fit';
import { isEcho } from './observations';
import type { RobustFit } from './robust';
import { INTERVALS } from './shape';
import { DEPTH, frequencyVariance } from './variances';

/** A foF2 less certain than this share of itself is a guess, not a measurement. */
const VAGUEST_PEAK = 0.04;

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

export function topsideOf(fit: RobustFit): { topside: Topside; warnings: InversionProblem[] } {
  const { shape, rows } = fit;
  const errors = errorsOf(fit);
  const deepestS = Math.min(...rows.map((row) => row.s));
  const deepestReflectionKm = shape.depthKmAt(deepestS);
  const { fn2, depthKm } = shape.knots[0];
  const reach = Math.sqrt(shape.fn2At(deepestS) / fn2);
  const foF2Mhz = Math.sqrt(fn2);
  const hmF2Km = shape.field.altKm - depthKm;

  let peak: Result<Peak, InversionProblem> = ok({
    foF2Mhz,
    hmF2Km,
    foF2SigmaMhz: foF2Mhz * errors.foF2Share,
    hmF2SigmaKm: errors.peakDepthSigmaKm,
  });
  const holdsPeak =
    reach >= LEAST_REACH &&
    errors.foF2Share <= VAGUEST_PEAK &&
    nearsPeak(shape.profile(depthKm).fn2, deepestReflectionKm);
  if (!holdsPeak) peak = fail({ code: 'trace_fades' });
  else if (hmF2Km < LOWEST_PEAK_KM) peak = fail({ code: 'peak_too_low', heightKm: hmF2Km });

  const profile = shape.profile(peak.ok ? depthKm : deepestReflectionKm);
  const fnSigmaMhz = (z: number): number => Math.sqrt(profile.fn2(z)) * errors.fnShareAt(z);
  return {
    topside: { profile, peak, deepestReflectionKm, fnSigmaMhz },
    warnings: peak.ok && reach < GOOD_REACH ? [{ code: 'short_of_cusp', reach }] : [],
  };
}
