import { DEG, type Position } from '../place';
import type { TrackProblem } from './messages';
import type { Direction, TimeGap, TrackPoint } from './types';

const EARTH_RADIUS_KM = 6371;
/** A step of more than this many periods has room for a sounding that is not there. */
export const GAP_PERIODS = 1.5;
/** Half the shortest orbit: past it, the great circle between two soundings is the wrong way round. */
const LONGEST_STEP_MIN = 44;

/** The length of an arc about the Earth's centre, at a stated height. */
export const arcLengthKm = (arcRad: number, heightKm: number): number =>
  arcRad * (EARTH_RADIUS_KM + heightKm);

/** The great-circle angle between two positions, by the haversine. */
export function arcBetweenRad(a: Position, b: Position): number {
  const haversine =
    Math.sin(((b.latDeg - a.latDeg) * DEG) / 2) ** 2 +
    Math.cos(a.latDeg * DEG) *
      Math.cos(b.latDeg * DEG) *
      Math.sin(((b.lonDeg - a.lonDeg) * DEG) / 2) ** 2;
  return 2 * Math.asin(Math.sqrt(Math.min(1, haversine)));
}

export const stepsOf = (values: readonly number[]): number[] =>
  values.slice(1).map((value, i) => value - values[i]);

/** The index at which the values first turn back. Standing still is no turn. */
export function turnOf(values: readonly number[]): number | null {
  const steps = stepsOf(values);
  const first = steps.find((step) => step !== 0) ?? 0;
  const turn = steps.findIndex((step) => step * first < 0);
  return turn < 0 ? null : turn;
}

export function directionOf(points: readonly Position[]): Direction {
  const latsDeg = points.map((point) => point.latDeg);
  const turn = turnOf(latsDeg);
  if (turn !== null) return latsDeg[turn] > latsDeg[0] ? 'north_then_south' : 'south_then_north';
  const northDeg = latsDeg[latsDeg.length - 1] - latsDeg[0];
  const eastDeg = stepsOf(points.map((point) => point.lonDeg)).reduce(
    (total, step, i) => total + (step - 360 * Math.round(step / 360)) * Math.cos(latsDeg[i] * DEG),
    0,
  );
  if (Math.abs(eastDeg) > Math.abs(northDeg)) return eastDeg > 0 ? 'eastward' : 'westward';
  if (northDeg === 0) return 'none';
  return northDeg > 0 ? 'northward' : 'southward';
}

/** The period is the lower quartile of the steps: the median is itself a gap if half are missing. */
export function timingOf(timesMs: readonly number[]): { periodS: number | null; gaps: TimeGap[] } {
  const stepsS = stepsOf(timesMs).map((stepMs) => stepMs / 1000);
  const sorted = stepsS.filter((step) => step > 0).sort((a, b) => a - b);
  if (sorted.length === 0) return { periodS: null, gaps: [] };
  const periodS = sorted[Math.floor((sorted.length - 1) / 4)];
  const gaps = stepsS.flatMap((durationS, after) =>
    durationS > GAP_PERIODS * periodS
      ? { after, durationS, missing: Math.round(durationS / periodS) - 1 }
      : [],
  );
  return { periodS, gaps };
}

/** The first two of the time-ordered points that have one time. */
export function findSameTime(points: readonly TrackPoint[]): TrackProblem | null {
  const at = stepsOf(points.map((point) => point.timeMs)).indexOf(0);
  if (at < 0) return null;
  return { code: 'same_time', ids: [points[at].id, points[at + 1].id], timeMs: points[at].timeMs };
}

/** A warning, if the time-ordered points cannot all be of one pass. */
export function severalPasses(points: readonly TrackPoint[]): TrackProblem[] {
  const stepsMin = stepsOf(points.map((point) => point.timeMs)).map((stepMs) => stepMs / 60_000);
  const at = stepsMin.findIndex((minutes) => minutes > LONGEST_STEP_MIN);
  if (at < 0) return [];
  const ids: [string, string] = [points[at].id, points[at + 1].id];
  return [{ code: 'several_passes', ids, minutes: stepsMin[at] }];
}
