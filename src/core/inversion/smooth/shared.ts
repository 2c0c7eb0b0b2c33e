/**
 * Errors that automatic points share with their neighbours. They leave no scatter from which the
 * fit could estimate them, and do not average down, so their sizes are stated here.
 */
import { TRACE_MODES } from '../../physics/trace';
import type { Fit } from './fit';
import { varianceOf } from './linear';
import { isGround, isMark, type Observation } from './observations';

/** Standard deviations: of all the points together, and of each slow wander along one trace. */
export const SHARED = {
  /** Where on its rise an echo is taken to begin, and where depth 0 lies. */
  depthKm: 5,
  /** The frequency scale between its markers, and the receiver's bandwidth. */
  frequencyShare: 0.003,
  wanderKm: 3,
  wanderShare: 0.002,
};
/** A trace wanders as a whole and in up to three half waves. */
const WANDERS = 4;
/**
 * No bottomside is a Gaussian on a floor. Just under the peak, the difference acts on all ground
 * echoes as an error of their frequency by this share.
 */
const BOTTOMSIDE_SHARE = 0.002;
const FACTORS: Partial<Record<string, number>> = { automatic: 1, thick: 1.5, spread_echoes: 3 };

/** How many times `SHARED` a point's shared errors are. */
const factorOf = (seen: Observation): number =>
  'mode' in seen ? Math.max(0, ...(seen.flags ?? []).map((flag) => FACTORS[flag] ?? 0)) : 0;

/** For each shared error, the miss in km that one standard deviation of it gives each observation. */
function sharedMisses({ observations, rows }: Fit): number[][] {
  const missesOf = (shape: (seen: Observation) => number, km: number, share: number) => {
    const sizes = observations.map((seen) => factorOf(seen) * shape(seen));
    return [
      observations.map((seen, r) => (isMark(seen) ? 0 : sizes[r] * km)),
      observations.map((seen, r) => sizes[r] * share * seen.frequencyMhz * rows[r].missKmPerMhz),
    ];
  };
  const wanders = TRACE_MODES.flatMap((mode) => {
    const trace = observations
      .filter((seen) => 'mode' in seen && seen.mode === mode)
      .sort((a, b) => a.frequencyMhz - b.frequencyMhz);
    return Array.from({ length: Math.min(WANDERS, trace.length) }, (_, k) => {
      const wave = (seen: Observation): number => {
        const i = trace.indexOf(seen);
        return i < 0 ? 0 : Math.cos((Math.PI * k * (i + 0.5)) / trace.length);
      };
      return missesOf(wave, SHARED.wanderKm, SHARED.wanderShare);
    }).flat();
  });
  const ofBottomside = observations.map((seen, r) =>
    isGround(seen) ? BOTTOMSIDE_SHARE * seen.frequencyMhz * rows[r].missKmPerMhz : 0,
  );
  return [...missesOf(() => 1, SHARED.depthKm, SHARED.frequencyShare), ...wanders, ofBottomside];
}

/** The fit's covariance C, with the square of the shift C Jᵀ W e that each shared error e makes. */
export function covarianceWithShared(fit: Fit): Float64Array {
  const { covariance, observations, rows, variances, shape } = fit;
  if (!observations.some((seen) => factorOf(seen) > 0 || isGround(seen))) return covariance;
  const size = shape.parameters.length;
  const total = covariance.slice();
  for (const misses of sharedMisses(fit)) {
    const pull = new Float64Array(size);
    rows.forEach((row, r) => {
      const weighed = misses[r] / varianceOf(row, variances);
      for (let i = row.first; i < row.end; i++) pull[i] += weighed * row.gradient[i];
    });
    const shift = pull.map((_, i) =>
      pull.reduce((along, value, j) => along + covariance[i * size + j] * value, 0),
    );
    for (let i = 0; i < size; i++) {
      for (let j = 0; j < size; j++) total[i * size + j] += shift[i] * shift[j];
    }
  }
  return total;
}
