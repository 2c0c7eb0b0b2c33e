import { create } from 'zustand';
import { t } from '../../core/language/translate';
import type { PassEntry } from '../../project/derived/pass';
import { passesOf, type ProjectPass } from '../../project/derived/passes';
import { emptyProject, newId, type ImageBlobs } from '../../project/document';
import {
  applyEdit,
  redo,
  startHistory,
  undo,
  type EditInfo,
  type History,
} from '../../project/history';
import type { Frame, Project, Settings } from '../../project/schema';
import { notify } from './notices';
import { showView, useShell } from './shell';
import { isTyping } from './typing';

export interface HeldProject extends History {
  /** Names it within this tab, also once it has become a copy. Tasks know it by this. */
  key: string;
  /** Names it in the browser's storage. */
  id: string;
  /** Images of deleted frames stay here, for undo. */
  images: ImageBlobs;
}

export interface ProjectState extends HeldProject {
  passes: readonly ProjectPass[];
  /** Every frame, pass by pass, with what follows from its attributes. */
  entries: readonly PassEntry[];
  /** Null only in a project with no frames. */
  current: PassEntry | null;
  /** The pass that the current frame is in. */
  chosen: ProjectPass | null;
  /** The frames of that pass, in time order. */
  pass: readonly PassEntry[];
}

function derivedFrom(project: Project): Pick<ProjectState, 'passes' | 'entries'> {
  const passes = passesOf(project);
  return { passes, entries: passes.flatMap(({ entries }) => entries) };
}

function choosing(passes: readonly ProjectPass[], current: PassEntry | null = null) {
  const chosen = (current && passes.find(({ entries }) => entries.includes(current))) ?? null;
  return { current, chosen, pass: chosen?.entries ?? [] };
}

export function shown(held: HeldProject, frameId?: string): ProjectState {
  const { passes, entries } = derivedFrom(held.project);
  const current = entries.find((entry) => entry.frame.id === frameId) ?? entries.at(0);
  return { ...held, passes, entries, ...choosing(passes, current) };
}

/** The open project. */
export const useProject = create<ProjectState>(() =>
  shown({ ...startHistory(emptyProject()), key: newId(), id: newId(), images: new Map() }),
);

/** If the current frame is gone, the one that took its place in the list becomes current. */
export function moveTo(to: History & Partial<HeldProject>, showFrameId?: string): void {
  const before = useProject.getState();
  if (to === before) return;
  const { passes, entries } = to.project === before.project ? before : derivedFrom(to.project);
  const entryOf = (id?: string) => entries.find((entry) => entry.frame.id === id);
  const place = before.current ? before.entries.indexOf(before.current) : 0;
  const wasLast = before.current === before.pass.at(-1);
  const current =
    entryOf(showFrameId) ??
    entryOf(before.current?.frame.id) ??
    (wasLast ? entryOf(before.pass.at(-2)?.frame.id) : undefined) ??
    entries.at(place) ??
    entries.at(-1);
  useProject.setState({ ...to, passes, entries, ...choosing(passes, current) });
}

export function edit(info: EditInfo, recipe: (project: Project) => void): void {
  moveTo(applyEdit(useProject.getState(), info, recipe));
}

export function editSettings(
  label: string,
  recipe: (settings: Settings) => void,
  gesture?: string,
): void {
  edit({ label, gesture }, (project) => recipe(project.settings));
}

/** Edits the current frame, or the one named. */
export function editFrame(info: EditInfo | string, recipe: (frame: Frame) => void): void {
  const given = typeof info === 'string' ? { label: info } : info;
  const { project, current } = useProject.getState();
  const frameId = given.frameId ?? current?.frame.id;
  const index = project.frames.findIndex((frame) => frame.id === frameId);
  if (index >= 0) edit({ ...given, frameId }, (draft) => recipe(draft.frames[index]));
}

/** Its pass becomes the chosen one. */
export function selectFrame(id: string): void {
  const { passes, entries } = useProject.getState();
  const current = entries.find((entry) => entry.frame.id === id);
  if (current) useProject.setState(choosing(passes, current));
}

/** Opens a frame's ionogram from any view. */
export function openFrame(id: string): void {
  selectFrame(id);
  showView('digitize');
}

/**
 * Call this when the user asks for something slow. The returned function tells whether they are
 * still waiting for it, where they were, so that showing it takes nothing from them.
 */
export function awaitingUser(): () => boolean {
  const whereabouts = (): unknown[] => {
    const { key, current, past } = useProject.getState();
    const { view, dialog } = useShell.getState();
    return [key, current?.frame.id, past.filter(({ run }) => !run).length, view, dialog];
  };
  const then = whereabouts();
  return () => !isTyping() && whereabouts().every((part, i) => part === then[i]);
}

function travel(notice: string, step: EditInfo | undefined, to: History): void {
  if (!step) return;
  moveTo(to, step.frameId);
  if (step.frameId) showView('digitize');
  // A change to a pass is shown in the view that the user is in.
  const { pass } = useProject.getState();
  if (step.passId && !pass.some(({ frame }) => frame.id === step.passId)) selectFrame(step.passId);
  notify('info', `${notice}: ${t(step.label)}.`);
}

export function undoEdit(): void {
  const state = useProject.getState();
  travel(t('Undone'), state.past.at(-1), undo(state));
}

export function redoEdit(): void {
  const state = useProject.getState();
  travel(t('Redone'), state.future.at(-1), redo(state));
}

/** The section and the waves know a sounding by its frame's name. */
export const frameNamed = (name: unknown): Frame | undefined =>
  useProject.getState().project.frames.find((frame) => frame.name === name);
