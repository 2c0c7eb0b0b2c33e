import { sum } from '../../numerics/basics';
import type { RgbaImage } from '../../raster/image';
import type { Calibration } from '../calibration';
import { evidenceOf, type Evidence, type WeighedSpike } from './evidence';
import { spikesOf } from './find';
import { hangingOf } from './hanging';
import { stripOf } from './strip';
import {
  FH_TRIED,
  FN_TRIED,
  HARMONICS,
  PLASMA_LINES,
  weighPlasmas,
  chancesOfFh,
  withExpectedFh,
  type Chances,
  type Measured,
} from './weigh';

/** A value is given only where it has this chance of being right. */
const SURE = { fh: 0.9, fn: 0.95, thinFn: 0.9 };
/** Below this share of fH, fN's spike stands where no other resonance or trace could pass for it. */
const THIN_SHARE = 0.5;
/** Values this near each other are one answer: a share of the value, plus some MHz. */
const SAME = { fh: { share: 0.03, mhz: 0 }, fn: { share: 0.04, mhz: 0.04 } };
/** A line is a spike's where it lies within this many of the spike's sigma. */
const MATCH_SIGMAS = 2.5;
/** An error of the frequency axis does not average out over the harmonics. */
const LEAST_SIGMA_SHARE = 0.005;
/** The chance that the picture alone must give an fH which a hint then makes sure. */
const LEAST_UNAIDED_CHANCE = 0.1;
const LEAST_CANDIDATE_CHANCE = 0.02;
const MOST_CANDIDATES = 5;

export interface Candidate extends Measured {
  chance: number;
}

/** What the resonance spikes say of the plasma at the satellite. What is unsure is null. */
export interface Resonances {
  fh: Measured | null;
  /** From the spikes at fN and fT, or from the one that shows. */
  fn: Measured | null;
  /** The upper hybrid's spike, where it stands apart from fH's. */
  ft: Measured | null;
  /** Every fN that the spikes allow, the likeliest first, also where none is sure. */
  fnCandidates: Candidate[];
  spikes: WeighedSpike[];
}

/** The heaps of a distribution over rising values, the largest first. */
function candidatesOf(values: number[], chances: number[], same: typeof SAME.fn): Candidate[] {
  const left = [...chances];
  const found: Candidate[] = [];
  while (found.length < MOST_CANDIDATES) {
    const top = values[left.indexOf(Math.max(...left))];
    const near = values.flatMap((mhz, i) =>
      Math.abs(mhz - top) <= same.share * top + same.mhz ? [i] : [],
    );
    const chance = sum(near.map((i) => left[i]));
    if (!(chance >= LEAST_CANDIDATE_CHANCE)) break;
    const mhz = sum(near.map((i) => left[i] * values[i])) / chance;
    const variance = sum(near.map((i) => left[i] * (values[i] - mhz) ** 2)) / chance;
    found.push({ mhz, sigmaMhz: Math.hypot(Math.sqrt(variance), LEAST_SIGMA_SHARE * mhz), chance });
    for (const i of near) left[i] = 0;
  }
  return found.sort((a, b) => b.chance - a.chance);
}

const sureOf = (candidates: Candidate[], least: number): Measured | null =>
  candidates.length > 0 && candidates[0].chance >= least
    ? { mhz: candidates[0].mhz, sigmaMhz: candidates[0].sigmaMhz }
    : null;

function spikeOn({ spikes, spikeAt }: Evidence, mhz: number): WeighedSpike | null {
  const spike = spikes[spikeAt(mhz)] as WeighedSpike | undefined;
  return spike && Math.abs(spike.frequencyMhz - mhz) < MATCH_SIGMAS * spike.sigmaMhz ? spike : null;
}

/**
 * A hint chooses among the readings that the picture allows. It never outvotes a picture that is
 * sure alone, and never makes a reading out of clutter, or a wrong place would confirm itself.
 */
function settleFh(
  alone: Chances,
  expected?: Measured,
): { rows: Chances; likelyFh: Measured | null } {
  const candidates = (rows: Chances) => candidatesOf(FH_TRIED, chancesOfFh(rows), SAME.fh);
  const own = sureOf(candidates(alone), SURE.fh);
  if (!expected) return { rows: alone, likelyFh: own };
  const rows = withExpectedFh(alone, expected);
  const hinted = sureOf(candidates(rows), SURE.fh);
  const isHinted = (mhz: number) =>
    hinted !== null && Math.abs(mhz / hinted.mhz - 1) <= SAME.fh.share;
  if (own && !isHinted(own.mhz)) return { rows: alone, likelyFh: own };
  const unaided = sum(chancesOfFh(alone).filter((_, i) => isHinted(FH_TRIED[i])));
  return { rows, likelyFh: unaided >= LEAST_UNAIDED_CHANCE ? hinted : null };
}

/**
 * Measures fH, fN and fT on an upright ionogram. Each pair of fH and fN is weighed by the spikes
 * that it explains and those that it lacks. `expectedFh` settles which harmonic is which; spikes
 * that clearly say otherwise overrule it, and it is never given back as measured.
 */
export function measureResonances(
  image: RgbaImage,
  calibration: Calibration,
  expectedFh?: Measured,
): Resonances {
  const strip = stripOf(image, calibration);
  if (!strip) return { fh: null, fn: null, ft: null, fnCandidates: [], spikes: [] };
  const hanging = hangingOf(strip);
  const evidence = evidenceOf(strip, hanging, spikesOf(hanging, strip));
  const { rows, likelyFh } = settleFh(weighPlasmas(evidence), expectedFh);
  const ofFn = FN_TRIED.map((_, k) => rows.reduce((total, row) => total + (row?.[k] ?? 0), 0));
  const fnCandidates = candidatesOf(FN_TRIED, ofFn, SAME.fn);
  const fh = likelyFh && fromHarmonics(evidence, likelyFh.mhz);
  const isThin = likelyFh && (fnCandidates.at(0)?.mhz ?? NaN) < THIN_SHARE * likelyFh.mhz;
  const fn = likelyFh && sureOf(fnCandidates, isThin ? SURE.thinFn : SURE.fn);
  const hybrid = fn && spikeOn(evidence, PLASMA_LINES.upperHybrid.at(fn.mhz, likelyFh.mhz));
  const isApart = hybrid && hybrid !== spikeOn(evidence, likelyFh.mhz);
  const ft = isApart ? { mhz: hybrid.frequencyMhz, sigmaMhz: hybrid.sigmaMhz } : null;
  return { fh, fn, ft, fnCandidates, spikes: evidence.spikes };
}

/** The weighted mean of the harmonics that show, which owes nothing to an expected value. */
function fromHarmonics(evidence: Evidence, fhMhz: number): Measured | null {
  let [weights, total] = [0, 0];
  for (let n = 1; n <= HARMONICS.length; n++) {
    const spike = spikeOn(evidence, n * fhMhz);
    if (!spike || evidence.gain(evidence.spikeAt(n * fhMhz), n * fhMhz, HARMONICS[n - 1]) < 0)
      continue;
    const weight = (n / spike.sigmaMhz) ** 2;
    weights += weight;
    total += (weight * spike.frequencyMhz) / n;
  }
  if (weights === 0) return null;
  return { mhz: total / weights, sigmaMhz: Math.hypot(weights ** -0.5, LEAST_SIGMA_SHARE * fhMhz) };
}
