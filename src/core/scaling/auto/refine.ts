import { CholeskyDecomposition, Matrix } from 'ml-matrix';
import { clamp } from '../../numerics/basics';
import { upperHybridMhz } from '../../physics/plasma';
import { peakDepthKm, traceCurves, type Curve, type Forward } from './forward';
import { matchEdges, matchScore, type Match } from './match';
import { COEFFICIENTS, SPANS } from './quadrature';
import { spikeWorth, type Subject } from './subject';
import { resonancesAt, spikeScore } from './spikes';
import { CHAPMAN_GROWTH, topU } from './trial';
import type { TrialProfile } from './types';

/** The unknowns are the shape's coefficients, and then ln foF2 and ln fN at the satellite. */
const CRITICAL = COEFFICIENTS;
const DENSITY = COEFFICIENTS + 1;
const UNKNOWNS = COEFFICIENTS + 2;
const NUDGE = 1e-4;

export interface Fit {
  trial: TrialProfile;
  curves: Curve[];
  matches: Match[];
  /** In columns of clear echo. */
  score: number;
}

/** One linear equation, already divided by its error: Σ terms × change = miss. */
interface Equation {
  terms: [unknown: number, factor: number][];
  miss: number;
}

/** What is expected of any topside: a rounded peak, and a smooth fall above it. */
function expectations({ foF2Mhz, fnSatMhz, shape }: TrialProfile): Equation[] {
  const top = topU({ foF2Mhz, fnSatMhz });
  const equation = (first: number, factors: number[], target: number, error: number): Equation => ({
    terms: factors.map((factor, i) => [first + i, factor / error]),
    miss: factors.reduce((left, factor, i) => left - factor * shape[first + i], target) / error,
  });
  const perU = top / SPANS;
  const bends = Array.from({ length: SPANS }, (_, k) => {
    const usual = clamp(0.2 * ((k + 0.5) * perU) ** 3, 0.01, 0.16);
    // Huber's weight: a ledge bends a profile far more than is usual.
    const bend = Math.abs(shape[k] - 2 * shape[k + 1] + shape[k + 2]);
    return equation(k, [1, -2, 1], 0, Math.sqrt(usual * Math.max(usual, bend / 1.5)));
  });

  return [
    ...bends,
    equation(0, [-1, 1], 1.2 * CHAPMAN_GROWTH * perU, 0.5 * perU),
    equation(0, [0.5, 0.5], Math.log(110 * top), 0.5),
  ];
}

function densityMarks(scene: Subject, { fnSatMhz }: TrialProfile): Equation[] {
  if (scene.fnSatMhz !== undefined) {
    return [{ terms: [[DENSITY, 100]], miss: 100 * Math.log(scene.fnSatMhz / fnSatMhz) }];
  }
  return resonancesAt(scene.spikes, fnSatMhz, scene.fhMhz).map((spike) => {
    const mhz = spike.kind === 'plasma' ? fnSatMhz : upperHybridMhz(fnSatMhz, scene.fhMhz);
    const factor = (3 * Math.sqrt(spike.weight)) / spike.toleranceMhz;
    const terms: Equation['terms'] = [[DENSITY, (factor * fnSatMhz ** 2) / mhz]];
    return { terms, miss: factor * (spike.frequencyMhz - mhz) };
  });
}

/** The matches between two waves of a curve amount to two equations: their mean, and their slope. */
function bySegment(matches: readonly Match[]) {
  const sums: ({ match: Match } & Record<'weight' | 't' | 'tt' | 'miss' | 'tMiss', number>)[] = [];
  for (const match of matches) {
    const { curve, along, weight, miss } = match;
    const j = Math.floor(along);
    const t = along - j;
    const sum = (sums[2 * j + curve] ??= { match, weight: 0, t: 0, tt: 0, miss: 0, tMiss: 0 });
    sum.weight += weight;
    sum.t += weight * t;
    sum.tt += weight * t * t;
    sum.miss += weight * miss;
    sum.tMiss += weight * t * miss;
  }
  return sums.flat();
}

/** One damped Gauss–Newton step toward the matched edges. */
function step(scene: Subject, model: Forward, fit: Fit, slack: number): TrialProfile {
  const { trial, curves, matches } = fit;
  const nudged = [
    { ...trial, foF2Mhz: trial.foF2Mhz * (1 + NUDGE) },
    { ...trial, fnSatMhz: trial.fnSatMhz * (1 + NUDGE) },
  ].map((other) => traceCurves(model, other));
  const { pxAt } = scene.frequency;
  const moves = curves.map((curve, c) => ({
    byShape: curve.partsKm,
    x: nudged.map((n) => n[c].frequencyMhz.map((f, j) => pxAt(f) - pxAt(curve.frequencyMhz[j]))),
    km: nudged.map((n) => n[c].depthKm.map((km, j) => km - curve.depthKm[j])),
  }));

  const normal = Array.from({ length: UNKNOWNS }, () => new Float64Array(UNKNOWNS));
  const right = new Array<number>(UNKNOWNS).fill(0);
  const row = new Float64Array(UNKNOWNS);
  const add = (miss: number, weight: number): void => {
    for (let i = 0; i < UNKNOWNS; i++) {
      if (row[i] === 0) continue;
      const [factor, line] = [weight * row[i], normal[i]];
      right[i] += factor * miss;
      for (let k = 0; k <= i; k++) line[k] += factor * row[k];
    }
  };
  /** The equation for `first` times a wave's change and `second` times the next one's. */
  const fillRow = (
    { curve, along, normalX, normalKm }: Match,
    first: number,
    second: number,
  ): void => {
    const { byShape, x, km } = moves[curve];
    const j = Math.floor(along);
    for (let k = 0, at = j * COEFFICIENTS; k < COEFFICIENTS; k++, at++) {
      row[k] = normalKm * (first * byShape[at] + second * byShape[at + COEFFICIENTS]);
    }
    for (let k = 0; k < 2; k++) {
      const across = normalX * (first * x[k][j] + second * x[k][j + 1]);
      row[CRITICAL + k] = (across + normalKm * (first * km[k][j] + second * km[k][j + 1])) / NUDGE;
    }
  };
  const scale = 1 / (scene.unitX * slack * slack);
  for (const { match, weight, t, tt, miss, tMiss } of bySegment(matches)) {
    const middle = t / weight;
    fillRow(match, 1 - middle, middle);
    add(miss / weight, scale * weight);
    const spread = tt - t * middle;
    if (spread < 1e-6) continue;
    fillRow(match, -1, 1);
    add((tMiss - middle * miss) / spread, scale * spread);
  }
  for (const { terms, miss } of [...expectations(trial), ...densityMarks(scene, trial)]) {
    row.fill(0);
    for (const [unknown, factor] of terms) row[unknown] = factor;
    add(miss, 1);
  }
  normal.forEach((line, i) => {
    line[i] += i < COEFFICIENTS ? 2 : i === CRITICAL ? 400 : 100;
    for (let k = 0; k < i; k++) normal[k][i] = line[k];
  });

  if (!normal.every((line) => line.every(Number.isFinite))) return trial;
  const change = new CholeskyDecomposition(normal).solve(Matrix.columnVector(right)).to1DArray();
  const largest = Math.max(...change.map((c, i) => Math.abs(c) * (i < COEFFICIENTS ? 2 : 8)));
  if (!Number.isFinite(largest)) return trial;
  const share = 1 / Math.max(1, largest);
  const foF2Mhz = trial.foF2Mhz * Math.exp(share * change[CRITICAL]);
  return {
    foF2Mhz,
    fnSatMhz: clamp(trial.fnSatMhz * Math.exp(share * change[DENSITY]), 0.05, foF2Mhz / 1.1),
    shape: trial.shape.map((value, k) => value + share * change[k]),
  };
}

export function assess(scene: Subject, model: Forward, trial: TrialProfile, slack: number): Fit {
  const curves = traceCurves(model, trial);
  const matches = matchEdges(scene, curves, slack);
  const roughness = expectations(trial).reduce((total, { miss }) => total + miss * miss, 0);
  const heightKm = scene.altKm - peakDepthKm(trial.shape);
  const oddness = (Math.max(0, 210 - heightKm, heightKm - 500) / 15) ** 2;
  const score =
    matchScore(scene, curves, matches) +
    spikeWorth(scene) * spikeScore(scene.spikes, trial.fnSatMhz, scene.fhMhz) -
    0.5 * scene.unitX * (roughness + oddness);
  return { trial, curves, matches, score };
}

/** Draws a profile's traces onto the edges, a step for each gate, and scores it at the narrowest. */
export function refine(
  scene: Subject,
  model: Forward,
  start: TrialProfile,
  slacks: readonly number[],
): Fit {
  let trial = start;
  for (const slack of slacks) trial = step(scene, model, assess(scene, model, trial, slack), slack);
  return assess(scene, model, trial, 1);
}
