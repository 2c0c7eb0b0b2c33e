import { fail, ok, type Result } from '../../core/result';
import { describeImageProblem, type ImageProblem } from '../../formats/image/messages';

/** Where a PNG file gives its bits a sample. */
const PNG_DEPTH_AT = 24;

/** A browser reads no TIFF, and does not stretch a 16-bit PNG over the range that it uses. */
const needsOwnDecoder = (head: Uint8Array): boolean =>
  head[0] === 0x49 || head[0] === 0x4d || (head[0] === 0x89 && head[PNG_DEPTH_AT] === 16);

/** The pixels to show, with the EXIF orientation applied. */
export async function decodeBitmap(blob: Blob): Promise<Result<ImageBitmap, ImageProblem>> {
  const head = new Uint8Array(await blob.slice(0, PNG_DEPTH_AT + 1).arrayBuffer());
  const shown = needsOwnDecoder(head) ? null : await createImageBitmap(blob).catch(() => null);
  if (shown) return ok(shown);
  const { decodeImage } = await import('../../formats/image/decode');
  const decoded = decodeImage(new Uint8Array(await blob.arrayBuffer()));
  if (!decoded.ok) {
    const { problem } = decoded;
    return fail(
      problem.code === 'image_needs_browser' ? { ...problem, code: 'damaged_image' } : problem,
    );
  }
  const { data, width, height } = decoded.value;
  const pixels = new ImageData(data as Uint8ClampedArray<ArrayBuffer>, width, height);
  return ok(await createImageBitmap(pixels));
}

/** A stored image. It was decoded when it was opened, so a failure now is a fault. */
export async function bitmapOf(blob: Blob): Promise<ImageBitmap> {
  const bitmap = await decodeBitmap(blob);
  if (!bitmap.ok) throw new Error(describeImageProblem(bitmap.problem));
  return bitmap.value;
}
