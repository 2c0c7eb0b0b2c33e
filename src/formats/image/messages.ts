import { describeWith, type Catalogue, type ProblemOf } from '../../core/problem';
import { sizeMessages } from '../limits';
import type { ImageFormat } from './header';

const FEATURES = {
  jpeg_coding: 'is lossless, arithmetic-coded or deeper than 8 bits',
  big_tiff: 'is a BigTIFF',
  tiff_compression: 'is compressed with something other than LZW, Deflate or PackBits',
  tiff_colours: 'has colours other than grey, palette or RGB',
  tiff_numbers: 'holds something other than whole numbers of 1, 2, 4, 8, 12 or 16 bits',
};

export type ImageFeature = keyof typeof FEATURES;

interface Of {
  format: ImageFormat;
}

const imageMessages = {
  ...sizeMessages,
  not_an_image: () => 'This is not a PNG, JPEG, TIFF, BMP, GIF or WebP image.',
  truncated_image: ({ format }: Of) =>
    `This ${format} image is cut short. Copy or download it again.`,
  damaged_image: ({ format }: Of) => `This ${format} image is damaged.`,
  unsupported_image: ({ format, feature }: Of & { feature: ImageFeature }) =>
    `This ${format} image ${FEATURES[feature]}, so it cannot be read. Save it as PNG.`,
  image_needs_browser: ({ format }: Of) =>
    `${format} images open only in the app. For the command line, save it as PNG, JPEG or TIFF.`,
} satisfies Catalogue;

export type ImageProblem = ProblemOf<typeof imageMessages>;

export const describeImageProblem = (problem: ImageProblem): string =>
  describeWith(imageMessages, problem);
