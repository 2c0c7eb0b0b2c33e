import { DAY_MS, type Place } from '../place';

/** Mean solar time, from 0 to 24. */
export const localTimeH = ({ timeMs, lonDeg }: Pick<Place, 'timeMs' | 'lonDeg'>): number =>
  ((((24 * timeMs) / DAY_MS + lonDeg / 15) % 24) + 24) % 24;
