import type { ReactNode } from 'react';
import type { TermName } from './glossary';
import { Term } from './Term';

interface Props {
  /** Of the control. */
  id: string;
  term?: TermName;
  /** For screen readers only. */
  bare?: boolean;
  children: ReactNode;
}

export function Label({ id, term, bare, children }: Props) {
  return (
    <span className={bare ? 'hidden' : 'label'}>
      <label htmlFor={id}>{children}</label>
      {term && <Term of={term} />}
    </span>
  );
}
