/** The traces and ground echoes of a trial profile. */
import { evenSteps } from '../../numerics/interpolate';
import { cutoffMhz } from '../../physics/plasma';
import { boundaryAt, meanIndex, type Boundary, type Medium } from './layers';
import { descentOf, LAYERS, MIDDLES, peakDepthKm, topU } from './trial';
import type { GroundPath, TrialProfile } from './types';

/** Ground echoes are worked out at these shares above the critical frequency. */
const GROUND_EXCESSES = evenSteps(Math.log(0.004), Math.log(5), 17).map(Math.exp);
/** The bottomside's boundaries in u: its inner and outer parts, with as many layers each. */
const BOTTOMSIDE_U = [0, 0.05, 0.12, 0.25, 0.45, 0.7, 0.9, 1.1, 1.4, 1.8, 2.5];
/** The parts of a delay: one for each layer, and then the bottomside's two. */
export const PARTS = LAYERS + 2;

export interface Curve {
  mode: 'X' | 'O' | 'GX' | 'GO';
  /** A trace has a wave for each boundary but the peak, from its cut-off on. */
  frequenciesMhz: number[];
  depthsKm: number[];
  /** Wave after wave, each part of its delay. With the field held, it is also ∂P′/∂ ln thickness. */
  partsKm: Float32Array;
}

/** A slice of plasma, and the part of a delay that it counts toward. */
interface Layer {
  top: Boundary;
  bottom: Boundary;
  middleFn2: number;
  km: number;
  part: number;
}

const fnAt = (foF2Mhz: number, u: number): number => foF2Mhz * Math.exp(-0.5 * u * u);

function topsideLayers(medium: Medium, trial: TrialProfile): Layer[] {
  const { fnsMhz, depthsKm: z } = descentOf(trial);
  const bounds = fnsMhz.map((mhz, j) => boundaryAt(medium, mhz, z[j]));
  const top = topU(trial);
  return MIDDLES.map((v, k) => ({
    top: bounds[k],
    bottom: bounds[k + 1],
    middleFn2: fnAt(trial.foF2Mhz, top * v) ** 2,
    km: z[k + 1] - z[k],
    part: k,
  }));
}

/** Each is turned over, since `meanIndex` has the denser side at the bottom. */
function bottomsideLayers(medium: Medium, trial: TrialProfile, { widthsKm }: GroundPath): Layer[] {
  const peakKm = peakDepthKm(trial);
  const at = (u: number) => boundaryAt(medium, fnAt(trial.foF2Mhz, u), peakKm + u * widthsKm[0]);
  return BOTTOMSIDE_U.slice(1).map((far, k) => {
    const [near, part] = [BOTTOMSIDE_U[k], 2 * k < BOTTOMSIDE_U.length - 1 ? 0 : 1];
    const middleFn2 = fnAt(trial.foF2Mhz, (near + far) / 2) ** 2;
    return {
      top: at(far),
      bottom: at(near),
      middleFn2,
      km: widthsKm[part] * (far - near),
      part: LAYERS + part,
    };
  });
}

/** X and then O. */
export function traceCurves(medium: Medium, trial: TrialProfile): Curve[] {
  const layers = topsideLayers(medium, trial);
  return (['X', 'O'] as const).map((mode) => {
    const partsKm = new Float32Array(LAYERS * PARTS);
    const frequenciesMhz = layers.map(({ top }) => cutoffMhz(mode, Math.sqrt(top.fn2), top.fhMhz));
    const depthsKm = frequenciesMhz.map((mhz, j) => {
      let totalKm = 0;
      for (let k = 0; k < j; k++) {
        const { top, bottom, middleFn2, km } = layers[k];
        totalKm += partsKm[j * PARTS + k] =
          km * meanIndex(mode === 'O', mhz, top, bottom, middleFn2);
      }
      return totalKm;
    });
    return { mode, frequenciesMhz, depthsKm, partsKm };
  });
}

/** GX and then GO. Each part is what its plasma adds to the ground's true depth. */
export function groundCurves(medium: Medium, trial: TrialProfile, ground: GroundPath): Curve[] {
  const layers = [...topsideLayers(medium, trial), ...bottomsideLayers(medium, trial, ground)];
  return (['X', 'O'] as const).map((wave) => {
    const criticalMhz = cutoffMhz(wave, trial.foF2Mhz, layers[LAYERS - 1].bottom.fhMhz);
    const frequenciesMhz = GROUND_EXCESSES.map((excess) => criticalMhz * (1 + excess));
    const partsKm = new Float32Array(frequenciesMhz.length * PARTS);
    const depthsKm = frequenciesMhz.map((mhz, j) => {
      let totalKm = ground.depthKm;
      for (const { top, bottom, middleFn2, km, part } of layers) {
        const addedKm = km * (meanIndex(wave === 'O', mhz, top, bottom, middleFn2) - 1);
        partsKm[j * PARTS + part] += addedKm;
        totalKm += addedKm;
      }
      return totalKm;
    });
    return { mode: `G${wave}`, frequenciesMhz, depthsKm, partsKm };
  });
}

export const curvesOf = (medium: Medium, trial: TrialProfile): Curve[] => [
  ...traceCurves(medium, trial),
  ...(trial.ground ? groundCurves(medium, trial, trial.ground) : []),
];
