/** Draws a profile's curves onto the edges, by Gauss–Newton steps on the evidence. */
import { clamp, sum } from '../../numerics/basics';
import { Cholesky } from '../../numerics/cholesky';
import { cutoffMhz } from '../../physics/plasma';
import { evidenceFor, type Crossing, type Evidence } from './evidence';
import { CRITICAL, expectations, GROUND, START, UNKNOWNS, type Expectation } from './expected';
import { curvesOf, PARTS, type Curve } from './forward';
import type { Subject } from './subject';
import { descentOf, LAYERS } from './trial';
import type { TrialProfile } from './types';

const NUDGE = 1e-3;
/** The most that one step changes a layer's ln thickness, ln foF2 and ln fN at the satellite. */
const STRIDE = { layer: 0.5, critical: 0.04, start: 0.08 };
/** A profile keeps at least this ratio of foF2 to fN at the satellite. */
const LEAST_RISE = 1.1;

export interface Fit extends Evidence {
  trial: TrialProfile;
  curves: Curve[];
  expected: Expectation[];
}

/** fN at the deepest reflection that shows. */
export function deepestMhz({ shown, curves }: Fit): number {
  const along = Math.max(...shown.slice(0, 2).map((seen) => seen.at(-1)?.along ?? 0));
  const [j, fnsMhz] = [Math.floor(along), curves[1].frequenciesMhz];
  return fnsMhz[j] + (along - j) * (fnsMhz[j + 1] - fnsMhz[j]);
}

function assess(subject: Subject, trial: TrialProfile, slack = 1): Fit {
  const curves = curvesOf(subject.medium, trial);
  const evidence = evidenceFor(subject, curves, slack);
  const expected = expectations(subject, trial);
  const cost = sum(expected.map((one) => one.cost));
  return { ...evidence, trial, curves, expected, score: evidence.score - cost || 0 };
}

/** For each wave of each curve, how its column and its row move with each unknown. */
function movesOf(subject: Subject, { trial, curves }: Fit, held: readonly number[]) {
  const { medium, frequency, depth } = subject;
  const nudged = [
    { ...trial, foF2Mhz: trial.foF2Mhz * (1 + NUDGE) },
    { ...trial, fnSatMhz: trial.fnSatMhz * (1 + NUDGE), ground: undefined },
  ].map((other, n) => (held.includes(CRITICAL + n) ? [] : curvesOf(medium, other)));
  const { fnsMhz, depthsKm: z } = descentOf(trial);
  return curves.map(({ mode, frequenciesMhz, depthsKm, partsKm }, c) => {
    const [xs, ys] = [0, 1].map(() => new Float32Array(depthsKm.length * UNKNOWNS));
    frequenciesMhz.forEach((mhz, j) => {
      const at = j * UNKNOWNS;
      const perMhz = (frequency.pxAt(mhz + NUDGE) - frequency.pxAt(mhz)) / NUDGE;
      const perKm = depth.pxAt(depthsKm[j] + 1) - depth.pxAt(depthsKm[j]);
      for (let k = 0; k < PARTS; k++) ys[at + k] = perKm * partsKm[j * PARTS + k];
      if (mode.startsWith('G')) ys[at + GROUND] = perKm;
      if (mode === 'X') {
        // A deeper reflection is in a stronger field.
        const mhzPerKm = cutoffMhz(mode, fnsMhz[j], medium.fhMhz(z[j] + 1)) - mhz;
        for (let k = 0; k < j; k++) xs[at + k] = perMhz * mhzPerKm * (z[k + 1] - z[k]);
      }
      nudged.forEach((others, n) => {
        if (c >= others.length) return;
        xs[at + CRITICAL + n] = (perMhz * (others[c].frequenciesMhz[j] - mhz)) / NUDGE;
        ys[at + CRITICAL + n] = (perKm * (others[c].depthsKm[j] - depthsKm[j])) / NUDGE;
      });
    });
    return { xs, ys };
  });
}

/** The edges between two waves of a curve amount to two equations: their mean, and their slope. */
function bySegment(shown: readonly Crossing[]) {
  const sums: Record<'j' | 'slope' | 'weight' | 't' | 'tt' | 'miss' | 'tMiss', number>[] = [];
  for (const { edge, along, slope, gain, gate, miss } of shown) {
    if (!edge) continue;
    const j = Math.floor(along);
    if (sums.at(-1)?.j !== j) sums.push({ j, slope, weight: 0, t: 0, tt: 0, miss: 0, tMiss: 0 });
    // The biweight's own weight, which makes the step climb the evidence.
    const weight = (4 * gain) / (gate * gate - miss * miss);
    const [total, t] = [sums[sums.length - 1], along - j];
    total.weight += weight;
    total.t += weight * t;
    total.tt += weight * t * t;
    total.miss += weight * miss;
    total.tMiss += weight * t * miss;
  }
  return sums;
}

/** The normal equations for a step from a fit, by rows and with only the lower triangle filled. */
function normalEquations(subject: Subject, fit: Fit, held: readonly number[]) {
  const matrix = new Float64Array(UNKNOWNS * UNKNOWNS);
  const right = new Float64Array(UNKNOWNS);
  const row = new Float64Array(UNKNOWNS);
  const add = (miss: number, weight: number): void => {
    for (let i = 0; i < UNKNOWNS; i++) {
      if (row[i] === 0) continue;
      const factor = weight * row[i];
      right[i] += factor * miss;
      for (let k = 0; k <= i; k++) matrix[i * UNKNOWNS + k] += factor * row[k];
    }
  };
  movesOf(subject, fit, held).forEach(({ xs, ys }, c) => {
    for (const { j, slope, weight, t, tt, miss, tMiss } of bySegment(fit.shown[c])) {
      const fillRow = (first: number, second: number): void => {
        for (let k = 0, a = j * UNKNOWNS, b = a + UNKNOWNS; k < UNKNOWNS; k++, a++, b++)
          row[k] = first * (ys[a] - slope * xs[a]) + second * (ys[b] - slope * xs[b]);
      };
      const middle = t / weight;
      fillRow(1 - middle, middle);
      add(miss / weight, weight);
      const spread = tt - t * middle;
      if (!(spread > 1e-9)) continue;
      fillRow(-1, 1);
      add((tMiss - middle * miss) / spread, spread);
    }
  });
  for (const { terms, miss } of fit.expected) {
    row.fill(0);
    for (const [unknown, factor] of terms) row[unknown] = factor;
    add(miss, 1);
  }
  return { matrix, right };
}

const strideOf = (unknown: number): number =>
  unknown < CRITICAL ? STRIDE.layer : [STRIDE.critical, STRIDE.start, 100][unknown - CRITICAL];

function step(subject: Subject, fit: Fit, held: readonly number[]): TrialProfile {
  const { trial } = fit;
  const { matrix, right } = normalEquations(subject, fit, held);
  for (let i = 0; i < UNKNOWNS; i++) matrix[i * (UNKNOWNS + 1)] += strideOf(i) ** -2;
  for (const i of held) matrix[i * (UNKNOWNS + 1)] = Number.MAX_SAFE_INTEGER;
  const change = Cholesky.of(matrix, UNKNOWNS)?.solve(right);
  const largest = change?.reduce((most, c, i) => Math.max(most, Math.abs(c) / strideOf(i)), 1);
  if (!change || !largest || !Number.isFinite(largest)) return trial;
  const grown = (value: number, unknown: number): number =>
    value * Math.exp(change[unknown] / largest);
  const foF2Mhz = grown(trial.foF2Mhz, CRITICAL);
  return {
    foF2Mhz,
    fnSatMhz: clamp(grown(trial.fnSatMhz, START), 0, foF2Mhz / LEAST_RISE),
    shape: trial.shape.map((value, k) => value + change[k] / largest),
    ground: trial.ground && {
      widthsKm: trial.ground.widthsKm.map((km, i) => grown(km, LAYERS + i)),
      depthKm: trial.ground.depthKm + change[GROUND] / largest,
    },
  };
}

/**
 * A step for each width of the gates. Gives the best fit met at their own width. `held` may name
 * `CRITICAL` and `START`, which then stay, and cost no time.
 */
export function refine(
  subject: Subject,
  start: TrialProfile,
  slacks: readonly number[],
  held: readonly number[] = [],
): Fit {
  let [trial, best] = [start, null as Fit | null];
  for (const slack of slacks) {
    const fit = assess(subject, trial, slack);
    if (slack === 1 && (!best || fit.score > best.score)) best = fit;
    trial = step(subject, fit, held);
  }
  const last = assess(subject, trial);
  return best && best.score > last.score ? best : last;
}
