import { median } from '../numerics/basics';
import { stepsOf } from '../section/course';

/** Tight clusters of points would otherwise ask for a scan of any length. */
const MOST_CYCLES_PER_POINT = 8;

/** The fitted stretch of the abscissa. The fit works in u, which runs from −½ to ½ across it. */
export interface Stretch {
  middle: number;
  span: number;
  /** The highest frequency allowed, in cycles over the span: two typical steps a cycle. */
  mostCycles: number;
}

/** The stretch of monotonic x. Null if most points share one place. */
export function stretchOf(x: readonly number[]): Stretch | null {
  const [first, last] = [x[0], x[x.length - 1]];
  const span = Math.abs(last - first);
  const step = median(stepsOf(x).map(Math.abs));
  if (!(step > 1e-6)) return null;
  const mostCycles = Math.min(span / (2 * step), MOST_CYCLES_PER_POINT * x.length);
  return { middle: (first + last) / 2, span, mostCycles };
}

export const toU = ({ middle, span }: Stretch, x: number): number => (x - middle) / span;
