import { fail, ok, type Result } from '../../core/result';
import { describeImageProblem, type ImageProblem } from '../../formats/image/messages';

/** Browsers read every format but TIFF, and apply the EXIF orientation. They throw on damage. */
export async function decodeBitmap(blob: Blob): Promise<Result<ImageBitmap, ImageProblem>> {
  const [first] = new Uint8Array(await blob.slice(0, 1).arrayBuffer());
  if (first !== 0x49 && first !== 0x4d) return ok(await createImageBitmap(blob));
  const { decodeTiff } = await import('../../formats/image/tiff');
  const patch = decodeTiff(new Uint8Array(await blob.arrayBuffer()));
  if (!patch.ok) return fail(patch.problem);
  const { data, width, height } = patch.value;
  const pixels = new ImageData(data as Uint8ClampedArray<ArrayBuffer>, width, height);
  return ok(await createImageBitmap(pixels));
}

/** A stored image. It was decoded when it was opened, so a failure now is a fault. */
export async function bitmapOf(blob: Blob): Promise<ImageBitmap> {
  const bitmap = await decodeBitmap(blob);
  if (!bitmap.ok) throw new Error(describeImageProblem(bitmap.problem));
  return bitmap.value;
}
