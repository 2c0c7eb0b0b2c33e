import { READ_FILM } from '../../dialogs/opening/film/start';
import { t } from '../../../core/language/translate';
import { MODES } from '../../../core/physics/plasma';
import { RESONANCE_KINDS } from '../../../core/physics/resonances';
import { isGroundMode } from '../../../core/physics/trace';
import { CUTOFF_KINDS, type PointKind } from '../../../project/schema';
import { CommandButton } from '../../widgets/commands/CommandButton';
import { Menu } from '../../widgets/Menu';
import { hasManyPasses } from '../../state/passes';
import { AUTO } from './auto/commands';
import { FRAMES } from './commands/frames';
import { AIDS, TOOLS } from './commands/tools';
import { useEditor, type Aid } from './editor';
import { KINDS, STAGE_COLOURS } from '../../figures/ionogram/kinds';
import { GLYPH_PATHS } from '../../figures/ionogram/glyphs';

function Swatch({ kind }: { kind: PointKind }) {
  const { glyph, colour } = KINDS[kind];
  return (
    <svg viewBox="-8 -8 16 16" aria-hidden>
      <rect x={-8} y={-8} width={16} height={16} rx={3} fill={STAGE_COLOURS.ruler} />
      <path d={GLYPH_PATHS[glyph]} fill="none" stroke={colour} strokeWidth={1.6} />
    </svg>
  );
}

const autoMenu = () => [
  [...(hasManyPasses() ? [AUTO.scaleAll] : []), AUTO.scalePass, AUTO.scale],
  [AUTO.findAllMarkers, AUTO.findMarkers, READ_FILM],
  [AIDS.follow],
  [AUTO.acceptGood],
];
const FRAME_MENU = [
  [FRAMES.carry, FRAMES.borrow, AUTO.accept],
  [TOOLS.ground],
  [FRAMES.unusable, FRAMES.clear, FRAMES.delete],
];

export function Toolbar() {
  const tool = useEditor((state) => state.tool);
  const aids = useEditor((state) => state.aids);
  const cutoff = CUTOFF_KINDS.find((kind) => kind === tool);
  const resonance = RESONANCE_KINDS.find((kind) => kind === tool);
  // A ground tool in hand takes the place of Z, so that the bar never grows a second row.
  const modes = MODES.map((mode) => (mode === 'Z' && isGroundMode(tool) ? tool : mode));
  return (
    <div className="toolbar">
      <div className="segments" role="group" aria-label={t('Points')}>
        {modes.map((mode) => (
          <CommandButton
            key={mode}
            command={isGroundMode(mode) ? TOOLS.ground : TOOLS[mode]}
            pressed={tool === mode}
          >
            <Swatch kind={mode} />
            {mode}
          </CommandButton>
        ))}
        <CommandButton
          command={TOOLS.cutoff}
          pressed={cutoff !== undefined}
          className="steady cutoff-tool"
        >
          {cutoff ? t(KINDS[cutoff].name) : t('Cut-off')}
        </CommandButton>
        <CommandButton
          command={TOOLS.resonance}
          pressed={resonance !== undefined}
          className="steady"
        >
          {resonance ? t('Spike {symbol}', { symbol: KINDS[resonance].symbol }) : t('Spike')}
        </CommandButton>
        <CommandButton command={TOOLS.select} pressed={tool === 'select'} className="icon" />
      </div>
      <div className="segments" role="group" aria-label={t('Calibrate')}>
        <CommandButton command={TOOLS.frequency} pressed={tool === 'frequency'}>
          {t('MHz')}
        </CommandButton>
        <CommandButton command={TOOLS.depth} pressed={tool === 'depth'}>
          {t('km')}
        </CommandButton>
        <CommandButton command={TOOLS.shift} pressed={tool === 'shift'} className="icon" />
      </div>
      <div className="cluster">
        <Menu label={t('Auto')} groups={autoMenu} />
        <Menu label={t('Frame')} groups={FRAME_MENU} />
      </div>
      <div className="cluster push">
        {(Object.keys(AIDS) as Aid[]).map((aid) => (
          <CommandButton key={aid} command={AIDS[aid]} pressed={aids[aid]} />
        ))}
      </div>
    </div>
  );
}
