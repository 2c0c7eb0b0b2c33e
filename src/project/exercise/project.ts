import { isTopside } from '../../core/physics/trace';
import type { Attempt } from '../../core/lab/exercise/marking';
import { readPoints } from '../derived/points';
import type { InvertedEntry } from '../derived/series';
import { isUnchecked } from '../derived/proposals';
import { emptyProject, type Bundle } from '../document';
import { blobsOf, mergeFiles } from '../opening/merge';
import type { Opened, OpenedFrame } from '../opening/opened';
import type { Settings } from '../schema';

export function exerciseBundle(name: string, code: string, frames: OpenedFrame[]): Bundle {
  const files: Opened[] = [{ kind: 'frames', frames, path: '' }];
  const project = structuredClone(emptyProject(name));
  const { addedIds } = mergeFiles(project, files);
  project.exercise = { code, frameIds: addedIds, revealed: false, student: '' };
  return { project, images: blobsOf(files) };
}

/** The work on each of an exercise's frames. Carried-over points count once they are accepted. */
export const attemptsOf = (
  frameIds: readonly string[],
  pass: readonly InvertedEntry[],
  { fromMs, toMs }: Settings['waves'],
): (Attempt | null)[] =>
  frameIds.map((id) => {
    const found = pass.find(({ entry }) => entry.frame.id === id);
    if (!found) return null;
    const { frame } = found.entry;
    if (isUnchecked(frame) || frame.unusable !== null) return null;
    const timeMs = frame.attributes.timeMs ?? 0;
    const outside = timeMs < (fromMs ?? -Infinity) || timeMs > (toMs ?? Infinity);
    const leftOutOfWaves = frame.leftOutOfWaves || outside;
    return {
      points: readPoints(frame).points.filter(isTopside),
      inversion: found.inversion,
      leftOutOfWaves,
    };
  });
