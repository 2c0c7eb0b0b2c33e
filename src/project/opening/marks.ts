import type { AttributeValues } from '../../core/attributes';
import { readSpikes, type FrameMarks } from '../../formats/recorded';
import { newId } from '../document';
import { replacePoints } from '../edits/points';
import type { Frame } from '../schema';

/** Puts a file's marks on its frame, and gives the attributes that do not merely stand for spikes. */
export function takeMarks(
  frame: Frame,
  { notes, unusable, leftOut, spikes }: FrameMarks,
  attributes: Partial<AttributeValues>,
): Partial<AttributeValues> {
  if (notes && !frame.notes.includes(notes))
    frame.notes = [frame.notes, notes].filter(Boolean).join(' · ');
  if (unusable) frame.unusable ??= unusable;
  if (leftOut) frame.leftOutOfWaves = true;
  const read = readSpikes(spikes ?? '', attributes);
  if (read.spikes.length === 0) return attributes;
  replacePoints(
    frame,
    read.spikes.map(({ kind, frequencyMhz }) => ({
      id: newId(),
      kind,
      at: { mhz: frequencyMhz, km: 0 },
    })),
  );
  return read.row;
}
