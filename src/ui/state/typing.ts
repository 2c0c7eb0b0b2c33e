// Text that has been typed into a field and is not yet in the document.
import { create } from 'zustand';

/** Each takes its field's text as Enter would, and says whether that could be read. */
export const useTyping = create<{ fields: ReadonlySet<() => boolean> }>(() => ({
  fields: new Set(),
}));

/** Counts a field as unfinished until the returned function is called. */
export function beginTyping(commit: () => boolean): () => void {
  useTyping.setState(({ fields }) => ({ fields: new Set([...fields, commit]) }));
  return () =>
    useTyping.setState(({ fields }) => ({
      fields: new Set([...fields].filter((field) => field !== commit)),
    }));
}

export const isTyping = (): boolean => useTyping.getState().fields.size > 0;

/** False if some text could not be read. It stays in its field, with the cause. */
export const commitTyping = (): boolean =>
  [...useTyping.getState().fields].map((commit) => commit()).every(Boolean);
