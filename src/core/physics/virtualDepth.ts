import { findRoot } from '../numerics/root';
import { gradedPathKm, groupPathKm, reflectionGap } from './groupPath';
import type { DepthProfile, FieldPath, Wave } from './medium';
import { zInfinityMhz } from './plasma';

const SEARCH_STEP_KM = 25;
const SHARP = { beyondKm: 0, detailKm: 1e-4 };

function leavesSatellite(wave: Wave, field: FieldPath, profile: DepthProfile): boolean {
  if (!(wave.frequencyMhz > 0) || reflectionGap(wave, field, profile.fn2, 0) < 0) return false;
  if (wave.mode !== 'Z') return true;
  const fnMhz = Math.sqrt(profile.fn2(0));
  return wave.frequencyMhz < zInfinityMhz(fnMhz, field.fhMhz(0), field.cos2Theta(0));
}

/** The true depth of a wave's reflection, or null if it is cut off or passes through. */
export function reflectionDepthKm(
  wave: Wave,
  field: FieldPath,
  profile: DepthProfile,
): number | null {
  if (!leavesSatellite(wave, field, profile)) return null;
  const gap = (z: number): number => reflectionGap(wave, field, profile.fn2, z);
  let above = 0;
  for (const stop of [...profile.kinksKm, profile.bottomKm]) {
    const endKm = Math.min(stop, profile.bottomKm);
    while (above < endKm) {
      const below = Math.min(endKm, above + SEARCH_STEP_KM);
      const left = gap(below);
      // A wave that closes a layer reflects on the kink itself, give or take the rounding.
      if (Math.abs(left) < 1e-13) return below;
      if (left < 0) return findRoot(gap, above, below);
      above = below;
    }
  }
  return null;
}

/** The group path from the satellite down to `depthKm`, which the wave must reach. */
export function pathToDepthKm(
  wave: Wave,
  field: FieldPath,
  profile: DepthProfile,
  depthKm: number,
): number {
  const { fn2 } = profile;
  // A Z wave above fN at the satellite crosses X = 1, where μ′ has a spike of its own.
  const spikeKm =
    wave.mode === 'Z' ? reflectionDepthKm({ ...wave, mode: 'O' }, field, profile) : null;
  const stops = [...profile.kinksKm, spikeKm ?? Infinity].filter((z) => z < depthKm);
  let topKm = 0;
  let pathKm = 0;
  for (const bottomKm of [...stops.sort((a, b) => a - b), depthKm]) {
    if (bottomKm <= topKm) continue;
    if (topKm === spikeKm) {
      const middleKm = (topKm + bottomKm) / 2;
      pathKm += gradedPathKm(wave, field, fn2, topKm, middleKm, SHARP);
      topKm = middleKm;
    }
    pathKm +=
      bottomKm === spikeKm
        ? gradedPathKm(wave, field, fn2, bottomKm, topKm, SHARP)
        : groupPathKm(wave, field, fn2, topKm, bottomKm);
    topKm = bottomKm;
  }
  return pathKm;
}

/** P′(f) = ∫ μ′ dz down to the reflection, or null where the profile gives no echo. */
export function virtualDepthKm(wave: Wave, field: FieldPath, profile: DepthProfile): number | null {
  const depthKm = reflectionDepthKm(wave, field, profile);
  return depthKm === null ? null : pathToDepthKm(wave, field, profile, depthKm);
}
