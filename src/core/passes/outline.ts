import { localTimeH } from '../context/localTime';
import { DAY_MS, type Place } from '../place';
import { directionOf } from '../section/course';
import type { Direction } from '../section/types';

/** When and where a pass was flown. It needs no model. */
export interface PassOutline {
  startMs: number;
  endMs: number;
  soundings: number;
  /** Of the first and the last sounding. */
  fromLatDeg: number;
  toLatDeg: number;
  direction: Direction;
  /** The sounding nearest the middle time, which the next two describe. */
  middle: Place;
  localTimeH: number;
  /** 1 on the first of January. */
  dayOfYear: number;
}

/** Null for no places. They may be in any order. */
export function outlineOf(given: readonly Place[]): PassOutline | null {
  if (given.length === 0) return null;
  const places = given.toSorted((a, b) => a.timeMs - b.timeMs);
  const [first, last] = [places[0], places[places.length - 1]];
  const offMs = ({ timeMs }: Place): number => Math.abs(2 * timeMs - first.timeMs - last.timeMs);
  const { timeMs, latDeg, lonDeg, altKm } = places.reduce((a, b) => (offMs(b) < offMs(a) ? b : a));
  const newYearMs = Date.UTC(new Date(timeMs).getUTCFullYear(), 0, 1);
  return {
    startMs: first.timeMs,
    endMs: last.timeMs,
    soundings: places.length,
    fromLatDeg: first.latDeg,
    toLatDeg: last.latDeg,
    direction: directionOf(places),
    middle: { timeMs, latDeg, lonDeg, altKm },
    localTimeH: localTimeH({ timeMs, lonDeg }),
    dayOfYear: 1 + Math.floor((timeMs - newYearMs) / DAY_MS),
  };
}
