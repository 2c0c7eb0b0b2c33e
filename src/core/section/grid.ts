import { surroundingsOf } from '../context/surroundings';
import { fail, ok, type Result } from '../result';
import { findSameTime, stepsOf, turnOf } from './course';
import type { SectionProblem } from './messages';
import type {
  Section,
  SectionAbscissa,
  SectionColumn,
  SectionGap,
  SectionGrid,
  TrackPoint,
} from './types';

/** A sounding's column, or an empty one that stands for `missing` soundings. */
interface Slot {
  x: number;
  column: SectionColumn | null;
  missing: number;
}

const ABSCISSAS: Record<
  SectionAbscissa,
  (point: TrackPoint, first: TrackPoint) => number | null | undefined
> = {
  mlat: (point) => point.mlatDeg,
  lat: (point) => point.latDeg,
  distance: (point) => point.distanceKm,
  time: (point, first) => (point.timeMs - first.timeMs) / 1000,
  dipLat: (point) => surroundingsOf(point)?.dipLatDeg,
  lShell: (point) => surroundingsOf(point)?.lShell,
  zenith: (point) => surroundingsOf(point)?.solarZenithDeg,
  localTime: (point) => surroundingsOf(point)?.localTimeH,
  mlt: (point) => surroundingsOf(point)?.mltH,
};

/** Hours run on past 24 through midnight. */
function unwrapped(hours: readonly number[]): number[] {
  let last = hours[0];
  const run = hours.map((hour) => (last = hour + 24 * Math.round((last - hour) / 24)));
  return run.some((hour) => hour < 0) ? run.map((hour) => hour + 24) : run;
}

/** Less than this is rounding, or the drift of Φ at one place between two soundings. */
const LEAST_STEP = 1e-6;

function abscissaOf(
  points: readonly TrackPoint[],
  abscissa: SectionAbscissa,
): Result<number[], SectionProblem> {
  if (points.length < 2) return fail({ code: 'one_sounding' });
  const sameTime = findSameTime(points);
  if (sameTime) return fail(sameTime);
  const values = points.map((point) => ABSCISSAS[abscissa](point, points[0]) ?? NaN);
  const unknown = values.findIndex(Number.isNaN);
  if (unknown >= 0) return fail({ code: 'abscissa_unknown', id: points[unknown].id });
  const x = abscissa === 'localTime' || abscissa === 'mlt' ? unwrapped(values) : values;
  const stall = stepsOf(x).findIndex((step) => Math.abs(step) < LEAST_STEP);
  const turn = turnOf(x);
  // Rounded latitudes stand still at the top of a turn, and there the turn is the cause.
  const stallsFirst = stall >= 0 && (turn === null || stall < turn - 1);
  if (stallsFirst) {
    return fail({ code: 'same_position', ids: [points[stall].id, points[stall + 1].id] });
  }
  if (turn !== null && (abscissa === 'mlat' || abscissa === 'lat')) {
    return fail({ code: 'pass_turns', id: points[turn].id, abscissa });
  }
  return turn === null ? ok(x) : fail({ code: 'abscissa_turns', id: points[turn].id });
}

/** An empty column one period inside each end of a gap keeps isolines from reaching into it. */
function slotsOf({ track, columns }: Section, x: readonly number[]): Slot[] {
  const missingAfter = new Map(track.gaps.map((gap) => [gap.after, gap.missing]));
  return columns.flatMap((column, i) => {
    const slots: Slot[] = [{ x: x[i], column, missing: 0 }];
    const missing = missingAfter.get(i) ?? 0;
    const emptyAt = (nth: number): number => x[i] + ((x[i + 1] - x[i]) * nth) / (missing + 1);
    if (missing > 0) slots.push({ x: emptyAt(1), column: null, missing });
    if (missing > 1) slots.push({ x: emptyAt(missing), column: null, missing: 0 });
    return slots;
  });
}

function gapsOf(slots: readonly Slot[]): SectionGap[] {
  const gaps: SectionGap[] = [];
  let open: SectionGap | null = null;
  for (const [i, { x, column, missing }] of slots.entries()) {
    if (open) open.toX = x;
    if (column?.fnMhz.some((fnMhz) => fnMhz !== null)) {
      open = null;
      continue;
    }
    if (!open) {
      open = { fromX: slots[Math.max(0, i - 1)].x, toX: x, ids: [], missing: 0 };
      gaps.push(open);
    }
    if (column) open.ids.push(column.id);
    open.missing += missing;
  }
  return gaps;
}

/**
 * Lays a section out against an abscissa, or says why that one cannot order its soundings.
 * Estimated places support no abscissa but time, which is then taken whatever was asked.
 */
export function sectionGrid(
  section: Section,
  asked: SectionAbscissa,
): Result<SectionGrid, SectionProblem> {
  const { heightsKm, estimated, track } = section;
  const abscissa = estimated ? 'time' : asked;
  const x = abscissaOf(track.points, abscissa);
  if (!x.ok) return x;
  const slots = slotsOf(section, x.value).sort((a, b) => a.x - b.x);
  const row = <T>(cell: (column: SectionColumn) => T, empty: T): T[] =>
    slots.map(({ column }) => (column ? cell(column) : empty));
  return ok({
    abscissa,
    startMs: track.points[0].timeMs,
    estimated,
    x: slots.map((slot) => slot.x),
    ids: row<string | null>((column) => column.id, null),
    heightsKm,
    fnMhz: heightsKm.map((_, h) => row((column) => column.fnMhz[h], null)),
    modelled: heightsKm.map((_, h) => row((column) => column.modelled[h], false)),
    bridged: heightsKm.map((_, h) => row((column) => column.bridged[h], false)),
    percentOfIri: heightsKm.map((_, h) => row((column) => column.percentOfIri[h], null)),
    foF2Mhz: row((column) => column.foF2Mhz, null),
    hmF2Km: row((column) => column.hmF2Km, null),
    flags: row((column) => column.flags, []),
    gaps: gapsOf(slots),
  });
}
