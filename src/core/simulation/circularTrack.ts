import { circularGroundTrack } from '../models/orbit/circular';
import { DEG, type Place } from '../place';

/** Where a satellite is `seconds` after it passes `start` northward, over a spherical Earth. */
export function alongCircularTrack(start: Place, inclinationDeg: number, seconds: number): Place {
  const phase = Math.asin(Math.sin(start.latDeg * DEG) / Math.sin(inclinationDeg * DEG));
  const track = circularGroundTrack(inclinationDeg, start.altKm, phase, start.lonDeg);
  const { latDeg, lonDeg } = track(seconds);
  return {
    timeMs: start.timeMs + 1000 * seconds,
    latDeg: Number(latDeg.toFixed(3)),
    lonDeg: Number(lonDeg.toFixed(3)),
    altKm: start.altKm,
  };
}
