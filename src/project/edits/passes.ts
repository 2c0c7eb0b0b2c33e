// Edits of a draft. Each takes the passes as they were derived before the edit.
import { endsWithin, framesOf, mayJoin, type FitRange, type ProjectPass } from '../derived/passes';
import type { PassNote, Project } from '../schema';

type Said = Omit<PassNote, 'frameId'>;

/** What is given as undefined is unsaid, and a note that says nothing goes. */
function say(project: Project, frameId: string, said: Said): void {
  const notes = project.passes ?? [];
  const { boundary, name, range } = { ...notes.find((note) => note.frameId === frameId), ...said };
  const kept = { ...(boundary && { boundary }), ...(name && { name }), ...(range && { range }) };
  project.passes = notes.filter((note) => note.frameId !== frameId);
  if (Object.keys(kept).length > 0) project.passes.push({ frameId, ...kept });
  if (project.passes.length === 0) delete project.passes;
}

function notesIn(project: Project, { entries }: Pick<ProjectPass, 'entries'>): PassNote[] {
  const ids = new Set(entries.map(({ frame }) => frame.id));
  return (project.passes ?? []).filter(({ frameId }) => ids.has(frameId));
}

/** On the first frame, in place of what any of the frames said. */
function sayOf(project: Project, pass: Pick<ProjectPass, 'entries'>, said: Said): void {
  const unsaid = Object.fromEntries(Object.keys(said).map((key) => [key, undefined]));
  for (const { frameId } of notesIn(project, pass)) say(project, frameId, unsaid);
  say(project, pass.entries[0].frame.id, said);
}

export function namePass(project: Project, pass: ProjectPass, name: string): void {
  if (name.trim() !== pass.name) sayOf(project, pass, { name: name.trim() });
}

/** A project's only pass keeps its range in the wave settings. */
export function setRange(
  project: Project,
  passes: readonly ProjectPass[],
  pass: ProjectPass,
  ends: Partial<FitRange>,
): void {
  const range = { fromMs: pass.fromMs, toMs: pass.toMs, ...ends };
  if (range.fromMs === pass.fromMs && range.toMs === pass.toMs) return;
  if (passes.length > 1 || notesIn(project, pass).some((note) => note.range))
    sayOf(project, pass, { range });
  else Object.assign(project.settings.waves, range);
}

/** Where in its pass a new one could begin with this frame, or null. */
export function splitPlace({ entries }: ProjectPass, frameId: string): number | null {
  const place = entries.findIndex(({ frame }) => frame.id === frameId);
  return place > 0 && entries[place].frame.attributes.timeMs !== null ? place : null;
}

/** The earlier part keeps the name, and each part the ends of the range that lie in it. */
export function splitPass(project: Project, pass: ProjectPass, frameId: string): void {
  const place = splitPlace(pass, frameId);
  if (place === null) return;
  const timed = pass.entries.filter(({ frame }) => frame.attributes.timeMs !== null);
  [timed.slice(0, place), timed.slice(place)].forEach((entries, i) =>
    sayOf(project, { entries }, { name: i ? '' : pass.name, range: endsWithin(pass, entries) }),
  );
  say(project, frameId, { boundary: 'split' });
}

/** The pass that this one could be joined to: the one before it, of the same satellite. */
export function passBefore(
  project: Project,
  passes: readonly ProjectPass[],
  pass: ProjectPass,
): ProjectPass | undefined {
  if (pass.number === null) return undefined;
  return passes
    .slice(0, pass.number - 1)
    .findLast((other) => mayJoin(framesOf(other), framesOf(pass), project.settings));
}

export function joinPasses(project: Project, earlier: ProjectPass, later: ProjectPass): void {
  sayOf(
    project,
    { entries: [...earlier.entries, ...later.entries] },
    { name: earlier.name || later.name, range: { fromMs: earlier.fromMs, toMs: later.toMs } },
  );
  say(project, later.id, { boundary: 'join' });
}

/** What was said of the pass on this frame goes to the next frame, or else to the one before. */
export function removeFrame(project: Project, { entries }: ProjectPass, frameId: string): void {
  project.frames = project.frames.filter(({ id }) => id !== frameId);
  const note = project.passes?.find((each) => each.frameId === frameId);
  if (!note) return;
  const place = entries.findIndex(({ frame }) => frame.id === frameId);
  const next = entries.at(place + 1);
  const heir = next ?? (place > 0 ? entries[place - 1] : undefined);
  const { boundary, name, range } = note;
  say(project, frameId, { boundary: undefined, name: undefined, range: undefined });
  if (heir)
    say(project, heir.frame.id, {
      ...(next && boundary && { boundary }),
      ...(name && { name }),
      ...(range && { range }),
    });
}
