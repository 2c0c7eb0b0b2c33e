import { CircleHelp, Redo2, SunMoon, Undo2 } from 'lucide-react';
import type { Command, CommandGroup } from '../commands/command';
import { DIGITIZE_COMMANDS } from '../digitize/commands';
import { openDemo, openFiles } from '../opening/open';
import { pickFiles } from '../opening/sources';
import { downloadProject, startNewProject } from '../state/library';
import { attempt } from '../state/notices';
import { redoEdit, undoEdit, useProject } from '../state/project';
import { openDialog, showView, useShell, VIEWS, type View } from '../state/shell';
import { toggleTheme } from '../state/theme';

export const hasFrames = (): boolean => useProject.getState().current !== null;

const opening = (what: 'files' | 'folder') => (): void =>
  attempt('The files could not be opened.', async () => openFiles(await pickFiles(what)));

export const PROJECT = {
  open: { label: 'Open files…', keys: ['Mod+KeyO'], run: opening('files') },
  openFolder: { label: 'Open a folder…', run: opening('folder') },
  demo: {
    label: 'Open the demo pass',
    run: () => attempt('The demo pass could not be made.', openDemo),
  },
  new: {
    label: 'New project',
    enabled: hasFrames,
    run: () => attempt('No new project was started.', startNewProject),
  },
  list: { label: 'Projects in this browser…', run: () => openDialog('projects') },
  pass: { label: 'Times and positions…', enabled: hasFrames, run: () => openDialog('pass') },
  export: {
    label: 'Export',
    keys: ['Mod+KeyE'],
    enabled: hasFrames,
    run: () => openDialog('export'),
  },
  download: {
    label: 'Download the project file',
    keys: ['Mod+KeyS'],
    enabled: hasFrames,
    run: () => attempt('The project file could not be made.', downloadProject),
  },
  undo: {
    label: 'Undo',
    keys: ['Mod+KeyZ'],
    icon: Undo2,
    enabled: () => useProject.getState().past.length > 0,
    run: undoEdit,
  },
  redo: {
    label: 'Redo',
    keys: ['Mod+Shift+KeyZ', 'Mod+KeyY'],
    icon: Redo2,
    enabled: () => useProject.getState().future.length > 0,
    run: redoEdit,
  },
  theme: { label: 'Light or dark', icon: SunMoon, run: toggleTheme },
  help: {
    label: 'Keys and gestures',
    keys: ['Shift+Slash', 'F1'],
    keysLabel: '?',
    icon: CircleHelp,
    run: () => openDialog('help'),
  },
} satisfies Record<string, Command>;

const VIEW_TITLES: Record<View, string> = {
  digitize: 'Digitize',
  section: 'Section',
  waves: 'Waves',
  lab: 'Lab',
};

export const VIEW_COMMANDS = VIEWS.map((view, i): Command & { view: View } => ({
  view,
  label: VIEW_TITLES[view],
  keys: [`Digit${i + 1}`],
  // In an empty project, Digitize leads back from the Lab to the welcome screen.
  enabled: () => view === 'lab' || view === 'digitize' || hasFrames(),
  run: () => showView(view),
}));

const EVERYWHERE: CommandGroup = {
  title: 'Everywhere',
  commands: [...VIEW_COMMANDS, ...Object.values(PROJECT)],
};

export const ALL_COMMANDS = [...DIGITIZE_COMMANDS, EVERYWHERE];

export function activeCommands(): Command[] {
  const editing = useShell.getState().view === 'digitize' && hasFrames();
  return (editing ? ALL_COMMANDS : [EVERYWHERE]).flatMap((group) => group.commands);
}
