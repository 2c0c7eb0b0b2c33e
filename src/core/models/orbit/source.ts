import type { Place } from '../../place';
import { fail, ok, type Result } from '../../result';
import type { SounderId } from '../../scaling/sounders';
import { climbAt, followEphemeris, type PositionAt } from './ephemeris';
import type { OrbitProblem } from './messages';
import { followRows, type CheckRow } from './orbitCheck';
import type { Placement, ScanClues } from './placement';
import { elementsAgeDays, epochWarning, orbitOf, positionFrom } from './tle';
import type { ElementSet } from './tleLines';

/** What a file of positions holds, as plain data. */
export type PositionSource =
  | { kind: 'tle'; sets: ElementSet[] }
  | { kind: 'ephemeris'; places: Place[] }
  | { kind: 'orbit_check'; rows: CheckRow[] };

type Placed = Result<Placement, OrbitProblem>;

function placeAlong(positionAt: PositionAt, timeMs: number, kind: PositionSource['kind']): Placed {
  const position = positionAt(timeMs);
  if (!position.ok) return position;
  const climbKmS = climbAt(positionAt, timeMs);
  return ok({
    ...position.value,
    timeMs,
    positionSource: kind,
    climbKmS,
    altSigmaKm: null,
    doubts: [],
  });
}

function followSets(sets: ElementSet[]): (timeMs: number, sounder: SounderId | null) => Placed {
  const orbits = new Map<SounderId | null, ReturnType<typeof orbitOf>>();
  return (timeMs, sounder) => {
    const orbit = orbits.get(sounder) ?? orbitOf(sets, sounder);
    orbits.set(sounder, orbit);
    if (!orbit.ok) return orbit;
    // One set throughout, or the step between two would pass for a climb.
    const set = orbit.value.setAt(timeMs);
    const placed = placeAlong((ms) => positionFrom(set, ms), timeMs, 'tle');
    if (!placed.ok) return placed;
    const warning = epochWarning(orbit.value, timeMs);
    const age = elementsAgeDays(orbit.value, timeMs);
    return ok({ ...placed.value, elementsAgeDays: age, doubts: warning ? [warning] : [] });
  };
}

/** Places scans from a file of any kind. */
export function followSource(source: PositionSource): (scan: ScanClues) => Placed {
  if (source.kind === 'orbit_check') return followRows(source.rows);
  let place: ReturnType<typeof followSets>;
  if (source.kind === 'tle') place = followSets(source.sets);
  else {
    const positionAt = followEphemeris(source.places);
    place = (timeMs) => placeAlong(positionAt, timeMs, 'ephemeris');
  }
  return ({ timeMs = null, sounder = null }) =>
    timeMs === null ? fail({ code: 'no_time' }) : place(timeMs, sounder);
}
