import type { Place } from '../place';
import { arcBetweenRad, arcLengthKm } from '../section/course';

/** Over a longer step the orbit's curvature spoils a difference of heights. */
const LONGEST_STEP_S = 150;
/** Sounders fly at 5.5 to 8.5 km/s. Slower places are estimates, or of two satellites. */
const SPEED_KM_S = { low: 3, high: 10 };
/** ISIS-1 and Alouette-2, in the most eccentric orbits, reach 1.3 km/s. */
const FASTEST_CLIMB_KM_S = 2;

const secondsBetween = (a: Place, b: Place): number => (b.timeMs - a.timeMs) / 1000;

const climbBetween = (a: Place, b: Place): number => (b.altKm - a.altKm) / secondsBetween(a, b);

function follows(a: Place, b: Place): boolean {
  const seconds = secondsBetween(a, b);
  const speedKmS = arcLengthKm(arcBetweenRad(a, b), a.altKm) / seconds;
  return (
    seconds <= LONGEST_STEP_S &&
    speedKmS >= SPEED_KM_S.low &&
    speedKmS <= SPEED_KM_S.high &&
    Math.abs(climbBetween(a, b)) <= FASTEST_CLIMB_KM_S
  );
}

/**
 * The rate of climb in km/s at each of some places, given in any order, from the places just before
 * and after it on the same flight. Undefined where it has neither.
 */
export function climbsOf(places: readonly Place[]): (number | undefined)[] {
  const sorted = places.toSorted((a, b) => a.timeMs - b.timeMs);
  const climbs = new Map<Place, number>();
  sorted.forEach((place, i) => {
    const before = i > 0 && follows(sorted[i - 1], place) ? sorted[i - 1] : place;
    const after = i + 1 < sorted.length && follows(place, sorted[i + 1]) ? sorted[i + 1] : place;
    if (before !== after) climbs.set(place, climbBetween(before, after));
  });
  return places.map((place) => climbs.get(place));
}
