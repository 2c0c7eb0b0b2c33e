import type { Placement, ScanClues } from '../../models/orbit/placement';
import { followSource, type PositionSource } from '../../models/orbit/source';
import { ROUGH_DAYS } from '../../models/orbit/tle';
import type { Place } from '../../place';
import { ok, type Result } from '../../result';
import type { YearBase } from '../code/types';
import { elevationDeg, stationsNumbered } from '../stations';
import type { PlaceProblem } from './messages';

export type PlacedScan = Result<Placement<PlaceProblem>, PlaceProblem>;

/** Refraction lifts a satellite by under 1°, and a week-old element set moves it by as much again. */
const HORIZON_DEG = -3;
/** A station sees the satellite under a tenth of the time, so a wrong year seldom does better. */
const SEEN_SHARES = { right: 0.8, wrong: 0.4 };

/** A doubt if the station with this number could not see the satellite. None for an unknown number. */
export function checkView(place: Place, stationNumber: number): PlaceProblem | null {
  const best = stationsNumbered(stationNumber, place.timeMs)
    .map((station) => ({ station: station.name, elevationDeg: elevationDeg(station, place) }))
    .sort((a, b) => b.elevationDeg - a.elevationDeg)
    .at(0);
  return best && best.elevationDeg < HORIZON_DEG ? { code: 'below_horizon', ...best } : null;
}

/** Places each scan from a file of positions, and checks that its station could see it there. */
export function placeScans(source: PositionSource, scans: readonly ScanClues[]): PlacedScan[] {
  const place = followSource(source);
  return scans.map((scan) => {
    const placed = place(scan);
    const { station = null } = scan;
    const unseen = placed.ok && station !== null && checkView(placed.value, station);
    return unseen ? ok({ ...placed.value, doubts: [...placed.value.doubts, unseen] }) : placed;
  });
}

/** Of the scans that the orbit can test, the share that their stations saw. NaN if there are none. */
function seenShare(source: PositionSource, scans: readonly ScanClues[]): number {
  const seen = placeScans(source, scans).flatMap((placed, i) => {
    const { timeMs = null, station = null } = scans[i];
    if (!placed.ok || timeMs === null || station === null) return [];
    const { elementsAgeDays = 0, doubts } = placed.value;
    if (elementsAgeDays > ROUGH_DAYS || stationsNumbered(station, timeMs).length === 0) return [];
    return !doubts.some(({ code }) => code === 'below_horizon' || code === 'row_flagged');
  });
  return seen.filter(Boolean).length / seen.length;
}

/**
 * The base of the numeral code's year under which the stations saw the satellite, given a roll's
 * scans as dated under each. Null if the orbit bears out both, or neither.
 */
export function settleYearBase(
  source: PositionSource,
  scansUnder: (yearBase: YearBase) => readonly ScanClues[],
): YearBase | null {
  const bases = [1960, 1962] as const;
  const shares = bases.map((base) => seenShare(source, scansUnder(base)));
  const holds = (i: number) =>
    shares[i] >= SEEN_SHARES.right && !(shares[1 - i] > SEEN_SHARES.wrong);
  return bases.find((_, i) => holds(i)) ?? null;
}
