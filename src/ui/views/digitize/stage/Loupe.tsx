import { useEffect, useRef } from 'react';
import { chain, transform, type Affine } from '../../../../core/raster/affine';
import type { Size } from '../../../../core/raster/image';
import { geometryOf } from '../../../../project/derived/geometry';
import type { Frame } from '../../../../project/schema';
import { useProject } from '../../../state/project';
import { useCursor } from '../editor';
import { STAGE_COLOURS } from '../../../figures/ionogram/kinds';
import { drawGlyph } from '../../../figures/ionogram/glyphs';
import { overlayOf } from '../../../figures/ionogram/overlay';
import { paintPicture, readableContext } from './paint';
import type { Picture } from './pictures';
import { usePixelRatio } from './usePixelRatio';
import type { View } from './view';

const SIDE_PX = 148;
const POWER = 5;
/** The loupe changes corner when the pointer comes this near. */
const SHY_PX = SIDE_PX + 40;

interface Props {
  frame: Frame;
  picture: Picture;
  view: View;
  stage: Size;
}

export function Loupe({ frame, picture, view, stage }: Props) {
  const canvas = useRef<HTMLCanvasElement>(null);
  const at = useCursor((state) => state.at);
  const tones = useProject((state) => state.project.settings.tones);
  const ratio = usePixelRatio();

  useEffect(() => {
    if (!canvas.current || !at) return;
    const context = readableContext(canvas.current);
    const { toUpright } = geometryOf(frame);
    const scale = view[0] * POWER;
    const middle = SIDE_PX / 2;
    const toLoupe: Affine<'upright', 'loupe'> = [
      scale,
      0,
      0,
      scale,
      middle - scale * at.x,
      middle - scale * at.y,
    ];
    paintPicture(
      context,
      picture,
      chain(chain(toUpright, toLoupe), [ratio, 0, 0, ratio, 0, 0]),
      tones,
    );

    context.scale(ratio, ratio);
    for (const point of overlayOf(frame, (upright) => transform(toLoupe, upright)).points())
      drawGlyph(context, point.kind, point.at);
    const hairs = new Path2D(
      `M0 ${middle}h${middle - 4}m8 0H${SIDE_PX}M${middle} 0v${middle - 4}m0 8V${SIDE_PX}`,
    );
    for (const [colour, width] of [
      [STAGE_COLOURS.halo, 3],
      [STAGE_COLOURS.marker, 1.2],
    ] as const) {
      context.strokeStyle = colour;
      context.lineWidth = width;
      context.stroke(hairs);
    }
  }, [at, frame, picture, view, tones, ratio]);

  if (!at) return null;
  const { x, y } = transform(view, at);
  const shy = x > stage.width - SHY_PX && y > stage.height - SHY_PX;
  const side = Math.round(SIDE_PX * ratio);
  return (
    <canvas
      ref={canvas}
      className={shy ? 'loupe left' : 'loupe'}
      width={side}
      height={side}
      style={{ width: SIDE_PX }}
      aria-hidden
    />
  );
}
