import { DEG, type Position } from '../place';
import table from './tables/igrf.json';

export interface FieldVector {
  northNt: number;
  eastNt: number;
  downNt: number;
}

const DEGREE = table.degree;
const REFERENCE_RADIUS_KM = 6371.2;
const WGS84_RADIUS_KM = 6378.137;
const WGS84_FLATTENING = 1 / 298.257223563;
const ECCENTRICITY2 = WGS84_FLATTENING * (2 - WGS84_FLATTENING);

/**
 * Schmidt semi-normalised Legendre functions obey P(n+1) = a cos θ P(n) − b P(n−1) at each order.
 * The (a, b) pairs lie in the order of the (g, h) pairs.
 */
const RECURRENCE = new Float64Array(table.gaussNt[0].length);
for (let m = 0, i = 0; m <= DEGREE; m++) {
  for (let n = Math.max(m, 1); n <= DEGREE; n++) {
    const norm = Math.sqrt((n + 1) ** 2 - m * m);
    RECURRENCE[i++] = (2 * n + 1) / norm;
    RECURRENCE[i++] = Math.sqrt(n * n - m * m) / norm;
  }
}

/** P(m+1, m+1) = SECTORAL[m] sin θ P(m, m), for m ≥ 1. */
const SECTORAL = Float64Array.from({ length: DEGREE + 1 }, (_, m) =>
  Math.sqrt((2 * m + 1) / (2 * m + 2)),
);

/** Where g(1,1) lies among the coefficients; h(1,1) follows it, and g(1,0) is the first. */
export const G11_INDEX = 2 * DEGREE;

/**
 * The field of Gauss coefficients, given as (g, h) pairs by order and then degree. At a pole,
 * north and east are those of the position's meridian.
 */
export function harmonicField(gaussNt: Float64Array, position: Position): FieldVector {
  const sinLat = Math.sin(position.latDeg * DEG);
  const cosLat = Math.cos(position.latDeg * DEG);
  const sinLon = Math.sin(position.lonDeg * DEG);
  const cosLon = Math.cos(position.lonDeg * DEG);
  const normalKm = WGS84_RADIUS_KM / Math.sqrt(1 - ECCENTRICITY2 * sinLat * sinLat);
  const fromAxisKm = (normalKm + position.altKm) * cosLat;
  const alongAxisKm = (normalKm * (1 - ECCENTRICITY2) + position.altKm) * sinLat;
  const radiusKm = Math.sqrt(fromAxisKm * fromAxisKm + alongAxisKm * alongAxisKm);
  const sinTheta = fromAxisKm / radiusKm;
  const cosTheta = alongAxisKm / radiusKm;
  const ratio = REFERENCE_RADIUS_KM / radiusKm;

  let north = 0;
  let east = 0;
  let down = 0;
  let cosM = 1;
  let sinM = 0;
  let sectoral = 1;
  let firstPower = ratio * ratio * ratio;
  for (let m = 0, i = 0; m <= DEGREE; m++) {
    // For m ≥ 1 the recurrence carries q = P / sin θ, so the east part never divides by zero.
    const pPerQ = m === 0 ? 1 : sinTheta;
    let q = m === 0 ? cosTheta : sectoral;
    let qBefore = m === 0 ? 1 : 0;
    let slope = m === 0 ? -sinTheta : m * cosTheta * sectoral;
    let slopeBefore = 0;
    let power = firstPower;
    for (let n = Math.max(m, 1); n <= DEGREE; n++, i += 2) {
      const inPhase = power * (gaussNt[i] * cosM + gaussNt[i + 1] * sinM);
      north += inPhase * slope;
      east += power * m * (gaussNt[i] * sinM - gaussNt[i + 1] * cosM) * q;
      down -= (n + 1) * inPhase * pPerQ * q;

      const a = RECURRENCE[i];
      const b = RECURRENCE[i + 1];
      const nextQ = a * cosTheta * q - b * qBefore;
      const nextSlope = a * (cosTheta * slope - sinTheta * pPerQ * q) - b * slopeBefore;
      qBefore = q;
      q = nextQ;
      slopeBefore = slope;
      slope = nextSlope;
      power *= ratio;
    }
    if (m > 0) {
      sectoral *= SECTORAL[m] * sinTheta;
      firstPower *= ratio;
    }
    const nextCosM = cosM * cosLon - sinM * sinLon;
    sinM = sinM * cosLon + cosM * sinLon;
    cosM = nextCosM;
  }

  // Turn by the geodetic latitude less the geocentric one.
  const cosTilt = cosLat * sinTheta + sinLat * cosTheta;
  const sinTilt = sinLat * sinTheta - cosLat * cosTheta;
  return {
    northNt: north * cosTilt + down * sinTilt,
    eastNt: east,
    downNt: down * cosTilt - north * sinTilt,
  };
}
