import { invertSounding } from '../../src/core/inversion/inversion';
import {
  DEFAULT_SETTINGS,
  type InversionSettings,
  type Sounding,
} from '../../src/core/inversion/sounding';
import { fieldPath } from '../../src/core/models/fieldPath';
import { igrfAt } from '../../src/core/models/igrf';
import { seededRandom } from '../../src/core/numerics/random';
import { groundDepthKm } from '../../src/core/physics/ground';
import type { DepthProfile, FieldPath } from '../../src/core/physics/medium';
import { GROUND_MODES, modeOfWave, type EchoPoint } from '../../src/core/physics/trace';
import { pickPoints } from '../../src/core/simulation/operator';
import { topsideProfile } from '../../src/core/simulation/topsideShape';

export const PLACE = { timeMs: Date.UTC(1988, 4, 31, 17), latDeg: 42, lonDeg: 38, altKm: 960 };
export const LAYER = { foF2Mhz: 8, hmF2Km: 300, scaleHeightKm: 48, scaleHeightGrowth: 0.1 };

/** IGRF from a satellite over `PLACE` to the ground, or to another height. */
export function fieldFrom(altKm: number, endKm = 0): FieldPath {
  const igrf = igrfAt(PLACE.timeMs);
  if (!igrf.ok) throw new Error('IGRF does not cover the simulated date.');
  return fieldPath(igrf.value, { ...PLACE, altKm }, undefined, endKm);
}

/** X and O points that crowd toward both ends, as an operator's do. X starts at its cut-off. */
export function pointsIn(
  field: FieldPath,
  medium: DepthProfile,
  { count = 22, reach = 0.99 } = {},
) {
  const random = seededRandom(5);
  const shares = Array.from(
    { length: count + 1 },
    (_, i) => (reach * (1 - Math.cos((Math.PI * i) / (count * 1.07)))) / 2,
  );
  const noise = { scatterKm: 3, scatterMhz: 0.002 };
  return [
    ...pickPoints({ mode: 'X', shares, ...noise }, field, medium, random),
    ...pickPoints({ mode: 'O', shares: shares.slice(1), ...noise }, field, medium, random),
  ];
}

/** A simulated sounding of `LAYER` from `PLACE`. */
export const oneSounding = (marking?: Parameters<typeof pointsIn>[2], layer = LAYER): Sounding => ({
  place: PLACE,
  points: pointsIn(fieldFrom(PLACE.altKm), topsideProfile(layer, PLACE.altKm), marking),
});

export const BOTTOMSIDE = { widthKm: 75, floorShare: 0.06 };

/** Six for each of O and X, through `LAYER` and `BOTTOMSIDE`, each 3 km off. */
export function groundEchoes(): EchoPoint[] {
  const [field, medium] = [fieldFrom(PLACE.altKm), topsideProfile(LAYER, PLACE.altKm)];
  return GROUND_MODES.flatMap((mode) =>
    [8.15, 8.3, 8.6, 9.2, 10, 12].flatMap((fMhz, i) => {
      const wave = { mode: modeOfWave(mode), frequencyMhz: fMhz + (mode === 'GX' ? 0.6 : 0) };
      const depthKm = groundDepthKm(wave, field, medium, PLACE.altKm, BOTTOMSIDE);
      return depthKm === null ? [] : { ...wave, mode, depthKm: depthKm + (i % 2 ? 3 : -3) };
    }),
  );
}

export const invertOne = (sounding: Sounding, settings: Partial<InversionSettings> = {}) =>
  invertSounding(sounding, { ...DEFAULT_SETTINGS, ...settings });
