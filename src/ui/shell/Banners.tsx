import { t } from '../../core/language/translate';
import { CommandButton } from '../widgets/commands/CommandButton';
import { UpdateBanner } from './offline/UpdateBanner';
import { Note } from '../widgets/Note';
import { openStoredProject } from '../state/library';
import { attempt } from '../state/notices';
import { useProject } from '../state/project';
import { saveAgain, storeAgain } from '../state/saving';
import { useSaving } from '../state/storedState';
import { PROJECT } from './commands';

const loadNewer = (): void =>
  attempt(t('The project could not be opened.'), () => openStoredProject(useProject.getState().id));

/** What threatens the user's work stays in sight for as long as it holds. */
export function Banners() {
  const { failure, elsewhere } = useSaving();
  return (
    <div className="banners" role="alert">
      {failure && (
        <Note level="error">
          <strong>
            {failure.full
              ? t('The browser’s storage is full.')
              : t('The browser’s storage is unavailable.')}
          </strong>{' '}
          {t('You can go on working, but closing this tab would lose what is not saved.')}
          {!failure.full && ` (${failure.cause})`}
          <CommandButton command={PROJECT.download} className="primary" />
          {failure.full && (
            <CommandButton command={PROJECT.list}>{t('Free some space…')}</CommandButton>
          )}
          <button onClick={saveAgain}>{t('Try again')}</button>
        </Note>
      )}
      {elsewhere === 'gone' && (
        <Note level="error">
          <strong>{t('This project is no longer in the browser’s storage.')}</strong>{' '}
          {t('It was deleted in another tab, or the site’s data was cleared.')}
          <CommandButton command={PROJECT.download} className="primary" />
          <button onClick={() => void storeAgain()}>{t('Store it again')}</button>
        </Note>
      )}
      {elsewhere === 'changed' && (
        <Note level="warning">
          <strong>{t('Another tab has changed this project.')}</strong>{' '}
          {t('If you edit it here, this tab’s version is kept as a separate copy.')}
          <button onClick={loadNewer}>{t('Load the newer version')}</button>
        </Note>
      )}
      <UpdateBanner />
    </div>
  );
}
