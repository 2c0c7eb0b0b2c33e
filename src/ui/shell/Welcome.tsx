import { t } from '../../core/language/translate';
import { CommandButton } from '../widgets/commands/CommandButton';
import { START_GUIDE } from './guide/store';
import { useOffline } from './offline/updates';
import { showView } from '../state/shell';
import { PROJECT } from './commands';

export function Welcome() {
  const worksOffline = useOffline((state) => state.ready);
  return (
    <div className="welcome">
      <h2>{t('From topside ionograms to electron density')}</h2>
      <p className="muted">
        {t(
          'Click an ionogram’s trace and get its N(h) profile; do a pass and get the orbit-plane section and its waves. Everything stays in this browser.',
        )}
      </p>
      <div className="welcome-cards">
        <section className="welcome-card drop">
          <h3>{t('Drop or paste files anywhere')}</h3>
          <p className="muted">
            {t('Images, NASA CDF and MAT files, tables, tape recordings, or a project file.')}
          </p>
          <div className="row">
            <CommandButton command={PROJECT.open} className="primary" />
            <CommandButton command={PROJECT.openFolder} />
          </div>
        </section>
        <section className="welcome-card">
          <h3>{t('Or try it on a simulated pass')}</h3>
          <p className="muted">
            {t(
              '49 frames like those of Cosmos-1809, with two waves planted. Four are left for you.',
            )}
          </p>
          <div className="row">
            <CommandButton command={PROJECT.demo} />
          </div>
        </section>
        <section className="welcome-card">
          <h3>{t('New to ionograms?')}</h3>
          <p className="muted">
            {t(
              'Five guided steps take you to a first profile. The Lab shows how an ionogram arises, and has exercises.',
            )}
          </p>
          <div className="row">
            <button onClick={() => START_GUIDE.run()}>{t('Start the guide')}</button>
            <button onClick={() => showView('lab')}>{t('Open the Lab')}</button>
          </div>
        </section>
      </div>
      <CommandButton command={PROJECT.list} className="link" />
      <p className="muted offline-state">{worksOffline && t('Ready to work offline.')}</p>
    </div>
  );
}
