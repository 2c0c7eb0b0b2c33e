// McIlwain's L, from the field line through a point.
import { eciToGeodetic, geodeticToEcf } from 'satellite.js';
import type { Igrf } from '../models/igrf';
import { norm, plus, scaled, type Vector } from '../models/orbit/inertial';
import { DEG, type Position } from '../place';

const EARTH_RADIUS_KM = 6371.2;

/** A step as a share of the distance from the centre. It gives a dipole's L to 0.3%. */
const STEP_SHARE = 0.05;
/** Beyond this the solar wind shapes the line, or opens it, and the main field gives no L. */
const MOST_RADII = 100;

/** Hilton (1971), J. Geophys. Res. 76, 6952: L³B/M as a cubic in the cube root of I³B/M. */
const HILTON = [1, 1.35047, 0.465376, 0.0475455];

/** In the Earth-fixed frame. */
function fieldNt(igrf: Pick<Igrf, 'field'>, atKm: Vector): Vector {
  const { latitude: lat, longitude: lon, height } = eciToGeodetic(atKm, 0);
  const { northNt, eastNt, downNt } = igrf.field({
    latDeg: lat / DEG,
    lonDeg: lon / DEG,
    altKm: height,
  });
  const outwardNt = -northNt * Math.sin(lat) - downNt * Math.cos(lat);
  return {
    x: outwardNt * Math.cos(lon) - eastNt * Math.sin(lon),
    y: outwardNt * Math.sin(lon) + eastNt * Math.cos(lon),
    z: northNt * Math.cos(lat) - downNt * Math.sin(lat),
  };
}

/** ∫ √u ds over one step, along which u runs evenly and counts only where it is positive. */
function rootIntegral(from: number, to: number, stepKm: number): number {
  const [a, b] = [Math.max(0, from), Math.max(0, to)];
  if (Math.abs(to - from) < 1e-12) return stepKm * Math.sqrt(a);
  return ((2 / 3) * stepKm * (b ** 1.5 - a ** 1.5)) / (to - from);
}

/** Null on a field line that does not close within reach of the main field. */
export function lShell(
  igrf: Pick<Igrf, 'field' | 'dipoleNt'>,
  { latDeg, lonDeg, altKm }: Position,
): number | null {
  let at: Vector = geodeticToEcf({
    latitude: latDeg * DEG,
    longitude: lonDeg * DEG,
    height: altKm,
  });
  let field = fieldNt(igrf, at);
  const mirrorNt = norm(field);
  const sense = norm(fieldNt(igrf, plus(at, field, 1 / mirrorNt))) < mirrorNt ? 1 : -1;
  const along = (vector: Vector): Vector => scaled(vector, sense / norm(vector));

  // I = ∫ √(1 − B/Bm) ds, from this point to its mirror in the other hemisphere.
  let [integralKm, weakening] = [0, 0];
  while (weakening >= 0) {
    if (norm(at) > MOST_RADII * EARTH_RADIUS_KM) return null;
    const stepKm = STEP_SHARE * norm(at);
    at = plus(at, along(fieldNt(igrf, plus(at, along(field), stepKm / 2))), stepKm);
    field = fieldNt(igrf, at);
    const next = 1 - norm(field) / mirrorNt;
    integralKm += rootIntegral(weakening, next, stepKm);
    weakening = next;
  }
  const strength = Math.cbrt(mirrorNt / igrf.dipoleNt);
  const root = (integralKm / EARTH_RADIUS_KM) * strength;
  return Math.cbrt(HILTON.reduce((sum, factor, n) => sum + factor * root ** n, 0)) / strength;
}
