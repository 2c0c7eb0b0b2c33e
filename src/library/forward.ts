import type { InversionProblem } from '../core/inversion/messages';
import { checkLimits } from '../core/limits';
import { fieldPath } from '../core/models/fieldPath';
import { igrfAt } from '../core/models/igrf';
import type { Wave } from '../core/physics/medium';
import { virtualDepthsKm as depthsIn } from '../core/physics/virtualDepth';
import type { Place } from '../core/place';
import { fail, ok, type Result } from '../core/result';

/** A smooth profile whose plasma frequency grows downward, from the satellite to the peak. */
export interface KnownProfile {
  hmF2Km: number;
  fnMhz: (heightKm: number) => number;
}

/** The virtual depth of each wave's echo, in IGRF's field. Null where the wave gives no echo. */
export function virtualDepthsKm(
  satellite: Place,
  topside: KnownProfile,
  waves: readonly Wave[],
): Result<(number | null)[], InversionProblem> {
  const { timeMs, latDeg, lonDeg, altKm } = satellite;
  const problem = checkLimits({ latDeg, lonDeg, altKm, hmF2Km: topside.hmF2Km });
  if (problem) return fail(problem);
  if (altKm <= topside.hmF2Km) return fail({ code: 'satellite_near_peak', altKm });
  const igrf = igrfAt(timeMs);
  if (!igrf.ok) return igrf;
  const field = fieldPath(igrf.value, satellite);
  const profile = {
    fn2: (depthKm: number) => topside.fnMhz(altKm - depthKm) ** 2,
    kinksKm: [],
    bottomKm: altKm - topside.hmF2Km,
  };
  return ok(depthsIn(waves, field, profile));
}
