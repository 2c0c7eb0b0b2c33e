import type { SounderId } from '../../scaling/sounders';
import {
  collide,
  confirms,
  inOnePass,
  leaveRoom,
  liesBetween,
  onTheBeat,
  slipsFrom,
} from './cadence';
import { decodeLine, formatLine, formatScanCode, type CodeMeaning } from './line';
import type { CodeReason } from './messages';
import type { CodeStyle, ScanCode, YearBase } from './types';

/**
 * `confirmed` fits another scan of the roll, and `read` is clear but has none near it. `doubtful`
 * has a line for a person to check, and `unread` has none. Only the first two have a time.
 */
export type CodeStatus = 'confirmed' | 'read' | 'doubtful' | 'unread';

export interface CheckedCode {
  status: CodeStatus;
  timeMs: number | null;
  station: number | null;
  satellite: SounderId | null;
  /** To show beside the cut-out, and for `parseLine`. An unread code has `?` for unsure digits. */
  text: string;
  reasons: CodeReason[];
}

interface Option extends CodeMeaning {
  text: string;
}

/** For each scan in file order, the one time that it is taken to have. */
type Times = readonly (Option | undefined)[];

/** Scans further apart in file order are not compared. It is more than a pass holds. */
const REACH_SCANS = 100;

/** The other scans that have a time, each side's nearest first. */
function around(times: Times, i: number): { before: Option[]; after: Option[]; all: Option[] } {
  const known = (part: Times) => part.filter((time) => time !== undefined);
  const before = known(times.slice(Math.max(0, i - REACH_SCANS), i)).reverse();
  const after = known(times.slice(i + 1, i + 1 + REACH_SCANS));
  return { before, after, all: [...before, ...after] };
}

const sole = (options: Option[]): Option | undefined =>
  options.every(
    ({ timeMs, satellite }) => timeMs === options[0].timeMs && satellite === options[0].satellite,
  )
    ? options.at(0)
    : undefined;

/** Order alone condemns nothing, as files get renamed: the time must also fit nowhere else. */
function isOutOfStep(own: Option, times: Times, i: number): boolean {
  const { before, after, all } = around(times, i);
  const [last, next] = [before.at(0), after.at(0)];
  const isConfirmed = all.some((other) => confirms(own, other));
  if (last && next && last.satellite === own.satellite && leaveRoom(last, next)) {
    if (liesBetween(last, own, next)) return !confirms(own, last) && !confirms(own, next);
    const isGapOpen = !all.some((other) => liesBetween(last, other, next));
    if (isGapOpen && (!isConfirmed || all.some((other) => collide(own, other)))) return true;
  }
  if (isConfirmed) return false;
  // At the end of a pass, the neighbour must itself be borne out by the scan beyond it.
  return [before, after].some(
    (side) =>
      side.length >= 2 &&
      confirms(side[0], side[1]) &&
      side[0].timeMs !== own.timeMs &&
      (slipsFrom(own, side[0]) || (inOnePass(own, side[0]) && !onTheBeat(own, side[0]))),
  );
}

/** The one option that a clear scan confirms, if the clear scans rule out all the others. */
function chosen(options: Option[], clear: Times, i: number): Option | undefined {
  const { before, after, all } = around(clear, i);
  const [last, next] = [before.at(0), after.at(0)];
  const nearest = [last, next].filter((other) => other !== undefined);
  const isEnclosed = last && next && leaveRoom(last, next);
  const possible = options.filter((option) => {
    const ofPass = nearest.filter((other) => inOnePass(option, other));
    return (
      ofPass.length > 0 &&
      ofPass.every((other) => onTheBeat(option, other)) &&
      !all.some((other) => collide(option, other)) &&
      (!isEnclosed || liesBetween(last, option, next))
    );
  });
  const choice = sole(possible);
  return choice && nearest.some((other) => confirms(choice, other)) ? choice : undefined;
}

/** The station as read, or the one of its readings that the rest of the pass agrees on. */
function stationOf(options: Option[], witnesses: Option[]): Option | CodeReason {
  const named = witnesses.map(({ station }) => station).filter((station) => station !== null);
  const agreed = named.every((station) => station === named[0]) ? named.at(0) : undefined;
  const [best] = options;
  if (options.some(({ station }) => station !== best.station))
    return options.find(({ station }) => station === agreed) ?? { code: 'station_unclear' };
  const isOutvoted = named.length >= 2 && agreed !== undefined && agreed !== best.station;
  return isOutvoted ? { code: 'other_station' } : best;
}

function yearReasons(style: CodeStyle, { timeMs }: Option, yearBase: YearBase): CodeReason[] {
  if (style === 'dots') return [{ code: 'year_assumed', year: new Date(timeMs).getUTCFullYear() }];
  return style === 'numerals' ? [{ code: 'year_disputed', yearBase }] : [];
}

function optionsOf({ style, lines }: ScanCode, yearBase: YearBase): Option[] {
  if (style === null) return [];
  return lines.flatMap((digits) => {
    const meaning = decodeLine({ style, digits }, yearBase);
    return meaning.ok ? [{ ...meaning.value, text: formatLine({ style, digits }) }] : [];
  });
}

const withoutTime = (status: CodeStatus, text: string, reason: CodeReason): CheckedCode => ({
  status,
  timeMs: null,
  station: null,
  satellite: null,
  text,
  reasons: [reason],
});

/**
 * Checks the codes of one roll, in file order, against each other. A time always comes from the
 * scan's own pixels: its neighbours only confirm it, condemn it or choose among its readings.
 */
export function checkRoll(codes: readonly ScanCode[], yearBase: YearBase = 1960): CheckedCode[] {
  const options = codes.map((code) => optionsOf(code, yearBase));
  // A rival that only this year base rules out still makes the reading unclear.
  const read = options.map((own, i) =>
    own.length === codes[i].lines.length ? sole(own) : undefined,
  );
  const clear = read.map((own, i) => (own && !isOutOfStep(own, read, i) ? own : undefined));
  const withStation = clear.map((own, i) =>
    options[i].every(({ station }) => station === own?.station) ? own : undefined,
  );

  return codes.map((code, i): CheckedCode => {
    const { style, lines } = code;
    if (style === null) return withoutTime('unread', '', { code: 'code_not_found' });
    if (lines.length === 0)
      return withoutTime('unread', formatScanCode(code), { code: 'code_illegible' });

    const time = read[i] ? clear[i] : chosen(options[i], clear, i);
    if (!time) {
      const line = { style, digits: lines[0] };
      const meaning = decodeLine(line, yearBase);
      const doubt: CodeReason = { code: read[i] ? 'out_of_step' : 'code_ambiguous' };
      return withoutTime('doubtful', formatLine(line), meaning.ok ? doubt : meaning.problem);
    }

    const others = around(clear, i).all;
    const isConfirmed = others.some((other) => confirms(time, other));
    const station = stationOf(
      options[i].filter(({ timeMs }) => timeMs === time.timeMs),
      around(withStation, i).all.filter((other) => confirms(time, other)),
    );
    const reasons: CodeReason[] = 'code' in station ? [station] : [];
    if (!read[i]) reasons.push({ code: 'chosen_by_neighbours' });
    if (others.some(({ timeMs }) => timeMs === time.timeMs)) reasons.push({ code: 'same_time' });
    else if (!isConfirmed) reasons.push({ code: 'no_neighbours' });
    return {
      status: isConfirmed ? 'confirmed' : 'read',
      timeMs: time.timeMs,
      station: 'code' in station ? null : station.station,
      satellite: time.satellite,
      text: 'code' in station ? time.text : station.text,
      reasons: [...reasons, ...yearReasons(style, time, yearBase)],
    };
  });
}
