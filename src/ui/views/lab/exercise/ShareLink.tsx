import { useId, useRef } from 'react';
import type { Exercise } from '../../../../core/lab/exercise/exercise';
import { t } from '../../../../core/language/translate';
import { writeCode } from '../../../../project/exercise/code';
import { exerciseLink } from '../../../../project/exercise/fragment';
import { notify } from '../../../state/notices';
import { openExercise } from './links';

const linkTo = (exercise: Exercise): string => exerciseLink(location.href, writeCode(exercise));

interface Props {
  /** Null while a form shows text that is not yet part of it. */
  exercise: Exercise | null;
  /** For a form: takes what is typed, and gives the exercise unless that is rejected. */
  settle?: () => Exercise | null;
}

/** An exercise's link, to follow or to copy. */
export function ShareLink({ exercise, settle = () => exercise }: Props) {
  const id = useId();
  const field = useRef<HTMLInputElement>(null);

  function withExercise(act: (settled: Exercise) => unknown): void {
    const settled = settle();
    if (settled) act(settled);
    else notify('error', t('Correct the marked field first: until then there is no link.'));
  }

  async function copy(settled: Exercise): Promise<void> {
    try {
      await navigator.clipboard.writeText(linkTo(settled));
      notify('info', t('The link is copied.'));
    } catch {
      // The clipboard is closed to a page that is served without https.
      field.current?.focus();
      notify('info', t('The browser would not copy the link. It is selected: copy it yourself.'));
    }
  }

  return (
    <div className="field-row">
      <button
        className="primary"
        onClick={() => withExercise((settled) => openExercise(writeCode(settled)))}
      >
        {t('Begin')}
      </button>
      <label htmlFor={id} className="hidden">
        {t('Link')}
      </label>
      <input
        id={id}
        ref={field}
        readOnly
        value={exercise ? linkTo(exercise) : ''}
        onFocus={(event) => event.target.select()}
      />
      <button onClick={() => withExercise(copy)}>{t('Copy the link')}</button>
    </div>
  );
}
