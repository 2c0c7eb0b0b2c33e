import * as z from 'zod/mini';
import { begin, type ProjectSummary } from '../storage/database';
import { loadProject } from '../storage/projects';
import { countPoints } from './project';

const ofExercise = z.object({ exercise: z.object({ code: z.string() }) });

export interface EarlierWork extends Pick<ProjectSummary, 'id' | 'name' | 'savedMs'> {
  student: string;
}

/** The latest stored project of this exercise that has any points. */
export async function earlierWork(code: string): Promise<EarlierWork | null> {
  const records = await (await begin('readonly')).objectStore('projects').getAll();
  for (const { id, name, savedMs, document } of records.sort((a, b) => b.savedMs - a.savedMs)) {
    if (ofExercise.safeParse(document).data?.exercise.code !== code) continue;
    const loaded = await loadProject(id);
    if (loaded?.ok && countPoints(loaded.value.project).total > 0)
      return { id, name, savedMs, student: loaded.value.project.exercise?.student ?? '' };
  }
  return null;
}
