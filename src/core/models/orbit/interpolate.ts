import { checkLimits, LIMITS } from '../../limits';
import type { Place, Position } from '../../place';
import { fail, ok, type Result } from '../../result';
import { EQUATOR_RADIUS_KM, fly, GM_KM3_S2, launchBetween, type Motion } from './flight';
import { cross, distance, dot, geodeticPosition, inertialKm, isValidTime, norm } from './inertial';
import type { OrbitProblem } from './messages';

/** Longer than a pass, yet well short of half a turn, where two places fix no orbit plane. */
export const LONGEST_GAP_S = 30 * 60;

/** What rounding to 0.1° and to whole seconds can add up to. */
const ROUNDING_KM = 30;

const LOWEST_PERIGEE_KM = EQUATOR_RADIUS_KM + 100;
const HIGHEST_APOGEE_KM = EQUATOR_RADIUS_KM + LIMITS.altKm.high;

interface Arc {
  fromMs: number;
  toMs: number;
  durationS: number;
  launch: Motion;
}

/** Whether some velocity within `slackKmS` of this one keeps a satellite in orbit. */
function staysInOrbit({ atKm, velocityKmS }: Motion, slackKmS: number): boolean {
  const radiusKm = norm(atKm);
  const climbKmS = Math.max(0, Math.abs(dot(atKm, velocityKmS)) / radiusKm - slackKmS);
  const levelKmS = norm(cross(atKm, velocityKmS)) / radiusKm;
  // The level speed that puts an apsis at a given radius, from energy and angular momentum.
  const turningAt = (apsisKm: number): number =>
    Math.sqrt(
      (climbKmS ** 2 + 2 * GM_KM3_S2 * (1 / apsisKm - 1 / radiusKm)) /
        ((radiusKm / apsisKm) ** 2 - 1),
    );
  return (
    Math.max(turningAt(LOWEST_PERIGEE_KM), levelKmS - slackKmS) <=
    Math.min(turningAt(HIGHEST_APOGEE_KM), levelKmS + slackKmS)
  );
}

/** How far the place where two arcs meet lies from one smooth arc, judged by the kink there. */
function kinkKm(before: Arc, after: Arc): number {
  const arrival = fly(before.launch, before.durationS);
  const jumpKmS = distance(arrival.velocityKmS, after.launch.velocityKmS);
  return jumpKmS / (1 / before.durationS + 1 / after.durationS);
}

function joinPlaces(places: readonly Place[]): Result<Arc[], OrbitProblem> {
  const arcs: Arc[] = [];
  for (let i = 1; i < places.length; i++) {
    const [fromMs, toMs] = [places[i - 1].timeMs, places[i].timeMs];
    const [fromKm, toKm] = [inertialKm(places[i - 1]), inertialKm(places[i])];
    const durationS = (toMs - fromMs) / 1000;
    if (durationS === 0 && distance(fromKm, toKm) > ROUNDING_KM) {
      return fail({ code: 'two_places_at_once', timeMs: toMs });
    }
    if (durationS === 0 || durationS > LONGEST_GAP_S) continue;

    const launch = launchBetween(fromKm, toKm, durationS);
    if (!launch || !staysInOrbit(launch, ROUNDING_KM / durationS)) {
      return fail({ code: 'no_orbit_between', fromMs, toMs });
    }
    const arc = { fromMs, toMs, durationS, launch };
    const before = arcs.at(-1);
    const missKm = before?.toMs === fromMs ? kinkKm(before, arc) : 0;
    if (missKm > ROUNDING_KM) return fail({ code: 'place_off_orbit', timeMs: fromMs, missKm });
    arcs.push(arc);
  }
  return ok(arcs);
}

/**
 * The satellite's position between known places, in any order. It falls freely from each to the
 * next, so two places are enough to follow an eccentric orbit. The position is null more than `reachMs`
 * outside their span, and between places more than half an hour apart.
 */
export function interpolateOrbit(
  known: readonly Place[],
  reachMs = 0,
): Result<(timeMs: number) => Position | null, OrbitProblem> {
  for (const place of known) {
    if (!isValidTime(place.timeMs)) return fail({ code: 'invalid_time' });
    const problem = checkLimits(place);
    if (problem) return fail(problem);
  }
  const places = known.toSorted((a, b) => a.timeMs - b.timeMs);
  const arcs = joinPlaces(places);
  if (!arcs.ok) return arcs;

  return ok((timeMs) => {
    const given = places.find((place) => place.timeMs === timeMs);
    if (given) return { latDeg: given.latDeg, lonDeg: given.lonDeg, altKm: given.altKm };
    const within = (marginMs: number) =>
      arcs.value.find(
        ({ fromMs, toMs }) => timeMs >= fromMs - marginMs && timeMs <= toMs + marginMs,
      );
    const arc = within(0) ?? within(reachMs);
    if (!arc) return null;
    return geodeticPosition(fly(arc.launch, (timeMs - arc.fromMs) / 1000).atKm, timeMs);
  });
}
