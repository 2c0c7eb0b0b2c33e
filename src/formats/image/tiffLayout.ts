import { fail, ok, type Result } from '../../core/result';
import type { ImageFeature, ImageProblem } from './messages';
import type { Samples } from './samples';
import { blocksOf, type TiffTags } from './tiffTags';
import { DEFLATE, LZW, PACK_BITS, UNPACKED, type Packing } from './unpack';

const PACKINGS: Partial<Record<number, Packing>> = {
  1: UNPACKED,
  5: LZW,
  8: DEFLATE,
  32773: PACK_BITS,
  32946: DEFLATE,
};

const [WHITE_IS_ZERO, BLACK_IS_ZERO, RGB, PALETTE] = [0, 1, 2, 3];
const ALPHAS: Partial<Record<number, Samples['alpha']>> = { 1: 'premultiplied', 2: 'straight' };

/** How a page is cut into blocks. A strip is a tile as wide as the page, save that the last is short. */
export interface TiffLayout {
  image: Omit<Samples, 'values'>;
  packing: Packing;
  littleEndian: boolean;
  signed: boolean;
  /** Each number is the difference from the pixel to its left. */
  differenced: boolean;
  lowestBitFirst: boolean;
  /** One, or one for each channel. */
  planes: number;
  tiled: boolean;
  blockWidth: number;
  blockHeight: number;
  offsets: Uint32Array;
  lengths: Uint32Array;
}

/** The map holds all reds, then greens, then blues, in 16 bits; some writers use only the low 8. */
function paletteOf(map: Uint32Array): Uint8Array {
  const count = map.length / 3;
  const shift = map.some((value) => value > 255) ? 8 : 0;
  return Uint8Array.from({ length: 4 * count }, (_, i) =>
    i % 4 === 3 ? 255 : map[(i % 4) * count + (i >> 2)] >> shift,
  );
}

export function tiffLayout(tags: TiffTags): Result<TiffLayout, ImageProblem> {
  const { first, all, littleEndian } = tags;
  const unsupported = (feature: ImageFeature) =>
    fail({ code: 'unsupported_image', format: 'TIFF', feature });
  const damaged = fail({ code: 'damaged_image', format: 'TIFF' });

  const packing = PACKINGS[first('compression', 1)];
  const photometric = first('photometric', BLACK_IS_ZERO);
  const bits = first('bitsPerSample', 1);
  const channels = first('samplesPerPixel', 1);
  const sampleFormat = first('sampleFormat', 1);
  const predictor = packing === LZW || packing === DEFLATE ? first('predictor', 1) : 1;
  if (!packing) return unsupported('tiff_compression');
  if (photometric > PALETTE || channels > 4) return unsupported('tiff_colours');
  const isEven = all('bitsPerSample').every((each) => each === bits);
  if (bits < 1 || bits > 16 || !isEven || sampleFormat === 3 || predictor > 2) {
    return unsupported('tiff_numbers');
  }

  const [width, height] = [first('width', 0), first('height', 0)];
  const colours = photometric === RGB ? 3 : 1;
  const image: TiffLayout['image'] = { width, height, bits, channels, colours };
  image.whiteIsZero = photometric === WHITE_IS_ZERO;
  if (channels > colours) image.alpha = ALPHAS[first('extraSamples', 0)];
  if (photometric === PALETTE) {
    const map = all('colourMap');
    if (map.length !== 3 * 2 ** bits) return damaged;
    image.palette = paletteOf(map);
  }

  const tiled = first('tileWidth', 0) > 0;
  const blockWidth = tiled ? first('tileWidth', 0) : width;
  const blockHeight = tiled
    ? first('tileLength', 0)
    : Math.min(height, first('rowsPerStrip', 0) || height);
  const planes = first('planarConfiguration', 1) === 2 ? channels : 1;
  const { offsets, lengths } = blocksOf(tags);
  const count = planes * Math.ceil(width / blockWidth) * Math.ceil(height / blockHeight);
  if (channels < colours || offsets.length < count) return damaged;
  return ok({
    image,
    packing,
    littleEndian,
    signed: sampleFormat === 2,
    differenced: predictor === 2,
    lowestBitFirst: first('fillOrder', 1) === 2,
    planes,
    tiled,
    blockWidth,
    blockHeight,
    offsets: offsets.subarray(0, count),
    lengths,
  });
}
