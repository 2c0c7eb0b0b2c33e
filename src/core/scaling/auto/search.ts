import { clamp, multiplesOf } from '../../numerics/basics';
import { evenSteps } from '../../numerics/interpolate';
import { forwardModel, peakDepthKm, traceCurves, type Curve } from './forward';
import { CELL_KM, MISS, nearness, type Nearness } from './nearness';
import { COEFFICIENT_LEVELS, COEFFICIENTS } from './quadrature';
import { spikeWorth, type Scene } from './scene';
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
  top: number;
  usual: number[];
  ratios: number[][];
}

function familyOf(top: number, usualKm: number): Family {
  const usual = shapeOf(top, USUAL_FORM, usualKm);
  const ratios = FORMS.map((form) => shapeOf(top, form, 1).map((c, k) => Math.exp(c - usual[k])));
  return { top, usual, ratios };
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

/**
 * Tries a lattice of foF2, density at the satellite, form and peak height against the edges, and
 * gives the best few that differ. With the field held a trace is linear in dz/dv, so one forward
 * run serves every form and height.
 */
export function searchProfiles(scene: Scene, count: number): TrialProfile[] {
  const { altKm, frequency, edges, spikes, fhMhz } = scene;
  const model = forwardModel(scene.field, altKm, LEVELS, NODES);
  const near = nearness(scene);
  const peaksKm = multiplesOf(20, Math.max(30, altKm - 520), altKm - 200);
  const families = evenSteps(0, 3, 30).map((top) =>
    familyOf(top, Math.max(altKm - 310, altKm / 4)),
  );
  const densitiesMhz =
    scene.fnSatMhz === undefined
      ? [...likelyDensitiesMhz(spikes, fhMhz).slice(0, 4), ...ladder(0.2, 7, 0.26)]
      : [scene.fnSatMhz];
  const criticalsMhz = ladder(1.2, clamp(1.3 * frequency.valueAt(edges.length), 2, 18), 0.065);

  const scores = new Float64Array(peaksKm.length);
  const found = densitiesMhz.flatMap((fnSatMhz) => {
    const bonus = spikeWorth(scene) * spikeScore(spikes, fnSatMhz, fhMhz);
    const possible = criticalsMhz.filter((mhz) => mhz > 1.25 * fnSatMhz && mhz < 45 * fnSatMhz);
    return possible.map((foF2Mhz) => {
      const { top, usual, ratios } = families[Math.round(10 * topU({ foF2Mhz, fnSatMhz }))];
      const curves = traceCurves(model, { foF2Mhz, fnSatMhz, shape: usual });
      const columns = curves.map((curve) => curve.frequencyMhz.map(frequency.pxAt));
      let best = { score: -Infinity, form: 0, peak: 0 };
      ratios.forEach((ratio, form) => {
        scores.fill(bonus);
        for (let c = 0; c < 2; c++) addScores(scores, peaksKm, near, curves[c], columns[c], ratio);
        for (let peak = 0; peak < scores.length; peak++) {
          if (scores[peak] > best.score) best = { score: scores[peak], form, peak };
        }
      });
      return { foF2Mhz, fnSatMhz, top, best };
    });
  });

  const chosen: TrialProfile[] = [];
  for (const { foF2Mhz, fnSatMhz, top, best } of found.sort(
    (a, b) => b.best.score - a.best.score,
  )) {
    if (chosen.length === count || best.score === -Infinity) break;
    const gaps = chosen.map((other) => ({
      peak: Math.abs(Math.log(other.foF2Mhz / foF2Mhz)),
      density: Math.abs(Math.log(other.fnSatMhz / fnSatMhz)),
    }));
    const crowded =
      gaps.some(({ peak, density }) => peak < 0.1 && density < 0.1) ||
      gaps.filter(({ density }) => density < 0.01).length >= 3;
    if (crowded) continue;
    chosen.push({ foF2Mhz, fnSatMhz, shape: shapeOf(top, FORMS[best.form], peaksKm[best.peak]) });
  }
  return chosen;
}
