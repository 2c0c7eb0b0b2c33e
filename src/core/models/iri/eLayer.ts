import { densityM3 } from '../../physics/plasma';
import { DEG } from '../../place';
import type { Site } from './site';
import { softRamp } from './steps';
import type { Sun } from './sun';

export const HME_KM = 110;

const NIGHT_NMD_M3 = 4e8;

export function eCriticalMhz({ latDeg }: Site, sun: Sun, rz12: number): number {
  const flux = 63.75 + rz12 * (0.728 + 0.00089 * rz12);
  const cosLat = Math.cos(latDeg * DEG);
  const lowLatitude = Math.abs(latDeg) < 32;
  const noonPower = lowLatitude ? -1.93 + 1.92 * cosLat : 0.11 - 0.49 * cosLat;
  const latitudeFactor = lowLatitude ? 23 + 116 * cosLat : 92 + 35 * cosLat;
  const noonFactor = Math.cos(Math.min(sun.noonZenithDeg, 89.999) * DEG) ** noonPower;
  const cappedZenithDeg = sun.zenithDeg - 3 * softRamp((sun.zenithDeg - 89.98) / 3);
  const hourFactor = Math.cos(cappedZenithDeg * DEG) ** (Math.abs(latDeg) > 12 ? 1.2 : 1.31);
  const sunlit = (1 + 0.0094 * (flux - 66)) * noonFactor * latitudeFactor * hourFactor;
  return Math.max(sunlit, (0.121 + 0.0015 * (flux - 60)) ** 2) ** 0.25;
}

function dPeakM3(zenithDeg: number, rz12: number): number {
  if (zenithDeg >= 90) return NIGHT_NMD_M3;
  const sunlit = (6.05 + 0.088 * rz12) * 1e8 * Math.exp(-0.1 / Math.cos(zenithDeg * DEG) ** 2.7);
  return Math.max(NIGHT_NMD_M3, sunlit);
}

/** N from 100 km to the E peak: the curve that meets the top of the D region in value and slope. */
export function belowEPeak(site: Site, sun: Sun, rz12: number, foEMhz: number) {
  const nmEM3 = densityM3(foEMhz);
  const { blend } = sun.daylightAt(70);
  const aboveDPeakKm = blend(4.6, 4.5);
  const spanKm = HME_KM - (blend(81, 88) + aboveDPeakKm);
  const p1 = blend(0.02 + 0.03 / site.modipDivisor, 0.05);
  const p2 = -(p1 * p1) / 2;
  const p3 = (1 / aboveDPeakKm - p1 - aboveDPeakKm * p2) / aboveDPeakKm ** 2;
  const slopePerKm = p1 + 2 * p2 * aboveDPeakKm + 3 * p3 * aboveDPeakKm ** 2;
  const logDrop = Math.log(nmEM3 / dPeakM3(sun.zenithDeg, rz12)) - 1;
  const power = Math.min(5, (slopePerKm * spanKm) / logDrop);
  return (heightKm: number): number =>
    nmEM3 * Math.exp(-logDrop * ((HME_KM - heightKm) / spanKm) ** power);
}
