import type { RgbaImage } from '../../core/raster/image';
import { fail, ok, type Result } from '../../core/result';
import { viewOf } from '../binary/bytes';
import { checkUnpackedSize } from '../limits';
import { pngChunks } from './containers';
import type { ImageProblem } from './messages';
import { readRow, sampleArray, toRgba, type Samples } from './samples';
import { DEFLATE, inflate } from './unpack';

// fast-png, which writes our PNGs, is not used to read: it inflates without a bound, pads missing
// rows silently, and misreads interlaced files of under 8 bits. Sections are those of ISO 15948.

/** Table 11.1. */
const COLOUR_TYPES: Partial<Record<number, { channels: number; depths: number[] }>> = {
  0: { channels: 1, depths: [1, 2, 4, 8, 16] },
  2: { channels: 3, depths: [8, 16] },
  3: { channels: 1, depths: [1, 2, 4, 8] },
  4: { channels: 2, depths: [8, 16] },
  6: { channels: 4, depths: [8, 16] },
};

/** Each pass's first column and row, then its steps (8.2). */
const ONE_PASS = [[0, 0, 1, 1]];
const ADAM7 = [
  [0, 0, 8, 8],
  [4, 0, 8, 8],
  [0, 4, 4, 8],
  [2, 0, 4, 4],
  [0, 2, 2, 4],
  [1, 0, 2, 2],
  [0, 1, 1, 2],
];

/** 9.4. */
function paeth(left: number, up: number, corner: number): number {
  const fromLeft = Math.abs(up - corner);
  const fromUp = Math.abs(left - corner);
  const fromCorner = Math.abs(left + up - 2 * corner);
  if (fromLeft <= fromUp && fromLeft <= fromCorner) return left;
  return fromUp <= fromCorner ? up : corner;
}

/** 9.2. */
function unfilter(filter: number, row: Uint8Array, above: Uint8Array, pixelBytes: number): void {
  if (filter === 0) return;
  for (let i = 0; i < row.length; i++) {
    const left = i < pixelBytes ? 0 : row[i - pixelBytes];
    if (filter === 1) row[i] += left;
    else if (filter === 2) row[i] += above[i];
    else if (filter === 3) row[i] += (left + above[i]) >> 1;
    else row[i] += paeth(left, above[i], i < pixelBytes ? 0 : above[i - pixelBytes]);
  }
}

function readChunks(bytes: Uint8Array) {
  const packed = new Uint8Array(bytes.length);
  let length = 0;
  let colours: Uint8Array | undefined;
  let transparency: Uint8Array | undefined;
  for (const { type, data } of pngChunks(bytes)) {
    if (type === 'PLTE') colours = data;
    if (type === 'tRNS') transparency = data;
    if (type !== 'IDAT') continue;
    packed.set(data, length);
    length += data.length;
  }
  return { packed: packed.subarray(0, length), colours, transparency };
}

const paletteOf = (colours: Uint8Array, opacities?: Uint8Array): Uint8Array =>
  Uint8Array.from({ length: 1024 }, (_, i) =>
    i % 4 === 3 ? (opacities?.at(i >> 2) ?? 255) : (colours.at(i - (i >> 2)) ?? 0),
  );

/** The pixels as stored, of a file that `imageSize` has passed. */
export function pngPixels(bytes: Uint8Array): Result<RgbaImage, ImageProblem> {
  const damaged = fail({ code: 'damaged_image', format: 'PNG' });
  const [width, height] = [16, 20].map((at) => viewOf(bytes).getUint32(at));
  const [bits, colourType, , , interlace] = bytes.subarray(24, 29);
  const { packed, colours, transparency } = readChunks(bytes);
  const type = COLOUR_TYPES[colourType];
  if (!type?.depths.includes(bits) || interlace > 1 || (colourType === 3 && !colours))
    return damaged;
  const { channels } = type;

  const passes = (interlace ? ADAM7 : ONE_PASS).map(([left, top, stepX, stepY]) => {
    const columns = Math.ceil((width - left) / stepX);
    const rows = columns > 0 ? Math.ceil((height - top) / stepY) : 0;
    const rowBytes = Math.ceil((columns * channels * bits) / 8);
    return { left, top, stepX, stepY, columns, rows, rowBytes };
  });
  const length = passes.reduce((total, { rows, rowBytes }) => total + rows * (rowBytes + 1), 0);
  const tooLarge = checkUnpackedSize(length);
  if (tooLarge) return fail(tooLarge);
  if (length > DEFLATE.bestRatio * packed.length) return damaged;
  const filtered = new Uint8Array(length);
  const chunksAreSound = (): boolean => [...pngChunks(bytes)].every(({ isSound }) => isSound());
  if (!inflate(packed, filtered, chunksAreSound)) return damaged;

  const values = sampleArray(bits, width * height * channels);
  let at = 0;
  for (const { left, top, stepX, stepY, columns, rows, rowBytes } of passes) {
    const line = sampleArray(bits, columns * channels);
    let above = new Uint8Array(rowBytes);
    for (let y = 0; y < rows; y++, at += rowBytes + 1) {
      if (filtered[at] > 4) return damaged;
      const row = filtered.subarray(at + 1, at + 1 + rowBytes);
      unfilter(filtered[at], row, above, Math.ceil((channels * bits) / 8));
      readRow(row, bits, false, line);
      let to = ((top + y * stepY) * width + left) * channels;
      for (let from = 0; from < line.length; from += channels, to += stepX * channels) {
        for (let c = 0; c < channels; c++) values[to + c] = line[from + c];
      }
      above = row;
    }
  }

  const samples: Samples = { width, height, values, bits, channels, colours: channels > 2 ? 3 : 1 };
  if (colourType === 3 && colours) samples.palette = paletteOf(colours, transparency);
  else if (channels % 2 === 0) samples.alpha = 'straight';
  else if (transparency?.length === 2 * channels) {
    samples.key = Array.from({ length: channels }, (_, c) => viewOf(transparency).getUint16(2 * c));
  }
  return ok(toRgba(samples));
}
