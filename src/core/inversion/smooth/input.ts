import { checkLimits } from '../../limits';
import type { Mode } from '../../physics/plasma';
import type { TracePoint } from '../../physics/trace';
import type { InversionProblem } from '../messages';
import { densityAtSatellite, markedFn2 } from '../satellitePlasma';
import type { Sounding } from '../sounding';
import type { MethodOutcome } from '../topside';
import type { Observation } from './observations';

export interface Input {
  /** The possible O and X echoes, whether or not their mode is inverted. */
  echoes: TracePoint[];
  /** The cut-offs and resonances to fit. None where fN at the satellite is typed. */
  marks: Observation[];
  /** How many points the inverted modes have, cut-offs aside. */
  given: number;
  /** What the marks alone give. */
  density: MethodOutcome['density'];
  leftOut: Map<number, InversionProblem>;
  warnings: InversionProblem[];
}

function impossible(point: TracePoint, fhMhz: number): InversionProblem | null {
  if (point.depthKm < 0) return { code: 'point_above_satellite', point };
  if (checkLimits(point)) return { code: 'point_out_of_range', point };
  return markedFn2(point, fhMhz) > 0 ? null : { code: 'point_below_cutoff', point };
}

/** Sorts what is marked into what can be fitted and what no profile could explain. */
export function sortInput(sounding: Sounding, fhMhz: number, modes: readonly Mode[]): Input {
  const { points, resonances = [], fnSatMhz } = sounding;
  const echoes: TracePoint[] = [];
  const leftOut = new Map<number, InversionProblem>();
  let given = 0;
  points.forEach((point, index) => {
    if (point.mode === 'Z' || point.depthKm === 0) return;
    const problem = impossible(point, fhMhz);
    if (!problem) echoes.push(point);
    if (!modes.includes(point.mode)) return;
    given++;
    if (problem) leftOut.set(index, problem);
  });
  // The result must not depend on the order in which the points were marked.
  echoes.sort((a, b) => a.frequencyMhz - b.frequencyMhz || a.depthKm - b.depthKm);

  const marks = [
    ...points.filter((point) => point.depthKm === 0),
    ...resonances.filter((mark) => mark.kind !== 'gyro'),
  ].filter((mark) => fnSatMhz === undefined && !checkLimits(mark) && markedFn2(mark, fhMhz) > 0);
  const marked = densityAtSatellite(sounding, fhMhz, modes[0]);
  // Fitted marks are judged against the fit instead.
  const warnings = marked.warnings.filter(
    ({ code }) => fnSatMhz !== undefined || code !== 'densities_disagree',
  );
  return { echoes, marks, given, density: marked.known, leftOut, warnings };
}
