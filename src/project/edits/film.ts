// What a scan's film says, put into a draft of its frame. It fills only what is still empty.
import { parseLine, type CodeMeaning } from '../../core/film/code/line';
import type { CheckedCode } from '../../core/film/code/roll';
import type { YearBase } from '../../core/film/code/types';
import type { FilmPlace } from '../../core/film/roll';
import type { Resonance } from '../../core/physics/resonances';
import { needsPlace } from '../derived/film';
import { hasMarkers } from '../derived/geometry';
import { proposalOf } from '../derived/proposals';
import type { FrameLook } from '../derived/scaling';
import type { Doubt, Frame, Project } from '../schema';
import { setTime, takeAttributes } from './attributes';
import { proposeMarkers, proposeSpikes } from './automatic';
import { withdrawUntouched } from './proposals';

const copied = (reasons: readonly { code: string }[]): Doubt[] =>
  reasons.map((reason) => ({ ...reason }));

/** Markers that the user has touched stay. */
export function takeLook(frame: Frame, { stored: found, cutOut, code, fh, fn }: FrameLook): void {
  const { box, ...digits } = code;
  frame.film = {
    ...digits,
    cutOut: cutOut && { ...cutOut, orientation: found.orientation },
    fhMhz: fh?.mhz ?? null,
  };
  const proposal = proposalOf(frame, 'markers');
  if (
    proposal ? proposal.corrected || frame.points.some(({ origin }) => !origin) : hasMarkers(frame)
  )
    return;
  withdrawUntouched(frame, 'spikes');
  proposeMarkers(frame, found);
  // The roll shows which way up a scan with no grid lies.
  if (!hasMarkers(frame) && frame.points.length === 0) frame.orientation = found.orientation;
  const spikes: Resonance[] = [];
  if (fh) spikes.push({ kind: 'gyro', frequencyMhz: fh.mhz });
  if (fn) spikes.push({ kind: 'plasma', frequencyMhz: fn.mhz });
  proposeSpikes(frame, spikes);
}

export function takeCheckedCode(frame: Frame, code: CheckedCode, isYearSettled: boolean): void {
  const { film, attributes } = frame;
  if (!film || film.check?.status === 'typed') return;
  const reasons = code.reasons.filter(
    (reason) => reason.code !== 'year_disputed' || !isYearSettled,
  );
  const isOverruled = attributes.timeMs !== null && attributes.timeMs !== code.timeMs;
  film.check = isOverruled
    ? { status: 'typed', text: code.text, reasons: [] }
    : { status: code.status, text: code.text, reasons: copied(reasons) };
  attributes.timeMs ??= code.timeMs;
  attributes.station ??= code.station;
  attributes.sounder ??= code.satellite;
}

/** The user has typed the code, or said that its reading is right. */
export function takeTypedCode(
  frame: Frame,
  text: string,
  { timeMs, station, satellite }: CodeMeaning,
  reasons: readonly { code: string }[],
): void {
  if (frame.film) frame.film.check = { status: 'typed', text, reasons: copied(reasons) };
  setTime(frame, timeMs);
  Object.assign(frame.attributes, { station, sounder: satellite });
}

/** Counts the numerals' year from `base`, on every frame whose time is still its code's. */
export function settleYear({ frames, settings }: Project, base: YearBase): void {
  for (const frame of frames) {
    const check = frame.film?.check;
    if (!check) continue;
    const [before, after] = [settings.yearBase, base].map((each) => parseLine(check.text, each));
    if (!before.ok || !after.ok || before.value.timeMs !== frame.attributes.timeMs) continue;
    setTime(frame, after.value.timeMs);
    check.reasons = check.reasons.filter(({ code }) => code !== 'year_disputed');
  }
  settings.yearBase = base;
}

/** An element set or an ephemeris stays with the project and places frames afresh, so only the others are stored. */
export function takePlace(frame: Frame, { placement, remarks }: FilmPlace): void {
  if (!needsPlace(frame)) return;
  const isStored =
    placement?.positionSource === 'station' || placement?.positionSource === 'orbit_check';
  if (isStored) takeAttributes(frame, placement);
  const kept = remarks.filter(({ code }) =>
    isStored || !placement ? code !== 'no_time' : code === 'fh_disagrees',
  );
  if (kept.length > 0) frame.remarks = copied(kept);
  else delete frame.remarks;
}
