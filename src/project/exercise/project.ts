import { isTopside } from '../../core/physics/trace';
import type { Attempt } from '../../core/lab/exercise/marking';
import { readPoints } from '../derived/points';
import { isLeftOut, type InvertedEntry } from '../derived/series';
import { isUnchecked } from '../derived/proposals';
import { emptyProject, type Bundle } from '../document';
import { blobsOf, mergeFiles } from '../opening/merge';
import type { Opened, OpenedFrame } from '../opening/opened';
import type { Project, Settings } from '../schema';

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
  settings: Settings,
): (Attempt | null)[] =>
  frameIds.map((id) => {
    const found = pass.find(({ entry }) => entry.frame.id === id);
    if (!found) return null;
    const { frame } = found.entry;
    if (isUnchecked(frame) || frame.unusable !== null) return null;
    const leftOutOfWaves =
      isLeftOut(frame, frame.attributes.timeMs ?? 0, settings) ||
      (settings.waves.leaveOutDoubtful && found.inversion?.quality === 'doubtful');
    return {
      points: readPoints(frame).points.filter(isTopside),
      inversion: found.inversion,
      leftOutOfWaves,
    };
  });

export interface PointCounts {
  total: number;
  /** Found by the program, whatever was done to them afterwards. */
  automatic: number;
  /** Those of them that the student then moved or changed. */
  corrected: number;
}

export function countPoints({ frames, exercise }: Project): PointCounts {
  const points = frames.flatMap(({ id, points }) =>
    exercise?.frameIds.includes(id) ? points : [],
  );
  const found = points.filter(({ origin }) => origin === 'automatic');
  const corrected = found.filter(({ correctedFrom }) => correctedFrom !== undefined);
  return { total: points.length, automatic: found.length, corrected: corrected.length };
}
