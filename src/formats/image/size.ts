import { fail, ok, type Result } from '../../core/result';
import { checkPixels } from '../limits';
import { sniff, type FileKind } from '../sniff';
import {
  bmpHeader,
  gifHeader,
  jpegHeader,
  pngHeader,
  tiffHeader,
  webpHeader,
  type HeaderOutcome,
} from './containers';
import { shownSize } from './exifTurn';
import { withinBounds, type Header, type ImageFormat } from './header';
import type { ImageProblem } from './messages';

/** The size is the one shown, after the EXIF orientation. */
export interface ImageSize extends Header {
  format: ImageFormat;
}

const READERS: Partial<Record<FileKind, [ImageFormat, (bytes: Uint8Array) => HeaderOutcome]>> = {
  png: ['PNG', pngHeader],
  jpeg: ['JPEG', jpegHeader],
  tiff: ['TIFF', tiffHeader],
  bmp: ['BMP', bmpHeader],
  gif: ['GIF', gifHeader],
  webp: ['WebP', webpHeader],
};

const BIG_TIFF_VERSION = 43;

/** Decodes nothing, but needs the whole file, to see that its end is there. */
export function imageSize(bytes: Uint8Array): Result<ImageSize, ImageProblem> {
  const reader = READERS[sniff(bytes)];
  if (!reader) return fail({ code: 'not_an_image' });
  const [format, read] = reader;
  if (format === 'TIFF' && bytes.subarray(2, 4).includes(BIG_TIFF_VERSION)) {
    return fail({ code: 'unsupported_image', format, feature: 'big_tiff' });
  }
  const header = withinBounds(() => read(bytes)) ?? 'truncated';
  if (typeof header === 'string') return fail({ code: `${header}_image`, format });
  const { width, height } = shownSize(header, header.exifOrientation);
  const problem = checkPixels(width, height);
  return problem ? fail(problem) : ok({ ...header, format, width, height });
}
