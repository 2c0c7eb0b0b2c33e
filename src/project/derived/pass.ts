// From the document to what the core takes. Work is redone only for what an edit changed.
import type { FilmPlace } from '../../core/film/roll';
import { soundingAt, type Sounding } from '../../core/inversion/sounding';
import type { Attributes, Frame, Settings } from '../schema';
import { frameFlags } from './flags';
import { readPoints } from './points';
import { locate, type Orbits, type Whereabouts } from './positions';

export interface PassEntry extends Whereabouts {
  frame: Frame;
  /** All that is to be said of its place, or of why it has none. */
  placeRemarks: FilmPlace['remarks'];
  /** What is doubted of the frame itself, before any inversion. */
  flags: string[];
  /** Null for a frame with no place, or an unusable one. */
  sounding: Sounding | null;
  /** The stored point behind each of the sounding's. */
  pointIds: readonly string[];
  /** Given only in an export of several passes. */
  passNumber?: number | null;
  /** Every input of the inversion as text: equal keys mean equal results. */
  key: string;
}

export const areSame = <T>(a: readonly T[], b: readonly T[]): boolean =>
  a.length === b.length && a.every((each, i) => each === b[i]);

export const indicesOf = ({ rz12, ig12 }: Attributes): Sounding['indices'] =>
  rz12 === null || ig12 === null ? undefined : { rz12, ig12 };

function remarksOf(
  { remarks = [], attributes }: Frame,
  where: Whereabouts,
): PassEntry['placeRemarks'] {
  // What was said of an estimate, or of the lack of one, goes when the orbit gives a true place.
  const isSuperseded =
    where.place && where.positionSource !== (attributes.positionSource ?? 'given');
  const stored = remarks.filter(({ code }) => !isSuperseded || code === 'fh_disagrees');
  const fresh = where.positionProblems.filter(
    ({ code }) => !stored.some((each) => each.code === code),
  );
  return [...fresh, ...(stored as PassEntry['placeRemarks'])];
}

function inputsOf(
  frame: Frame,
  where: Whereabouts,
  flags: string[],
  settings: Settings,
): Pick<PassEntry, 'sounding' | 'pointIds'> {
  const { place, positionSource, climbKmS, altSigmaKm } = where;
  if (!place || frame.unusable !== null) return { sounding: null, pointIds: [] };
  const { points, resonances, ids } = readPoints(frame);
  const sounder = frame.attributes.sounder ?? settings.sounder;
  const known = soundingAt(place, {
    ...frame.attributes,
    positionSource,
    climbKmS,
    altSigmaKm,
    sounder,
  });
  return {
    sounding: { ...known, points, resonances, ...(flags.length > 0 && { flags }) },
    pointIds: ids,
  };
}

const entries = new WeakMap<Frame, { where: Whereabouts; settings: Settings; entry: PassEntry }>();

function entryOf(frame: Frame, where: Whereabouts, settings: Settings): PassEntry {
  const known = entries.get(frame);
  if (
    known?.where === where &&
    known.settings.inversion === settings.inversion &&
    known.settings.sounder === settings.sounder
  )
    return known.entry;
  const placeRemarks = remarksOf(frame, where);
  const flags = frameFlags(frame, placeRemarks);
  const inputs = inputsOf(frame, where, flags, settings);
  const key = JSON.stringify([inputs, settings.inversion]);
  const entry = { ...where, ...inputs, frame, placeRemarks, flags, key };
  entries.set(frame, { where, settings, entry });
  return entry;
}

const located = new WeakMap<
  Attributes,
  { attributes: Attributes[]; orbits: Orbits; places: Whereabouts[] }
>();

function whereaboutsOf(frames: readonly Frame[], settings: Settings): Whereabouts[] {
  const attributes = frames.map((frame) => frame.attributes);
  const last = located.get(attributes[0]);
  const same =
    last &&
    (['tle', 'ephemeris', 'sounder'] as const).every(
      (name) => settings[name] === last.orbits[name],
    ) &&
    areSame(attributes, last.attributes);
  if (same) return last.places;
  const places = locate(attributes, settings);
  located.set(attributes[0], { attributes, orbits: settings, places });
  return places;
}

/** Of the frames of one pass, which take their positions from no other frames. */
export function entriesOfPass(frames: readonly Frame[], settings: Settings): PassEntry[] {
  const places = whereaboutsOf(frames, settings);
  return frames.map((frame, i) => entryOf(frame, places[i], settings));
}
