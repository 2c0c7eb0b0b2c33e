import { median, sum } from '../../numerics/basics';
import { reachOf, type Seen } from './points';
import type { Subject } from './subject';

/** The end of a trace, as fN ÷ foF2. */
const END_REACH = 0.85;
const SHARP_COVER = 0.77;
const SHARP_COVER_AT_END = 0.55;
const SHARP_REACH = 0.98;

export interface Spread {
  thicknessKm: number;
  /** The leading edge is one unbroken line right into a cusp, as an echo from straight below is. */
  isSharp: boolean;
}

/** The share of the quiet columns, from the first match to the last, with an edge right on a curve. */
function exactCover({ clearColumns }: Subject, seen: readonly Seen[]): number {
  const columnOf = ({ edge }: Seen): number => Math.floor(edge.x);
  const clearIn = (first: number, last: number): number =>
    clearColumns[last + 1] - clearColumns[first];
  const all = seen.map(columnOf);
  const exact = [...new Set(seen.filter(({ miss }) => Math.abs(miss) < 1).map(columnOf))];
  if (exact.length === 0) return 0;
  return sum(exact.map((x) => clearIn(x, x))) / clearIn(Math.min(...all), Math.max(...all));
}

/** Spread may fill the whole trace or only its cusp. A steep trace is thick without being spread. */
export function spreadOf(scene: Subject, seen: readonly Seen[]): Spread {
  const end = seen.filter(({ reach }) => reach > END_REACH);
  const thicknessesKm = [seen, end].map((part) => {
    const level = part.filter(({ normalKm }) => normalKm * scene.unitKm > 0.5);
    return level.length < 5 ? 0 : median(level.map(({ edge }) => edge.thicknessKm));
  });
  const isSharp =
    reachOf(end) > SHARP_REACH &&
    exactCover(scene, seen) > SHARP_COVER &&
    exactCover(scene, end) > SHARP_COVER_AT_END;
  return { thicknessKm: Math.max(...thicknessesKm), isSharp };
}
