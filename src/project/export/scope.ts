// What an export covers: the chosen pass, or every frame of the project.
import type { PassEntry } from '../derived/pass';
import { framesOf, settingsFor, WHOLE_RANGE, type ProjectPass } from '../derived/passes';
import { isLeftOut } from '../derived/series';
import type { Project } from '../schema';

export interface Covered {
  project: Project;
  entries: readonly PassEntry[];
}

/** The pass as a project of its own, so that every stamp and count speaks of it alone. */
export function onePass(
  project: Project,
  passes: readonly ProjectPass[],
  pass: ProjectPass,
): Covered {
  // not-translated: it is part of file names and stamps
  const title = pass.name || (pass.number === null ? 'no time' : `pass ${pass.number}`);
  return {
    project: {
      ...project,
      name: passes.length > 1 ? `${project.name}, ${title}` : project.name,
      settings: settingsFor(project.settings, pass),
      frames: framesOf(pass),
    },
    entries: pass.entries,
  };
}

/** No one range holds for them all, so the frames outside their pass's own are marked as left out. */
export function everyPass(project: Project, passes: readonly ProjectPass[]): Covered {
  if (passes.length === 1) return onePass(project, passes, passes[0]);
  const entries = passes.flatMap((pass) => {
    const settings = settingsFor(project.settings, pass);
    return pass.entries.map((entry) => {
      const { frame } = entry;
      const leftOutOfWaves = isLeftOut(frame, frame.attributes.timeMs ?? NaN, settings);
      return { ...entry, frame: { ...frame, leftOutOfWaves }, passNumber: pass.number };
    });
  });
  return { project: { ...project, settings: settingsFor(project.settings, WHOLE_RANGE) }, entries };
}
