import { phrase, t } from '../../../core/language/translate';
import { downloadProject } from '../../state/library';
import { attempt } from '../../state/notices';
import { useProject } from '../../state/project';
import type { Command } from '../../widgets/commands/command';

export const DOWNLOAD_PROJECT: Command = {
  label: phrase('Download the project file'),
  keys: ['Mod+KeyS'],
  enabled: () => useProject.getState().current !== null,
  run: () => attempt(t('The project file could not be made.'), downloadProject),
};
