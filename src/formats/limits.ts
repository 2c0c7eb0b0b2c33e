import { t } from '../core/language/translate';
import { describeWith, type Catalogue, type ProblemOf } from '../core/problem';
import type { FileKind } from './sniff';

const MIB = 2 ** 20;

/** The most that is read. Each is checked before the memory is asked for. */
export const SIZE_LIMITS = {
  /** Of a file that is held in memory whole. Recordings are streamed, and have no limit. */
  fileBytes: 1024 * MIB,
  /** Of a table in text, whose cells take some thirty times as much memory. */
  textBytes: 64 * MIB,
  /** Of all that one file unpacks to. */
  unpackedBytes: 1024 * MIB,
  /** Four times a full-size film scan. */
  pixels: 160_000_000,
  /** JPEG's own limit. */
  sidePx: 65_535,
  /** Of the variables, attributes, cells and fields in one file. */
  items: 2_000_000,
} as const;

const inMib = (bytes: number): number => Math.ceil(bytes / MIB);

export const sizeMessages = {
  file_too_large: ({ bytes, limit }: { bytes: number; limit: number }) =>
    t('The file has {size} MiB, and the limit for its kind is {limit} MiB.', {
      size: inMib(bytes),
      limit: inMib(limit),
    }),
  unpacks_too_large: () =>
    t('The file would unpack to more than the limit of {limit} MiB.', {
      limit: inMib(SIZE_LIMITS.unpackedBytes),
    }),
  too_many_items: () =>
    t('The file has more than {limit} variables, cells and fields.', { limit: SIZE_LIMITS.items }),
  no_pixels: () => t('The image has no pixels.'),
  too_many_pixels: ({ width, height }: { width: number; height: number }) =>
    t(
      'The image has {width} × {height} pixels. The limit is {megapixels} megapixels, and {side} pixels a side.',
      { width, height, megapixels: SIZE_LIMITS.pixels / 1e6, side: SIZE_LIMITS.sidePx },
    ),
} satisfies Catalogue;

export type SizeProblem = ProblemOf<typeof sizeMessages>;

export const describeSizeProblem = (problem: SizeProblem): string =>
  describeWith(sizeMessages, problem);

export function checkFileSize(bytes: number, kind?: FileKind): SizeProblem | null {
  const limit = kind === 'text' ? SIZE_LIMITS.textBytes : SIZE_LIMITS.fileBytes;
  return bytes <= limit ? null : { code: 'file_too_large', bytes, limit };
}

export const checkUnpackedSize = (bytes: number): SizeProblem | null =>
  bytes <= SIZE_LIMITS.unpackedBytes ? null : { code: 'unpacks_too_large' };

export function checkPixels(width: number, height: number): SizeProblem | null {
  if (!(width >= 1 && height >= 1)) return { code: 'no_pixels' };
  const fits =
    Math.max(width, height) <= SIZE_LIMITS.sidePx && width * height <= SIZE_LIMITS.pixels;
  return fits ? null : { code: 'too_many_pixels', width, height };
}
