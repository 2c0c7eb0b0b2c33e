import type { UprightPoint } from '../../raster/affine';

/** A straight stretch still gets points: its length counts as this much of a departure from it. */
const LENGTH_WEIGHT = 0.03;

const LEAST_RISE_PX = 0.1;

/** The longest run of the points, not always neighbours, in which each is right of the last. */
export function rising(points: readonly UprightPoint[]): UprightPoint[] {
  const runs: UprightPoint[][] = [];
  const longest = (among: UprightPoint[][]): UprightPoint[] =>
    among.reduce((a, b) => (b.length >= a.length ? b : a), []);
  for (const point of points) {
    runs.push([...longest(runs.filter((_, i) => points[i].x < point.x - LEAST_RISE_PX)), point]);
  }
  return longest(runs);
}

/**
 * Up to `count` of the points, with both ends. As in Douglas and Peucker's method, the stretch that
 * its chord fits worst is split again and again, so points gather where the trace bends.
 */
export function thinned(points: readonly UprightPoint[], count: number): UprightPoint[] {
  if (points.length <= count) return [...points];
  const split = (first: number, last: number): { at: number; need: number } => {
    const [a, b] = [points[first], points[last]];
    const length = Math.max(1e-6, Math.hypot(b.x - a.x, b.y - a.y));
    const aside = ({ x, y }: UprightPoint): number =>
      ((y - a.y) * (b.x - a.x) - (x - a.x) * (b.y - a.y)) / length;
    let [total, at, most] = [0, first, -Infinity];
    for (let i = first + 1; i < last; i++) {
      total += aside(points[i]);
      // Not the farthest from the chord, which would pick out the noisiest, but the most central.
      const central = Math.min(
        Math.hypot(points[i].x - a.x, points[i].y - a.y),
        Math.hypot(points[i].x - b.x, points[i].y - b.y),
      );
      if (central > most) [at, most] = [i, central];
    }
    return {
      at,
      need: at === first ? -Infinity : Math.abs(total) / (last - first) + 2 * LENGTH_WEIGHT * most,
    };
  };

  const kept = [0, points.length - 1];
  while (kept.length < count) {
    const splits = kept.slice(1).map((last, i) => split(kept[i], last));
    kept.push(splits.reduce((a, b) => (b.need > a.need ? b : a)).at);
    kept.sort((a, b) => a - b);
  }
  return kept.map((i) => points[i]);
}
