import { interpolateOrbit } from '../../core/models/orbit/interpolate';
import type { OrbitProblem } from '../../core/models/orbit/messages';
import { epochWarning, parseTle } from '../../core/models/orbit/tle';
import type { Place, Position } from '../../core/place';
import type { Attributes } from '../schema';

/** Where a frame was taken, and how that is known. */
export interface Whereabouts {
  /** Null until there is a time and a position. */
  place: Place | null;
  positionSource: 'given' | 'tle' | 'interpolated' | null;
  /** Why there is no position, or why it is doubtful. */
  positionProblem: OrbitProblem | null;
}

const NOWHERE: Whereabouts = { place: null, positionSource: null, positionProblem: null };

function givenPlace({ timeMs, latDeg, lonDeg, altKm }: Attributes): Place | null {
  const whole = timeMs !== null && latDeg !== null && lonDeg !== null && altKm !== null;
  return whole ? { timeMs, latDeg, lonDeg, altKm } : null;
}

type Finder = (timeMs: number) => Omit<Whereabouts, 'place'> & { position?: Position | null };

function byElements(tle: string): Finder {
  const orbit = parseTle(tle);
  return (timeMs) => {
    if (!orbit.ok) return { ...NOWHERE, positionProblem: orbit.problem };
    const found = orbit.value.positionAt(timeMs);
    if (!found.ok) return { ...NOWHERE, positionProblem: found.problem };
    const positionProblem = epochWarning(orbit.value, timeMs);
    return { position: found.value, positionSource: 'tle', positionProblem };
  };
}

function byInterpolation(known: readonly Place[]): Finder {
  const orbit = interpolateOrbit(known);
  return (timeMs) =>
    orbit.ok
      ? { position: orbit.value(timeMs), positionSource: 'interpolated', positionProblem: null }
      : { ...NOWHERE, positionProblem: orbit.problem };
}

/**
 * Each frame's own position comes first. The rest come from the element set if there is one, and
 * otherwise from the orbit between the frames that have a position.
 */
export function locate(frames: readonly Attributes[], tle: string | null): Whereabouts[] {
  const given = frames.map(givenPlace);
  let find: Finder | undefined;
  return frames.map(({ timeMs, latDeg, lonDeg, altKm }, i) => {
    if (given[i]) return { place: given[i], positionSource: 'given', positionProblem: null };
    if (timeMs === null) return NOWHERE;
    find ??=
      tle === null ? byInterpolation(given.filter((place) => place !== null)) : byElements(tle);
    const { position, positionSource, positionProblem } = find(timeMs);
    if (!position) return { ...NOWHERE, positionProblem };
    const place = {
      timeMs,
      latDeg: latDeg ?? position.latDeg,
      lonDeg: lonDeg ?? position.lonDeg,
      altKm: altKm ?? position.altKm,
    };
    return { place, positionSource, positionProblem };
  });
}
