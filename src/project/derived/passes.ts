// A project's frames as passes. A pass that an edit did not touch keeps its identity.
import { splitPasses } from '../../core/passes/split';
import type { Frame, PassNote, Project, Settings } from '../schema';
import { areSame, entriesOfPass, type PassEntry } from './pass';

export type FitRange = NonNullable<PassNote['range']>;

type Notes = ReadonlyMap<string, PassNote>;

export interface ProjectPass extends FitRange {
  /** Its first frame's. */
  id: string;
  /** From 1, in time order. Null for the frames with no time of a project with several passes. */
  number: number | null;
  /** The user's, or empty. */
  name: string;
  /** In time order, and never none. */
  entries: readonly PassEntry[];
}

export const WHOLE_RANGE: FitRange = { fromMs: null, toMs: null };

/** Which satellite some frames of one pass are of, if any of them says. */
export const sounderOf = (frames: readonly Frame[], settings: Settings): Settings['sounder'] =>
  frames.find(({ attributes }) => attributes.sounder)?.attributes.sounder ?? settings.sounder;

export function mayJoin(a: readonly Frame[], b: readonly Frame[], settings: Settings): boolean {
  const [first, second] = [sounderOf(a, settings), sounderOf(b, settings)];
  return first === null || second === null || first === second;
}

const timeOf = ({ attributes }: Frame): number => attributes.timeMs ?? NaN;
const byTime = (a: Frame, b: Frame): number => timeOf(a) - timeOf(b);

/** As satellites and gaps in time part them, and then as the user has. */
function timedGroups({ frames, settings }: Project, notes: Notes): Frame[][] {
  const found = splitPasses(
    frames.filter(({ attributes }) => attributes.timeMs !== null),
    (frame) => ({ timeMs: timeOf(frame), sounder: frame.attributes.sounder }),
  );
  const pieces: Frame[][] = [];
  for (const group of found)
    group.forEach((frame, i) => {
      if (i === 0 || notes.get(frame.id)?.boundary === 'split') pieces.push([]);
      pieces[pieces.length - 1].push(frame);
    });
  const groups: Frame[][] = [];
  for (const piece of pieces.sort((a, b) => byTime(a[0], b[0]))) {
    const joins = notes.get(piece[0].id)?.boundary === 'join';
    const place = joins ? groups.findLastIndex((group) => mayJoin(group, piece, settings)) : -1;
    if (place < 0) groups.push(piece);
    else groups[place] = [...groups[place], ...piece].sort(byTime);
  }
  return groups;
}

/** With one pass, the frames with no time follow it in the order added. With more, they stand apart. */
function groupsOf(project: Project, notes: Notes): Frame[][] {
  const { frames } = project;
  const groups = timedGroups(project, notes);
  const untimed = frames.filter(({ attributes }) => attributes.timeMs === null);
  return (groups.length > 1 ? [...groups, untimed] : [[...groups.flat(), ...untimed]]).filter(
    (group) => group.length > 0,
  );
}

/** The ends that lie among these frames. One that lies elsewhere was set for another pass. */
export function endsWithin({ fromMs, toMs }: FitRange, entries: readonly PassEntry[]): FitRange {
  const [first, last] = [0, -1].map((i) => entries.at(i)?.frame.attributes.timeMs ?? NaN);
  const kept = (ms: number | null) => (ms !== null && ms >= first && ms <= last ? ms : null);
  return { fromMs: kept(fromMs), toMs: kept(toMs) };
}

const known = new WeakMap<PassEntry, ProjectPass>();

function reused(pass: ProjectPass): ProjectPass {
  const last = known.get(pass.entries[0]);
  const same = last && areSame(last.entries, pass.entries);
  if (same && (['number', 'name', 'fromMs', 'toMs'] as const).every((k) => last[k] === pass[k]))
    return last;
  const made = same ? { ...pass, entries: last.entries } : pass;
  known.set(pass.entries[0], made);
  return made;
}

export function passesOf(project: Project): ProjectPass[] {
  const { settings } = project;
  const notes = new Map(project.passes?.map((note) => [note.frameId, note]));
  const groups = groupsOf(project, notes);
  const isOnly = groups.length === 1;
  return groups.map((frames, i) => {
    const entries = entriesOfPass(frames, settings);
    const said = frames.flatMap(({ id }) => notes.get(id) ?? []);
    const range = said.find((note) => note.range)?.range ?? settings.waves;
    const { fromMs, toMs } = isOnly ? range : endsWithin(range, entries);
    return reused({
      id: frames[0].id,
      number: isOnly || frames[0].attributes.timeMs !== null ? i + 1 : null,
      name: said.find((note) => note.name)?.name ?? '',
      entries,
      fromMs,
      toMs,
    });
  });
}

export const framesOf = ({ entries }: ProjectPass): Frame[] => entries.map(({ frame }) => frame);

/** Every frame, pass by pass. */
export const entriesOf = (project: Project): PassEntry[] =>
  passesOf(project).flatMap(({ entries }) => entries);

/** The project's settings, with the range that is the pass's own. */
export const settingsFor = (settings: Settings, { fromMs, toMs }: FitRange): Settings => ({
  ...settings,
  waves: { ...settings.waves, fromMs, toMs },
});
