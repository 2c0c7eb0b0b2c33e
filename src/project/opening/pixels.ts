import { LONGEST_PX } from '../../core/scaling/auto/unattended';
import type { ReducedImage } from '../../core/scaling/workingCopy';
import { decodeImage } from '../../formats/image/decode';
import { bitmapOf } from './bitmap';

/** What only a browser reads. This needs a worker's canvas. */
async function browserPixels(blob: Blob): Promise<ReducedImage> {
  const bitmap = await bitmapOf(blob);
  const { width, height } = bitmap;
  const context = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true });
  if (!context) throw new Error('The browser gave no canvas to draw on.');
  context.fillStyle = 'white';
  context.fillRect(0, 0, width, height);
  context.drawImage(bitmap, 0, 0);
  bitmap.close();
  return { width, height, data: context.getImageData(0, 0, width, height).data, scale: 1 };
}

/** A stored image for the finders, by the command line's decoders wherever they can read it. */
export async function pixelsOf(blob: Blob): Promise<ReducedImage> {
  const decoded = decodeImage(new Uint8Array(await blob.arrayBuffer()), LONGEST_PX);
  return decoded.ok ? decoded.value : browserPixels(blob);
}
