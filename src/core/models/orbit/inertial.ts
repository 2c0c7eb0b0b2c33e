import { ecfToEci, eciToGeodetic, geodeticToEcf, gstime } from 'satellite.js';
import { DEG, type Place, type Position } from '../../place';

/** In the Earth-centred frame that does not turn with the Earth; z points north. */
export interface Vector {
  x: number;
  y: number;
  z: number;
}

/** a + factor · b */
export const plus = (a: Vector, b: Vector, factor = 1): Vector => ({
  x: a.x + factor * b.x,
  y: a.y + factor * b.y,
  z: a.z + factor * b.z,
});

export const scaled = ({ x, y, z }: Vector, factor: number): Vector => ({
  x: factor * x,
  y: factor * y,
  z: factor * z,
});

export const dot = (a: Vector, b: Vector): number => a.x * b.x + a.y * b.y + a.z * b.z;

export const cross = (a: Vector, b: Vector): Vector => ({
  x: a.y * b.z - a.z * b.y,
  y: a.z * b.x - a.x * b.z,
  z: a.x * b.y - a.y * b.x,
});

export const norm = (a: Vector): number => Math.sqrt(dot(a, a));

export const distance = (a: Vector, b: Vector): number => norm(plus(a, b, -1));

export const isValidTime = (timeMs: number): boolean => !Number.isNaN(new Date(timeMs).getTime());

export const inertialKm = ({ latDeg, lonDeg, altKm, timeMs }: Place): Vector =>
  ecfToEci(
    geodeticToEcf({ latitude: latDeg * DEG, longitude: lonDeg * DEG, height: altKm }),
    gstime(new Date(timeMs)),
  );

/** The longitude is from −180° to 180°. */
export function geodeticPosition(atKm: Vector, timeMs: number): Position {
  const { latitude, longitude, height } = eciToGeodetic(atKm, gstime(new Date(timeMs)));
  return { latDeg: latitude / DEG, lonDeg: longitude / DEG, altKm: height };
}
