import { language, phrase, t } from '../../core/language/translate';
import { isSimulated } from '../../project/document';
import { CommandButton } from '../widgets/commands/CommandButton';
import { shownName } from '../dialogs/opening/demoName';
import { TextField } from '../widgets/fields';
import { Menu } from '../widgets/Menu';
import { hasManyPasses, JOIN_PASS, SPLIT_PASS } from '../state/passes';
import { edit, useProject } from '../state/project';
import { useShell } from '../state/shell';
import { useSaving } from '../state/storedState';
import { useTyping } from '../state/typing';
import { PROJECT, VIEW_COMMANDS } from './commands';

const SAVE_STATES = {
  new: '',
  saving: phrase('saving…'),
  typing: phrase('typing…'),
  saved: phrase('saved'),
  failed: phrase('not saved'),
};

const projectMenu = () => [
  [PROJECT.open, PROJECT.openFolder, PROJECT.demo],
  [PROJECT.pass, SPLIT_PASS, ...(hasManyPasses() ? [JOIN_PASS] : [])],
  [PROJECT.new, PROJECT.list],
];

function SaveState() {
  const stored = useSaving(({ status, elsewhere }) => (elsewhere === 'gone' ? 'failed' : status));
  const typing = useTyping(({ fields }) => fields.size > 0);
  const status = typing && stored === 'saved' ? 'typing' : stored;
  return (
    <span
      className={`save-state ${status}`}
      data-testid="save-state"
      title={t('In this browser’s storage')}
    >
      {t(SAVE_STATES[status])}
    </span>
  );
}

export function TopBar() {
  const name = useProject((state) => state.project.name);
  const simulated = useProject((state) => isSimulated(state.project));
  const isEmpty = useProject((state) => state.current === null);
  const view = useShell((state) => state.view);
  const isMany = useProject(hasManyPasses);
  return (
    <header className="top-bar">
      <div className="cluster">
        <h1>
          <img src="icon.svg" alt="" />
          <span>Ionowave</span>
        </h1>
        <Menu label={t('Project')} groups={projectMenu} />
        {!isEmpty && (
          <TextField
            bare
            label={t('Project name')}
            value={shownName(name)}
            onCommit={(to) =>
              edit({ label: phrase('rename the project') }, (project) => (project.name = to))
            }
          />
        )}
        {simulated && <span className="badge">{t('Simulated')}</span>}
        <SaveState />
      </div>
      <nav className="tabs" aria-label={t('Views')}>
        {VIEW_COMMANDS.filter((command) => isMany || command.view !== 'passes').map((command) => (
          <CommandButton
            key={command.view}
            command={command}
            pressed={view === command.view && (!isEmpty || view === 'lab')}
          />
        ))}
      </nav>
      <div className="cluster end">
        <CommandButton command={PROJECT.undo} />
        <CommandButton command={PROJECT.redo} />
        <CommandButton command={PROJECT.export} className="quiet" />
        <CommandButton command={PROJECT.theme} />
        <CommandButton command={PROJECT.help} />
        <CommandButton command={PROJECT.language} className="quiet">
          {language() === 'ru' ? (
            <span lang="en" translate="no">
              English
            </span>
          ) : (
            <span lang="ru" translate="no">
              Русский
            </span>
          )}
        </CommandButton>
      </div>
    </header>
  );
}
