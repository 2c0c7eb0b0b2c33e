import { useEffect, useEffectEvent, useId, useState, type ReactNode } from 'react';
import { t } from '../../core/language/translate';
import type { Result } from '../../core/result';
import { beginTyping } from '../state/typing';
import type { TermName } from './glossary';
import { Label } from './Label';

/** One way to read what was typed. */
export interface Choice<T> {
  value: T;
  label: string;
}

export interface FieldProps<T> {
  label: string;
  term?: TermName;
  /** Keeps the label for screen readers only, as in a table's cell. */
  bare?: boolean;
  unit?: string;
  /** The stored value as text; after an entry it shows how that was read. */
  text: string;
  placeholder?: string;
  name?: string;
  /** Several readings make the field ask which is meant. */
  read: (text: string) => Result<Choice<T>[], string>;
  onCommit: (value: T) => void;
  /** Called when the user enters the value that the field already has. */
  onConfirm?: () => void;
  /** Makes an empty field a valid entry. */
  onClear?: () => void;
  children?: ReactNode;
}

/** A typed value. It is taken on Enter or on leaving; a bad entry stays there with its cause. */
export function Field<T>(props: FieldProps<T>) {
  const { label, term, bare, unit, text, placeholder, name, read, onCommit, onClear, children } =
    props;
  const id = useId();
  const [draft, setDraft] = useState<{
    text: string;
    over: string;
    reading?: ReturnType<typeof read>;
  } | null>(null);
  // A change from elsewhere, such as an undo, replaces what was being typed.
  const typed = draft?.over === text ? draft : null;
  const reading = typed?.reading;

  function take(value: T): void {
    setDraft(null);
    onCommit(value);
  }

  /** False if the text stays in the field, unread. */
  function commit(): boolean {
    if (!typed) return true;
    if (typed.text === text || (onClear && typed.text.trim() === '')) {
      setDraft(null);
      if (typed.text !== text) onClear?.();
      else props.onConfirm?.();
      return true;
    }
    const result = read(typed.text);
    const isRead = result.ok && result.value.length === 1;
    if (isRead) take(result.value[0].value);
    else setDraft({ ...typed, reading: result });
    return isRead;
  }

  const commitLatest = useEffectEvent(commit);
  const isTyped = typed !== null;
  useEffect(() => (isTyped ? beginTyping(() => commitLatest()) : undefined), [isTyped]);

  return (
    <div className="field">
      <Label {...{ id, term, bare }}>
        {label}
        {unit && <span className="unit">, {unit}</span>}
      </Label>
      <div className="field-row">
        <input
          id={id}
          name={name}
          value={typed?.text ?? text}
          placeholder={placeholder}
          autoComplete="off"
          spellCheck={false}
          aria-invalid={reading && true}
          aria-describedby={reading && `${id}-note`}
          onChange={(event) => setDraft({ text: event.target.value, over: text })}
          data-entered={typed ? undefined : ''}
          onBlur={commit}
          onKeyDown={(event) => {
            if (event.key === 'Enter' && typed) commit();
            else if (event.key === 'Enter') props.onConfirm?.();
            if (event.key === 'Escape') {
              if (typed) setDraft(null);
              else event.currentTarget.blur();
            }
          }}
        />
        {children}
      </div>
      {reading && (
        <div id={`${id}-note`} className="field-note" role="alert">
          {reading.ok ? t('Which do you mean?') : reading.problem}
          {reading.ok &&
            reading.value.map((choice) => (
              <button key={choice.label} onClick={() => take(choice.value)}>
                {choice.label}
              </button>
            ))}
        </div>
      )}
    </div>
  );
}
