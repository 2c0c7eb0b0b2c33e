import { rootMeanSquare } from '../../numerics/basics';
import type { FieldPath } from '../../physics/medium';
import { virtualDepthKm } from '../../physics/virtualDepth';
import type { TraceCheck } from '../topside';
import { fitProfile } from './fit';
import { isEcho } from './observations';
import { topsideOf } from './result';
import { LEAST_ECHOES, type RobustFit } from './robust';

/** O as predicted by a fit of X alone, or the reverse where X has too few points. */
export function crossCheck(fit: RobustFit, field: FieldPath): TraceCheck | undefined {
  const echoes = [...fit.observations, ...fit.misplaced].filter(isEcho);
  for (const mode of ['O', 'X'] as const) {
    const predicted = echoes.filter((echo) => echo.mode === mode);
    const basis = fit.observations.filter((seen) => !(isEcho(seen) && seen.mode === mode));
    if (predicted.length === 0 || basis.filter(isEcho).length < LEAST_ECHOES) continue;
    const alone = fitProfile(basis, fit.setting, fit);
    if (!alone) continue;
    const { profile } = topsideOf(alone, []);
    const misses = predicted.flatMap((echo) => {
      const depthKm = virtualDepthKm(echo, field, profile);
      return depthKm === null ? [] : echo.depthKm - depthKm;
    });
    if (misses.length > 0) return { mode, rmsKm: rootMeanSquare(misses), count: misses.length };
  }
  return undefined;
}
