// From the document to what the core takes. Work is redone only for what an edit changed.
import { soundingAt, type Sounding } from '../../core/inversion/sounding';
import type { Place } from '../../core/place';
import type { Attributes, Frame, Project, Settings } from '../schema';
import { readPoints } from './points';
import { flagsOf } from './proposals';
import { locate, type Whereabouts } from './positions';

export interface PassEntry extends Whereabouts {
  frame: Frame;
  /** Null for a frame with no place, or an unusable one. */
  sounding: Sounding | null;
  /** The stored point behind each of the sounding's. */
  pointIds: readonly string[];
  /** Every input of the inversion as text: equal keys mean equal results. */
  key: string;
}

export const indicesOf = ({ rz12, ig12 }: Attributes): Sounding['indices'] =>
  rz12 === null || ig12 === null ? undefined : { rz12, ig12 };

function inputsAt(
  place: Place,
  frame: Frame,
  { sounder }: Settings,
): Pick<PassEntry, 'sounding' | 'pointIds'> {
  const { points, resonances, ids } = readPoints(frame);
  const flags = flagsOf(frame);
  return {
    sounding: {
      ...soundingAt(place, { ...frame.attributes, sounder: frame.attributes.sounder ?? sounder }),
      points,
      resonances,
      ...(flags.length > 0 && { flags }),
    },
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
  const inputs =
    where.place && frame.unusable === null
      ? inputsAt(where.place, frame, settings)
      : { sounding: null, pointIds: [] };
  const entry = { ...where, ...inputs, frame, key: JSON.stringify([inputs, settings.inversion]) };
  entries.set(frame, { where, settings, entry });
  return entry;
}

let located = {
  attributes: [] as Attributes[],
  tle: null as string | null,
  places: [] as Whereabouts[],
};

function whereaboutsOf({ frames, settings: { tle } }: Project): Whereabouts[] {
  const attributes = frames.map((frame) => frame.attributes);
  const same =
    tle === located.tle &&
    attributes.length === located.attributes.length &&
    attributes.every((each, i) => each === located.attributes[i]);
  if (!same) located = { attributes, tle, places: locate(attributes, tle) };
  return located.places;
}

/** Frames in time order. Those with no time follow, in the order added. */
export function passOf(project: Project): PassEntry[] {
  const places = whereaboutsOf(project);
  const timeOf = ({ frame }: PassEntry): number => frame.attributes.timeMs ?? Number.MAX_VALUE;
  return project.frames
    .map((frame, i) => entryOf(frame, places[i], project.settings))
    .sort((a, b) => timeOf(a) - timeOf(b));
}
