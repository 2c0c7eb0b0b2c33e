import { sgp4, twoline2satrec, type SatRec } from 'satellite.js';
import { checkLimits } from '../../limits';
import { DAY_MS, type Position } from '../../place';
import { fail, ok, type Result } from '../../result';
import { SOUNDERS, type SounderId } from '../../scaling/sounders';
import { EQUATOR_RADIUS_KM } from './flight';
import { geodeticPosition, isValidTime } from './inertial';
import type { OrbitProblem } from './messages';
import { nearestIn } from './nearest';
import { filledLines, readElementSets, type ElementSet } from './tleLines';

/** SGP4's error grows by some km a day, and much faster where drag is strong. */
const TRUSTED_DAYS = 5;
export const ROUGH_DAYS = 30;
/** With its perigee this high an orbit keeps its height and plane for years, if not its phase. */
const DRAG_FREE = { perigeeKm: 900, days: 1000 };

/** Run on past a decay, SGP4's drag series brings the satellite back up. */
const DECAY_CHECKS = 8;

const CATALOGUE_NUMBERS: Record<SounderId, string> = {
  'alouette-1': '00424',
  'alouette-2': '01804',
  'isis-1': '03669',
  'isis-2': '05104',
  'intercosmos-19': '11285',
  mir: '16609',
  'cosmos-1809': '17241',
};

/** One satellite's element sets. Each position is SGP4's, from the set nearest in time. */
export interface Orbit {
  name: string | null;
  /** Of the first set. */
  epochMs: number;
  setAt(timeMs: number): ElementSet;
  positionAt(timeMs: number): Result<Position, OrbitProblem>;
}

const daysApart = (aMs: number, bMs: number): number => Math.abs(aMs - bMs) / DAY_MS;

export const elementsAgeDays = (orbit: Orbit, timeMs: number): number =>
  daysApart(timeMs, orbit.setAt(timeMs).epochMs);

/** Show this beside a position that `positionAt` gives days away from the nearest epoch. */
export function epochWarning(orbit: Orbit, timeMs: number): OrbitProblem | null {
  const age = {
    timeMs,
    epochMs: orbit.setAt(timeMs).epochMs,
    days: elementsAgeDays(orbit, timeMs),
  };
  if (age.days > ROUGH_DAYS) return { code: 'very_far_from_epoch', ...age };
  return age.days > TRUSTED_DAYS ? { code: 'far_from_epoch', ...age } : null;
}

function propagate(elements: SatRec, epochMs: number, timeMs: number): Position | null {
  const state = sgp4(elements, (timeMs - epochMs) / 60_000);
  return state && geodeticPosition(state.position, timeMs);
}

export function positionFrom(set: ElementSet, timeMs: number): Result<Position, OrbitProblem> {
  if (!isValidTime(timeMs)) return fail({ code: 'invalid_time' });
  const { epochMs } = set;
  const elements = twoline2satrec(...filledLines(set));
  const days = daysApart(timeMs, epochMs);
  const isHigh = elements.altp * EQUATOR_RADIUS_KM > DRAG_FREE.perigeeKm;
  const limitDays = isHigh ? DRAG_FREE.days : ROUGH_DAYS;
  if (days > limitDays)
    return fail({ code: 'too_far_from_epoch', timeMs, epochMs, days, limitDays });
  const onTheWay = Array.from({ length: DECAY_CHECKS }, (_, i) =>
    propagate(elements, epochMs, timeMs + ((epochMs - timeMs) * i) / DECAY_CHECKS),
  );
  const [position] = onTheWay;
  if (!position || !onTheWay.every((each) => Number.isFinite(each?.altKm)))
    return fail({ code: 'tle_not_in_orbit', timeMs });
  const problem = checkLimits(position);
  return problem ? fail(problem) : ok(position);
}

/** Sets of a lone satellite that is no other sounder are the user's word for this one. */
function chooseSatellite(
  satellites: string[],
  sounder: SounderId | null,
): Result<string, OrbitProblem> {
  const sounders = satellites.filter((number) => Object.values(CATALOGUE_NUMBERS).includes(number));
  if (sounder) {
    const wanted = CATALOGUE_NUMBERS[sounder];
    if (satellites.includes(wanted)) return ok(wanted);
    if (satellites.length > 1 || sounders.length > 0)
      return fail({
        code: 'tle_other_satellite',
        satellites,
        wanted,
        sounder: SOUNDERS[sounder].name,
      });
  }
  const choices = sounders.length > 0 ? sounders : satellites;
  return choices.length === 1
    ? ok(choices[0])
    : fail({ code: 'tle_several_satellites', satellites });
}

/** The sounder's orbit, out of sets in order of epoch that may also be of other satellites. */
export function orbitOf(
  all: readonly ElementSet[],
  sounder: SounderId | null,
): Result<Orbit, OrbitProblem> {
  const chosen = chooseSatellite([...new Set(all.map((set) => set.satellite))], sounder);
  if (!chosen.ok) return chosen;
  const sets = all.filter(({ satellite }) => satellite === chosen.value);
  const epochsMs = sets.map(({ epochMs }) => epochMs);
  const setAt = (timeMs: number): ElementSet => sets[nearestIn(epochsMs, timeMs)];
  const [{ name, epochMs }] = sets;
  const flies = (set: ElementSet): boolean =>
    Number.isFinite(propagate(twoline2satrec(...filledLines(set)), 0, 0)?.altKm);
  if (!sets.some(flies)) return fail({ code: 'tle_not_in_orbit', timeMs: epochMs });
  return ok({ name, epochMs, setAt, positionAt: (timeMs) => positionFrom(setAt(timeMs), timeMs) });
}

/** Reads one two-line element set, or a history of them. */
export function parseTle(
  text: string,
  sounder: SounderId | null = null,
): Result<Orbit, OrbitProblem> {
  const read = readElementSets(text);
  return read.ok ? orbitOf(read.value.sets, sounder) : read;
}

/** The text of only those sets that these times need: what a project keeps of a history. */
export function neededSets(orbit: Orbit, timesMs: readonly number[]): string {
  const sets = new Set(timesMs.toSorted((a, b) => a - b).map((timeMs) => orbit.setAt(timeMs)));
  return [...sets]
    .flatMap(({ name, lines }) => (name === null ? lines : [name, ...lines]))
    .join('\n');
}
