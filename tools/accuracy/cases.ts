import type { Sounding } from '../../src/core/inversion/sounding';
import type { Mode } from '../../src/core/physics/plasma';
import { isTopside, type EchoPoint, type TracePoint } from '../../src/core/physics/trace';

/** A sounding whose true profile is known. */
export interface Case {
  sounding: Sounding;
  foF2Mhz: number;
  hmF2Km: number;
  /** Every 10 km above the peak. */
  profile: { heightKm: number; fnMhz: number }[];
}

export const withPoints = (known: Case, points: readonly EchoPoint[]): Case => ({
  ...known,
  sounding: { ...known.sounding, points },
});

/** One mode's points in order of frequency, the cut-off included. */
export const traceOf = ({ sounding }: Case, mode: Mode): TracePoint[] =>
  sounding.points
    .filter(isTopside)
    .filter((point) => point.mode === mode)
    .sort((a, b) => a.frequencyMhz - b.frequencyMhz);

/** The X trace alone, up to a share of its last frequency. */
export function cutAt(known: Case, share: number): Case {
  const trace = traceOf(known, 'X');
  const limitMhz = share * trace[trace.length - 1].frequencyMhz;
  return withPoints(
    known,
    trace.filter((point) => point.frequencyMhz <= limitMhz),
  );
}

export const withoutLastPoint = (known: Case): Case =>
  withPoints(known, traceOf(known, 'X').slice(0, -1));

export const relabelled = (known: Case, modes: Partial<Record<EchoPoint['mode'], Mode>>): Case =>
  withPoints(
    known,
    known.sounding.points.map((point) => ({ ...point, mode: modes[point.mode] ?? point.mode })),
  );
