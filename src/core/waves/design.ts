import { toU, type Stretch } from './stretch';
import { dot, LeastSquares, normalise, takeOut } from './leastSquares';
import { columnsOf, type Part } from './rival/parts';
import { trendColumns } from './trend';
import type { WavePoint, WaveSettings } from './types';

/** A step that falls between two soundings has slopes that are one and the same but for this. */
const LEAST_NEW_POWER = 1e-4;

export type Observation = Pick<WavePoint, 'x' | 'value' | 'iri' | 'sigma'> &
  Partial<Pick<WavePoint, 'mlatDeg'>>;

/** A series as the fits take it, in time order. */
export interface Design {
  stretch: Stretch;
  u: Float64Array;
  values: Float64Array;
  /** What is fitted beside the harmonics: the functions of the trend, then any features. */
  columns: readonly Float64Array[];
}

export const designOf = (
  trend: WaveSettings['trend'],
  stretch: Stretch,
  points: readonly Omit<Observation, 'sigma'>[],
): Design => ({
  stretch,
  u: Float64Array.from(points, ({ x }) => toU(stretch, x)),
  values: Float64Array.from(points, ({ value }) => value),
  columns: trendColumns(trend, stretch, points),
});

/** With the columns of these parts beside the trend's. */
export const withParts = (design: Design, parts: readonly Part[]): Design => ({
  ...design,
  columns: [...design.columns, ...parts.flatMap((part) => columnsOf(part, design.u).columns)],
});

/** With the parts' slopes too, which lets their places and widths move a little, and any `more`. */
export function withFreeParts(
  design: Design,
  parts: readonly Part[],
  more: readonly Float64Array[] = [],
): Design {
  const columns = [...withParts(design, parts).columns];
  const units: Float64Array[] = [];
  const isNew = (column: Float64Array): boolean => {
    const left = column.slice();
    for (const unit of units) takeOut(left, unit);
    units.push(left);
    return normalise(left, dot(column, column), LEAST_NEW_POWER) > 0;
  };
  columns.forEach(isNew);
  const slopes = parts.flatMap((part) => columnsOf(part, design.u).slopes);
  return { ...design, columns: [...columns, ...[...slopes, ...more].filter(isNew)] };
}

/** A solver for harmonics, and what it fits them to: the values less the trend alone. */
export interface Solver {
  fit: LeastSquares;
  /** Takes the trend out of new values, returns what is left, and readies `fit` for that. */
  load: (values: Float64Array) => Float64Array;
}

export function solverOf(
  design: Design,
  kind: WaveSettings['fit'],
  weights?: Float64Array,
): Solver {
  const { u, values: y, columns, stretch } = design;
  const model = { u, y, nuisance: columns, mostCycles: stretch.mostCycles, weights };
  if (kind === 'joint') {
    const fit = new LeastSquares(model);
    return { fit, load: (values) => fit.replaceY(values) };
  }
  const trend = new LeastSquares({ ...model, mostCycles: 0 });
  const fit = new LeastSquares({ ...model, nuisance: [] });
  return { fit, load: (values) => fit.replaceY(trend.replaceY(values)) };
}

/** What a joint fit of harmonics of these frequencies leaves of the `deviations` it was loaded with. */
export function residualsOf(
  { u, columns }: Design,
  fit: LeastSquares,
  deviations: Float64Array,
  cycles: readonly number[],
): Float64Array {
  fit.solve(cycles);
  const c = fit.coefficients;
  return deviations.map((deviation, i) => {
    let left = deviation;
    columns.forEach((column, j) => (left -= c[j] * column[i]));
    cycles.forEach((f, h) => {
      const [angle, j] = [2 * Math.PI * f * u[i], columns.length + 2 * h];
      left -= c[j] * Math.cos(angle) + c[j + 1] * Math.sin(angle);
    });
    return left;
  });
}
