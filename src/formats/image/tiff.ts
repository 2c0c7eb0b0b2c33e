import { fail, ok, type Result } from '../../core/result';
import type { RgbaImage } from '../../core/raster/image';
import { checkUnpackedSize } from '../limits';
import { exifTurned } from './exifTurn';
import { withinBounds } from './header';
import type { ImageProblem } from './messages';
import { readRow, sampleArray, toRgba, type SampleArray } from './samples';
import { imageSize } from './size';
import { tiffLayout, type TiffLayout } from './tiffLayout';
import { tiffTags } from './tiffTags';

// The `tiff` package has no PackBits or orientation, misreads tiled colour, and unpacks without a
// bound. Sections are those of TIFF 6.0.

/** Tiles may overhang a page, but one far larger than both this and the page is a fault. */
const LARGE_TILE_PX = 2048;

const REVERSED_BITS = Uint8Array.from({ length: 256 }, (_, byte) =>
  [0, 1, 2, 3, 4, 5, 6, 7].reduce((bits, i) => (bits << 1) | ((byte >> i) & 1), 0),
);

function readBlocks(bytes: Uint8Array, layout: TiffLayout): SampleArray | null {
  const { image, packing, planes, blockWidth, blockHeight, offsets, lengths } = layout;
  const { width, height, bits, channels } = image;
  const perPixel = channels / planes;
  const rowBytes = Math.ceil((blockWidth * perPixel * bits) / 8);
  const [across, down] = [Math.ceil(width / blockWidth), Math.ceil(height / blockHeight)];
  if (blockWidth > Math.max(2 * width, LARGE_TILE_PX)) return null;
  if (blockHeight > Math.max(2 * height, LARGE_TILE_PX)) return null;
  if (planes * across * height * rowBytes > packing.bestRatio * bytes.length) return null;

  const values = sampleArray(bits, width * height * channels);
  const block = new Uint8Array(rowBytes * blockHeight);
  const line = sampleArray(bits, blockWidth * perPixel);
  const [mask, signBit] = [2 ** bits - 1, layout.signed ? 2 ** (bits - 1) : 0];
  for (const [i, offset] of offsets.entries()) {
    const left = (i % across) * blockWidth;
    const top = (Math.floor(i / across) % down) * blockHeight;
    const plane = Math.floor(i / (across * down));
    const rows = Math.min(blockHeight, height - top);
    // Some writers give no length, or 0.
    const stored = bytes.subarray(offset, offset + (lengths.at(i) || Infinity));
    const packed = layout.lowestBitFirst ? stored.map((byte) => REVERSED_BITS[byte]) : stored;
    if (!packing.unpack(packed, layout.tiled ? block : block.subarray(0, rows * rowBytes)))
      return null;

    const count = Math.min(blockWidth, width - left) * perPixel;
    for (let y = 0; y < rows; y++) {
      readRow(block.subarray(y * rowBytes, (y + 1) * rowBytes), bits, layout.littleEndian, line);
      // Section 14.
      if (layout.differenced) for (let j = perPixel; j < count; j++) line[j] += line[j - perPixel];
      const start = ((top + y) * width + left) * channels + plane;
      for (let j = 0; j < count; j++) values[start + j * planes] = (line[j] & mask) ^ signBit;
    }
  }
  return values;
}

/** The first page of a TIFF file, turned as its orientation tag says. */
export function decodeTiff(bytes: Uint8Array): Result<RgbaImage, ImageProblem> {
  const size = imageSize(bytes);
  if (!size.ok) return size;
  if (size.value.format !== 'TIFF') return fail({ code: 'not_an_image' });
  const layout = withinBounds(() => tiffLayout(tiffTags(bytes)));
  if (!layout || (!layout.ok && size.value.isUnended))
    return fail({ code: 'truncated_image', format: 'TIFF' });
  if (!layout.ok) return layout;
  const { width, height, channels, bits } = layout.value.image;
  const tooLarge = checkUnpackedSize(width * height * channels * Math.ceil(bits / 8));
  if (tooLarge) return fail(tooLarge);
  const values = readBlocks(bytes, layout.value);
  if (!values)
    return fail({
      code: size.value.isUnended ? 'truncated_image' : 'damaged_image',
      format: 'TIFF',
    });
  return ok(exifTurned(toRgba({ ...layout.value.image, values }), size.value.exifOrientation));
}
