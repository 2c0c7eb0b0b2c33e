import { evenSteps } from '../../numerics/interpolate';
import { groupIndex } from '../../physics/groupIndex';
import type { FieldPath } from '../../physics/medium';
import { reflectionSign } from '../../physics/plasma';
import { COEFFICIENTS, nodesAt, ruleFor, type Nodes, type Rule } from './quadrature';
import type { TrialProfile } from './types';

const STEPS = 36;
const MIDDLES = nodesAt(Array.from({ length: STEPS }, (_, i) => (i + 0.5) / STEPS));
const FIELD_STEPS = 64;

/** A forward model for thousands of trial profiles: good to a few km, and far quicker than exact. */
export interface Forward {
  rules: Rule[];
  altKm: number;
  fhMhz: number[];
  cos2Theta: number[];
}

export function forwardModel(
  field: FieldPath,
  altKm: number,
  levels: number,
  nodes: number,
): Forward {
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

/** |dz/dv| at a node. */
function stretchKm({ first, basis }: Nodes, i: number, shape: readonly number[]): number {
  const k = first[i];
  return Math.exp(
    basis[3 * i] * shape[k] + basis[3 * i + 1] * shape[k + 1] + basis[3 * i + 2] * shape[k + 2],
  );
}

/** True depths at even levels, from the peak up. */
function trueDepthsKm(shape: readonly number[]): number[] {
  const depthsKm = new Array<number>(STEPS + 1).fill(0);
  for (let i = STEPS - 1; i >= 0; i--) {
    depthsKm[i] = depthsKm[i + 1] + stretchKm(MIDDLES, i, shape) / STEPS;
  }
  return depthsKm;
}

export const peakDepthKm = (shape: readonly number[]): number => trueDepthsKm(shape)[0];

/** One mode's trace, from its cut-off toward its cusp. */
export interface Curve {
  rule: Rule;
  frequencyMhz: number[];
  depthKm: number[];
  /** Each node's part of its wave's virtual depth. */
  partsKm: number[];
}

export function traceCurves(model: Forward, trial: TrialProfile): Curve[] {
  const { foF2Mhz, fnSatMhz, shape } = trial;
  const decay = 2 * Math.log(foF2Mhz / fnSatMhz);
  const shares = trueDepthsKm(shape).map((z) => z / model.altKm);
  const fhByLevel = shares.map((share) => tableAt(model.fhMhz, share));
  const cos2ByLevel = shares.map((share) => tableAt(model.cos2Theta, share));

  return model.rules.map((rule) => {
    const curve: Curve = { rule, frequencyMhz: [], depthKm: [], partsKm: [] };
    const ordinary = rule.mode === 'O';
    for (let j = 0; j < rule.reflections.length; j++) {
      const v = rule.reflections[j];
      const half = (reflectionSign(rule.mode) * tableAt(fhByLevel, v)) / 2;
      const f = Math.sqrt(foF2Mhz * foF2Mhz * Math.exp(-decay * v * v) + half * half) - half;
      const peakX = (foF2Mhz * foF2Mhz) / (f * f);
      let depthKm = 0;
      for (let i = j * rule.order; i < (j + 1) * rule.order; i++) {
        const level = rule.level[i];
        const x = peakX * Math.exp(-decay * level * level);
        const y = tableAt(fhByLevel, level) / f;
        const index = j === 0 ? 0 : groupIndex(ordinary, x, y, tableAt(cos2ByLevel, level));
        const partKm = index * rule.weight[i] * stretchKm(rule, i, shape);
        curve.partsKm.push(partKm);
        depthKm += partKm;
      }
      curve.frequencyMhz.push(f);
      curve.depthKm.push(depthKm);
    }
    return curve;
  });
}

/** ∂P′/∂(each coefficient), wave after wave, leaving out the small effect of the field moving. */
export function depthGradients({ rule, partsKm }: Curve): Float64Array {
  const gradients = new Float64Array(rule.reflections.length * COEFFICIENTS);
  for (let i = 0; i < partsKm.length; i++) {
    const at = Math.floor(i / rule.order) * COEFFICIENTS + rule.first[i];
    for (let k = 0; k < 3; k++) gradients[at + k] += partsKm[i] * rule.basis[3 * i + k];
  }
  return gradients;
}
