import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { listenForKeys } from './commands/keyboard';
import { followExerciseLinks } from './lab/exercise/links';
import { startLanguage } from './language/store';
import { startOffline } from './offline/updates';
import { App } from './shell/App';
import { activeCommands } from './shell/commands';
import { startInversions } from './state/inversions';
import { reopenLastProject } from './state/library';
import { startSaving } from './state/saving';
import { startTheme } from './state/theme';
import './styles/tokens.css';
import './styles/controls.css';
import './styles/layout.css';
import './styles/popups.css';
import './shell/shell.css';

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
