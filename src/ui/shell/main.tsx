import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { listenForKeys } from '../widgets/commands/keyboard';
import { followExerciseLinks } from '../views/lab/exercise/links';
import { startLanguage } from '../state/language/store';
import { startOffline } from './offline/updates';
import { App } from './App';
import { activeCommands } from './commands';
import { startInversions } from '../state/inversions';
import { reopenLastProject } from '../state/library';
import { startSaving } from '../state/saving';
import { startTheme } from '../state/theme';
import '../widgets/styles/tokens.css';
import '../widgets/styles/controls.css';
import '../widgets/styles/layout.css';
import '../widgets/styles/popups.css';
import './shell.css';

async function start(root: HTMLElement): Promise<void> {
  startTheme();
  await startLanguage();
  startInversions();
  await reopenLastProject();
  startSaving();
  followExerciseLinks();
  listenForKeys(activeCommands);
  createRoot(root).render(
    <StrictMode>
      <App />
    </StrictMode>,
  );
  startOffline();
}

const root = document.getElementById('root');
if (root) void start(root);
