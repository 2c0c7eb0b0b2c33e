/** Geodetic position: degrees north and east, height above the WGS 84 ellipsoid. */
export interface Position {
  latDeg: number;
  lonDeg: number;
  altKm: number;
}

/** Where a satellite is and when, in milliseconds since 1970 UT. */
export interface Place extends Position {
  timeMs: number;
}

export const DEG = Math.PI / 180;

export const DAY_MS = 86_400_000;

/** `YYYY-MM-DDThh:mm:ss[.fff]Z`, the one spelling of a time in every output. */
export const isoTime = (timeMs: number): string =>
  new Date(timeMs).toISOString().replace('.000Z', 'Z');
