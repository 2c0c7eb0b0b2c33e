import { ArrowLeftRight, RotateCcw, RotateCw } from 'lucide-react';
import { mirrored, turned, type Orientation } from '../../../core/scaling/orientation';
import type { Command } from '../../commands/command';
import { editFrame, editSettings } from '../../state/project';
import { currentFrame } from '../actions';

const reorienting = (
  label: string,
  change: (orientation: Orientation) => Orientation,
): Command => ({
  label,
  enabled: () => Boolean(currentFrame()?.image),
  run: () =>
    editFrame(label.toLowerCase(), (frame) => (frame.orientation = change(frame.orientation))),
});

export const ORIENT: Command[] = [
  { ...reorienting('Turn anticlockwise', (o) => turned(o, -1)), keys: ['KeyQ'], icon: RotateCcw },
  { ...reorienting('Turn clockwise', (o) => turned(o, 1)), keys: ['KeyE'], icon: RotateCw },
  { ...reorienting('Mirror', mirrored), keys: ['KeyM'], icon: ArrowLeftRight },
];

export const INVERT_TONES: Command = {
  label: 'Negative',
  keys: ['KeyI'],
  run: () => editSettings('negative', ({ tones }) => (tones.inverted = !tones.inverted)),
};
