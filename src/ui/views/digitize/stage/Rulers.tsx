import { memo } from 'react';
import { Group, Layer, Line, Rect, Text } from 'react-konva';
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

const TEXT = { fill: STAGE_COLOURS.text, fontSize: 11, fontFamily: STAGE_FONT };
const TICK = { stroke: STAGE_COLOURS.text, strokeWidth: 1 };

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

/** The axes in MHz and km, along the stage's top and left edges. */
export const Rulers = memo(function Rulers(props: Props) {
  const { width, height } = props.stage;
  return (
    <Layer listening={false}>
      <Rect width={width} height={GUTTER.top} fill={STAGE_COLOURS.ruler} />
      <Rect width={GUTTER.left} height={height} fill={STAGE_COLOURS.ruler} />
      <Text {...TEXT} x={6} y={4} text={t('MHz')} opacity={0.8} />
      <Text {...TEXT} x={6} y={height - 14} text={t('km')} opacity={0.8} />
      {ticksOf('frequency', props).map(({ value, at }) => (
        <Group key={`f${value}`} x={at}>
          <Line {...TICK} points={[0, GUTTER.top - 5, 0, GUTTER.top]} />
          <Text {...TEXT} x={-24} y={4} width={48} align="center" text={trimmed(value)} />
        </Group>
      ))}
      {ticksOf('depth', props).map(({ value, at }) => (
        <Group key={`d${value}`} y={at}>
          <Line {...TICK} points={[GUTTER.left - 5, 0, GUTTER.left, 0]} />
          <Text {...TEXT} y={-5} width={GUTTER.left - 8} align="right" text={trimmed(value)} />
        </Group>
      ))}
    </Layer>
  );
});
