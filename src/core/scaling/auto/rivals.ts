import { multiplesOf } from '../../numerics/basics';
import { linearThrough } from '../../numerics/interpolate';
import { peakDepthKm, type Forward } from './forward';
import { COEFFICIENT_LEVELS as LEVELS } from './quadrature';
import { assess, type Fit } from './refine';
import type { Scene } from './scene';

import { likelyDensitiesMhz } from './spikes';
import { CHAPMAN_GROWTH, topU } from './trial';
import type { TrialProfile } from './types';

/** A new peak replaces the profile where u is below this, which is above 78% of foF2. */
const JOIN_U = 0.7;
const PEAK_GROWTHS = [0.5, 2].map((share) => share * CHAPMAN_GROWTH);
const PEAKS_TRIED = 4;
const DENSITIES_TRIED = 2;

/** The same upper profile over another peak. The scale height, (dz/du) / 2u, is what carries over. */
function withPeak(trial: TrialProfile, foF2Mhz: number, growth: number): TrialProfile {
  const shapeAt = linearThrough(LEVELS, trial.shape);
  const [oldTop, newTop] = [topU(trial), topU({ ...trial, foF2Mhz })];
  const shift = 2 * Math.log(trial.foF2Mhz / foF2Mhz);
  const join = Math.sqrt(Math.max(JOIN_U ** 2, JOIN_U ** 2 / 2 - shift));
  const shape = LEVELS.map((v) => {
    const u = Math.max(join, v * newTop);
    const oldU = Math.sqrt(u * u + shift);
    const kept = shapeAt(oldU / oldTop) + Math.log((u * newTop) / (oldU * oldTop));
    return kept + growth * (v * newTop - u);
  });
  return { ...trial, foF2Mhz, shape };
}

/** The same peak, at the same depth, under another density at the satellite. */
function withDensity(trial: TrialProfile, fnSatMhz: number): TrialProfile {
  const shapeAt = linearThrough(LEVELS, trial.shape);
  const ratio = topU({ ...trial, fnSatMhz }) / topU(trial);
  let shape = LEVELS.map((v) => shapeAt(v * ratio) + Math.log(ratio));
  for (let round = 0; round < 4; round++) {
    const gain = 2 * Math.log(peakDepthKm(trial.shape) / peakDepthKm(shape));
    shape = shape.map((value, k) => value + gain * LEVELS[k] ** 3);
  }
  return { ...trial, fnSatMhz, shape };
}

/** The best few of some trials that differ by at least `gap` in one quantity. */
function bestApart(
  fits: Fit[],
  quantity: 'foF2Mhz' | 'fnSatMhz',
  gap: number,
  count: number,
): TrialProfile[] {
  const chosen: TrialProfile[] = [];
  for (const { trial } of fits.sort((a, b) => b.score - a.score)) {
    const isNew = chosen.every((other) => Math.abs(other[quantity] / trial[quantity] - 1) > gap);
    if (isNew && chosen.push(trial) === count) break;
  }
  return chosen;
}

/** A cusp is a small part of a trace, so it gets a scan of its own. That takes in O for X and X for O. */
export function otherPeaks(scene: Scene, model: Forward, trial: TrialProfile): TrialProfile[] {
  const fits = multiplesOf(0.02, -0.26, 0.18)
    .map((step) => trial.foF2Mhz * Math.exp(step))
    .filter((mhz) => mhz > 1.3 * trial.fnSatMhz)
    .flatMap((mhz) => PEAK_GROWTHS.map((growth) => withPeak(trial, mhz, growth)))
    .map((other) => assess(scene, model, other, 1.8));
  return bestApart(fits, 'foF2Mhz', 0.03, PEAKS_TRIED);
}

/** So does the start of a trace, where other spikes may be the resonances. */
export function otherDensities(scene: Scene, model: Forward, trial: TrialProfile): TrialProfile[] {
  if (scene.fnSatMhz !== undefined) return [];
  const fits = [
    ...likelyDensitiesMhz(scene.spikes, scene.fhMhz).slice(0, 4),
    ...multiplesOf(0.08, -0.4, 0.5).map((step) => trial.fnSatMhz * Math.exp(step)),
  ]
    .filter((mhz) => Math.abs(mhz / trial.fnSatMhz - 1) > 0.04 && mhz < trial.foF2Mhz / 1.3)
    .map((mhz) => assess(scene, model, withDensity(trial, mhz), 3));
  return bestApart(fits, 'fnSatMhz', 0.12, DENSITIES_TRIED);
}
