import { multiplesOf } from '../../numerics/basics';
import { circularGroundTrack, type OnGround } from '../../models/orbit/circular';
import { EQUATOR_RADIUS_KM } from '../../models/orbit/flight';
import { usualHeight } from '../../models/orbit/usualHeight';
import { DEG, type Position } from '../../place';
import type { SounderOrbit } from '../../scaling/sounders';
import type { Station } from '../stations';

/** The position some seconds after the middle of a pass. */
export type PassTrack = (seconds: number) => Position;

/** The angle at the Earth's centre. */
export function arcDeg(a: OnGround, b: OnGround): number {
  const [latA, latB] = [a.latDeg * DEG, b.latDeg * DEG];
  const across = Math.cos(latA) * Math.cos(latB) * Math.cos((a.lonDeg - b.lonDeg) * DEG);
  return Math.acos(Math.min(1, Math.sin(latA) * Math.sin(latB) + across)) / DEG;
}

/** A circular orbit that is `phase` past its ascending node, over `lonDeg`, at the time 0. */
function trackThrough(orbit: SounderOrbit, phase: number, lonDeg: number): PassTrack {
  const { altKm } = usualHeight(orbit, 0);
  const under = circularGroundTrack(orbit.inclinationDeg, altKm, phase, lonDeg);
  return (seconds) => {
    const ground = under(seconds);
    return { ...ground, altKm: usualHeight(orbit, ground.latDeg).altKm };
  };
}

/**
 * Tracks that stay in a station's view from `halfS` before the middle of a pass to as long after.
 * They are even in phase and in longitude, as a satellite's are over many days.
 */
export function tracksInView(
  station: Station,
  orbit: SounderOrbit,
  halfS: number,
  stepDeg: number,
): PassTrack[] {
  // Half a step more, so that a pass from horizon to horizon is not lost between two tracks.
  const reachDeg =
    Math.acos(EQUATOR_RADIUS_KM / (EQUATOR_RADIUS_KM + orbit.highestKm)) / DEG + stepDeg / 2;
  return multiplesOf(stepDeg, 0, 360 - stepDeg).flatMap((phaseDeg) => {
    const { latDeg } = trackThrough(orbit, phaseDeg * DEG, 0)(0);
    if (Math.abs(latDeg - station.latDeg) > reachDeg) return [];
    return multiplesOf(stepDeg, -180, 180 - stepDeg)
      .map((eastDeg) => station.lonDeg + eastDeg)
      .filter((lonDeg) => arcDeg({ latDeg, lonDeg }, station) < reachDeg)
      .map((lonDeg) => trackThrough(orbit, phaseDeg * DEG, lonDeg))
      .filter((track) => [-halfS, halfS].every((s) => arcDeg(track(s), station) < reachDeg));
  });
}
