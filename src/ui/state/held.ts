// The projects that this tab holds: the open one, and those left, whose tasks and undo live on.
import { create } from 'zustand';
import { emptyProject, newId, type Bundle, type ImageBlobs } from '../../project/document';
import { applyEdit, startHistory, type EditInfo } from '../../project/history';
import type { Project } from '../../project/schema';
import { dismissPassing } from './notices';
import { moveTo, shown, useProject, type HeldProject } from './project';

/** By key. */
export const useLeft = create<{ left: ReadonlyMap<string, HeldProject> }>(() => ({
  left: new Map(),
}));

function setLeft(key: string, held: HeldProject | null): void {
  const left = new Map(useLeft.getState().left);
  if (held) left.set(key, held);
  else left.delete(key);
  useLeft.setState({ left });
}

export const openKey = (): string => useProject.getState().key;

/** The open one comes first. */
export const heldProjects = (): HeldProject[] => [
  useProject.getState(),
  ...useLeft.getState().left.values(),
];

/** Null once it has been deleted or given up. */
export const heldProject = (key: string): HeldProject | null =>
  heldProjects().find((held) => held.key === key) ?? null;

/** Takes in a project without showing it, and gives its key. */
export function holdProject({ project, images }: Bundle, id = newId()): string {
  const key = newId();
  setLeft(key, { ...startHistory(project), key, id, images });
  return key;
}

export const holdEmptyProject = (): string =>
  holdProject({ project: emptyProject(), images: new Map() });

export function showHeld(key: string, frameId?: string): void {
  const next = useLeft.getState().left.get(key);
  if (!next) return;
  const { passes, entries, current, chosen, pass, ...leaving } = useProject.getState();
  // What a passing notice says, and offers, is of the project that is being left.
  dismissPassing();
  setLeft(leaving.key, leaving);
  useProject.setState(shown(next, frameId));
  setLeft(key, null);
}

/** Lets go of a project, which ends its tasks. An empty one takes the place of the open one. */
export function releaseProject(key: string): void {
  if (key === openKey()) showHeld(holdEmptyProject());
  setLeft(key, null);
}

/** Changes a project wherever it is, and leaves the user where they are. */
export function updateHeld(key: string, changes: Partial<Omit<HeldProject, 'key'>>): void {
  const held = heldProject(key);
  if (!held) return;
  if (key === openKey()) moveTo({ ...held, ...changes });
  else setLeft(key, { ...held, ...changes });
}

export const withImages = ({ images }: HeldProject, added?: ImageBlobs): ImageBlobs =>
  added?.size ? new Map([...images, ...added]) : images;

/** `edit` for a project that need not be the open one, with the images that the edit brings. */
export function editHeld(
  key: string,
  info: EditInfo,
  recipe: (project: Project) => void,
  images?: ImageBlobs,
): void {
  const held = heldProject(key);
  if (held) updateHeld(key, { ...applyEdit(held, info, recipe), images: withImages(held, images) });
}

/** Calls `listener` after any change to any of them, until the returned function is called. */
export function watchHeld(listener: () => void): () => void {
  const stops = [useProject.subscribe(listener), useLeft.subscribe(listener)];
  return () => stops.forEach((stop) => stop());
}
