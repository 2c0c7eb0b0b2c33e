import { useLayoutEffect, useRef } from 'react';
import { PICTURE, pictureOf } from '../../../../core/lab/picture';
import type { Scene } from '../../../../core/lab/scene';
import { useTheme } from '../../../state/theme';
import { MARGIN } from '../chart/Chart';

const { width, height } = PICTURE;
const { left, top, right, bottom } = MARGIN;
const PLACE = {
  left,
  top,
  width: `calc(100% - ${left + right}px)`,
  height: `calc(100% - ${top + bottom}px)`,
};

/** Echoes are ink on the theme's ground, pale enough for the named traces to stand out. */
const INK_GREY = { light: 70, dark: 190 };

const image = new ImageData(width, height);

/** What the receiver records, to lie under a chart. */
export function Picture({ scene, noisePercent }: { scene: Scene; noisePercent: number }) {
  const canvas = useRef<HTMLCanvasElement>(null);
  const { theme } = useTheme();
  useLayoutEffect(() => {
    const { pixels } = pictureOf(scene, noisePercent);
    const rgba = image.data.fill(INK_GREY[theme]);
    for (let i = 0; i < pixels.length; i++) rgba[4 * i + 3] = 255 - pixels[i];
    canvas.current?.getContext('2d')?.putImageData(image, 0, 0);
  }, [scene, noisePercent, theme]);
  return <canvas ref={canvas} {...{ width, height }} style={PLACE} aria-hidden />;
}
