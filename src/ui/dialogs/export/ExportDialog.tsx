import { useState, type ReactNode } from 'react';
import { t } from '../../../core/language/translate';
import { CommandButton } from '../../widgets/commands/CommandButton';
import { Dialog } from '../../widgets/Dialog';
import { Note } from '../../widgets/Note';
import { hasManyPasses, passTitle } from '../../state/passes';
import { useProject } from '../../state/project';
import { closeDialog, useShell } from '../../state/shell';
import { useTask } from '../../state/tasks';
import {
  FRAME_CHOICES,
  PASS_DATA,
  PASS_FIGURES,
  PROJECT_DATA,
  REPORT,
  type Choice,
} from './choices';
import { DOWNLOAD_PROJECT } from './commands';
import { OF_PASSES } from './passes';
import './export.css';
import { announce, runExport, type Maker, type Outcome } from '../../state/exporting';

function Row({ label, children }: { label: string; children: ReactNode }) {
  return (
    <div className="export-row" role="group" aria-label={label}>
      <span>{label}</span>
      {children}
    </div>
  );
}

function Status({ outcome }: { outcome: Outcome | null }) {
  const { task } = useTask();
  if (task) {
    return (
      <div className="export-row">
        <label>
          {task.label}… <progress />
        </label>
        <button onClick={task.cancel}>{t('Cancel')}</button>
      </div>
    );
  }
  if (!outcome) {
    return (
      <p className="muted">
        {t(
          'Exports use the settings now on screen. Figures are sized for one or two columns of a journal, and PNG is 600 dpi. Each plot also has its own button, which keeps your zoom.',
        )}
      </p>
    );
  }
  return (
    <Note level={outcome.level}>
      <span translate="no">{outcome.text}</span> {outcome.details.join(' ')}
    </Note>
  );
}

export default function ExportDialog() {
  const frameName = useProject((state) => state.current?.frame.name ?? '');
  const title = useProject((state) =>
    state.chosen && hasManyPasses(state) ? passTitle(state.chosen) : null,
  );
  const [outcome, setOutcome] = useState<Outcome | null>(null);

  async function run(make: Maker): Promise<void> {
    setOutcome(null);
    const result = await runExport(make);
    if (useShell.getState().dialog === 'export') setOutcome(result);
    else announce(result);
  }

  const rows = (choices: Choice[]): ReactNode =>
    choices.map(({ label, formats }) => (
      <Row key={label} label={t(label)}>
        {formats.map(({ name, make }) => (
          <button key={name} aria-label={`${t(label)}: ${name}`} onClick={() => void run(make)}>
            {name}
          </button>
        ))}
      </Row>
    ));

  return (
    <Dialog title={t('Export')} onClose={closeDialog}>
      <div className="export-choices">
        <section>
          <h3>{t('Everything')}</h3>
          <Row label={t('Project file, with images')}>
            <CommandButton command={DOWNLOAD_PROJECT}>{t('Download')}</CommandButton>
          </Row>
          {title === null ? (
            <>
              {rows([REPORT])}
              <h3>{t('Data of the pass')}</h3>
              {rows([...PROJECT_DATA, ...PASS_DATA])}
            </>
          ) : (
            <>
              <h3>{t('All passes')}</h3>
              {rows([...PROJECT_DATA, ...OF_PASSES])}
            </>
          )}
        </section>
        {title !== null && (
          <section>
            <h3 translate="no">{t('{pass} alone: data', { pass: title })}</h3>
            {rows([REPORT, ...PASS_DATA])}
          </section>
        )}
        <section>
          <h3>
            {title === null
              ? t('Figures of the pass')
              : t('{pass} alone: figures', { pass: title })}
          </h3>
          {rows(PASS_FIGURES)}
          <h3 translate="no">{t('Frame “{name}”', { name: frameName })}</h3>
          {rows(FRAME_CHOICES)}
        </section>
      </div>
      <div className="export-status" role="status">
        <Status outcome={outcome} />
      </div>
    </Dialog>
  );
}
