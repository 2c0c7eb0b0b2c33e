import { lazy } from 'react';
import { t } from '../../core/language/translate';
import { useLanguage } from '../state/language/store';
import { Boundary } from '../widgets/Boundary';
import { POPUPS_ID } from '../widgets/popups';
import { useProject } from '../state/project';
import { useShell } from '../state/shell';
import { Banners } from './Banners';
import { Dialogs } from './Dialogs';
import { DropTarget } from './DropTarget';
import { Notices } from './Notices';
import { TopBar } from './TopBar';
import { Welcome } from './Welcome';

const VIEWS = {
  digitize: lazy(() => import('./Editor')),
  section: lazy(() => import('../views/section/SectionView')),
  waves: lazy(() => import('../views/waves/WavesView')),
  passes: lazy(() => import('../views/passes/PassesView')),
  lab: lazy(() => import('../views/lab/LabView')),
};

export function App() {
  const view = useShell((state) => state.view);
  const dialog = useShell((state) => state.dialog);
  const isEmpty = useProject((state) => state.current === null);
  const language = useLanguage((state) => state.language);
  const projectKey = useProject((state) => state.key);
  const View = isEmpty && view !== 'lab' ? Welcome : VIEWS[view];
  return (
    <>
      <TopBar />
      <Banners />
      {/* Views keep translated text in their memos, so another language mounts them anew. */}
      <main key={language}>
        <Boundary key={view === 'lab' ? view : view + projectKey} part={view}>
          <View />
        </Boundary>
      </main>
      <div className="dialog-failure">
        <Boundary key={dialog} part="dialog">
          <Dialogs />
        </Boundary>
      </div>
      <aside id={POPUPS_ID} aria-label={t('Menus and hints')} />
      <Notices />
      <DropTarget />
    </>
  );
}
