import { ArrowLeftRight, RotateCcw, RotateCw } from 'lucide-react';
import { phrase } from '../../../../core/language/translate';
import { mirrored, turned, type Orientation } from '../../../../core/scaling/orientation';
import type { Command } from '../../../widgets/commands/command';
import { editFrame, editSettings } from '../../../state/project';
import { currentFrame } from '../actions';

const reorienting = (
  label: string,
  change: (orientation: Orientation) => Orientation,
): Command => ({
  label,
  enabled: () => Boolean(currentFrame()?.image),
  run: () =>
    editFrame(
      phrase('turn or mirror the image'),
      (frame) => (frame.orientation = change(frame.orientation)),
    ),
});

export const ORIENT: Command[] = [
  {
    ...reorienting(phrase('Turn anticlockwise'), (o) => turned(o, -1)),
    keys: ['KeyQ'],
    icon: RotateCcw,
  },
  { ...reorienting(phrase('Turn clockwise'), (o) => turned(o, 1)), keys: ['KeyE'], icon: RotateCw },
  { ...reorienting(phrase('Mirror'), mirrored), keys: ['KeyM'], icon: ArrowLeftRight },
];

export const INVERT_TONES: Command = {
  label: phrase('Negative image'),
  keys: ['KeyI'],
  run: () =>
    editSettings(phrase('change the tones'), ({ tones }) => (tones.inverted = !tones.inverted)),
};
