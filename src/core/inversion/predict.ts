/** What a solution predicts of the ionogram, as the moving satellite would see it. */
import { groundDepthKm } from '../physics/ground';
import type { Wave } from '../physics/medium';
import { cutoffMhz } from '../physics/plasma';
import {
  isTopside,
  modeOfWave,
  type EchoPoint,
  type GroundMode,
  type TracePoint,
} from '../physics/trace';
import { virtualDepthsKm } from '../physics/virtualDepth';
import { modelledBottomside } from './bottomside';
import type { Solution } from './solve';

const GROUND_POINTS = 40;
/** A ground trace is drawn between these shares above its critical frequency. */
const GROUND_EXCESS = { least: 0.002, most: 2 };

/** Through the fitted bottomside, or else through IRI's. Null where no wave can be followed there. */
function groundDepths({
  topside,
  vertical,
  iri,
}: Solution): ((wave: Wave) => number | null) | null {
  if (!topside.ok || !topside.value.peak.ok || vertical.looks === 'up') return null;
  const { profile, peak, ground } = topside.value;
  const bottomside = ground?.bottomside ?? modelledBottomside(iri, peak.value);
  const altKm = vertical.originKm + (ground?.offsetKm ?? 0);
  return (wave) => groundDepthKm(wave, vertical.field, profile, altKm, bottomside);
}

/** The virtual depth at each point's frequency, or null where the profile gives no echo. */
export function modelDepthsKm(solution: Solution, points: readonly EchoPoint[]): (number | null)[] {
  const { topside, vertical, driftKm } = solution;
  if (!topside.ok) return points.map(() => null);
  const ofTraces = virtualDepthsKm(points.filter(isTopside), vertical.field, topside.value.profile);
  const toGround = ofTraces.length < points.length ? groundDepths(solution) : null;
  let next = 0;
  return points.map((point) => {
    const { mode, frequencyMhz } = point;
    const depthKm = isTopside(point)
      ? ofTraces[next++]
      : (toGround?.({ mode: modeOfWave(mode), frequencyMhz }) ?? null);
    return depthKm === null ? null : depthKm + driftKm(point);
  });
}

/** Empty where there is no peak, or no ground to be seen. */
export function predictGroundTrace(solution: Solution, mode: GroundMode): TracePoint<GroundMode>[] {
  const { topside, vertical } = solution;
  const toGround = groundDepths(solution);
  if (!topside.ok || !toGround) return [];
  const { fn2, bottomKm } = topside.value.profile;
  const wave = modeOfWave(mode);
  const criticalMhz = cutoffMhz(wave, Math.sqrt(fn2(bottomKm)), vertical.field.fhMhz(bottomKm));
  const { least, most } = GROUND_EXCESS;
  return Array.from({ length: GROUND_POINTS }, (_, i) => {
    const frequencyMhz = criticalMhz * (1 + least * (most / least) ** (i / (GROUND_POINTS - 1)));
    const depthKm = toGround({ mode: wave, frequencyMhz });
    return depthKm === null ? [] : { mode, frequencyMhz, depthKm };
  }).flat();
}
