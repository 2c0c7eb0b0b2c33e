import { CircleHelp, Redo2, SunMoon, Undo2 } from 'lucide-react';
import { phrase, t } from '../../core/language/translate';
import type { Command, CommandGroup } from '../widgets/commands/command';
import { DIGITIZE_COMMANDS } from '../views/digitize/commands';
import { toggleLanguage } from '../state/language/store';
import { DOWNLOAD_PROJECT } from '../dialogs/export/commands';
import { openDemo, openFiles } from '../dialogs/opening/open';
import { pickFiles } from '../dialogs/opening/sources';
import { startNewProject } from '../state/library';
import { attempt } from '../state/notices';
import { hasManyPasses } from '../state/passes';
import { redoEdit, undoEdit, useProject } from '../state/project';
import { openDialog, showView, useShell, VIEWS, type View } from '../state/shell';
import { toggleTheme } from '../state/theme';

const hasFrames = (): boolean => useProject.getState().current !== null;

/** Nothing in the Lab is a step of the project, and an undo there would change it unseen. */
const showsProject = (): boolean => useShell.getState().view !== 'lab';

const opening = (what: 'files' | 'folder') => (): void =>
  attempt(t('The files could not be opened.'), () => openFiles(pickFiles(what)));

export const PROJECT = {
  open: { label: phrase('Open files…'), keys: ['Mod+KeyO'], run: opening('files') },
  openFolder: { label: phrase('Open a folder…'), run: opening('folder') },
  demo: {
    label: phrase('Open the demo pass'),
    run: () => attempt(t('The demo pass could not be made.'), openDemo),
  },
  new: {
    label: phrase('New project'),
    enabled: hasFrames,
    run: () => attempt(t('No new project was started.'), startNewProject),
  },
  list: { label: phrase('Projects in this browser…'), run: () => openDialog('projects') },
  pass: {
    label: phrase('Times and positions…'),
    enabled: hasFrames,
    run: () => openDialog('pass'),
  },
  export: {
    label: phrase('Export'),
    keys: ['Mod+KeyE'],
    enabled: hasFrames,
    run: () => openDialog('export'),
  },
  download: DOWNLOAD_PROJECT,
  undo: {
    label: phrase('Undo'),
    keys: ['Mod+KeyZ'],
    icon: Undo2,
    enabled: () => showsProject() && useProject.getState().past.length > 0,
    run: undoEdit,
  },
  redo: {
    label: phrase('Redo'),
    keys: ['Mod+Shift+KeyZ', 'Mod+KeyY'],
    icon: Redo2,
    enabled: () => showsProject() && useProject.getState().future.length > 0,
    run: redoEdit,
  },
  theme: { label: phrase('Light or dark'), icon: SunMoon, run: toggleTheme },
  language: {
    label: phrase('Change the language'),
    run: () => attempt(t('The language could not be loaded.'), toggleLanguage),
  },
  help: {
    label: phrase('Keys and gestures'),
    keys: ['Shift+Slash', 'F1'],
    keysLabel: '?',
    icon: CircleHelp,
    run: () => openDialog('help'),
  },
} satisfies Record<string, Command>;

const VIEW_TITLES: Record<View, string> = {
  digitize: phrase('Digitize'),
  section: phrase('Section'),
  waves: phrase('Waves'),
  lab: phrase('Lab'),
  passes: phrase('Passes'),
};

export const VIEW_COMMANDS = VIEWS.map((view, i): Command & { view: View } => ({
  view,
  label: VIEW_TITLES[view],
  keys: [`Digit${i + 1}`],
  // In an empty project, Digitize leads back from the Lab to the welcome screen.
  enabled: () =>
    view === 'passes' ? hasManyPasses() : view === 'lab' || view === 'digitize' || hasFrames(),
  run: () => showView(view),
}));

const EVERYWHERE: CommandGroup = {
  title: phrase('Everywhere'),
  commands: [...VIEW_COMMANDS, ...Object.values(PROJECT)],
};

export const ALL_COMMANDS = [...DIGITIZE_COMMANDS, EVERYWHERE];

export function activeCommands(): Command[] {
  const editing = useShell.getState().view === 'digitize' && hasFrames();
  return (editing ? ALL_COMMANDS : [EVERYWHERE]).flatMap((group) => group.commands);
}
