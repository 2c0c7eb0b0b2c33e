import { findRoot } from '../numerics/root';
import { gapIn, gradedPathKm, groupPathKm, reflectionGap } from './groupPath';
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

/** Finds reflections by stepping down the medium, which is sampled once for any number of waves. */
function reflectionFinder(field: FieldPath, profile: DepthProfile): (wave: Wave) => number | null {
  const { kinksKm, bottomKm } = profile;
  const steps: { depthKm: number; fn2: number; fhMhz: number }[] = [];
  let kink = 0;
  const stepBelow = (aboveKm: number) => {
    while (kink < kinksKm.length && kinksKm[kink] <= aboveKm) kink++;
    const depthKm = Math.min(kinksKm.at(kink) ?? bottomKm, bottomKm, aboveKm + SEARCH_STEP_KM);
    return { depthKm, fn2: profile.fn2(depthKm), fhMhz: field.fhMhz(depthKm) };
  };

  return (wave) => {
    if (!leavesSatellite(wave, field, profile)) return null;
    for (let i = 0, aboveKm = 0; aboveKm < bottomKm; i++) {
      if (i === steps.length) steps.push(stepBelow(aboveKm));
      const { depthKm, fn2, fhMhz } = steps[i];
      const left = gapIn(wave, fn2, fhMhz);
      // A wave that closes a layer reflects on the kink itself, give or take the rounding.
      if (Math.abs(left) < 1e-13) return depthKm;
      if (left < 0)
        return findRoot((z) => reflectionGap(wave, field, profile.fn2, z), aboveKm, depthKm);
      aboveKm = depthKm;
    }
    return null;
  };
}

/** The true depth of a wave's reflection, or null if it is cut off or passes through. */
export const reflectionDepthKm = (
  wave: Wave,
  field: FieldPath,
  profile: DepthProfile,
): number | null => reflectionFinder(field, profile)(wave);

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
  const stops = profile.kinksKm.filter((z) => z < depthKm);
  if (spikeKm !== null && spikeKm < depthKm) {
    stops.push(spikeKm);
    stops.sort((a, b) => a - b);
  }
  stops.push(depthKm);
  let topKm = 0;
  let pathKm = 0;
  for (const bottomKm of stops) {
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

/** P′(f) = ∫ μ′ dz down to each wave's reflection, or null where the profile gives no echo. */
export function virtualDepthsKm(
  waves: readonly Wave[],
  field: FieldPath,
  profile: DepthProfile,
): (number | null)[] {
  const reflectionKm = reflectionFinder(field, profile);
  return waves.map((wave) => {
    const depthKm = reflectionKm(wave);
    return depthKm === null ? null : pathToDepthKm(wave, field, profile, depthKm);
  });
}

export const virtualDepthKm = (
  wave: Wave,
  field: FieldPath,
  profile: DepthProfile,
): number | null => virtualDepthsKm([wave], field, profile)[0];
