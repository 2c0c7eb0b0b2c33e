import { create } from 'zustand';
import { t } from '../../core/language/translate';
import { passOf, type PassEntry } from '../../project/derived/pass';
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
  /** The frames in time order, with what follows from their attributes. */
  pass: readonly PassEntry[];
  /** Null only in a project with no frames. */
  current: PassEntry | null;
}

export function shown(held: HeldProject, frameId?: string): ProjectState {
  const pass = passOf(held.project);
  const current = pass.find((entry) => entry.frame.id === frameId) ?? pass.at(0) ?? null;
  return { ...held, pass, current };
}

/** The open project. */
export const useProject = create<ProjectState>(() =>
  shown({ ...startHistory(emptyProject()), key: newId(), id: newId(), images: new Map() }),
);

/** If the current frame is gone, the one that took its place in the list becomes current. */
export function moveTo(to: History & Partial<HeldProject>, showFrameId?: string): void {
  const before = useProject.getState();
  if (to === before) return;
  const pass = to.project === before.project ? before.pass : passOf(to.project);
  const entryOf = (id?: string) => pass.find((entry) => entry.frame.id === id);
  const place = before.current ? before.pass.indexOf(before.current) : 0;
  const current =
    entryOf(showFrameId) ??
    entryOf(before.current?.frame.id) ??
    pass.at(place) ??
    pass.at(-1) ??
    null;
  useProject.setState({ ...to, pass, current });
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

export function selectFrame(id: string): void {
  const current = useProject.getState().pass.find((entry) => entry.frame.id === id);
  if (current) useProject.setState({ current });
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
