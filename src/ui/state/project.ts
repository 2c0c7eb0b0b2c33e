import { create } from 'zustand';
import { t } from '../../core/language/translate';
import { passOf, type PassEntry } from '../../project/derived/pass';
import { emptyProject, newId, type Bundle, type ImageBlobs } from '../../project/document';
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
import { showView } from './shell';

export interface ProjectState extends History {
  /** The project's key in the browser's storage. */
  id: string;
  /** Images of deleted frames stay here, for undo. */
  images: ImageBlobs;
  /** The frames in time order, with what follows from their attributes. */
  pass: readonly PassEntry[];
  /** Null only in a project with no frames. */
  current: PassEntry | null;
}

function opened({ project, images }: Bundle, id: string, frameId?: string): ProjectState {
  const pass = passOf(project);
  const current = pass.find((entry) => entry.frame.id === frameId) ?? pass.at(0) ?? null;
  return { ...startHistory(project), id, images, pass, current };
}

export const useProject = create<ProjectState>(() =>
  opened({ project: emptyProject(), images: new Map() }, newId()),
);

export function showProject(bundle: Bundle, id: string, frameId?: string): void {
  useProject.setState(opened(bundle, id, frameId));
}

/** If the current frame is gone, the one that took its place in the list becomes current. */
function moveTo({ project, past, future }: History, showFrameId?: string): void {
  const before = useProject.getState();
  if (project === before.project) return;
  const pass = passOf(project);
  const entryOf = (id?: string) => pass.find((entry) => entry.frame.id === id);
  const place = before.current ? before.pass.indexOf(before.current) : 0;
  const current =
    entryOf(showFrameId) ??
    entryOf(before.current?.frame.id) ??
    pass.at(place) ??
    pass.at(-1) ??
    null;
  useProject.setState({ project, past, future, pass, current });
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

export function addImages(added: ImageBlobs): void {
  useProject.setState(({ images }) => ({ images: new Map([...images, ...added]) }));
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
