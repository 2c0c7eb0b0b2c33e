import { evenSteps } from '../../numerics/interpolate';
import { groupIndex } from '../../physics/groupIndex';
import type { FieldPath } from '../../physics/medium';
import { reflectionSign } from '../../physics/plasma';
import { COEFFICIENTS, ruleFor, SPANS, type Rule } from './quadrature';
import { topU } from './trial';
import type { TrialProfile } from './types';

const FIELD_STEPS = 64;
/** Room for one wave's group indices, at more nodes than any rule has. */
const indices = new Float64Array(32);

/** A forward model for thousands of trial profiles: good to a few km, and far quicker than exact. */
export interface Forward {
  rules: Rule[];
  altKm: number;
  fhMhz: number[];
  cos2Theta: number[];
}

export function forwardModel(field: FieldPath, altKm: number, levels = 36, nodes = 6): Forward {
  const depthsKm = evenSteps(0, altKm, FIELD_STEPS);
  const cos2Theta = field.cos2Theta(altKm / 2);
  return {
    rules: (['X', 'O'] as const).map((mode) => ruleFor(mode, cos2Theta, levels, nodes)),
    altKm,
    fhMhz: depthsKm.map(field.fhMhz),
    cos2Theta: depthsKm.map(field.cos2Theta),
  };
}

function tableAt(table: readonly number[], share: number): number {
  const at = Math.min(1, share) * (table.length - 1);
  const i = Math.min(table.length - 2, at | 0);
  return table[i] + (at - i) * (table[i + 1] - table[i]);
}

/** True depths at the spline's knots, from the peak up. */
function trueDepthsKm(stretchesKm: readonly number[]): number[] {
  const depthsKm = new Array<number>(SPANS + 1).fill(0);
  for (let i = SPANS - 1; i >= 0; i--) {
    const meanKm = (stretchesKm[i] + 4 * stretchesKm[i + 1] + stretchesKm[i + 2]) / 6;
    depthsKm[i] = depthsKm[i + 1] + meanKm / SPANS;
  }
  return depthsKm;
}

export const peakDepthKm = (shape: readonly number[]): number =>
  trueDepthsKm(shape.map(Math.exp))[0];

/** One mode's trace, from its cut-off toward its cusp. */
export interface Curve {
  mode: Rule['mode'];
  frequencyMhz: number[];
  depthKm: number[];
  /** Wave after wave, each coefficient's part of P′. With the field held, it is also ∂P′/∂shape. */
  partsKm: Float32Array;
}

export function traceCurves(model: Forward, trial: TrialProfile): Curve[] {
  const peak = trial.foF2Mhz ** 2;
  const decay = topU(trial) ** 2;
  const stretchesKm = trial.shape.map(Math.exp);
  const shares = trueDepthsKm(stretchesKm).map((z) => z / model.altKm);
  const fhByLevel = shares.map((share) => tableAt(model.fhMhz, share));
  const cos2ByLevel = shares.map((share) => tableAt(model.cos2Theta, share));

  return model.rules.map(({ mode, reflections, order, levels, weights }) => {
    const frequencyMhz = reflections.map((v) => {
      const half = (reflectionSign(mode) * tableAt(fhByLevel, v)) / 2;
      return Math.sqrt(peak * Math.exp(-decay * v * v) + half * half) - half;
    });
    const partsKm = new Float32Array(reflections.length * COEFFICIENTS);
    const depthKm = [0];
    for (let j = 1; j < reflections.length; j++) {
      const perF = 1 / frequencyMhz[j];
      const first = Math.floor(reflections[j] * SPANS);
      const at = j * COEFFICIENTS;
      for (let i = 0; i < order; i++) {
        const v = levels[j * order + i];
        const x = peak * perF * perF * Math.exp(-decay * v * v);
        const y = tableAt(fhByLevel, v) * perF;
        indices[i] = groupIndex(mode === 'O', x, y, tableAt(cos2ByLevel, v));
      }
      let totalKm = 0;
      for (let k = first; k < COEFFICIENTS; k++) {
        let part = 0;
        for (let i = 0; i < order; i++)
          part += indices[i] * weights[(j * order + i) * COEFFICIENTS + k];
        totalKm += partsKm[at + k] = part * stretchesKm[k];
      }
      depthKm.push(totalKm);
    }
    return { mode, frequencyMhz, depthKm, partsKm };
  });
}
