import { describeImageProblem } from '../../formats/image/messages';

/** A stored image, decoded. Browsers read every format but TIFF, and apply the EXIF orientation. */
export async function bitmapOf(blob: Blob): Promise<ImageBitmap> {
  const [first] = new Uint8Array(await blob.slice(0, 1).arrayBuffer());
  if (first !== 0x49 && first !== 0x4d) return createImageBitmap(blob);
  const { decodeTiff } = await import('../../formats/image/tiff');
  const patch = decodeTiff(new Uint8Array(await blob.arrayBuffer()));
  if (!patch.ok) throw new Error(describeImageProblem(patch.problem));
  const { data, width, height } = patch.value;
  return createImageBitmap(new ImageData(data as Uint8ClampedArray<ArrayBuffer>, width, height));
}
