import type { CommandGroup } from '../../commands/command';
import { AUTO } from '../auto/commands';
import { FRAMES } from './frames';
import { INVERT_TONES, ORIENT } from './image';
import { SELECTION } from './selection';
import { AIDS, TOOLS, ZOOM } from './tools';

export const DIGITIZE_COMMANDS: CommandGroup[] = [
  { title: 'Tools', commands: Object.values(TOOLS) },
  { title: 'Frames', commands: Object.values(FRAMES) },
  { title: 'Automatic', commands: Object.values(AUTO) },
  { title: 'Points', commands: SELECTION },
  { title: 'Image', commands: [...ZOOM, ...Object.values(AIDS), ...ORIENT, INVERT_TONES] },
];
