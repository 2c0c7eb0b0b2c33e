import { DEG, type Position } from '../../place';
import { EQUATOR_RADIUS_KM, GM_KM3_S2 } from './flight';

const EARTH_ROTATION_RAD_S = 7.292115e-5;

export type OnGround = Pick<Position, 'latDeg' | 'lonDeg'>;

/**
 * The point under a circular orbit about a spherical Earth, some seconds after it is over `lonDeg`
 * and `phase` radians past its ascending node.
 */
export function circularGroundTrack(
  inclinationDeg: number,
  altKm: number,
  phase: number,
  lonDeg: number,
): (seconds: number) => OnGround {
  const [sinI, cosI] = [Math.sin(inclinationDeg * DEG), Math.cos(inclinationDeg * DEG)];
  const rateRadS = Math.sqrt(GM_KM3_S2 / (EQUATOR_RADIUS_KM + altKm) ** 3);
  const eastOfNode = (angle: number): number => Math.atan2(cosI * Math.sin(angle), Math.cos(angle));
  const node = lonDeg * DEG - eastOfNode(phase);
  return (seconds) => {
    const angle = phase + rateRadS * seconds;
    const lon = node + eastOfNode(angle) - EARTH_ROTATION_RAD_S * seconds;
    return {
      latDeg: Math.asin(sinI * Math.sin(angle)) / DEG,
      lonDeg: Math.atan2(Math.sin(lon), Math.cos(lon)) / DEG,
    };
  };
}
