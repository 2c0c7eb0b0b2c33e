import { clamp, multiplesOf } from '../../numerics/basics';
import { forwardModel, peakDepthKm, traceCurves } from './forward';
import { COEFFICIENTS, levelOfCoefficient } from './quadrature';
import { spikeWorth, type Scene } from './scene';
import { likelyDensitiesMhz, spikeScore } from './spikes';
import type { TrialProfile } from './types';

const LEVELS = 18;
const CELL_KM = 10;
const BLUR_KM = 36;
const BLUR_COLUMNS = 5;
const MISS = 0.06;

/** In a Chapman layer ln |dz/du| grows by about this much for each unit of u = √[2 ln(foF2/fN)]. */
export const CHAPMAN_GROWTH = 0.68;

/** Departures from Chapman's layer: gain × v^power is added to ln |dz/dv|. */
const FORMS = [
  [-0.3, 1.5],
  [0.1, 1.5],
  [0.5, 1.5],
  [0.9, 1.5],
  [1.4, 1.5],
  [2, 1.5],
  [0.7, 4],
  [1.3, 4],
  [2, 3],
  [2.8, 3],
];
const USUAL_FORM = [0.6, 1.5];

const ladder = (low: number, high: number, step: number): number[] =>
  multiplesOf(step, Math.log(low), Math.log(high)).map(Math.exp);

/** How much echo lies near each place, above what its column holds anyway. */
function nearness({ edges, unitX, deepestKm }: Scene): { rows: number; cells: Float32Array } {
  const rows = Math.ceil(deepestKm / CELL_KM);
  const sharp = new Float32Array(edges.length * rows);
  for (const { x, depthKm, weight, support } of edges.flat()) {
    const worth = Math.sqrt(weight) * Math.min(1, 0.12 + 1.5 * support);
    const last = Math.min(rows - 1, (depthKm + BLUR_KM) / CELL_KM);
    for (let row = Math.max(0, Math.floor((depthKm - BLUR_KM) / CELL_KM)); row <= last; row++) {
      const miss = ((row + 0.5) * CELL_KM - depthKm) / BLUR_KM;
      const at = Math.floor(x) * rows + row;
      sharp[at] = Math.max(sharp[at], worth * (1 - miss * miss));
    }
  }
  const reach = Math.round(BLUR_COLUMNS * unitX);
  const cells = new Float32Array(sharp.length);
  const totals = new Float64Array(rows);
  for (let x = -reach; x < edges.length; x++) {
    let chance = 0;
    for (let row = 0; row < rows; row++) {
      if (x + reach < edges.length) totals[row] += sharp[(x + reach) * rows + row];
      if (x > reach) totals[row] -= sharp[(x - reach - 1) * rows + row];
      chance += totals[row] / rows;
    }
    for (let row = 0; x >= 0 && row < rows; row++) {
      cells[x * rows + row] = (totals[row] - chance) / (2 * reach + 1) - MISS;
    }
  }
  return { rows, cells };
}

function shapeOf(topU: number, [gain, power]: number[], depthKm: number): number[] {
  const shape = Array.from({ length: COEFFICIENTS }, (_, k) => {
    const v = levelOfCoefficient(k);
    return CHAPMAN_GROWTH * topU * v + gain * Math.max(0, v) ** power;
  });
  const shift = Math.log(depthKm / peakDepthKm(shape));
  return shape.map((value) => value + shift);
}

/**
 * Tries a lattice of foF2, density at the satellite, form and peak height against the edges, and
 * gives the best few that differ. With the field held fixed a trace is linear in dz/dv, so one
 * forward run serves every form and height.
 */
export function searchProfiles(scene: Scene, count: number): TrialProfile[] {
  const { altKm, frequency, edges, spikes, fhMhz } = scene;
  const model = forwardModel(scene.field, altKm, LEVELS, 5);
  const { rows, cells } = nearness(scene);
  const usualKm = Math.max(altKm - 310, altKm / 4);
  const peaksKm = multiplesOf(18, Math.max(30, altKm - 520), altKm - 200);
  const ratios = FORMS.map(([gain, power]) =>
    model.rules.map(({ level }) =>
      level.map((v) => Math.exp(gain * v ** power - USUAL_FORM[0] * v ** USUAL_FORM[1])),
    ),
  );
  // The shapes depend on foF2 and fN only through their ratio, and only gently.
  const families = new Map<number, { usual: number[]; scales: number[] }>();
  const familyAt = (topU: number): { usual: number[]; scales: number[] } => {
    const key = Math.round(20 * topU);
    const usual = families.get(key)?.usual ?? shapeOf(key / 20, USUAL_FORM, usualKm);
    const family = families.get(key) ?? {
      usual,
      scales: FORMS.map((form) => Math.exp(shapeOf(key / 20, form, 1)[0] - usual[0])),
    };
    families.set(key, family);
    return family;
  };

  const densitiesMhz =
    scene.fnSatMhz === undefined
      ? [...likelyDensitiesMhz(spikes, fhMhz).slice(0, 4), ...ladder(0.2, 7, 0.22)]
      : [scene.fnSatMhz];
  const criticalsMhz = ladder(1.2, clamp(1.3 * frequency.valueAt(edges.length), 2, 18), 0.04);
  const scores = new Float64Array(peaksKm.length);
  const found = [];
  for (const fnSatMhz of densitiesMhz) {
    const bonus = spikeWorth(scene) * spikeScore(spikes, fnSatMhz, fhMhz);
    for (const foF2Mhz of criticalsMhz) {
      if (foF2Mhz < 1.25 * fnSatMhz || foF2Mhz > 40 * fnSatMhz) continue;
      const topU = Math.sqrt(2 * Math.log(foF2Mhz / fnSatMhz));
      const { usual, scales } = familyAt(topU);
      const curves = traceCurves(model, { foF2Mhz, fnSatMhz, shape: usual });
      const columns = curves.map((curve) => curve.frequencyMhz.map(frequency.pxAt));
      const best = { score: -Infinity, foF2Mhz, fnSatMhz, topU, form: FORMS[0], peakKm: usualKm };
      for (let form = 0; form < FORMS.length; form++) {
        scores.fill(bonus);
        for (let m = 0; m < curves.length; m++) {
          const [{ rule, partsKm }, xs, ratio] = [curves[m], columns[m], ratios[form][m]];
          for (let j = 1; j < LEVELS; j++) {
            if (!(xs[j] >= 0 && xs[j] < edges.length)) continue;
            let perKm = 0;
            for (let i = j * rule.order; i < (j + 1) * rule.order; i++)
              perKm += partsKm[i] * ratio[i];
            perKm *= scales[form] / CELL_KM;
            const width = (xs[Math.min(LEVELS - 1, j + 1)] - xs[j - 1]) / 2 + 1;
            const column = (xs[j] | 0) * rows;
            for (let k = 0; k < peaksKm.length; k++) {
              const row = (perKm * peaksKm[k]) | 0;
              scores[k] += width * (row < rows ? cells[column + row] : -MISS);
            }
          }
        }
        for (let k = 0; k < peaksKm.length; k++) {
          if (scores[k] <= best.score) continue;
          best.score = scores[k];
          best.form = FORMS[form];
          best.peakKm = peaksKm[k];
        }
      }
      found.push(best);
    }
  }

  const chosen: TrialProfile[] = [];
  for (const { foF2Mhz, fnSatMhz, topU, form, peakKm } of found.sort((a, b) => b.score - a.score)) {
    const alike = chosen.filter((other) => Math.abs(Math.log(other.foF2Mhz / foF2Mhz)) < 0.05);
    const same = alike.some((other) => Math.abs(Math.log(other.fnSatMhz / fnSatMhz)) < 0.2);
    if (same || alike.length >= 3) continue;
    if (chosen.push({ foF2Mhz, fnSatMhz, shape: shapeOf(topU, form, peakKm) }) === count) break;
  }
  return chosen;
}
