import { applyTones, isPlain, type Tones } from '../../core/scaling/tones';
import { geometryOf } from '../derived/geometry';
import { bitmapOf } from '../opening/bitmap';
import type { Frame } from '../schema';

/** About 500 dpi across two columns of a journal. */
const LONGEST_SIDE_PX = 3000;
/** The viewer would blur a coarse image, so it is enlarged here with its pixels kept square. */
const CRISP_SIDE_PX = 1500;

/** A frame's image as the screen shows it, upright and with its tones, as a PNG data address. */
export async function uprightPicture(image: Blob, frame: Frame, tones: Tones): Promise<string> {
  const { size, toUpright } = geometryOf(frame);
  const side = Math.max(size.width, size.height);
  const scale = Math.min(LONGEST_SIDE_PX / side, Math.max(1, Math.floor(CRISP_SIDE_PX / side)));
  const [width, height] = [size.width, size.height].map((px) => Math.ceil(px * scale));
  const canvas = new OffscreenCanvas(width, height);
  const context = canvas.getContext('2d', { willReadFrequently: true });
  if (!context) throw new Error('The browser gave no canvas to draw on.');

  const bitmap = await bitmapOf(image);
  const [a, b, c, d, e, f] = toUpright;
  context.scale(width / size.width, height / size.height);
  context.transform(a, b, c, d, e, f);
  context.imageSmoothingEnabled = scale <= 1;
  context.imageSmoothingQuality = 'high';
  context.drawImage(bitmap, 0, 0);
  bitmap.close();
  if (!isPlain(tones)) {
    const pixels = context.getImageData(0, 0, width, height);
    applyTones(pixels.data, tones);
    context.putImageData(pixels, 0, 0);
  }

  const png = await canvas.convertToBlob();
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result as string);
    reader.onerror = () => reject(reader.error ?? new Error('The image could not be encoded.'));
    reader.readAsDataURL(png);
  });
}
