import { DEG } from '../../place';
import { fail, ok, type Result } from '../../result';
import { igrfAt, type Igrf } from '../igrf';
import type { ModelProblem } from '../messages';

/** A place in the coordinates that IRI's formulas use. */
export interface Site {
  latDeg: number;
  /** From 0 to 360° east. */
  lonDeg: number;
  modipDeg: number;
  dipLatDeg: number;
  dipoleLatDeg: number;
  /** D, which divides the lower layers' parameters: 4.32 at the dip equator, near 1 at its poles. */
  modipDivisor: number;
}

const FIELD_HEIGHT_KM = 300;

const igrfByYear = new Map<number, Igrf>();

/** IRI takes the field of 1 January for the whole year. */
function igrfOfYear(timeMs: number): Result<Igrf, ModelProblem> {
  const date = new Date(timeMs);
  const year = date.getUTCFullYear();
  const known = igrfByYear.get(year);
  if (known) return ok(known);
  date.setUTCMonth(0, 1);
  const igrf = igrfAt(date.setUTCHours(0, 0, 0, 0));
  if (!igrf.ok) return fail({ ...igrf.problem, timeMs });
  igrfByYear.set(year, igrf.value);
  return igrf;
}

export function siteAt(timeMs: number, latDeg: number, lonDeg: number): Result<Site, ModelProblem> {
  const igrf = igrfOfYear(timeMs);
  if (!igrf.ok) return igrf;
  const position = { latDeg, lonDeg, altKm: FIELD_HEIGHT_KM };
  const { northNt, eastNt, downNt } = igrf.value.field(position);
  const horizontalNt = Math.hypot(northNt, eastNt);
  const dip = Math.atan2(downNt, horizontalNt);
  const modipDeg = Math.atan2(dip, Math.sqrt(Math.cos(latDeg * DEG))) / DEG;
  const absModipDeg = Math.abs(modipDeg);
  return ok({
    latDeg,
    lonDeg: lonDeg - 360 * Math.floor(lonDeg / 360),
    modipDeg,
    dipLatDeg: Math.atan2(downNt, 2 * horizontalNt) / DEG,
    dipoleLatDeg: igrf.value.dipoleLatitudeDeg(position),
    modipDivisor: absModipDeg >= 18 ? 1 + Math.exp(-(absModipDeg - 30) / 10) : 4.32,
  });
}
