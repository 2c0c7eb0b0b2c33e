import { clamp } from '../numerics/basics';
import { chebyshevNodes, polynomialThrough } from '../numerics/polynomial';
import type { FieldPath } from '../physics/medium';
import { gyrofrequencyMhz } from '../physics/plasma';
import { DEG, type Position } from '../place';
import type { Igrf } from './igrf';

const NODE_COUNT = 8;

/** The field at one point. Dip is positive where the field points down. */
export interface LocalField {
  fhMhz: number;
  dipDeg: number;
}

export function localField(igrf: Igrf, position: Position): LocalField {
  const { northNt, eastNt, downNt } = igrf.field(position);
  const horizontalNt = Math.hypot(northNt, eastNt);
  return {
    fhMhz: gyrofrequencyMhz(Math.hypot(horizontalNt, downNt)),
    dipDeg: Math.atan2(downNt, horizontalNt) / DEG,
  };
}

/**
 * IGRF from the satellite to the ground. Given `atSatellite`, fH is scaled and the dip shifted
 * along the whole path to start from those values.
 */
export function fieldPath(igrf: Igrf, satellite: Position, atSatellite?: LocalField): FieldPath {
  const { latDeg, lonDeg, altKm } = satellite;
  const depthsKm = chebyshevNodes(0, altKm, NODE_COUNT);
  const samples = depthsKm.map((z) => localField(igrf, { latDeg, lonDeg, altKm: altKm - z }));
  const { fhMhz, dipDeg } = atSatellite ?? samples[0];
  const scale = fhMhz / samples[0].fhMhz;
  const shiftDeg = dipDeg - samples[0].dipDeg;

  const along = (valueOf: (sample: LocalField) => number): ((z: number) => number) => {
    const polynomial = polynomialThrough(depthsKm, samples.map(valueOf));
    return (z) => polynomial(clamp(z, 0, altKm));
  };
  return {
    fhMhz: along((sample) => sample.fhMhz * scale),
    cos2Theta: along((sample) => Math.sin((sample.dipDeg + shiftDeg) * DEG) ** 2),
  };
}
