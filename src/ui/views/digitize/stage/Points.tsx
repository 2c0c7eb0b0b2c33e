import { Shape } from 'react-konva';
import { transform } from '../../../../core/raster/affine';
import { geometryOf } from '../../../../project/derived/geometry';
import type { Frame } from '../../../../project/schema';
import { useInversions } from '../../../state/inversions';
import { useEditor } from '../editor';
import { drawGlyph } from '../../../figures/ionogram/glyphs';
import type { View } from './view';

export function Points({ frame, view }: { frame: Frame; view: View }) {
  const selection = useEditor((state) => state.selection);
  const answer = useInversions((state) => state.answers.get(frame.id));
  const leftOut = new Set(answer?.pointIds.filter((_, i) => answer.inversion.points[i].problem));
  const { uprightOf } = geometryOf(frame);
  return (
    <Shape
      sceneFunc={({ _context: context }) => {
        for (const { id, kind, at, origin } of frame.points) {
          const upright = uprightOf(at);
          const state = {
            selected: selection.has(id),
            leftOut: leftOut.has(id),
            automatic: origin === 'automatic',
          };
          if (upright) drawGlyph(context, kind, transform(view, upright), state);
        }
      }}
    />
  );
}
