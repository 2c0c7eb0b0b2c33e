import { checkLimits } from '../limits';
import { igrfAt } from '../models/igrf';
import { fail, ok, type Result } from '../result';
import { arcBetweenRad, arcLengthKm, directionOf, timingOf, turnOf } from './course';
import type { TrackProblem } from './messages';
import type { Located, Track, TrackPoint } from './types';

export const inTimeOrder = <T extends Located>(soundings: readonly T[]): T[] =>
  soundings.toSorted((a, b) => a.place.timeMs - b.place.timeMs);

/** The ground track of soundings given in any order. Its points follow `inTimeOrder`. */
export function trackOf(soundings: readonly Located[]): Result<Track, TrackProblem> {
  if (soundings.length === 0) return fail({ code: 'no_soundings' });
  const points: TrackPoint[] = [];
  let arcRad = 0;
  let distanceKm = 0;
  for (const { id, place } of inTimeOrder(soundings)) {
    const cause = checkLimits(place);
    if (cause) return fail({ code: 'bad_sounding', id, cause });
    const igrf = igrfAt(place.timeMs);
    if (!igrf.ok) return fail({ code: 'bad_sounding', id, cause: igrf.problem });

    const before = points.at(-1) ?? place;
    const stepRad = arcBetweenRad(before, place);
    arcRad += stepRad;
    distanceKm += arcLengthKm(stepRad, (before.altKm + place.altKm) / 2);
    points.push({ ...place, id, mlatDeg: igrf.value.dipoleLatitudeDeg(place), arcRad, distanceKm });
  }
  return ok({
    points,
    distanceKm,
    direction: directionOf(points),
    mlatTurn: turnOf(points.map((point) => point.mlatDeg)),
    latTurn: turnOf(points.map((point) => point.latDeg)),
    ...timingOf(points.map((point) => point.timeMs)),
  });
}
