import { create } from 'zustand';

const INFO_SHOWN_MS = 7000;

export interface Notice {
  id: number;
  level: 'info' | 'warning' | 'error';
  text: string;
  details: string[];
  /** The way to what it speaks of. */
  action?: { label: string; run: () => void };
}

export const useNotices = create<{ notices: Notice[] }>(() => ({ notices: [] }));

let lastId = 0;

export function dismiss(id: number): void {
  useNotices.setState(({ notices }) => ({ notices: notices.filter((notice) => notice.id !== id) }));
}

/** Takes away the information, and whatever offers an action. */
export function dismissPassing(): void {
  for (const { id, level, action } of useNotices.getState().notices)
    if (level === 'info' || action) dismiss(id);
}

/**
 * Information gives way to the next, and fades by itself unless it offers an action. Warnings and
 * errors stay until closed.
 */
export function notify(
  level: Notice['level'],
  text: string,
  details: string[] = [],
  action?: Notice['action'],
): void {
  const id = ++lastId;
  const stays = (notice: Notice): boolean =>
    notice.text !== text && !(notice.level === 'info' && level === 'info');
  useNotices.setState(({ notices }) => ({
    notices: [...notices.filter(stays), { id, level, text, details, action }],
  }));
  if (level === 'info' && !action) setTimeout(() => dismiss(id), INFO_SHOWN_MS);
}

export const causeOf = (error: unknown): string =>
  error instanceof Error ? error.message || error.name : String(error);

/** Runs work that nobody awaits, and tells the user if it fails. */
export function attempt(failure: string, work: () => Promise<unknown>): void {
  work().catch((error: unknown) => notify('error', failure, [causeOf(error)]));
}
