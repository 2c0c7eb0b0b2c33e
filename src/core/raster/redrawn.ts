import { inverse, type Affine } from './affine';
import type { RgbaImage, Size } from './image';

/** Two of a pixel's four bytes, each with room above it for a sum. */
const ALTERNATE = 0x00ff00ff;
const ROUNDING = 0x00020002;
const OPAQUE = new Int32Array(Uint8Array.of(0, 0, 0, 255).buffer)[0];

/** The source of a strip this wide stays in the processor's cache, however the image is turned. */
const STRIP_PX = 256;

/** One whole number a pixel. */
interface Packed extends Size {
  pixels: Int32Array;
}

/** On an image this large, half a pixel is too little to be worth four samples. */
const FINE_PX = 1600;

function pixelAt({ width, height, pixels }: Packed, x: number, y: number): number {
  const row = Math.min(height - 1, Math.max(0, y | 0));
  return pixels[row * width + Math.min(width - 1, Math.max(0, x | 0))];
}

const meanOf = (p: number, q: number, r: number, s: number): number =>
  (((p & ALTERNATE) + (q & ALTERNATE) + (r & ALTERNATE) + (s & ALTERNATE) + ROUNDING) >> 2) &
  ALTERNATE;

/** Fills a run of one row, whose first pixel's centre comes from (x, y). */
type RunDrawer = (from: Packed, back: Float64Array, x: number, y: number, run: Int32Array) => void;

const drawNearest: RunDrawer = (from, back, x, y, run) => {
  for (let i = 0; i < run.length; i++)
    run[i] = pixelAt(from, x + i * back[0], y + i * back[1]) | OPAQUE;
};

const drawMeans: RunDrawer = (from, back, x, y, run) => {
  const [lowX, lowY] = [(back[0] + back[2]) / 4, (back[1] + back[3]) / 4];
  const [highX, highY] = [(back[0] - back[2]) / 4, (back[1] - back[3]) / 4];
  for (let i = 0; i < run.length; i++, x += back[0], y += back[1]) {
    const p = pixelAt(from, x + lowX, y + lowY);
    const q = pixelAt(from, x - lowX, y - lowY);
    const r = pixelAt(from, x + highX, y + highY);
    const s = pixelAt(from, x - highX, y - highY);
    run[i] = meanOf(p, q, r, s) | (meanOf(p >> 8, q >> 8, r >> 8, s >> 8) << 8) | OPAQUE;
  }
};

/**
 * Each new pixel is the mean of four samples, or the nearest where a large image is not reduced.
 * Corners that a turn bares repeat the border.
 */
export function redrawn(image: RgbaImage, size: Size, matrix: Affine<string, string>): RgbaImage {
  const { width, height } = size;
  const bytes = image.data.byteOffset % 4 === 0 ? image.data : image.data.slice();
  const source = new Int32Array(bytes.buffer, bytes.byteOffset, image.width * image.height);
  const from = { width: image.width, height: image.height, pixels: source };
  const back = Float64Array.from(inverse(matrix));
  const [a, b, c, d, e, f] = back;
  const isFine = Math.max(width, height) >= FINE_PX && Math.abs(a * d - b * c) < 1.01;
  const draw = isFine ? drawNearest : drawMeans;
  const pixels = new Int32Array(width * height);
  for (let left = 0; left < width; left += STRIP_PX) {
    const right = Math.min(width, left + STRIP_PX);
    for (let row = 0; row < height; row++) {
      const run = pixels.subarray(row * width + left, row * width + right);
      draw(
        from,
        back,
        a * (left + 0.5) + c * (row + 0.5) + e,
        b * (left + 0.5) + d * (row + 0.5) + f,
        run,
      );
    }
  }
  return { width, height, data: new Uint8ClampedArray(pixels.buffer) };
}
