import { geometryOf, isCalibrated } from '../../../project/derived/geometry';
import type { Frame } from '../../../project/schema';
import type { ProjectState } from '../../state/project';

const HAS = {
  points: (frame: Frame) => frame.points.length > 0 && frame.unusable === null,
  calibration: (frame: Frame) => frame.image !== null && isCalibrated(geometryOf(frame)),
};

/** The nearest earlier frame that has something to lend, or failing that the nearest later one. */
export function neighbourWith(
  { pass, current }: ProjectState,
  what: keyof typeof HAS,
): Frame | null {
  if (!current) return null;
  const place = pass.indexOf(current);
  const lends = ({ frame }: { frame: Frame }): boolean => HAS[what](frame);
  return (pass.slice(0, place).findLast(lends) ?? pass.slice(place + 1).find(lends))?.frame ?? null;
}
