import { lazy, type ComponentType } from 'react';
import { t } from '../../core/language/translate';
import { UnusableDialog } from '../digitize/UnusableDialog';
import { PassDialog } from '../pass/PassDialog';
import { Dialog } from '../shared/Dialog';
import { useShell, type DialogName } from '../state/shell';
import { WaitingRecording } from '../tape/WaitingRecording';
import { HelpDialog } from './HelpDialog';
import { ProjectsDialog } from './ProjectsDialog';

const DIALOGS: Record<DialogName, ComponentType> = {
  export: lazy(() => import('../export/ExportDialog')),
  help: HelpDialog,
  projects: ProjectsDialog,
  pass: PassDialog,
  unusable: UnusableDialog,
};

export function Dialogs() {
  const { dialog, question, prompt } = useShell();
  const Open = dialog && DIALOGS[dialog];
  return (
    <>
      {Open ? <Open /> : (prompt ?? <WaitingRecording />)}
      {question && (
        <Dialog title={question.title} onClose={() => question.answer(null)}>
          <p>{question.text}</p>
          <div className="row end">
            <button onClick={() => question.answer(null)}>{t('Cancel')}</button>
            {question.choices.map(({ label, danger }, i) => (
              <button
                key={label}
                className={danger ? 'danger' : 'primary'}
                onClick={() => question.answer(i)}
              >
                {label}
              </button>
            ))}
          </div>
        </Dialog>
      )}
    </>
  );
}
