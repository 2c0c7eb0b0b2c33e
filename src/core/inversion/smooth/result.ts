import { median } from '../../numerics/basics';
import { slabKm } from '../../physics/ground';
import { fail } from '../../result';
import type { InversionProblem } from '../messages';
import { BASE_HEIGHT_KM, GOOD_REACH, LEAST_REACH } from '../sounding';
import { possiblePeak, type MethodOutcome, type Noise, type Topside } from '../topside';
import { heightKmAt, type Vertical } from '../vertical';
import { nearsPeak } from './cusp';
import { errorsOf, type ShapeErrors } from './errors';
import type { Fit } from './fit';
import { bottomsideOf } from './groundEcho';
import { isEcho, isGround, isMark } from './observations';
import type { RobustFit } from './robust';
import { FLOOR, GROUND, INTERVALS, PEAK, WIDTH, zeroGradient, type Shape } from './shape';
import { thicknessErrors } from './thickness';
import { DEPTH, frequencyVariance } from './variances';

/** A foF2 less certain than this share of itself is a guess, not a measurement. */
const VAGUEST_PEAK = 0.04;
/** Ground echoes give foF2 however short the trace, but hmF2 then rests on the priors alone. */
const LEAST_REACH_WITH_GROUND = 0.6;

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
  const marks = observations.filter(isMark);
  const marked = marks.some((mark) => 'mode' in mark) ? 'cutoff' : 'resonance';
  return {
    fnMhz: Math.sqrt(shape.knots[INTERVALS].fn2),
    source: marks.length > 0 ? marked : 'estimate',
  };
}

/** The bottomside that the ground echoes give, with the error of its content. */
function groundOf(shape: Shape, errors: ShapeErrors, hmF2Km: number): Topside['ground'] {
  const bottomside = bottomsideOf(shape);
  const { widthKm, floorShare } = bottomside;
  const logSlab = (changed: object): number =>
    Math.log(slabKm({ ...bottomside, ...changed }, hmF2Km - BASE_HEIGHT_KM));
  const step = 0.01;
  const gradient = zeroGradient();
  gradient[PEAK] = 1;
  gradient[WIDTH] = (logSlab({ widthKm: widthKm * (1 + step) }) - logSlab({})) / step;
  gradient[FLOOR] =
    (logSlab({ floorShare: floorShare * (1 + step * (1 - floorShare)) }) - logSlab({})) / step;
  return { bottomside, offsetKm: shape.parameters[GROUND], contentShare: errors.sigmaOf(gradient) };
}

export function topsideOf(
  fit: RobustFit,
  vertical: Vertical,
): { topside: Topside; warnings: InversionProblem[] } {
  const { shape, rows, observations } = fit;
  const errors = errorsOf(fit);
  const echoes = observations
    .flatMap((seen, r) => (isEcho(seen) ? { seen, s: rows[r].s } : []))
    .sort((a, b) => b.s - a.s);
  const deepest = echoes[echoes.length - 1];
  const deepestReflectionKm = shape.depthKmAt(deepest.s);
  const { fn2, depthKm } = shape.knots[0];
  const reach = Math.sqrt(shape.fn2At(deepest.s) / fn2);
  const foF2Mhz = Math.sqrt(fn2);
  const hmF2Km = heightKmAt(vertical, depthKm);

  const hasCusp =
    reach >= LEAST_REACH &&
    !deepest.seen.flags?.includes('faded') &&
    nearsPeak(shape.profile(depthKm).fn2, deepestReflectionKm);
  const hasGround = observations.some(isGround) && reach >= LEAST_REACH_WITH_GROUND;
  const peak =
    (hasCusp || hasGround) && errors.foF2Share <= VAGUEST_PEAK
      ? possiblePeak({
          foF2Mhz,
          hmF2Km,
          foF2SigmaMhz: foF2Mhz * errors.foF2Share,
          hmF2SigmaKm: errors.peakDepthSigmaKm,
        })
      : fail({ code: 'trace_fades' });

  const profile = shape.profile(peak.ok ? depthKm : deepestReflectionKm);
  const topside: Topside = {
    profile,
    peak,
    deepestReflectionKm,
    reflectionsKm: echoes.map(({ s }) => shape.depthKmAt(s)),
    fnSigmaMhz: (z) => Math.sqrt(profile.fn2(z)) * errors.fnShareAt(z),
    thicknessErrors: () => thicknessErrors(shape, errors),
    ground: peak.ok && hasGround ? groundOf(shape, errors, hmF2Km) : undefined,
  };
  const isShort = peak.ok && (reach < GOOD_REACH || !hasCusp);
  const code = hasGround ? 'peak_from_ground' : 'short_of_cusp';
  return { topside, warnings: isShort ? [{ code, reach }] : [] };
}
