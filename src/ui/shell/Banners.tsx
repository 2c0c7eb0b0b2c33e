import { CommandButton } from '../commands/CommandButton';
import { Note } from '../shared/Note';
import { openStoredProject } from '../state/library';
import { attempt } from '../state/notices';
import { useProject } from '../state/project';
import { save, useSaving } from '../state/saving';
import { PROJECT } from './commands';

const loadNewer = (): void =>
  attempt('The project could not be opened.', () => openStoredProject(useProject.getState().id));

/** What threatens the user's work stays in sight for as long as it holds. */
export function Banners() {
  const { failure, changedElsewhere } = useSaving();
  return (
    <div className="banners" role="alert">
      {failure && (
        <Note level="error">
          <strong>
            {failure.full
              ? 'The browser’s storage is full.'
              : 'The browser’s storage is unavailable.'}
          </strong>{' '}
          You can go on working, but closing this tab would lose what is not saved.
          {!failure.full && ` (${failure.cause})`}
          <CommandButton command={PROJECT.download} className="primary" />
          {failure.full && <CommandButton command={PROJECT.list}>Free some space…</CommandButton>}
          <button onClick={() => void save()}>Try again</button>
        </Note>
      )}
      {changedElsewhere && (
        <Note level="warning">
          <strong>Another tab has changed this project.</strong> If you edit it here, this tab’s
          version is kept as a separate copy.
          <button onClick={loadNewer}>Load the newer version</button>
        </Note>
      )}
    </div>
  );
}
