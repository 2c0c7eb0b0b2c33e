import { mean, sum } from '../numerics/basics';
import { reflectionFn2, type Mode } from '../physics/plasma';
import type { Resonance } from '../physics/resonances';
import { isTopside, type TracePoint } from '../physics/trace';
import type { InversionProblem } from './messages';
import type { Sounding } from './sounding';

/** Measured and modelled fH differ by about 1%; a spike further off than this is another one. */
const GYRO_TOLERANCE = 0.1;
const FN_TOLERANCE = 0.1;

export interface Gyrofrequency {
  fhMhz: number;
  source: 'typed' | 'harmonics' | 'igrf';
  warnings: InversionProblem[];
}

/** fH at the satellite: typed, or from the marked n·fH spikes, or else IGRF's. */
export function gyrofrequencyAtSatellite(sounding: Sounding, igrfMhz: number): Gyrofrequency {
  const warnings: InversionProblem[] = [];
  if (sounding.fhSatMhz !== undefined) {
    const fhMhz = sounding.fhSatMhz;
    if (Math.abs(fhMhz / igrfMhz - 1) > GYRO_TOLERANCE) {
      warnings.push({ code: 'field_unlike_igrf', fhMhz, igrfMhz });
    }
    return { fhMhz, source: 'typed', warnings };
  }

  const harmonics = (sounding.resonances ?? []).flatMap((mark) => {
    if (mark.kind !== 'gyro') return [];
    const n = Math.max(1, Math.round(mark.frequencyMhz / igrfMhz));
    if (Math.abs(mark.frequencyMhz / (n * igrfMhz) - 1) <= GYRO_TOLERANCE) return [{ n, mark }];
    warnings.push({ code: 'mark_not_harmonic', mark, fhMhz: igrfMhz });
    return [];
  });
  if (harmonics.length === 0) return { fhMhz: igrfMhz, source: 'igrf', warnings };
  const fhMhz =
    sum(harmonics.map(({ n, mark }) => n * mark.frequencyMhz)) /
    sum(harmonics.map(({ n }) => n * n));
  return { fhMhz, source: 'harmonics', warnings };
}

export type DensitySource = 'typed' | 'cutoff' | 'resonance' | 'estimate';

export interface SatelliteDensity {
  /** Null where nothing gives it. */
  known: { fnMhz: number; source: DensitySource } | null;
  /** The marks that it was taken from. */
  used: (TracePoint | Resonance)[];
  warnings: InversionProblem[];
}

/** The fN² at the satellite that a cut-off, fN or fT stands for. */
export function markedFn2(mark: TracePoint | Resonance, fhMhz: number): number {
  if ('mode' in mark) return reflectionFn2(mark.mode, mark.frequencyMhz, fhMhz);
  return mark.frequencyMhz ** 2 - (mark.kind === 'upperHybrid' ? fhMhz ** 2 : 0);
}

/**
 * fN at the satellite. A typed value comes first. The inverted trace's own cut-off comes next,
 * since it shares that trace's calibration error, and then the mean of the other marks.
 */
export function densityAtSatellite(
  sounding: Sounding,
  fhMhz: number,
  invertedMode: Mode,
): SatelliteDensity {
  const warnings: InversionProblem[] = [];
  const readings = [
    ...sounding.points.filter(isTopside).filter((point) => point.depthKm === 0),
    ...(sounding.resonances ?? []).filter((mark) => mark.kind !== 'gyro'),
  ].flatMap((mark) => {
    const fn2 = markedFn2(mark, fhMhz);
    if (fn2 > 0) return [{ mark, fnMhz: Math.sqrt(fn2) }];
    warnings.push({ code: 'mark_below_gyrofrequency', mark, fhMhz });
    return [];
  });

  const own = readings.filter(({ mark }) => 'mode' in mark && mark.mode === invertedMode);
  const chosen = sounding.fnSatMhz !== undefined ? [] : own.length > 0 ? own : readings;
  if (sounding.fnSatMhz === undefined && chosen.length === 0) {
    return { known: null, used: [], warnings };
  }

  const usedMhz = sounding.fnSatMhz ?? mean(chosen.map((reading) => reading.fnMhz));
  for (const { mark, fnMhz } of readings) {
    if (Math.abs(fnMhz / usedMhz - 1) > FN_TOLERANCE) {
      warnings.push({ code: 'densities_disagree', mark, fnMhz, usedMhz });
    }
  }
  const used = chosen.map((reading) => reading.mark);
  const source = used.length === 0 ? 'typed' : 'mode' in used[0] ? 'cutoff' : 'resonance';
  return { known: { fnMhz: usedMhz, source }, used, warnings };
}
