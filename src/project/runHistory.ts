// A run's results arrive among the user's edits, and are still one undo step. That step lies where
// the run began, under the edits made since, so each result is written into their documents too.
import { produce } from 'immer';
import { hasSameLayout } from './derived/geometry';
import type { EditInfo, History } from './history';
import type { Frame, Project } from './schema';

export interface Run extends EditInfo {
  run: string;
  /** How many steps there were when it began. */
  depth: number;
}

/** Gives the frame of another step's document what a result gave to the present one. */
type Carrier = (frame: Frame, before: Frame, after: Frame) => Frame;

/** All the fields that changed, or none if `other` has its own value in one of them. */
function carryFields<T extends object>(other: T, before: T, after: T): T {
  if (other === before) return after;
  const keys = Object.keys({ ...before, ...after }) as (keyof T)[];
  const changed = keys.filter((key) => before[key] !== after[key]);
  if (changed.length === 0 || changed.some((key) => other[key] !== before[key])) return other;
  return { ...other, ...Object.fromEntries(changed.map((key) => [key, after[key]])) };
}

const byId = ({ frames }: Project) => new Map(frames.map((frame) => [frame.id, frame]));

function carrying(before: Project, after: Project, carry: Carrier): (other: Project) => Project {
  const [was, is] = [byId(before), byId(after)];
  const added = after.frames.filter(({ id }) => !was.has(id));
  const carried = new Map<Frame, Frame>();
  function frameOf(frame: Frame): Frame | [] {
    const [from, to] = [was.get(frame.id), is.get(frame.id)];
    if (!from || from === to) return frame;
    if (!to || frame === from) return to ?? [];
    const made = carried.get(frame) ?? carry(frame, from, to);
    carried.set(frame, made);
    return made;
  }
  return (other) =>
    other === before
      ? after
      : {
          ...other,
          name: other.name === before.name ? after.name : other.name,
          settings: carryFields(other.settings, before.settings, after.settings),
          frames: [...other.frames.flatMap(frameOf), ...added],
        };
}

function withResult(history: History, run: Run, project: Project, carry: Carrier): History {
  if (project === history.project) return history;
  const { depth, ...info } = run;
  const own = history.past.findIndex((step) => step.run === run.run);
  const place = own < 0 ? Math.min(depth, history.past.length) : own;
  const step =
    own < 0
      ? { ...info, project: history.past.at(place)?.project ?? history.project }
      : history.past[own];
  const carryInto = carrying(history.project, project, carry);
  const carried = (steps: History['past']) =>
    steps.map((each) => ({ ...each, project: carryInto(each.project) }));
  const later = history.past.slice(own < 0 ? place : own + 1);
  const past = [...history.past.slice(0, place), step, ...carried(later)];
  return { project, past, future: carried(history.future) };
}

/** Runs `recipe` once, on a draft of the document. */
export const applyResult = (history: History, run: Run, recipe: (draft: Project) => void) =>
  withResult(
    history,
    run,
    produce(history.project, (draft) => {
      recipe(draft);
    }),
    carryFields,
  );

/**
 * Runs `recipe` on a draft of one frame. It runs again on a state of that frame in which the user's
 * work differs, unless the calibration does: what was found in MHz and km would then lie elsewhere.
 */
export function applyFrameResult(
  history: History,
  run: Run,
  frameId: string,
  recipe: (draft: Frame) => void,
): History {
  const changed = (frame: Frame): Frame =>
    produce(frame, (draft) => {
      recipe(draft);
    });
  const index = history.project.frames.findIndex(({ id }) => id === frameId);
  if (index < 0) return history;
  const frame = changed(history.project.frames[index]);
  const project = produce(history.project, ({ frames }) => void (frames[index] = frame));
  return withResult(history, run, project, (other, before, after) => {
    const carried = carryFields(other, before, after);
    return carried === other && hasSameLayout(other, before) ? changed(other) : carried;
  });
}

export const isUndone = ({ future }: History, { run }: Run): boolean =>
  future.some((step) => step.run === run);
