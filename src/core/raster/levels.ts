import { colourScaleOf, type ColourScale } from './colours';
import type { RgbaImage } from './image';
import type { Plane } from './plane';

function copyRow(bytes: Uint8ClampedArray, scale: ColourScale, row: Float32Array): void {
  for (let x = 0, i = 0; x < row.length; x++, i += 4)
    row[x] = scale(bytes[i], bytes[i + 1], bytes[i + 2]);
}

function addRow(bytes: Uint8ClampedArray, scale: ColourScale, factor: number, row: Float32Array) {
  const weight = 1 / factor ** 2;
  for (let x = 0, i = 0; x < row.length; x++) {
    let total = 0;
    for (const end = i + 4 * factor; i < end; i += 4)
      total += scale(bytes[i], bytes[i + 1], bytes[i + 2]);
    row[x] += weight * total;
  }
}

/** Each block of `factor` × `factor` pixels as one place on the image's colour scale. */
export function levelsOf(image: RgbaImage, factor = 1): Plane {
  const scale = colourScaleOf(image);
  const [width, height] = [Math.floor(image.width / factor), Math.floor(image.height / factor)];
  const values = new Float32Array(width * height);
  for (let y = 0; y < height * factor; y++) {
    const row = values.subarray(Math.floor(y / factor) * width).subarray(0, width);
    const bytes = image.data.subarray(4 * y * image.width);
    if (factor === 1) copyRow(bytes, scale, row);
    else addRow(bytes, scale, factor, row);
  }
  return { width, height, values };
}
