import { t } from '../../../../core/language/translate';
import { openFiles } from '../../../dialogs/opening/open';
import { pickFiles } from '../../../dialogs/opening/sources';
import { attempt } from '../../../state/notices';

const saveHandout = (): void =>
  attempt(t('The handout could not be made.'), async () =>
    (await import('./report/handout')).downloadHandout(),
  );

const openClass = (): void =>
  attempt(t('The files could not be opened.'), () => openFiles(pickFiles('files')));

export function ForTheClass() {
  return (
    <section className="stack" aria-labelledby="for-the-class">
      <h2 id="for-the-class">{t('For the class')}</h2>
      <p className="muted">
        {t(
          'The handout is one page to print. Afterwards, open or drop the students’ project files together for one table of results.',
        )}
      </p>
      <div className="row">
        <button onClick={saveHandout}>{t('Download the handout')}</button>
        <button onClick={openClass}>{t('Open the class’s files…')}</button>
      </div>
    </section>
  );
}
