import type { DepthProfile, FieldPath } from './medium';
import { cutoffMhz, MODES, zInfinityMhz, type Mode } from './plasma';
import { virtualDepthsKm } from './virtualDepth';

/** O and X waves that pass the peak and come back from the ground. */
export const GROUND_MODES = ['GX', 'GO'] as const;
export type GroundMode = (typeof GROUND_MODES)[number];

export const TRACE_MODES = [...MODES, ...GROUND_MODES] as const;
export type TraceMode = (typeof TRACE_MODES)[number];

/** One point of a trace. Depth 0 makes it the mode's cut-off at the satellite. */
export interface TracePoint<Of extends TraceMode = Mode> {
  mode: Of;
  frequencyMhz: number;
  depthKm: number;
  /** Seconds after the frame's start, where known. */
  timeS?: number;
  /** Codes of how it was found and what was doubted of it. */
  flags?: readonly string[];
}

/** A point of a trace or of a ground echo. */
export type EchoPoint = TracePoint<TraceMode>;

export const isGroundMode = (mode: string): mode is GroundMode => mode === 'GO' || mode === 'GX';

/** The wave that gives a trace or a ground echo. */
export const modeOfWave = (mode: TraceMode): Mode =>
  mode === 'GO' ? 'O' : mode === 'GX' ? 'X' : mode;

export const isTopside = <Point extends EchoPoint>(point: Point): point is Point & TracePoint =>
  !isGroundMode(point.mode);

/** The whole trace that a profile gives for one mode, from its cut-off on. */
export function predictTrace(
  mode: Mode,
  field: FieldPath,
  profile: DepthProfile,
  count = 160,
): TracePoint[] {
  const cutoffAt = (z: number): number =>
    cutoffMhz(mode, Math.sqrt(profile.fn2(z)), field.fhMhz(z));
  const first = cutoffAt(0);
  let last = cutoffAt(profile.bottomKm);
  if (mode === 'Z') {
    const fnMhz = Math.sqrt(profile.fn2(0));
    last = Math.min(last, zInfinityMhz(fnMhz, field.fhMhz(0), field.cos2Theta(0)));
  }

  const waves = Array.from({ length: last > first ? count - 1 : 0 }, (_, i) => {
    // A trace is steep at both ends, so the frequencies crowd there.
    const share = (1 - Math.cos((Math.PI * (i + 1)) / count)) / 2;
    return { mode, frequencyMhz: first * (last / first) ** share };
  });
  const echoes = virtualDepthsKm(waves, field, profile).flatMap((depthKm, i) =>
    depthKm === null ? [] : { ...waves[i], depthKm },
  );
  return [{ mode, frequencyMhz: first, depthKm: 0 }, ...echoes];
}
