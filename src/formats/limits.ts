import { describeWith, type Catalogue, type ProblemOf } from '../core/problem';

const MIB = 2 ** 20;

/** The most that is read. Each is checked before the memory is asked for. */
export const SIZE_LIMITS = {
  /** Of a file that is held in memory whole. Recordings are streamed, and have no limit. */
  fileBytes: 1024 * MIB,
  /** Of all that one file unpacks to. */
  unpackedBytes: 1024 * MIB,
  /** Four times a full-size film scan. */
  pixels: 160_000_000,
  /** JPEG's own limit. */
  sidePx: 65_535,
  /** Of the variables, attributes, cells and fields in one file. */
  items: 2_000_000,
} as const;

const inMib = (bytes: number): string => `${Math.ceil(bytes / MIB)} MiB`;

export const sizeMessages = {
  file_too_large: ({ bytes }: { bytes: number }) =>
    `The file has ${inMib(bytes)}, and the limit is ${inMib(SIZE_LIMITS.fileBytes)}.`,
  unpacks_too_large: () =>
    `The file would unpack to more than the limit of ${inMib(SIZE_LIMITS.unpackedBytes)}.`,
  too_many_items: () => `The file has more than ${SIZE_LIMITS.items} variables, cells and fields.`,
  no_pixels: () => 'The image has no pixels.',
  too_many_pixels: ({ width, height }: { width: number; height: number }) =>
    `The image has ${width} × ${height} pixels. The limit is ${SIZE_LIMITS.pixels / 1e6} megapixels, and ${SIZE_LIMITS.sidePx} pixels a side.`,
} satisfies Catalogue;

export type SizeProblem = ProblemOf<typeof sizeMessages>;

export const describeSizeProblem = (problem: SizeProblem): string =>
  describeWith(sizeMessages, problem);

export const checkFileSize = (bytes: number): SizeProblem | null =>
  bytes <= SIZE_LIMITS.fileBytes ? null : { code: 'file_too_large', bytes };

export const checkUnpackedSize = (bytes: number): SizeProblem | null =>
  bytes <= SIZE_LIMITS.unpackedBytes ? null : { code: 'unpacks_too_large' };

export function checkPixels(width: number, height: number): SizeProblem | null {
  if (!(width >= 1 && height >= 1)) return { code: 'no_pixels' };
  const fits =
    Math.max(width, height) <= SIZE_LIMITS.sidePx && width * height <= SIZE_LIMITS.pixels;
  return fits ? null : { code: 'too_many_pixels', width, height };
}
