import { phrase, t } from '../../core/language/translate';
import { describeWith, type Catalogue, type ProblemOf } from '../../core/problem';
import { sizeMessages } from '../limits';
import type { ImageFormat } from './header';

const FEATURES = {
  jpeg_coding: phrase('The image is lossless, arithmetic-coded or deeper than 8 bits.'),
  big_tiff: phrase('The image is a BigTIFF.'),
  tiff_compression: phrase(
    'The image is compressed with something other than LZW, Deflate or PackBits.',
  ),
  tiff_colours: phrase('The image has colours other than grey, palette or RGB.'),
  tiff_numbers: phrase('The image holds something other than whole numbers of up to 16 bits.'),
};

export type ImageFeature = keyof typeof FEATURES;

interface Of {
  format: ImageFormat;
}

const imageMessages = {
  ...sizeMessages,
  not_an_image: () => t('This is not a PNG, JPEG, TIFF, BMP, GIF or WebP image.'),
  truncated_image: ({ format }: Of) =>
    t('This {format} image is cut short. Copy or download it again.', { format }),
  damaged_image: ({ format }: Of) => t('This {format} image is damaged.', { format }),
  unsupported_image: ({ format, feature }: Of & { feature: ImageFeature }) =>
    `${t(FEATURES[feature])} ${t('Such {format} files cannot be read. Save it as PNG.', { format })}`,
  image_needs_browser: ({ format }: Of) =>
    t('{format} images open only in the app. For the command line, save it as PNG, JPEG or TIFF.', {
      format,
    }),
} satisfies Catalogue;

export type ImageProblem = ProblemOf<typeof imageMessages>;

export const describeImageProblem = (problem: ImageProblem): string =>
  describeWith(imageMessages, problem);
