import { chain, type Affine } from '../../../../core/raster/affine';
import { applyTones, isPlain, type Tones } from '../../../../core/scaling/tones';
import type { Picture } from './pictures';

/** From this zoom on, pixels are shown as the squares that they are. */
const CRISP_FROM = 4;
/** Down to this zoom, plain bilinear sampling meets every pixel, and needs no smaller copies. */
const BILINEAR_FROM = 0.5;

/** Draws a picture over a whole canvas. The tones change what is drawn, never the picture. */
export function paintPicture(
  context: CanvasRenderingContext2D,
  { full, overview }: Picture,
  toCanvas: Affine<'image', string>,
  tones: Tones,
): void {
  const { width, height } = context.canvas;
  context.resetTransform();
  context.clearRect(0, 0, width, height);
  // A closed bitmap has no width: its frame has just been left.
  if (full.width === 0) return;

  const scale = Math.hypot(toCanvas[0], toCanvas[1]);
  const source = overview && scale <= overview.width / full.width ? overview : full;
  const enlarge: Affine<'source', 'image'> = [
    full.width / source.width,
    0,
    0,
    full.height / source.height,
    0,
    0,
  ];
  const [a, b, c, d, e, f] = chain(enlarge, toCanvas);
  context.setTransform(a, b, c, d, e, f);
  context.imageSmoothingEnabled = scale < CRISP_FROM;
  const skipsPixels = Math.hypot(a, b) < BILINEAR_FROM && (source === overview || !overview);
  context.imageSmoothingQuality = skipsPixels ? 'medium' : 'low';
  context.drawImage(source, 0, 0);
  context.resetTransform();

  if (isPlain(tones)) return;
  const pixels = context.getImageData(0, 0, width, height);
  applyTones(pixels.data, tones);
  context.putImageData(pixels, 0, 0);
}

/** A drawing surface whose pixels are cheap to read back. */
export function readableContext(
  canvas = document.createElement('canvas'),
): CanvasRenderingContext2D {
  const context = canvas.getContext('2d', { willReadFrequently: true });
  if (!context) throw new Error('The browser gave no canvas to draw on.');
  return context;
}
