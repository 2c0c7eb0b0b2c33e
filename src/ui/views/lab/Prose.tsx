import type { TermName } from '../../widgets/glossary';
import { Term } from '../../widgets/Term';

/** Translated text in which each [bracketed word] is the next of `terms`, in every language. */
export function Prose({ text, terms }: { text: string; terms: readonly TermName[] }) {
  return text.split(/\[(.*?)\]/).map((part, i) =>
    i % 2 === 0 ? (
      part
    ) : (
      <Term key={i} of={terms[(i - 1) / 2]}>
        {part}
      </Term>
    ),
  );
}
