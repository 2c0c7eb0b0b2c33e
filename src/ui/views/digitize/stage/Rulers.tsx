import { memo } from 'react';
import { Layer, Shape } from 'react-konva';
import { trimmed } from '../../../../core/language/numbers';
import { t } from '../../../../core/language/translate';
import type { AxisName } from '../../../../core/scaling/calibration';
import type { Size } from '../../../../core/raster/image';
import type { Geometry } from '../../../../project/derived/geometry';
import { STAGE_COLOURS, STAGE_FONT } from '../../../figures/ionogram/kinds';
import { ticksFor, type Tick } from '../../../figures/ticks';
import { GUTTER, type View } from './view';

interface Props {
  geometry: Geometry;
  view: View;
  stage: Size;
}

function ticksOf(name: AxisName, { geometry, view, stage }: Props): Tick[] {
  const axis = geometry.axes[name];
  if (!axis.ok) return [];
  const { valueAt, pxAt } = axis.value;
  const [scale, , , , x, y] = view;
  const [offset, first, last, length] =
    name === 'frequency'
      ? [x, GUTTER.left, stage.width - 10, geometry.size.width]
      : [y, GUTTER.top, stage.height - 18, geometry.size.height];
  const ends = [Math.max(0, (first - offset) / scale), Math.min(length, (last - offset) / scale)];
  const values = ends.map(valueAt);
  const low = Math.max(name === 'frequency' ? 1e-3 : 0, Math.min(...values));
  const high = Math.max(...values);
  if (!(ends[1] > ends[0] && high > low)) return [];
  return ticksFor(
    low,
    high,
    (value) => offset + scale * pxAt(value),
    name === 'frequency' ? 24 : 22,
  );
}

function drawRulers(context: CanvasRenderingContext2D, props: Props): void {
  const { width, height } = props.stage;
  context.fillStyle = STAGE_COLOURS.ruler;
  context.fillRect(0, 0, width, GUTTER.top);
  context.fillRect(0, 0, GUTTER.left, height);
  context.fillStyle = STAGE_COLOURS.text;
  context.font = `11px ${STAGE_FONT}`;
  context.textBaseline = 'middle';
  context.fillText(t('MHz'), 6, 10);
  context.fillText(t('km'), 6, height - 8);
  context.textAlign = 'center';
  for (const { value, at } of ticksOf('frequency', props)) {
    context.fillRect(at - 0.5, GUTTER.top - 5, 1, 5);
    context.fillText(trimmed(value), at, 10);
  }
  context.textAlign = 'right';
  for (const { value, at } of ticksOf('depth', props)) {
    context.fillRect(GUTTER.left - 5, at - 0.5, 5, 1);
    context.fillText(trimmed(value), GUTTER.left - 8, at + 0.5);
  }
}

/** The axes in MHz and km, along the stage's top and left edges. */
export const Rulers = memo(function Rulers(props: Props) {
  return (
    <Layer listening={false}>
      <Shape sceneFunc={({ _context }) => drawRulers(_context, props)} />
    </Layer>
  );
});
