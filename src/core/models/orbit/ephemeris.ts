import { median } from '../../numerics/basics';
import type { Place, Position } from '../../place';
import { fail, ok, type Result } from '../../result';
import { interpolateOrbit, LONGEST_GAP_S } from './interpolate';
import type { OrbitProblem } from './messages';
import { firstAbove } from './nearest';

/** Rows are a gap apart at this many of their usual steps, but never within five minutes. */
const GAP = { steps: 3, leastMs: 300_000 };
/** Past its last row a table is followed for one step, which only doubles its rounding, up to this. */
const REACH_MS = 30_000;
/** The climb is taken over this long to each side, so that heights in whole km give it to 0.02 km/s. */
const CLIMB_MS = 30_000;

export type PositionAt = (timeMs: number) => Result<Position, OrbitProblem>;

/** Positions from a table of places in any order, by free fall between the rows about each time. */
export function followEphemeris(rows: readonly Place[]): PositionAt {
  const places = rows.toSorted((a, b) => a.timeMs - b.timeMs);
  const timesMs = places.map(({ timeMs }) => timeMs);
  const steps = timesMs
    .slice(1)
    .map((ms, i) => ms - timesMs[i])
    .filter((ms) => ms > 0);
  const stepMs = steps.length > 0 ? median(steps) : 0;
  const gapMs = Math.min(1000 * LONGEST_GAP_S, Math.max(GAP.leastMs, GAP.steps * stepMs));
  const reachMs = Math.min(REACH_MS, stepMs);

  return (timeMs) => {
    const next = firstAbove(timesMs, timeMs);
    const before = firstAbove(timesMs, timeMs - reachMs - 1);
    const isBetween = timesMs[next] - timesMs[next - 1] <= gapMs;
    // The rows about the time, and a third and fourth that show up a wrong one.
    let [from, to] = isBetween ? [next - 1, next] : [before, before];
    const isNear = isBetween || Math.abs(timesMs[from] - timeMs) <= reachMs;
    for (let more = isBetween ? 1 : 2; more > 0; more--) {
      if (timesMs[from] - timesMs[from - 1] <= gapMs)
        from = firstAbove(timesMs, timesMs[from - 1] - 1);
      if (timesMs[to + 1] - timesMs[to] <= gapMs) to = firstAbove(timesMs, timesMs[to + 1]) - 1;
    }
    const orbit = interpolateOrbit(isNear ? places.slice(from, to + 1) : [], reachMs);
    if (!orbit.ok) return orbit;
    const position = orbit.value(timeMs);
    if (position) return ok(position);
    return next > 0 && next < places.length
      ? fail({ code: 'ephemeris_gap', timeMs, fromMs: timesMs[next - 1], toMs: timesMs[next] })
      : fail({
          code: 'outside_ephemeris',
          timeMs,
          fromMs: timesMs[0],
          toMs: timesMs[places.length - 1],
        });
  };
}

/** How fast the height grows, or null where too little of the orbit is known. */
export function climbAt(positionAt: PositionAt, timeMs: number): number | null {
  const known = [-CLIMB_MS, 0, CLIMB_MS].flatMap((offsetMs) => {
    const position = positionAt(timeMs + offsetMs);
    return position.ok ? { offsetMs, altKm: position.value.altKm } : [];
  });
  if (known.length < 2) return null;
  const [first, last] = [known[0], known[known.length - 1]];
  return (1000 * (last.altKm - first.altKm)) / (last.offsetMs - first.offsetMs);
}
