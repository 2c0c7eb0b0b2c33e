import { areAlike } from '../../../core/scaling/markers/roll';
import { geometryOf, isCalibrated } from '../../../project/derived/geometry';
import type { Frame } from '../../../project/schema';
import type { ProjectState } from '../../state/project';

const HAS = {
  points: (frame: Frame) => frame.points.length > 0 && frame.unusable === null,
  calibration: (frame: Frame) => frame.image !== null && isCalibrated(geometryOf(frame)),
};

export const looksLike = ({ image }: Frame, other: Frame | null): boolean =>
  Boolean(image && other?.image && areAlike(image, other.image));

/**
 * The nearest earlier frame that has something to lend, or failing that the nearest later one. A
 * calibration comes from a like image, if there is one, and points only from the same pass.
 */
export function neighbourWith(
  { pass: own, entries, current }: ProjectState,
  what: keyof typeof HAS,
): Frame | null {
  if (!current) return null;
  const pass = what === 'points' ? own : entries;
  const place = pass.indexOf(current);
  const nearest = (lends: (entry: { frame: Frame }) => boolean): Frame | undefined =>
    (pass.slice(0, place).findLast(lends) ?? pass.slice(place + 1).find(lends))?.frame;
  const like =
    what === 'calibration'
      ? nearest(({ frame }) => looksLike(current.frame, frame) && HAS[what](frame))
      : undefined;
  return like ?? nearest(({ frame }) => HAS[what](frame)) ?? null;
}
