import { lazy, type ComponentType } from 'react';
import { t } from '../../core/language/translate';
import { UnusableDialog } from '../views/digitize/UnusableDialog';
import { PassDialog } from '../dialogs/pass/PassDialog';
import { Dialog } from '../widgets/Dialog';
import { useShell, type DialogName } from '../state/shell';
import { WaitingRecording } from '../dialogs/tape/WaitingRecording';
import { HelpDialog } from './HelpDialog';
import { ProjectsDialog } from './ProjectsDialog';

const DIALOGS: Record<DialogName, ComponentType> = {
  export: lazy(() => import('../dialogs/export/ExportDialog')),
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
