import { Shape } from 'react-konva';
import { trimmed } from '../../../../core/language/numbers';
import { transform } from '../../../../core/raster/affine';
import { AXIS_NAMES } from '../../../../core/scaling/calibration';
import type { Size } from '../../../../core/raster/image';
import { geometryOf } from '../../../../project/derived/geometry';
import { hasProposedMarkers } from '../../../../project/derived/proposals';
import type { Frame } from '../../../../project/schema';
import { isMarkerTool, useEditor } from '../editor';
import { STAGE_COLOURS } from '../../../figures/ionogram/kinds';
import { haloText } from '../../../figures/ionogram/glyphs';
import { GUTTER, type View } from './view';

const STUB_PX = 7;

/** The calibration's markers: whole lines while calibrating, and otherwise stubs at the rulers. */
export function Markers({ frame, view, stage }: { frame: Frame; view: View; stage: Size }) {
  const { tool, selection, panel } = useEditor();
  const whole =
    isMarkerTool(tool) || tool === 'shift' || panel === 'image' || hasProposedMarkers(frame);
  const { toUpright } = geometryOf(frame);
  return (
    <Shape
      sceneFunc={({ _context: context }) => {
        for (const axis of AXIS_NAMES) {
          frame.markers[axis].forEach(({ id, at, value }, i) => {
            const { x, y } = transform(view, transform(toUpright, at));
            const colour = selection.has(id) ? STAGE_COLOURS.selected : STAGE_COLOURS.marker;
            const upright = axis === 'frequency';
            const end = upright
              ? whole
                ? stage.height
                : GUTTER.top + STUB_PX
              : whole
                ? stage.width
                : GUTTER.left + STUB_PX;
            context.setLineDash(whole ? [6, 6] : []);
            context.lineWidth = 1;
            context.strokeStyle = colour;
            context.stroke(new Path2D(upright ? `M${x} 0V${end}` : `M0 ${y}H${end}`));
            context.setLineDash([]);
            const label = upright
              ? { x: x + 3, y: GUTTER.top + 14 + 13 * (i % 2) }
              : { x: GUTTER.left + 4, y: y + 4 };
            if (whole) haloText(context, trimmed(value), label, colour);
          });
        }
      }}
    />
  );
}
