/** Adds the ground echoes to a fit of the traces. */
import type { InversionProblem } from '../messages';
import type { GroundPoint } from './observations';
import { noiseOf } from './result';
import { fitRobustly } from './restarts';
import type { RobustFit } from './robust';
import type { SmoothVertical } from './start';

/** They must fix foF2 and the two numbers of the bottomside. */
const LEAST_GROUND_ECHOES = 3;
/** Ground echoes that belong to the traces leave the scatter about as it was. */
const MOST_SCATTER_GROWTH = 2;
const HARMLESS_SCATTER = { depthKm: 8, frequencyMhz: 0.02 };
/** A few of the traces' points may turn out misplaced once the peak is known. */
const MOST_POINTS_LOST = 3;

/** The fit of traces and ground echoes together, or the given one and the reason for keeping it. */
export function withGround(
  alone: RobustFit,
  ground: readonly GroundPoint[],
  column: SmoothVertical,
): { fit: RobustFit; warnings: InversionProblem[] } {
  if (ground.length === 0) return { fit: alone, warnings: [] };
  if (ground.length < LEAST_GROUND_ECHOES) {
    const given = ground.length;
    return {
      fit: alone,
      warnings: [{ code: 'ground_too_few', given, needed: LEAST_GROUND_ECHOES }],
    };
  }
  const all = [...alone.observations, ...alone.misplaced, ...ground];
  const fit = fitRobustly(all, { ...column, effort: { steps: 0 } });
  if (fit) {
    const kept = ground.filter((point) => fit.observations.includes(point)).length;
    const lost = alone.observations.length - (fit.observations.length - kept);
    const [before, after] = [noiseOf(alone), noiseOf(fit)];
    const isCalm = (['depthKm', 'frequencyMhz'] as const).every(
      (axis) => after[axis] <= Math.max(HARMLESS_SCATTER[axis], MOST_SCATTER_GROWTH * before[axis]),
    );
    const agrees = kept >= Math.max(LEAST_GROUND_ECHOES, ground.length / 2);
    if (agrees && isCalm && lost <= MOST_POINTS_LOST) return { fit, warnings: [] };
  }
  return { fit: alone, warnings: [{ code: 'ground_disagrees' }] };
}
