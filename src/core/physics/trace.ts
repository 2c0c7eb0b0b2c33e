import type { DepthProfile, FieldPath } from './medium';
import { cutoffMhz, zInfinityMhz, type Mode } from './plasma';
import { virtualDepthKm } from './virtualDepth';

/** One point of a trace. Depth 0 makes it the mode's cut-off at the satellite. */
export interface TracePoint {
  mode: Mode;
  frequencyMhz: number;
  depthKm: number;
}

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

  const trace: TracePoint[] = [{ mode, frequencyMhz: first, depthKm: 0 }];
  for (let i = 1; i < count && last > first; i++) {
    // A trace is steep at both ends, so the frequencies crowd there.
    const share = (1 - Math.cos((Math.PI * i) / count)) / 2;
    const frequencyMhz = first * (last / first) ** share;
    const depthKm = virtualDepthKm({ mode, frequencyMhz }, field, profile);
    if (depthKm !== null) trace.push({ mode, frequencyMhz, depthKm });
  }
  return trace;
}
