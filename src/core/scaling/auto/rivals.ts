import { clamp, multiplesOf, sum } from '../../numerics/basics';
import { linearThrough } from '../../numerics/interpolate';
import { traceCurves, type Forward } from './forward';
import { COEFFICIENT_LEVELS as LEVELS } from './quadrature';
import { assess, type Fit } from './refine';
import type { Subject } from './subject';
import type { Lattice, Start } from './search';
import { likelyDensitiesMhz } from './spikes';
import { CHAPMAN_GROWTH, topU } from './trial';
import type { TrialProfile } from './types';

/** A new peak replaces the profile where u is below this, which is above 78% of foF2. */
const JOIN_U = 0.7;
const PEAK_GROWTHS = [0.5, 2].map((share) => share * CHAPMAN_GROWTH);
/** Where a ledge ends, as a share of the foF2 that it passed for, and dz/du in km at the true peak. */
// prettier-ignore
const LEDGES = [[0.96, 70], [0.96, 110], [0.92, 65], [0.92, 100], [1, 70], [1, 110]];
/** A share of the way along a trace. */
const HELD_AT = 0.6;
const LEAST_FN_MHZ = 0.1;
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

/** The same peak under another density at the satellite, with the X trace held where it is level. */
function withDensity(model: Forward, { trial, curves }: Fit, fnSatMhz: number): TrialProfile {
  const shapeAt = linearThrough(LEVELS, trial.shape);
  const ratio = topU({ ...trial, fnSatMhz }) / topU(trial);
  const shape = LEVELS.map((v) => shapeAt(v * ratio) + Math.log(ratio));
  const [x] = traceCurves(model, { ...trial, fnSatMhz, shape });
  const j = Math.round(HELD_AT * x.depthKm.length);
  const heldKm = linearThrough(curves[0].frequencyMhz, curves[0].depthKm)(x.frequencyMhz[j]);
  let gain = 0;
  for (let round = 0; round < 5; round++) {
    const partsKm = LEVELS.map(
      (v, k) => x.partsKm[j * LEVELS.length + k] * Math.exp(gain * v ** 4),
    );
    const slopeKm = sum(partsKm.map((km, k) => km * LEVELS[k] ** 4));
    gain += clamp((heldKm - sum(partsKm)) / slopeKm, -0.6, 0.6);
  }
  return { ...trial, fnSatMhz, shape: shape.map((value, k) => value + gain * LEVELS[k] ** 4) };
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
function underLedge(
  trial: TrialProfile,
  foF2Mhz: number,
  [ledgeShare, peakStretchKm]: number[],
): TrialProfile {
  const other = withPeak(trial, foF2Mhz, CHAPMAN_GROWTH);
  const top = topU(other);
  const ledge = Math.sqrt(2 * Math.log(foF2Mhz / (ledgeShare * trial.foF2Mhz)));
  const shape = LEVELS.map((v, k) => {
    const share = clamp((v * top - ledge) / LEDGE_U + 0.5, 0, 1);
    const below = Math.log(peakStretchKm * top) + CHAPMAN_GROWTH * v * top;
    return below + share * (other.shape[k] - below);
  });
  return { ...other, shape };
}

const criticalsMhz = (trial: TrialProfile, step: number, low: number, high: number): number[] =>
  multiplesOf(step, low, high)
    .map((change) => trial.foF2Mhz * Math.exp(change))
    .filter((mhz) => mhz > 1.3 * trial.fnSatMhz);

/** Peaks further on, for a trace that goes on past what was taken for its cusp. */
export function otherLedges(
  scene: Subject,
  model: Forward,
  trial: TrialProfile,
  count: number,
): TrialProfile[] {
  const fits = criticalsMhz(trial, 0.05, 0.05, 0.56)
    .flatMap((mhz) => LEDGES.slice(0, 2 * count).map((ledge) => underLedge(trial, mhz, ledge)))
    .map((other) => assess(scene, model, other, 4));
  return bestApart(fits, 'foF2Mhz', 0.07, 2 * count - 1);
}

/** A cusp is a small part of a trace, so it gets a scan of its own. That takes in O for X and X for O. */
export function otherPeaks(
  scene: Subject,
  model: Forward,
  trial: TrialProfile,
  count: number,
): TrialProfile[] {
  const fits = criticalsMhz(trial, 0.02, -0.26, 0.18)
    .flatMap((mhz) => PEAK_GROWTHS.map((growth) => withPeak(trial, mhz, growth)))
    .map((other) => assess(scene, model, other, 1.8));
  return bestApart(fits, 'foF2Mhz', 0.025, 2 + 2 * count);
}

/**
 * So does the start of a trace, where O or Z is easily taken for X. The likeliest density by the
 * spikes is always tried, and afresh too, since the shape fitted to a wrong start misleads.
 */
export function otherDensities(
  scene: Subject,
  model: Forward,
  lattice: Lattice,
  fit: Fit,
  count: number,
): TrialProfile[] {
  const { foF2Mhz, fnSatMhz } = fit.trial;
  const isOther = (mhz: number): boolean =>
    Math.abs(mhz / fnSatMhz - 1) > 0.04 && mhz > LEAST_FN_MHZ && mhz < foF2Mhz / 1.3;
  const [likeliest = 0, ...likely] = likelyDensitiesMhz(scene.spikes, scene.fhMhz).slice(0, 4);
  const steps = multiplesOf(0.07, -0.9, 1.6).map((change) => fnSatMhz * Math.exp(change));
  return [[likeliest], [...likely, ...steps]].flatMap((all) => {
    const densitiesMhz = all.filter(isOther);
    return [
      densitiesMhz.map((mhz) => assess(scene, model, withDensity(model, fit, mhz), 2.5)),
      densitiesMhz.flatMap((mhz) => lattice(foF2Mhz, mhz) ?? []),
    ].flatMap((starts) => bestApart(starts, 'fnSatMhz', 0.06, count));
  });
}
