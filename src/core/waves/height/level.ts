// The fit at one height: N = trend · (1 + harmonics), with the wavelengths given.
import { residualsOf, solverOf, type Design } from '../design';
import { sinusoidsOf, waveAt, type Sinusoid } from '../harmonics';
import { LeastSquares } from '../leastSquares';
import { marginsAfterTrend, marginsOf } from '../margins';
import type { Margins, WaveSettings } from '../types';

/** Each round shrinks the trend's error by about the wave's relative amplitude. */
const JOINT_ROUNDS = 3;

export interface Level {
  /** ΔN/N as its values, with the columns by which the trend could change it. */
  relative: Design;
  sinusoids: Sinusoid[];
  margins: Margins[];
}

/** The least-squares trend of `values`. Null unless it is positive throughout. */
function trendOf({ u, columns }: Design, values: Float64Array, weights?: Float64Array) {
  const fit = new LeastSquares({ u, y: values, nuisance: columns, mostCycles: 0, weights });
  const trend = fit.replaceY(values).map((left, i) => values[i] - left);
  return trend.every((value) => value > 0) ? trend : null;
}

const relativeTo = (trend: Float64Array, design: Design): Design => ({
  ...design,
  values: design.values.map((value, i) => value / trend[i] - 1),
  columns: design.columns.map((column) => column.map((value, i) => value / trend[i])),
});

/** Harmonics of these frequencies in ΔN/N, and what they leave of it. */
export function fitRelative(
  relative: Design,
  kind: WaveSettings['fit'],
  cycles: readonly number[],
) {
  const design = kind === 'joint' ? relative : { ...relative, columns: [] };
  const stretch = { ...design.stretch, mostCycles: Math.max(...cycles) };
  const { fit, load } = solverOf({ ...design, stretch }, 'joint');
  const residuals = residualsOf(design, fit, load(design.values), cycles);
  return { sinusoids: sinusoidsOf(fit, stretch, cycles, cycles.length), residuals };
}

/** Null where the trend is not positive, or the points cannot tell it from the harmonics. */
export function fitLevel(
  design: Design,
  kind: WaveSettings['fit'],
  cycles: readonly number[],
): Level | null {
  const { stretch, u, values } = design;
  let trend = trendOf(design, values);
  for (let round = 0; trend && kind === 'joint' && round < JOINT_ROUNDS; round++) {
    const last = trend;
    const { sinusoids } = fitRelative(relativeTo(last, design), kind, cycles);
    const calm = values.map(
      (value, i) => value - last[i] * waveAt(sinusoids, stretch.middle + u[i] * stretch.span),
    );
    trend = trendOf(
      design,
      calm,
      last.map((value) => (last[0] / value) ** 2),
    );
  }
  if (!trend) return null;

  const relative = relativeTo(trend, design);
  const { sinusoids, residuals } = fitRelative(relative, kind, cycles);
  const equal = u.map(() => 1);
  const margins =
    kind === 'joint'
      ? marginsOf(relative, equal, sinusoids, residuals)
      : marginsAfterTrend(relative, equal, sinusoids);
  return margins && { relative, sinusoids, margins };
}
