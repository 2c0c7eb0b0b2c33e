import type { Attributes, AttributeValues } from '../../core/attributes';
import { checkView } from '../../core/film/place/fromOrbit';
import type { PlaceProblem } from '../../core/film/place/messages';
import { climbsOf } from '../../core/inversion/climb';
import { interpolateOrbit } from '../../core/models/orbit/interpolate';
import type { OrbitProblem } from '../../core/models/orbit/messages';
import type { Placement, ScanClues } from '../../core/models/orbit/placement';
import { followSource, type PositionSource } from '../../core/models/orbit/source';
import { readElementSets } from '../../core/models/orbit/tleLines';
import type { Place } from '../../core/place';
import { fail, ok, type Result } from '../../core/result';
import type { Settings } from '../schema';

/** Where a frame was taken, and how that is known. */
export interface Whereabouts {
  /** Null until there is a time and a position. */
  place: Place | null;
  positionSource: AttributeValues['positionSource'] | null;
  climbKmS: number | null;
  altSigmaKm: number | null;
  /** Why there is no position, or why it is doubtful. */
  positionProblems: PlaceProblem[];
}

export type Orbits = Pick<Settings, 'tle' | 'ephemeris' | 'sounder'>;

const NOWHERE: Whereabouts = {
  place: null,
  positionSource: null,
  climbKmS: null,
  altSigmaKm: null,
  positionProblems: [],
};

function ownPlace({ timeMs, latDeg, lonDeg, altKm }: Attributes): Place | null {
  const whole = timeMs !== null && latDeg !== null && lonDeg !== null && altKm !== null;
  return whole ? { timeMs, latDeg, lonDeg, altKm } : null;
}

let lastSets: { text: string; read: ReturnType<typeof readElementSets> } | undefined;

function setsOf(text: string): ReturnType<typeof readElementSets> {
  if (lastSets?.text !== text) lastSets = { text, read: readElementSets(text) };
  return lastSets.read;
}

/** The files of positions that stay with a project, the surer first. */
export function sourcesOf({ tle, ephemeris }: Orbits): PositionSource[] {
  const read = tle === null ? null : setsOf(tle);
  return [
    ...(ephemeris ? [{ kind: 'ephemeris' as const, places: ephemeris }] : []),
    ...(read?.ok ? [{ kind: 'tle' as const, sets: read.value.sets }] : []),
  ];
}

type Finder = (clues: ScanClues & { timeMs: number }) => Result<Placement, OrbitProblem | null>;

function byInterpolation(known: readonly Place[]): Finder {
  const orbit = interpolateOrbit(known);
  return ({ timeMs }) => {
    if (!orbit.ok) return orbit;
    const position = orbit.value(timeMs);
    const rest = { timeMs, climbKmS: null, altSigmaKm: null, doubts: [] };
    return position ? ok({ ...position, ...rest, positionSource: 'interpolated' }) : fail(null);
  };
}

function findersOf(frames: readonly Attributes[], orbits: Orbits): Finder[] {
  const finders: Finder[] = sourcesOf(orbits).map(followSource);
  const read = orbits.tle === null ? null : setsOf(orbits.tle);
  if (read) return read.ok ? finders : [...finders, () => read];
  const known = frames.flatMap((frame) =>
    frame.positionSource === 'station' ? [] : (ownPlace(frame) ?? []),
  );
  return [...finders, byInterpolation(known)];
}

function whereaboutsOf(
  frame: Attributes,
  finders: () => Finder[],
  sounder: Orbits['sounder'],
): Whereabouts {
  const { timeMs, climbKmS, altSigmaKm, positionSource } = frame;
  const place = ownPlace(frame);
  const own = place && {
    ...NOWHERE,
    place,
    climbKmS,
    altSigmaKm,
    positionSource: positionSource ?? 'given',
  };
  if (timeMs === null) return NOWHERE;
  if (own && positionSource !== 'station') return own;

  const tried = finders().map((find) => find({ timeMs, sounder: frame.sounder ?? sounder }));
  const found = tried.find((each) => each.ok)?.value;
  if (!found) {
    const positionProblems = tried
      .flatMap((each) => (each.ok ? [] : (each.problem ?? [])))
      .slice(0, 1);
    return { ...(own ?? NOWHERE), positionProblems };
  }
  const { latDeg, lonDeg, altKm }: Partial<Attributes> = own ? {} : frame;
  return {
    place: {
      timeMs,
      latDeg: latDeg ?? found.latDeg,
      lonDeg: lonDeg ?? found.lonDeg,
      altKm: altKm ?? found.altKm,
    },
    positionSource: found.positionSource,
    climbKmS: climbKmS ?? found.climbKmS,
    altSigmaKm: null,
    positionProblems: found.doubts,
  };
}

/**
 * Each frame's own position comes first. The rest come from the ephemeris, then from the element
 * sets if there are any, or else from the orbit between the frames that have a position. A place
 * that was only estimated comes last.
 */
export function locate(frames: readonly Attributes[], orbits: Orbits): Whereabouts[] {
  let finders: Finder[] | undefined;
  const found = frames.map((frame) =>
    whereaboutsOf(frame, () => (finders ??= findersOf(frames, orbits)), orbits.sounder),
  );
  const isTrue = (where: Whereabouts): where is Whereabouts & { place: Place } =>
    where.place !== null && where.positionSource !== 'station';
  const placed = found.filter(isTrue);
  const climbs = new Map<Whereabouts, number | undefined>(
    climbsOf(placed.map(({ place }) => place)).map((climb, i) => [placed[i], climb]),
  );
  return found.map((where, i) => {
    if (!isTrue(where)) return where;
    const { station } = frames[i];
    const unseen = station === null ? null : checkView(where.place, station);
    return {
      ...where,
      climbKmS: where.climbKmS ?? climbs.get(where) ?? null,
      positionProblems: unseen ? [unseen, ...where.positionProblems] : where.positionProblems,
    };
  });
}
