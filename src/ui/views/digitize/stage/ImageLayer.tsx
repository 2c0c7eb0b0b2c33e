import { memo, useMemo } from 'react';
import { Image, Layer, Rect } from 'react-konva';
import { chain, type Affine } from '../../../../core/raster/affine';
import type { Size } from '../../../../core/raster/image';
import type { Geometry } from '../../../../project/derived/geometry';
import { useProject } from '../../../state/project';
import { STAGE_COLOURS } from '../../../figures/ionogram/kinds';
import { paintPicture, readableContext } from './paint';
import type { Picture } from './pictures';
import { usePixelRatio } from './usePixelRatio';
import type { View } from './view';

interface Props {
  picture: Picture | null;
  geometry: Geometry;
  view: View;
  stage: Size;
}

/** The part of the image in sight, or a blank sheet in its place. */
export const ImageLayer = memo(function ImageLayer({ picture, geometry, view, stage }: Props) {
  const tones = useProject((state) => state.project.settings.tones);
  const ratio = usePixelRatio();
  const context = useMemo(() => {
    const size = {
      width: Math.round(stage.width * ratio),
      height: Math.round(stage.height * ratio),
    };
    return readableContext(Object.assign(document.createElement('canvas'), size));
  }, [stage, ratio]);
  const toDevice: Affine<'screen', 'device'> = [ratio, 0, 0, ratio, 0, 0];
  const [scale, , , , x, y] = view;

  return (
    <Layer listening={false}>
      {picture ? (
        <Image
          image={context.canvas}
          sceneFunc={(scene) => {
            paintPicture(context, picture, chain(chain(geometry.toUpright, view), toDevice), tones);
            scene.drawImage(
              context.canvas,
              0,
              0,
              context.canvas.width / ratio,
              context.canvas.height / ratio,
            );
          }}
        />
      ) : (
        <Rect
          {...{ x, y }}
          width={geometry.size.width * scale}
          height={geometry.size.height * scale}
          fill={STAGE_COLOURS.ruler}
        />
      )}
    </Layer>
  );
});
