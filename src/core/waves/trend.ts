import { sum } from '../numerics/basics';
import { toU, type Stretch } from './stretch';
import { LeastSquares } from './leastSquares';
import { columnsOf, sumOf, type Part } from './rival/parts';
import type { WaveSettings } from './types';

type Kind = WaveSettings['trend'];

const COLUMNS: Record<Kind, ((u: number, iri: number) => number)[]> = {
  iri: [(_, iri) => iri, (u, iri) => u * iri],
  cubic: [() => 1, (u) => u, (u) => u ** 2, (u) => u ** 3],
};

/** Each harmonic has three unknowns, and one point more leaves a residual. */
export const pointsNeeded = (kind: Kind, harmonics: number): number =>
  COLUMNS[kind].length + 3 * harmonics + 1;

interface Placed {
  x: number;
  iri: number | null;
}

/** The functions of which the trend is a sum, at the points. */
export const trendColumns = (
  kind: Kind,
  stretch: Stretch,
  points: readonly Placed[],
): Float64Array[] =>
  COLUMNS[kind].map((column) =>
    Float64Array.from(points, ({ x, iri }) => column(toU(stretch, x), iri ?? 0)),
  );

export interface Trend {
  /** The cubic takes no notice of `iri`. */
  at(x: number, iri: number | null): number;
  /** Without the outliers, for a curve. */
  smoothAt(x: number, iri: number | null): number;
  alpha: number | null;
  beta: number | null;
  /** With the sizes of this fit. */
  features: Part[];
}

/** The least-squares cubic, or [α + β (Φ − Φ1)] · y_IRI(Φ), where Φ1 is the first point's, with any features. */
export function fitTrend(
  kind: Kind,
  stretch: Stretch,
  points: readonly (Placed & { value: number })[],
  weights?: Float64Array,
  shapes: readonly Part[] = [],
): Trend {
  const columns = COLUMNS[kind];
  const u = Float64Array.from(points, ({ x }) => toU(stretch, x));
  const fit = new LeastSquares({
    u,
    y: Float64Array.from(points, ({ value }) => value),
    nuisance: [
      ...trendColumns(kind, stretch, points),
      ...shapes.flatMap((shape) => columnsOf(shape, u).columns),
    ],
    weights,
    mostCycles: 0,
  });
  fit.solve([]);
  const c = fit.coefficients;
  const features = shapes.map((shape, j) => ({ ...shape, sizes: [c[columns.length + j]] }));
  const sumWith = (parts: Part[]) => (Φ: number, iri: number | null) =>
    sum(columns.map((column, j) => c[j] * column(toU(stretch, Φ), iri ?? 0))) +
    sumOf(parts, Float64Array.of(toU(stretch, Φ)))[0];
  return {
    features,
    at: sumWith(features),
    smoothAt: sumWith(features.filter((part) => part.kind !== 'outlier')),
    alpha: kind === 'iri' ? c[0] + c[1] * u[0] : null,
    beta: kind === 'iri' ? c[1] / stretch.span : null,
  };
}
