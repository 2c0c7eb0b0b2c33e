import { knownAttributes, type AttributeName, type Attributes } from '../../core/attributes';
import type { Frame } from '../schema';

const NO_PLACE = {
  latDeg: null,
  lonDeg: null,
  altKm: null,
  altSigmaKm: null,
  climbKmS: null,
  positionSource: null,
};

/** What was doubted of a time or a place goes with it. */
function forgetDoubts(frame: Frame): void {
  delete frame.remarks;
  if (frame.flags) frame.flags = frame.flags.filter((code) => !code.startsWith('position_'));
}

/** A place that was looked up or estimated for one time does not hold for another. */
export function setTime(frame: Frame, timeMs: number | null): void {
  const { attributes } = frame;
  if (attributes.timeMs === timeMs) return;
  attributes.timeMs = timeMs;
  forgetDoubts(frame);
  if (attributes.positionSource === 'station' || attributes.positionSource === 'orbit_check')
    Object.assign(attributes, NO_PLACE);
}

/** What the user types is theirs: it is no estimate, and what was doubted of the old value goes. */
export function setAttribute(
  frame: Frame,
  name: AttributeName,
  value: number | string | null,
): void {
  const { attributes } = frame;
  if (attributes[name] === value) return;
  if (name === 'timeMs') {
    setTime(frame, value as number | null);
    if (frame.flags) frame.flags = frame.flags.filter((code) => code !== 'year_uncertain');
    if (frame.film?.check) Object.assign(frame.film.check, { status: 'typed', reasons: [] });
    return;
  }
  if (name === 'latDeg' || name === 'lonDeg' || name === 'altKm') {
    if (attributes.positionSource === 'station') Object.assign(attributes, NO_PLACE);
    attributes.positionSource = null;
    forgetDoubts(frame);
  }
  Object.assign(attributes, { [name]: value });
}

/** What a file gives. A position comes with its own source and errors, or with none. */
export function takeAttributes(frame: Frame, given: Partial<Attributes>): void {
  const known = knownAttributes(given);
  if (known.timeMs !== undefined) setTime(frame, known.timeMs);
  if (
    known.latDeg !== undefined &&
    known.altKm !== undefined &&
    frame.attributes.positionSource !== null
  ) {
    Object.assign(frame.attributes, NO_PLACE);
    forgetDoubts(frame);
  }
  Object.assign(frame.attributes, known);
}
