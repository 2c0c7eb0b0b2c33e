import { checkLimits } from '../../limits';
import type { Mode } from '../../physics/plasma';
import { isTopside, modeOfWave, type EchoPoint, type TracePoint } from '../../physics/trace';
import type { InversionProblem } from '../messages';
import { densityAtSatellite, markedFn2 } from '../satellitePlasma';
import type { Sounding } from '../sounding';
import type { MethodOutcome } from '../topside';
import type { GroundPoint, TopsideObservation } from './observations';

export interface Input {
  /** The possible echoes of the inverted modes. */
  echoes: TracePoint[];
  /** The possible ground echoes of those modes. */
  ground: GroundPoint[];
  /** The cut-offs and resonances to fit. None where fN at the satellite is typed. */
  marks: TopsideObservation[];
  /** The marks and the O and X echoes, whatever their modes make of them. */
  everything: TopsideObservation[];
  /** How many points the inverted modes have, cut-offs aside. */
  given: number;
  /** What the marks alone give. */
  density: MethodOutcome['density'];
  leftOut: Map<number, InversionProblem>;
  warnings: InversionProblem[];
}

function impossible(point: EchoPoint, fhMhz: number): InversionProblem | null {
  if (point.depthKm < 0) return { code: 'point_above_satellite', point };
  if (checkLimits(point)) return { code: 'point_out_of_range', point };
  const wave = { ...point, mode: modeOfWave(point.mode) };
  return point.depthKm > 0 && markedFn2(wave, fhMhz) > 0
    ? null
    : { code: 'point_below_cutoff', point };
}

/** Sorts what is marked into what can be fitted and what no profile could explain. */
export function sortInput(sounding: Sounding, fhMhz: number, modes: readonly Mode[]): Input {
  const { resonances = [], fnSatMhz } = sounding;
  const points = sounding.points.filter(isTopside);
  const leftOut = new Map<number, InversionProblem>();
  const fitted = sounding.points
    .filter((point, index) => {
      if (!modes.includes(modeOfWave(point.mode))) return false;
      if (point.depthKm === 0 && isTopside(point)) return false;
      const problem = impossible(point, fhMhz);
      if (problem) leftOut.set(index, problem);
      return !problem;
    })
    // The result must not depend on the order in which the points were marked.
    .sort((a, b) => a.frequencyMhz - b.frequencyMhz || a.depthKm - b.depthKm);
  const echoes = fitted.filter(isTopside);
  const ground = fitted.filter((point): point is GroundPoint => !isTopside(point));
  const given = points.filter(({ mode, depthKm }) => modes.includes(mode) && depthKm !== 0).length;

  const cutoffs = points.filter((point) => point.depthKm === 0);
  const allMarks = [...cutoffs, ...resonances.filter((mark) => mark.kind !== 'gyro')].filter(
    (mark) => fnSatMhz === undefined && !checkLimits(mark),
  );
  // The cut-off of a trace that is not inverted serves only where the inverted one has none.
  const leftAside = (mark: TopsideObservation): boolean =>
    'mode' in mark && mark.mode !== 'Z' && !modes.includes(mark.mode);
  const possible = allMarks.filter((mark) => markedFn2(mark, fhMhz) > 0);
  const own = possible.filter((mark) => !leftAside(mark));
  const marks = own.length > 0 ? own : possible;
  const everything = [
    ...allMarks,
    ...points.filter((point) => point.mode !== 'Z' && point.depthKm > 0 && !checkLimits(point)),
  ];
  const marked = densityAtSatellite(sounding, fhMhz, modes[0]);
  // Fitted marks are judged against the fit instead.
  const warnings = marked.warnings.filter(
    ({ code }) => fnSatMhz !== undefined || code !== 'densities_disagree',
  );
  return { echoes, ground, marks, everything, given, density: marked.known, leftOut, warnings };
}
