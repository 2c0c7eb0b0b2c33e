import { phrase } from '../../../../core/language/translate';
import type { CommandGroup } from '../../../widgets/commands/command';
import { AUTO } from '../auto/commands';
import { FRAMES } from './frames';
import { INVERT_TONES, ORIENT } from './image';
import { SELECTION } from './selection';
import { AIDS, TOOLS, ZOOM } from './tools';

export const DIGITIZE_COMMANDS: CommandGroup[] = [
  { title: phrase('Tools'), commands: Object.values(TOOLS) },
  { title: phrase('Frames'), commands: Object.values(FRAMES) },
  { title: phrase('Automatic'), commands: Object.values(AUTO) },
  { title: phrase('Points'), commands: SELECTION },
  { title: phrase('Image'), commands: [...ZOOM, ...Object.values(AIDS), ...ORIENT, INVERT_TONES] },
];
