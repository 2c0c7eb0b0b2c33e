import { Trash2 } from 'lucide-react';
import { useEffect, useState } from 'react';
import { t } from '../../core/language/translate';
import type { ProjectSummary } from '../../project/storage/database';
import { listProjects } from '../../project/storage/projects';
import { locale } from '../widgets/dates';
import { shownName } from '../dialogs/opening/demoName';
import { Dialog } from '../widgets/Dialog';
import { Note } from '../widgets/Note';
import { deleteStoredProject, openStoredProject } from '../state/library';
import { attempt, causeOf } from '../state/notices';
import { useProject } from '../state/project';
import { closeDialog } from '../state/shell';

const when = (timeMs: number): string =>
  new Date(timeMs).toLocaleString(locale(), { dateStyle: 'medium', timeStyle: 'short' });

interface Listing {
  projects: ProjectSummary[];
  /** The browser has promised not to clear its storage by itself. */
  persistent: boolean;
}

async function readListing(): Promise<Listing | string> {
  try {
    const persistent = 'storage' in navigator && (await navigator.storage.persisted());
    return { projects: await listProjects(), persistent };
  } catch (error) {
    return causeOf(error);
  }
}

function open(id: string): void {
  closeDialog();
  if (id !== useProject.getState().id)
    attempt(t('The project could not be opened.'), () => openStoredProject(id));
}

export function ProjectsDialog() {
  const openId = useProject((state) => state.id);
  const [listing, setListing] = useState<Listing | string | null>(null);
  useEffect(() => void readListing().then(setListing), []);

  const remove = ({ id, name }: ProjectSummary): void =>
    attempt(t('The project could not be deleted.'), async () => {
      await deleteStoredProject(id, name);
      setListing(await readListing());
    });

  return (
    <Dialog title={t('Projects in this browser')} onClose={closeDialog}>
      {typeof listing === 'string' && (
        <Note level="error">
          {t('The browser’s storage is unavailable.')} ({listing})
        </Note>
      )}
      {typeof listing === 'object' && listing && (
        <>
          {listing.projects.length === 0 ? (
            <p>{t('There are none yet.')}</p>
          ) : (
            <table className="data">
              <thead>
                <tr>
                  <th>{t('Name')}</th>
                  <th className="number">{t('Frames')}</th>
                  <th>{t('Last saved')}</th>
                  <td />
                </tr>
              </thead>
              <tbody>
                {listing.projects.map((project) => (
                  <tr key={project.id}>
                    <td>
                      <button className="link" translate="no" onClick={() => open(project.id)}>
                        {shownName(project.name)}
                      </button>
                      {project.id === openId && <span className="muted"> {t('(open)')}</span>}
                    </td>
                    <td className="number">{project.frameCount}</td>
                    <td>{when(project.savedMs)}</td>
                    <td>
                      <button
                        className="quiet icon"
                        aria-label={t('Delete {name}', { name: shownName(project.name) })}
                        onClick={() => remove(project)}
                      >
                        <Trash2 />
                      </button>
                    </td>
                  </tr>
                ))}
              </tbody>
            </table>
          )}
          <p className="muted">
            {listing.persistent
              ? t('The browser keeps these until you clear its site data.')
              : t('The browser may clear these if its disk runs low.')}{' '}
            {t('For a lasting copy, download the project file.')}
          </p>
        </>
      )}
    </Dialog>
  );
}
