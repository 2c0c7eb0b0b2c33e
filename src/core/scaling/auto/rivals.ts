import { clamp, multiplesOf } from '../../numerics/basics';
import { linearThrough } from '../../numerics/interpolate';
import { peakDepthKm, type Forward } from './forward';
import { COEFFICIENT_LEVELS as LEVELS } from './quadrature';
import { assess } from './refine';
import type { Scene } from './scene';
import type { Lattice, Start } from './search';
import { likelyDensitiesMhz } from './spikes';
import { CHAPMAN_GROWTH, topU } from './trial';
import type { TrialProfile } from './types';

/** A new peak replaces the profile where u is below this, which is above 78% of foF2. */
const JOIN_U = 0.7;
const PEAK_GROWTHS = [0.5, 2].map((share) => share * CHAPMAN_GROWTH);
const PEAKS_TRIED = 4;
/** dz/du at the peak of a thin and of a thick layer. */
const PEAK_STRETCHES_KM = [70, 110];
const LEDGE_U = 0.25;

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
  fits: Start[],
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

/** What looks like a cusp may be a ledge, with a thinner layer and its own peak below it. */
function underLedge(trial: TrialProfile, foF2Mhz: number, peakStretchKm: number): TrialProfile {
  const other = withPeak(trial, foF2Mhz, CHAPMAN_GROWTH);
  const top = topU(other);
  const ledge = Math.sqrt(2 * Math.log(foF2Mhz / trial.foF2Mhz));
  const shape = LEVELS.map((v, k) => {
    const share = clamp((v * top - ledge) / LEDGE_U + 0.5, 0, 1);
    const below = Math.log(peakStretchKm * top) + CHAPMAN_GROWTH * v * top;
    return below + share * (other.shape[k] - below);
  });
  return { ...other, shape };
}

/** A cusp is a small part of a trace, so it gets a scan of its own. That takes in O for X and X for O. */
export function otherPeaks(scene: Scene, model: Forward, trial: TrialProfile): TrialProfile[] {
  const criticalsMhz = (step: number, low: number, high: number): number[] =>
    multiplesOf(step, low, high)
      .map((change) => trial.foF2Mhz * Math.exp(change))
      .filter((mhz) => mhz > 1.3 * trial.fnSatMhz);
  const best = (others: TrialProfile[], slack: number, count: number): TrialProfile[] => {
    const fits = others.map((other) => assess(scene, model, other, slack));
    return bestApart(fits, 'foF2Mhz', 0.025, count);
  };
  const near = criticalsMhz(0.02, -0.26, 0.18).flatMap((mhz) =>
    PEAK_GROWTHS.map((growth) => withPeak(trial, mhz, growth)),
  );
  const beyond = criticalsMhz(0.05, 0.05, 0.56).flatMap((mhz) =>
    PEAK_STRETCHES_KM.map((km) => underLedge(trial, mhz, km)),
  );
  return [...best(near, 1.8, PEAKS_TRIED), ...best(beyond, 2.5, 1)];
}

/**
 * So does the start of a trace, where O is easily taken for X. The likeliest density by the spikes
 * is always tried, and from the lattice, since the shape fitted to a wrong start misleads.
 */
export function otherDensities(
  scene: Scene,
  model: Forward,
  lattice: Lattice,
  trial: TrialProfile,
): TrialProfile[] {
  if (scene.fnSatMhz !== undefined) return [];
  const isOther = (mhz: number): boolean =>
    Math.abs(mhz / trial.fnSatMhz - 1) > 0.04 && mhz < trial.foF2Mhz / 1.3;
  const likely = likelyDensitiesMhz(scene.spikes, scene.fhMhz).slice(0, 4);
  const densitiesMhz = [
    ...likely,
    ...multiplesOf(0.08, -0.5, 0.65).map((step) => trial.fnSatMhz * Math.exp(step)),
  ].filter(isOther);
  const kept = densitiesMhz.map((mhz) => assess(scene, model, withDensity(trial, mhz), 3));
  const fresh = densitiesMhz.flatMap((mhz) => lattice(trial.foF2Mhz, mhz) ?? []);
  const likeliest = fresh.filter((start) => start.trial.fnSatMhz === likely[0]);
  const others = fresh.filter((start) => !likeliest.includes(start));
  return [kept, likeliest, others].flatMap((starts) => bestApart(starts, 'fnSatMhz', 0, 1));
}
