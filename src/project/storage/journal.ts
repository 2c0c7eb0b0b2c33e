// The changes that a closing tab had no time to write, as text that it can keep at once.
import * as z from 'zod/mini';
import { imagesOf } from '../document';
import { stamped } from '../restore';
import type { Project } from '../schema';

const journalSchema = z.object({
  /** The stored revisions that it follows. */
  follows: z.array(z.number()),
  /** An id stands for a frame that is as stored. */
  document: z.looseObject({ frames: z.array(z.unknown()) }),
});

/** If a write is under way, it may or may not be finished. */
export function journalOf(
  project: Project,
  since: { revision: number; project: Project | null },
  isWriting: boolean,
): string {
  const written = new Set(since.project?.frames);
  const frames = project.frames.map((frame) => (written.has(frame) ? frame.id : frame));
  const follows = isWriting ? [since.revision, since.revision + 1] : [since.revision];
  // Any image may be one that there was no time to store.
  const mayBeMissing = imagesOf(project).map(({ id }) => id);
  return JSON.stringify({ follows, document: { ...stamped(project, mayBeMissing), frames } });
}

/** The document with a journal's changes, or null if that does not follow this revision. */
export function replayJournal(
  text: string,
  revision: number,
  storedFrames: ReadonlyMap<string, unknown>,
): object | null {
  try {
    const { follows, document } = journalSchema.parse(JSON.parse(text));
    const frames = document.frames.map((frame) =>
      typeof frame === 'string' ? storedFrames.get(frame) : frame,
    );
    return follows.includes(revision) ? { ...document, frames } : null;
  } catch {
    return null;
  }
}
