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
 * along the whole path to start from those values. Given `endKm`, the path ends at that height
 * instead, and may lead upward.
 */
export function fieldPath(
  igrf: Igrf,
  satellite: Position,
  atSatellite?: LocalField,
  endKm = 0,
): FieldPath {
  const { latDeg, lonDeg, altKm } = satellite;
  const lengthKm = Math.abs(endKm - altKm);
  const rise = Math.sign(endKm - altKm);
  const depthsKm = chebyshevNodes(0, lengthKm, NODE_COUNT);
  const samples = depthsKm.map((z) =>
    localField(igrf, { latDeg, lonDeg, altKm: altKm + rise * z }),
  );
  const { fhMhz, dipDeg } = atSatellite ?? samples[0];
  const scale = fhMhz / samples[0].fhMhz;
  const shiftDeg = dipDeg - samples[0].dipDeg;

  const along = (valueOf: (sample: LocalField) => number): ((z: number) => number) => {
    const polynomial = polynomialThrough(depthsKm, samples.map(valueOf));
    return (z) => polynomial(clamp(z, 0, lengthKm));
  };
  return {
    fhMhz: along((sample) => sample.fhMhz * scale),
    cos2Theta: along((sample) => Math.sin((sample.dipDeg + shiftDeg) * DEG) ** 2),
  };
}
