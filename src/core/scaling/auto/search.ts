import { clamp, multiplesOf } from '../../numerics/basics';
import { evenSteps } from '../../numerics/interpolate';
import { forwardModel, peakDepthKm, traceCurves, type Curve } from './forward';
import { CELL_KM, MISS, nearness, type Nearness } from './nearness';
import { COEFFICIENT_LEVELS, COEFFICIENTS } from './quadrature';
import { spikeWorth, type Subject } from './subject';
import { likelyDensitiesMhz, spikeScore } from './spikes';
import { CHAPMAN_GROWTH, topU } from './trial';
import type { TrialProfile } from './types';

const LEVELS = 17;
const NODES = 4;

/** Departures from Chapman's layer, as [gain, power]: gain × v^power is added to the shape. */
// prettier-ignore
const FORMS = [
  [-0.3, 1.5], [0.1, 1.5], [0.5, 1.5], [0.9, 1.5], [1.4, 1.5], [2, 1.5],
  [-0.7, 4], [0.7, 4], [1.3, 4], [2, 3], [2.8, 3],
];
const USUAL_FORM = [0.5, 1.5];

const ladder = (low: number, high: number, step: number): number[] =>
  multiplesOf(step, Math.log(low), Math.log(high)).map(Math.exp);

function shapeOf(top: number, [gain, power]: number[], peakKm: number): number[] {
  const shape = COEFFICIENT_LEVELS.map(
    (v) => CHAPMAN_GROWTH * top * v + gain * Math.max(0, v) ** power,
  );
  const shift = Math.log(peakKm / peakDepthKm(shape));
  return shape.map((value) => value + shift);
}

/** A usual shape, and each form's coefficients as multiples of it, for a peak 1 km down. */
interface Family {
  usual: number[];
  ratios: number[][];
}

function familyOf(top: number, usualKm: number): Family {
  const usual = shapeOf(top, USUAL_FORM, usualKm);
  const ratios = FORMS.map((form) => shapeOf(top, form, 1).map((c, k) => Math.exp(c - usual[k])));
  return { usual, ratios };
}

/** Adds to each peak depth's score the echo along one curve, reshaped by `ratio`. */
function addScores(
  scores: Float64Array,
  peaksKm: readonly number[],
  { rows, cells }: Nearness,
  { partsKm }: Curve,
  xs: readonly number[],
  ratio: readonly number[],
): void {
  for (let j = 1; j < LEVELS; j++) {
    const column = Math.floor(xs[j]) * rows;
    if (!(column >= 0 && column < cells.length)) continue;
    let perKm = 0;
    for (let k = 0; k < COEFFICIENTS; k++) perKm += partsKm[j * COEFFICIENTS + k] * ratio[k];
    perKm = Math.abs(perKm) / CELL_KM;
    const width = (xs[Math.min(LEVELS - 1, j + 1)] - xs[j - 1]) / 2 + 1;
    for (let k = 0; k < peaksKm.length; k++) {
      const row = (perKm * peaksKm[k]) | 0;
      scores[k] += width * (row < rows ? cells[column + row] : -MISS);
    }
  }
}

export interface Start {
  trial: TrialProfile;
  score: number;
}

/** The form and peak height that best suit a foF2 and a density at the satellite. */
export type Lattice = (foF2Mhz: number, fnSatMhz: number) => Start | null;

/** With the field held a trace is linear in dz/dv, so one forward run serves every form and height. */
export function latticeOf(scene: Subject): Lattice {
  const { altKm, frequency, spikes, fhMhz } = scene;
  const model = forwardModel(scene.field, altKm, LEVELS, NODES);
  const near = nearness(scene);
  const peaksKm = multiplesOf(20, Math.max(30, altKm - 520), altKm - 200);
  const families = evenSteps(0, 3, 30).map((top) =>
    familyOf(top, Math.max(altKm - 310, altKm / 4)),
  );
  const scores = new Float64Array(peaksKm.length);

  return (foF2Mhz, fnSatMhz) => {
    if (!(foF2Mhz > 1.25 * fnSatMhz && foF2Mhz < 45 * fnSatMhz)) return null;
    const { usual, ratios } = families[Math.round(10 * topU({ foF2Mhz, fnSatMhz }))];
    const curves = traceCurves(model, { foF2Mhz, fnSatMhz, shape: usual });
    const columns = curves.map((curve) => curve.frequencyMhz.map(frequency.pxAt));
    let [score, form, peak] = [-Infinity, 0, 0];
    for (let i = 0; i < ratios.length; i++) {
      scores.fill(0);
      for (let c = 0; c < 2; c++)
        addScores(scores, peaksKm, near, curves[c], columns[c], ratios[i]);
      for (let k = 0; k < scores.length; k++) {
        if (scores[k] > score) [score, form, peak] = [scores[k], i, k];
      }
    }
    if (score === -Infinity) return null;
    const shape = usual.map((value, k) => value + Math.log(ratios[form][k] * peaksKm[peak]));
    return {
      trial: { foF2Mhz, fnSatMhz, shape },
      score: score + spikeWorth(scene) * spikeScore(spikes, fnSatMhz, fhMhz),
    };
  };
}

/** Tries a lattice of foF2 and density at the satellite, and gives the best few that differ. */
export function searchProfiles(scene: Subject, lattice: Lattice, count: number): TrialProfile[] {
  const { frequency, edges, spikes, fhMhz } = scene;
  const densitiesMhz =
    scene.fnSatMhz === undefined
      ? [...likelyDensitiesMhz(spikes, fhMhz).slice(0, 4), ...ladder(0.15, 7, 0.33)]
      : [scene.fnSatMhz];
  const criticalsMhz = ladder(1.2, clamp(1.3 * frequency.valueAt(edges.length), 2, 18), 0.065);
  const found = densitiesMhz.flatMap((fnSatMhz) =>
    criticalsMhz.flatMap((foF2Mhz) => lattice(foF2Mhz, fnSatMhz) ?? []),
  );

  const chosen: TrialProfile[] = [];
  for (const { trial } of found.sort((a, b) => b.score - a.score)) {
    const gaps = chosen.map((other) => ({
      peak: Math.abs(Math.log(other.foF2Mhz / trial.foF2Mhz)),
      density: Math.abs(Math.log(other.fnSatMhz / trial.fnSatMhz)),
    }));
    const crowded =
      gaps.some(({ peak, density }) => peak < 0.1 && density < 0.1) ||
      gaps.filter(({ density }) => density < 0.01).length >= 3;
    if (!crowded && chosen.push(trial) === count) break;
  }
  return chosen;
}
