// What the browser's storage holds of each project of this tab, and what the top bar says of it.
import { create } from 'zustand';
import type { Checkpoint } from '../../project/storage/projects';
import { causeOf } from './notices';
import type { HeldProject } from './project';

export interface SavingState {
  /** `new` is an empty project, which is not stored. */
  status: 'new' | 'saving' | 'saved' | 'failed';
  failure: { full: boolean; cause: string } | null;
  /** Since this tab read the open project, another has saved it, or it has left the storage. */
  elsewhere: 'changed' | 'gone' | null;
}

export const useSaving = create<SavingState>(() => ({
  status: 'new',
  failure: null,
  elsewhere: null,
}));

/** By the project's id. */
export const checkpoints = new Map<string, Checkpoint>();

export function statusOf({ id, project, past, images }: HeldProject): 'new' | 'saving' | 'saved' {
  const checkpoint = checkpoints.get(id);
  if (!checkpoint && project.frames.length === 0 && past.length === 0) return 'new';
  return checkpoint?.project === project && !checkpoint.missing.some((image) => images.has(image))
    ? 'saved'
    : 'saving';
}

export const isUnsaved = (held: HeldProject): boolean => statusOf(held) === 'saving';

export function reportStorageFailure(error: unknown): void {
  const full = error instanceof Error && error.name === 'QuotaExceededError';
  useSaving.setState({ status: 'failed', failure: { full, cause: causeOf(error) } });
}
