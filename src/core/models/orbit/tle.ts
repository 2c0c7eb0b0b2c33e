import { sgp4, twoline2satrec, type SatRec } from 'satellite.js';
import { checkLimits } from '../../limits';
import type { Position } from '../../place';
import { fail, ok, type Result } from '../../result';
import { geodeticPosition, isValidTime } from './inertial';
import type { OrbitProblem } from './messages';
import { readTleLines } from './tleLines';

const DAY_MS = 86_400_000;
const JULIAN_DAY_OF_1970 = 2440587.5;

/** SGP4's error grows by some km a day, and much faster where drag is strong. */
const TRUSTED_DAYS = 5;
const LIMIT_DAYS = 30;

/** Run on past a decay, SGP4's drag series brings the satellite back up. */
const DECAY_CHECKS = 8;

export interface Orbit {
  name: string | null;
  epochMs: number;
  positionAt(timeMs: number): Result<Position, OrbitProblem>;
}

const daysApart = (aMs: number, bMs: number): number => Math.abs(aMs - bMs) / DAY_MS;

/** Show this beside a position that `positionAt` gives days away from the epoch. */
export function epochWarning({ epochMs }: Orbit, timeMs: number): OrbitProblem | null {
  const days = daysApart(timeMs, epochMs);
  return days > TRUSTED_DAYS ? { code: 'far_from_epoch', timeMs, epochMs, days } : null;
}

function propagate(elements: SatRec, epochMs: number, timeMs: number): Position | null {
  const state = sgp4(elements, (timeMs - epochMs) / 60_000);
  return state && geodeticPosition(state.position, timeMs);
}

function positionAt(
  elements: SatRec,
  epochMs: number,
  timeMs: number,
): Result<Position, OrbitProblem> {
  if (!isValidTime(timeMs)) return fail({ code: 'invalid_time' });
  const days = daysApart(timeMs, epochMs);
  if (days > LIMIT_DAYS) {
    return fail({ code: 'too_far_from_epoch', timeMs, epochMs, days, limitDays: LIMIT_DAYS });
  }
  const onTheWay = Array.from({ length: DECAY_CHECKS }, (_, i) =>
    propagate(elements, epochMs, timeMs + ((epochMs - timeMs) * i) / DECAY_CHECKS),
  );
  const [position] = onTheWay;
  if (!position || onTheWay.includes(null)) return fail({ code: 'tle_not_in_orbit', timeMs });
  const problem = checkLimits(position);
  return problem ? fail(problem) : ok(position);
}

/** Reads a two-line element set, with or without a name line. Positions are SGP4's. */
export function parseTle(text: string): Result<Orbit, OrbitProblem> {
  const read = readTleLines(text);
  if (!read.ok) return read;
  const elements = twoline2satrec(...read.value.lines);
  const epochMs = Math.round((elements.jdsatepoch - JULIAN_DAY_OF_1970) * DAY_MS);
  if (!Number.isFinite(propagate(elements, epochMs, epochMs)?.altKm)) {
    return fail({ code: 'tle_not_in_orbit', timeMs: epochMs });
  }
  return ok({
    name: read.value.name,
    epochMs,
    positionAt: (timeMs) => positionAt(elements, epochMs, timeMs),
  });
}
