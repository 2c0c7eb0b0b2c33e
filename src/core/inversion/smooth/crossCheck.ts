import type { TracePoint } from '../../physics/trace';
import { virtualDepthKm } from '../../physics/virtualDepth';
import { checkTrace, type TraceCheck } from '../topside';
import type { Vertical } from '../vertical';
import { isEcho } from './observations';
import { topsideOf } from './result';
import { fitKept, type RobustFit } from './robust';

/** O as predicted by a fit of X alone, or the reverse where X has too few points. */
export function crossCheck(
  fit: RobustFit,
  echoes: readonly TracePoint[],
  vertical: Vertical,
): TraceCheck | undefined {
  for (const mode of ['O', 'X'] as const) {
    const predicted = echoes.filter((echo) => echo.mode === mode);
    if (predicted.length === 0) return undefined;
    const basis = fit.observations.filter((seen) => !(isEcho(seen) && seen.mode === mode));
    const alone = fitKept(basis, basis, fit.setting, fit);
    if (!alone) continue;
    const { profile } = topsideOf(alone, vertical).topside;
    return checkTrace(
      mode,
      predicted.map((echo) => ({
        ...echo,
        modelDepthKm: virtualDepthKm(echo, vertical.field, profile),
      })),
    );
  }
  return undefined;
}
