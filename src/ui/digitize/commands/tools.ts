import {
  BoxSelect,
  Ghost,
  Magnet,
  Maximize,
  MoveHorizontal,
  ScanSearch,
  Spline,
  WandSparkles,
  ZoomIn,
  ZoomOut,
} from 'lucide-react';
import { RESONANCE_KINDS } from '../../../core/physics/resonances';
import { CUTOFF_KINDS } from '../../../project/schema';
import type { Command } from '../../commands/command';
import { currentFrame } from '../actions';
import { setTool, toggleAid, useEditor, type Aid, type Tool } from '../editor';
import { fitView, zoomBy } from '../stage/view';

const ZOOM_STEP = 1.5;

const hasImage = (): boolean => Boolean(currentFrame()?.image);

const tool = (name: Tool, label: string, key: string, more?: Partial<Command>): Command => ({
  label,
  keys: [key],
  run: () => setTool(name),
  ...more,
});

/** Takes the first of the tools, or the next if one of them is in hand. */
function cycle(tools: readonly Tool[]): void {
  setTool(tools[(tools.indexOf(useEditor.getState().tool) + 1) % tools.length]);
}

function markCutoff(): void {
  const inHand = useEditor.getState().tool;
  if (inHand === 'O' || inHand === 'Z') setTool(`cutoff${inHand}`);
  else cycle(CUTOFF_KINDS);
}

export const TOOLS = {
  X: tool('X', 'X trace points', 'KeyX'),
  O: tool('O', 'O trace points', 'KeyO'),
  Z: tool('Z', 'Z trace points', 'KeyZ'),
  cutoff: { label: 'Cut-off; again for another mode', keys: ['KeyC'], run: markCutoff },
  resonance: {
    label: 'Resonance; again for fN, fT, n·fH',
    keys: ['KeyR'],
    run: () => cycle(RESONANCE_KINDS),
  },
  frequency: tool('frequency', 'Frequency markers', 'KeyF', { enabled: hasImage }),
  depth: tool('depth', 'Depth markers', 'KeyH', { enabled: hasImage }),
  shift: tool('shift', 'Shift the calibration', 'KeyT', {
    enabled: hasImage,
    icon: MoveHorizontal,
  }),
  select: tool('select', 'Select', 'KeyV', { icon: BoxSelect }),
} satisfies Record<string, Command>;

const aid = (name: Aid, label: string, key: string, icon: Command['icon']): Command => ({
  label,
  keys: [key],
  icon,
  run: () => toggleAid(name),
});

export const AIDS: Record<Aid, Command> = {
  snap: aid('snap', 'Snap to the leading edge', 'KeyS', Magnet),
  follow: aid('follow', 'Follow the echo from two or three clicks', 'KeyY', WandSparkles),
  ghost: aid('ghost', 'Neighbour’s trace as a ghost', 'KeyG', Ghost),
  prediction: aid('prediction', 'Predicted traces', 'KeyP', Spline),
  loupe: aid('loupe', 'Loupe', 'KeyL', ScanSearch),
};

export const ZOOM: Command[] = [
  {
    label: 'Zoom out',
    keys: ['Minus', 'NumpadSubtract'],
    icon: ZoomOut,
    run: () => zoomBy(1 / ZOOM_STEP),
  },
  {
    label: 'Zoom in',
    keys: ['Equal', 'Shift+Equal', 'NumpadAdd'],
    icon: ZoomIn,
    run: () => zoomBy(ZOOM_STEP),
  },
  { label: 'Fit the image', keys: ['Digit0', 'Numpad0'], icon: Maximize, run: fitView },
];
