import { useState } from 'react';
import { phrase, t } from '../../../core/language/translate';
import { Dialog } from '../../widgets/Dialog';
import { editFrame } from '../../state/project';
import { closeDialog } from '../../state/shell';

/** They are stored in English, so that a project reads the same in either language. */
const REASONS = [
  phrase('No echo'),
  phrase('Spread echoes'),
  phrase('Interference'),
  phrase('Damaged frame'),
];

function mark(reason: string): void {
  editFrame(phrase('mark unusable'), (frame) => (frame.unusable = reason));
  closeDialog();
}

export function UnusableDialog() {
  const [other, setOther] = useState('');
  return (
    <Dialog title={t('Why is this frame unusable?')} onClose={closeDialog}>
      <p className="muted">{t('It keeps its points, and shows as a gap in the section.')}</p>
      <div className="row">
        {REASONS.map((reason) => (
          <button key={reason} onClick={() => mark(reason)}>
            {t(reason)}
          </button>
        ))}
      </div>
      <form
        className="row"
        onSubmit={(event) => {
          event.preventDefault();
          mark(other.trim());
        }}
      >
        <label className="field grow">
          {t('Another reason')}
          <input value={other} onChange={(event) => setOther(event.target.value)} />
        </label>
        <button className="primary" disabled={other.trim() === ''}>
          {t('Mark unusable')}
        </button>
      </form>
    </Dialog>
  );
}
