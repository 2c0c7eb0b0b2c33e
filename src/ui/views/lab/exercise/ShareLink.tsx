import { useId, useRef } from 'react';
import type { Exercise } from '../../../../core/lab/exercise/exercise';
import { t } from '../../../../core/language/translate';
import { writeCode } from '../../../../project/exercise/code';
import { exerciseLink } from '../../../../project/exercise/fragment';
import { notify } from '../../../state/notices';
import { openExercise } from './links';

/** An exercise's link, to follow or to copy. */
export function ShareLink({ exercise }: { exercise: Exercise }) {
  const id = useId();
  const field = useRef<HTMLInputElement>(null);
  const code = writeCode(exercise);
  const link = exerciseLink(location.href, code);

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(link);
      notify('info', t('The link is copied.'));
    } catch {
      // The clipboard is closed to a page that is served without https.
      field.current?.focus();
      notify('info', t('The browser would not copy the link. It is selected: copy it yourself.'));
    }
  }

  return (
    <div className="field-row">
      <button className="primary" onClick={() => openExercise(code)}>
        {t('Begin')}
      </button>
      <label htmlFor={id} className="hidden">
        {t('Link')}
      </label>
      <input id={id} ref={field} readOnly value={link} onFocus={(event) => event.target.select()} />
      <button onClick={() => void copy()}>{t('Copy the link')}</button>
    </div>
  );
}
