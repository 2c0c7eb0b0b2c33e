import { DEG } from '../../src/core/place';

/** Soundings along a circular orbit at 960 km, from `startDeg` past the ascending node. */
export function orbitPass({
  count = 49,
  startDeg = 42,
  nodeLonDeg = 30,
  start = '1988-05-31T17:06:30Z',
  periodS = 8,
} = {}) {
  const inclination = 82.5 * DEG;
  return Array.from({ length: count }, (_, i) => {
    const angle = (startDeg + (360 * i * periodS) / 6250) * DEG;
    const lonDeg =
      nodeLonDeg + Math.atan2(Math.cos(inclination) * Math.sin(angle), Math.cos(angle)) / DEG;
    const place = {
      timeMs: Date.parse(start) + 1000 * periodS * i,
      latDeg: Math.asin(Math.sin(inclination) * Math.sin(angle)) / DEG,
      lonDeg: lonDeg - 360 * Math.round(lonDeg / 360),
      altKm: 960,
    };
    return { id: `s${i}`, place };
  });
}

/** The angle that `orbitPass` flies in one step of 8 s. */
export const STEP_RAD = (2 * Math.PI * 8) / 6250;

export const cosine = (amplitude: number, wavelength: number, crest: number) => (x: number) =>
  amplitude * Math.cos((2 * Math.PI * (x - crest)) / wavelength);
