import { Shape } from 'react-konva';
import { transform } from '../../../../core/raster/affine';
import { useCursor } from '../editor';
import { STAGE_COLOURS } from '../../../figures/ionogram/kinds';
import { haloStroke } from '../../../figures/ionogram/glyphs';
import type { View } from './view';

/** Where the keyboard's cursor is. */
export function Crosshair({ view }: { view: View }) {
  const at = useCursor((state) => (state.keyed ? state.at : null));
  if (!at) return null;
  const { x, y } = transform(view, at);
  const hairs = `M${x - 22} ${y}h17m10 0h17M${x} ${y - 22}v17m0 10v17`;
  return (
    <Shape
      sceneFunc={({ _context: context }) =>
        haloStroke(context, new Path2D(hairs), STAGE_COLOURS.selected, 1.6)
      }
    />
  );
}
