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
import { phrase } from '../../../../core/language/translate';
import { RESONANCE_KINDS } from '../../../../core/physics/resonances';
import { GROUND_MODES } from '../../../../core/physics/trace';
import { CUTOFF_KINDS } from '../../../../project/schema';
import type { Command } from '../../../widgets/commands/command';
import { isByHand } from '../../../state/byHand';
import { currentFrame } from '../actions';
import { AXES } from '../axes';
import {
  goToField,
  isMarkerTool,
  setTool,
  toggleAid,
  useEditor,
  type Aid,
  type Tool,
} from '../editor';
import { zoomAtCursor } from '../stage/cursor';
import { fitView } from '../stage/view';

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
  X: tool('X', phrase('X trace points'), 'KeyX'),
  O: tool('O', phrase('O trace points'), 'KeyO'),
  Z: tool('Z', phrase('Z trace points'), 'KeyZ'),
  cutoff: { label: phrase('Cut-off; again for another mode'), keys: ['KeyC'], run: markCutoff },
  resonance: {
    label: phrase('Resonance; again for fN, fT, n·fH'),
    keys: ['KeyR'],
    run: () => cycle(RESONANCE_KINDS),
  },
  ground: {
    label: phrase('Ground echo points; again for the other mode'),
    keys: ['Shift+KeyG'],
    run: () => cycle(GROUND_MODES),
  },
  frequency: tool('frequency', AXES.frequency.markers, 'KeyF', { enabled: hasImage }),
  depth: tool('depth', AXES.depth.markers, 'KeyH', { enabled: hasImage }),
  markerValue: {
    label: phrase('Type the next marker’s value'),
    keys: ['F2'],
    enabled: () => hasImage() && isMarkerTool(useEditor.getState().tool),
    run: () => goToField('calibration', useEditor.getState().tool),
  },
  shift: tool('shift', phrase('Shift the calibration'), 'KeyT', {
    enabled: hasImage,
    icon: MoveHorizontal,
  }),
  select: tool('select', phrase('Select points'), 'KeyV', { icon: BoxSelect }),
} satisfies Record<string, Command>;

const aid = (name: Aid, label: string, key: string, icon: Command['icon']): Command => ({
  label,
  keys: [key],
  icon,
  run: () => toggleAid(name),
});

export const AIDS: Record<Aid, Command> = {
  snap: aid('snap', phrase('Snap to the leading edge'), 'KeyS', Magnet),
  follow: {
    ...aid('follow', phrase('Follow the echo from two or three clicks'), 'KeyY', WandSparkles),
    enabled: () => !isByHand(currentFrame()),
  },
  ghost: aid('ghost', phrase('Neighbour’s trace as a ghost'), 'KeyG', Ghost),
  prediction: aid('prediction', phrase('Predicted traces'), 'KeyP', Spline),
  loupe: aid('loupe', phrase('Loupe'), 'KeyL', ScanSearch),
};

export const ZOOM: Command[] = [
  {
    label: phrase('Zoom out'),
    keys: ['Minus', 'NumpadSubtract'],
    icon: ZoomOut,
    run: () => zoomAtCursor(1 / ZOOM_STEP),
  },
  {
    label: phrase('Zoom in'),
    keys: ['Equal', 'Shift+Equal', 'NumpadAdd'],
    icon: ZoomIn,
    run: () => zoomAtCursor(ZOOM_STEP),
  },
  { label: phrase('Fit the image'), keys: ['Digit0', 'Numpad0'], icon: Maximize, run: fitView },
];
