// Which frames a run takes, and what it looks for in them.
import { hasMarkers } from '../../../../project/derived/geometry';
import type { PassEntry } from '../../../../project/derived/pass';
import { hasTrace } from '../../../../project/derived/points';
import { isAutomatic, proposalOf } from '../../../../project/derived/proposals';
import { fingerprint } from '../../../../project/fingerprint';
import type { Frame } from '../../../../project/schema';
import { isByHand } from '../../../state/byHand';

export interface Plan {
  /** Of its undo step. */
  label: string;
  /** Asked again when the frame's turn comes, and when its result does. */
  wants: (entry: PassEntry) => boolean;
  /** Whether to look for a frame's markers. */
  calibrates: (frame: Frame) => boolean;
  scales: boolean;
}

const bases = new WeakMap<PassEntry, string>();

/** Stands for all that a search takes of a frame. While it is the same, so is what would be found. */
export function basisOf(entry: PassEntry): string {
  const known = bases.get(entry);
  if (known) return known;
  const { image, orientation, markers, depthZeroKm } = entry.frame;
  const { place, fnSatMhz, fhSatMhz, dipDeg, looks } = entry.sounding ?? {};
  const taken = [
    [
      image?.id,
      orientation.quarterTurns,
      orientation.mirrored,
      orientation.tiltDeg,
      orientation.leanDeg,
    ],
    [markers.frequency, markers.depth].map((axis) =>
      axis.map(({ at, value }) => [at.x, at.y, value]),
    ),
    [depthZeroKm, place?.timeMs, place?.latDeg, place?.lonDeg, place?.altKm],
    [fnSatMhz, fhSatMhz, dipDeg, looks],
  ];
  const basis = fingerprint(new TextEncoder().encode(JSON.stringify(taken)));
  bases.set(entry, basis);
  return basis;
}

/** Whether the program may search the frame at all. */
export const usable = ({ frame }: PassEntry): boolean =>
  frame.image !== null && frame.unusable === null && !isByHand(frame);

export const lacksAxis = ({ markers }: Frame): boolean =>
  markers.frequency.length === 0 || markers.depth.length === 0;

/**
 * Frames with no trace, so that a run that was cut off goes on where it stopped. What a run has
 * proposed is looked for again only if nobody has worked on it, and its basis has changed.
 */
export function unscaled(entry: PassEntry): boolean {
  const scaling = proposalOf(entry.frame, 'traces');
  if (!usable(entry) || !scaling) return usable(entry) && !hasTrace(entry.frame);
  const isUntouched =
    !hasTrace(entry.frame) || (scaling.ids.length > 0 && entry.frame.points.every(isAutomatic));
  return isUntouched && scaling.basis !== basisOf(entry);
}

export const uncalibrated = (entry: PassEntry): boolean =>
  usable(entry) && !hasMarkers(entry.frame);
