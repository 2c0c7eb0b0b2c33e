import type { FieldPath } from '../../physics/medium';
import type { Mode } from '../../physics/plasma';
import { fail, ok } from '../../result';
import type { InversionProblem } from '../messages';
import type { InversionSettings, Sounding } from '../sounding';
import type { MethodOutcome } from '../topside';
import { crossCheck } from './crossCheck';
import { FieldTable } from './fieldTable';
import { fitRobustly, LEAST_ECHOES } from './robust';
import { sortInput } from './input';
import { noiseOf, topsideOf, densityOf } from './result';

export function invertSmoothly(
  sounding: Sounding,
  field: FieldPath,
  settings: InversionSettings,
): MethodOutcome {
  const modes: Mode[] =
    settings.modes === 'X' || settings.modes === 'O' ? [settings.modes] : ['X', 'O'];
  const column = {
    field: new FieldTable(field, sounding.place.altKm),
    fnSatMhz: sounding.fnSatMhz,
  };
  const input = sortInput(sounding, field.fhMhz(0), modes);
  const { marks, leftOut, warnings } = input;
  const echoes = input.echoes.filter((echo) => modes.includes(echo.mode));
  const failed = (problem: InversionProblem): MethodOutcome => ({
    topside: fail(problem),
    density: input.density,
    used: new Set(),
    leftOut,
    warnings,
  });
  if (input.given === 0) return failed({ code: 'no_points', modes });
  if (echoes.length < LEAST_ECHOES)
    return failed({
      code: 'too_few_echoes',
      modes,
      usable: echoes.length,
      given: input.given,
      needed: LEAST_ECHOES,
    });
  const fit = fitRobustly([...marks, ...echoes], column);
  if (!fit) return failed({ code: 'no_smooth_profile' });
  const used = new Set<number>();
  sounding.points.forEach((point, index) => {
    if (fit.observations.includes(point)) used.add(index);
    if (fit.misplaced.includes(point)) leftOut.set(index, { code: 'point_misplaced', point });
  });
  const density = densityOf(fit, sounding.fnSatMhz);
  return {
    topside: ok(topsideOf(fit, warnings)),
    density,
    used,
    leftOut,
    warnings,
    noise: noiseOf(fit),
    crossCheck: crossCheck(fit, field),
  };
}
