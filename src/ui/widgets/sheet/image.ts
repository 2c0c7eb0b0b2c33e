import { VERSION } from '../../../core/version';
import type { Provenance } from '../../../formats/provenance';
import { MM_PER_INCH, svgOf, UNITS_PER_MM, type Sheet } from './sheet';
import { exportWorker } from '../../state/workers/export';

export const IMAGE_FORMATS = ['svg', 'png'] as const;
export type ImageFormat = (typeof IMAGE_FORMATS)[number];

const DOTS_PER_INCH = 600;

/** Only the page can draw an SVG; a worker cannot. */
async function rasterise(svg: Blob, sheet: Sheet): Promise<Blob> {
  const [width, height] = [sheet.width, sheet.height].map((units) =>
    Math.round((units / UNITS_PER_MM / MM_PER_INCH) * DOTS_PER_INCH),
  );
  const image = new Image();
  image.src = URL.createObjectURL(svg);
  try {
    await image.decode();
    const canvas = new OffscreenCanvas(width, height);
    const context = canvas.getContext('2d');
    if (!context) throw new Error('The browser gave no canvas to draw on.');
    context.fillStyle = 'white';
    context.fillRect(0, 0, width, height);
    context.drawImage(image, 0, 0, width, height);
    return await canvas.convertToBlob();
  } finally {
    URL.revokeObjectURL(image.src);
  }
}

/** A figure's file, which holds its title and its provenance as JSON. */
export async function imageOf(
  sheet: Sheet,
  format: ImageFormat,
  title: string,
  provenance: Provenance,
): Promise<Blob> {
  const description = JSON.stringify(provenance);
  const svg = new Blob([svgOf(sheet, title, description).markup], { type: 'image/svg+xml' });
  if (format === 'svg') return svg;
  const plain = new Uint8Array(await (await rasterise(svg, sheet)).arrayBuffer());
  const texts = { Title: title, Software: `Ionowave ${VERSION}`, Description: description };
  const png = await exportWorker.call((worker) => worker.withPngNotes(plain, DOTS_PER_INCH, texts));
  return new Blob([png as Uint8Array<ArrayBuffer>], { type: 'image/png' });
}
