import { EQUATOR_RADIUS_KM, GM_KM3_S2 } from '../models/orbit/flight';
import { DEG, type Place } from '../place';

const EARTH_ROTATION_RAD_S = 7.292115e-5;

/** Where a satellite is `seconds` after it passes `start` northward, over a spherical Earth. */
export function alongCircularTrack(start: Place, inclinationDeg: number, seconds: number): Place {
  const [sinI, cosI] = [Math.sin(inclinationDeg * DEG), Math.cos(inclinationDeg * DEG)];
  const rateRadS = Math.sqrt(GM_KM3_S2 / (EQUATOR_RADIUS_KM + start.altKm) ** 3);
  // Angles along the orbit from the ascending node.
  const first = Math.asin(Math.sin(start.latDeg * DEG) / sinI);
  const now = first + rateRadS * seconds;
  const eastOfNode = (angle: number): number => Math.atan2(cosI * Math.sin(angle), Math.cos(angle));
  const lon =
    start.lonDeg * DEG + eastOfNode(now) - eastOfNode(first) - EARTH_ROTATION_RAD_S * seconds;
  return {
    timeMs: start.timeMs + 1000 * seconds,
    latDeg: Number((Math.asin(sinI * Math.sin(now)) / DEG).toFixed(3)),
    lonDeg: Number((Math.atan2(Math.sin(lon), Math.cos(lon)) / DEG).toFixed(3)),
    altKm: start.altKm,
  };
}
