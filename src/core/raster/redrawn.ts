import { inverse, type Affine } from './affine';
import type { RgbaImage, Size } from './image';

/** Two of a pixel's four bytes, each with room above it for a sum. */
const ALTERNATE = 0x00ff00ff;
const ROUNDING = 0x00020002;
const OPAQUE = new Int32Array(Uint8Array.of(0, 0, 0, 255).buffer)[0];

/** Adds one sample to each sum of a row, along a line through the source. */
function addSamples(
  source: Int32Array,
  { width, height }: Size,
  line: Float64Array,
  sums: Int32Array,
): void {
  const [lastColumn, lastRow, stepX, stepY] = [width - 1, height - 1, line[2], line[3]];
  for (let i = 0, x = line[0], y = line[1]; i < sums.length; i += 2, x += stepX, y += stepY) {
    const column = Math.min(lastColumn, Math.max(0, x | 0));
    const pixel = source[Math.min(lastRow, Math.max(0, y | 0)) * width + column];
    sums[i] += pixel & ALTERNATE;
    sums[i + 1] += (pixel >> 8) & ALTERNATE;
  }
}

function writeMeans(sums: Int32Array, row: Int32Array): void {
  for (let x = 0; x < row.length; x++)
    row[x] =
      ((sums[2 * x] >> 2) & ALTERNATE) | (((sums[2 * x + 1] >> 2) & ALTERNATE) << 8) | OPAQUE;
}

/** Each new pixel is the mean of four samples. Corners that a turn bares repeat the border. */
export function redrawn(image: RgbaImage, size: Size, matrix: Affine<string, string>): RgbaImage {
  const [a, b, c, d, e, f] = inverse(matrix);
  const { width, height } = size;
  const bytes = image.data.byteOffset % 4 === 0 ? image.data : image.data.slice();
  const source = new Int32Array(bytes.buffer, bytes.byteOffset, image.width * image.height);
  const pixels = new Int32Array(width * height);
  const sums = new Int32Array(2 * width);
  for (let y = 0; y < height; y++) {
    sums.fill(ROUNDING);
    for (let k = 0; k < 4; k++) {
      const [u, v] = [0.25 + 0.5 * (k & 1), y + 0.25 + 0.5 * (k >> 1)];
      addSamples(source, image, Float64Array.of(a * u + c * v + e, b * u + d * v + f, a, b), sums);
    }
    writeMeans(sums, pixels.subarray(y * width, (y + 1) * width));
  }
  return { width, height, data: new Uint8ClampedArray(pixels.buffer) };
}
