import { median } from '../../numerics/basics';
import { columnMeans, type Area, type Plane } from '../../raster/plane';

/** The part of the area, in from either end, that the resonance spikes darken. */
const ZONE = { from: 0.03, to: 0.11 };
const LEAST_SPIKE_INK = 30;
const CLEAR_RATIO = 3;

/**
 * Whether depth starts at the top or at the bottom, or null if that is not clear. Resonance spikes
 * hang from the zero; stripes are alike at both ends, and markers, which need not be, are left out.
 */
export function zeroSide(
  ink: Plane,
  { rows, columns }: Area,
  markerPxs: readonly number[],
): 'top' | 'bottom' | null {
  const at = (share: number): number => Math.round(rows.start + share * (rows.end - rows.start));
  const top = columnMeans(ink, { start: at(ZONE.from), end: at(ZONE.to) });
  const bottom = columnMeans(ink, { start: at(1 - ZONE.to), end: at(1 - ZONE.from) });
  const clearance = Math.max(3, 0.004 * ink.width);
  const differences = top
    .map((value, x) => value - bottom[x])
    .filter(
      (_, x) =>
        x >= columns.start &&
        x < columns.end &&
        markerPxs.every((px) => Math.abs(x + 0.5 - px) > clearance),
    );
  const usual = median(differences);
  const excess = (sign: number): number =>
    differences.reduce(
      (total, value) => total + Math.max(0, sign * (value - usual) - LEAST_SPIKE_INK) ** 2,
      0,
    );
  const [above, below] = [excess(1), excess(-1)];
  const floor = 2 * LEAST_SPIKE_INK ** 2;
  if (above > CLEAR_RATIO * (below + floor)) return 'top';
  return below > CLEAR_RATIO * (above + floor) ? 'bottom' : null;
}
