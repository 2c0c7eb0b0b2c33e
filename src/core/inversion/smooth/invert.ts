import { cutoffMhz, type Mode } from '../../physics/plasma';
import { modeOfWave } from '../../physics/trace';
import { fail, ok } from '../../result';
import type { InversionProblem } from '../messages';
import { markedFn2 } from '../satellitePlasma';
import type { InversionSettings, Sounding } from '../sounding';
import type { MethodOutcome } from '../topside';
import { farthestKm, spanKm, type Vertical } from '../vertical';
import { crossCheck } from './crossCheck';
import { FieldTable } from './fieldTable';
import { sortInput } from './input';
import { doubtModes } from './modes';
import { isMark } from './observations';
import { densityOf, noiseOf, topsideOf } from './result';
import { fitRobustly } from './restarts';
import { LEAST_ECHOES, type RobustFit } from './robust';
import { withGround } from './withGround';

/** A result that rests on more points of the wrong mode than this is withheld. */
const MOST_WRONG_POINTS = 2;
/** Land lies up to a few km above the ellipsoid, and a depth scale is no better than its zero. */
const GROUND_SIGMA_KM = 2;
const POOR_FIT = { depthKm: 25, frequencyMhz: 0.08, leftOutShare: 0.25 };

function fitWarnings(fit: RobustFit, fnMhz: number, fhMhz: number): InversionProblem[] {
  const warnings = fit.misplaced.filter(isMark).map((mark): InversionProblem => {
    const markedMhz = Math.sqrt(markedFn2(mark, fhMhz));
    return { code: 'densities_disagree', mark, fnMhz: markedMhz, usedMhz: fnMhz };
  });
  const noise = noiseOf(fit);
  const { misplaced, observations } = fit;
  if (
    noise.depthKm > POOR_FIT.depthKm ||
    noise.frequencyMhz > POOR_FIT.frequencyMhz ||
    misplaced.length > Math.max(2, POOR_FIT.leftOutShare * (misplaced.length + observations.length))
  ) {
    warnings.push({ code: 'poor_fit' });
  }
  return warnings;
}

/** Fits one smooth profile to all the points of the chosen modes at once. */
export function invertSmoothly(
  sounding: Sounding,
  vertical: Vertical,
  settings: InversionSettings,
): MethodOutcome {
  const { fnSatMhz } = sounding;
  const { field, looks, originSigmaKm } = vertical;
  const modes: Mode[] =
    settings.modes === 'X' || settings.modes === 'O' ? [settings.modes] : ['X', 'O'];
  const column = {
    field: new FieldTable(field, spanKm(vertical)),
    fnSatMhz,
    effort: { steps: 0 },
    looks,
    groundSigmaKm: Math.hypot(GROUND_SIGMA_KM, originSigmaKm),
  };
  const fhMhz = field.fhMhz(0);
  const input = sortInput(sounding, fhMhz, modes);
  const { echoes, marks, given, leftOut, warnings } = input;
  const failed = (problem: InversionProblem): MethodOutcome => ({
    topside: fail(problem),
    density: input.density,
    used: new Set(),
    leftOut,
    warnings,
  });
  if (given === 0) return failed({ code: 'no_points', modes });
  const usable = new Set(echoes.map((echo) => `${echo.mode} ${echo.frequencyMhz}`)).size;
  if (usable < LEAST_ECHOES) {
    return failed({ code: 'too_few_echoes', usable, given, needed: LEAST_ECHOES });
  }

  const ofTraces = fitRobustly([...marks, ...echoes], column);
  const doubt = doubtModes(input.everything, ofTraces, column);
  if (!ofTraces) return failed(doubt?.problem ?? { code: 'no_smooth_profile' });
  if (doubt) {
    const relied = doubt.points.filter((point) => ofTraces.observations.includes(point));
    if (doubt.certain && relied.length > MOST_WRONG_POINTS) return failed(doubt.problem);
    warnings.push(doubt.problem);
  }
  const ground = looks === 'down' ? input.ground : [];
  const { fit, warnings: ofGround } = withGround(ofTraces, ground, column);
  const { topside, warnings: ofPeak } = topsideOf(fit, vertical);
  if (!(topside.deepestReflectionKm < farthestKm(vertical))) {
    return failed({ code: 'no_smooth_profile' });
  }

  const density = densityOf(fit, fnSatMhz);
  if (density.source === 'estimate') {
    warnings.push({ code: 'density_estimated', fnMhz: density.fnMhz });
  }
  const used = new Set<number>();
  const [kept, misplaced] = [fit.observations, fit.misplaced].map((all) => new Set<object>(all));
  sounding.points.forEach((point, index) => {
    if (kept.has(point)) used.add(index);
    if (point.depthKm === 0 || !misplaced.has(point)) return;
    const isBelow = point.frequencyMhz <= cutoffMhz(modeOfWave(point.mode), density.fnMhz, fhMhz);
    leftOut.set(index, { code: isBelow ? 'point_below_cutoff' : 'point_misplaced', point });
  });
  return {
    topside: ok(topside),
    density,
    used,
    leftOut,
    warnings: [...warnings, ...fitWarnings(fit, density.fnMhz, fhMhz), ...ofGround, ...ofPeak],
    noise: noiseOf(fit),
    crossCheck: crossCheck(ofTraces, echoes, vertical),
  };
}
