import { densityM3 } from '../../physics/plasma';
import { DEG } from '../../place';
import type { Site } from './site';
import { mix } from './steps';
import type { Sun } from './sun';

export interface F1Layer {
  nmF1M3: number;
  /** c1, the strength of the ledge below the F1 peak. */
  ledge: number;
}

/** The F1 layer where it is more likely than not. The E and F2 peaks may still rule it out. */
export function probableF1(site: Site, sun: Sun, rz12: number): F1Layer | null {
  if (sun.zenithDeg > 90) return null;
  const cosZenith = Math.cos(sun.zenithDeg * DEG);
  const dipoleLat = site.dipoleLatDeg;
  const gamma =
    2.98 +
    0.0854 * rz12 +
    (0.0107 - 0.0022 * rz12) * dipoleLat +
    (-0.000256 + 0.0000147 * rz12) * dipoleLat ** 2;
  if ((0.5 + 0.5 * cosZenith) ** gamma < 0.5) return null;

  const dipLat = Math.abs(site.dipLatDeg);
  const overheadMhz = mix(
    4.35 + 0.0058 * dipLat - 0.00012 * dipLat ** 2,
    5.348 + 0.011 * dipLat - 0.00023 * dipLat ** 2,
    rz12 / 100,
  );
  const power = 0.093 + 0.0046 * dipLat - 0.000054 * dipLat ** 2 + 0.0003 * rz12;
  const { dayHours } = sun.daylightAt(200);
  const hourFactor = dayHours === null ? 1 : Math.cos((Math.PI * (sun.localHours - 12)) / dayHours);
  return {
    nmF1M3: densityM3(overheadMhz * cosZenith ** power),
    ledge: Math.max(0, 2.5 * (0.09 + 0.11 / site.modipDivisor) * hourFactor),
  };
}
