import type { EchoPoint } from '../../physics/trace';
import type { InversionProblem } from '../messages';

/** No sounder waits longer than this for an echo. */
const LONGEST_DELAY_MS = 40;
/** Even the E layer's scale height is about this; the F2 layer's is five times more. */
const THINNEST_SCALE_KM = 10;
const LEAST_ECHOES = 3;

/** Depths so small for their span of frequencies that no profile should be made of them. */
export function looksLikeDelays(points: readonly EchoPoint[]): InversionProblem | null {
  const deepestKm = points.reduce((deepest, { depthKm }) => Math.max(deepest, depthKm), 0);
  if (deepestKm > LONGEST_DELAY_MS) return null;
  const isTooThin = ['X', 'O'].some((mode) => {
    const trace = points.filter((point) => point.mode === mode && point.depthKm > 0);
    const logs = trace.map((point) => Math.log(point.frequencyMhz)).sort((a, b) => a - b);
    // N goes about as f², and a true depth is less than the virtual one.
    const eFolds = 2 * (logs[logs.length - 1] - logs[0]);
    return trace.length >= LEAST_ECHOES && deepestKm < THINNEST_SCALE_KM * eFolds;
  });
  return isTooThin ? { code: 'depths_in_ms', deepestKm } : null;
}
