import { readdirSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { deflateSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { seededRandom } from '../../core/numerics/random';
import type { RgbaImage } from '../../core/raster/image';
import { decodeImage } from './decode';
import { exifTurned } from './exifTurn';
import { describeImageProblem } from './messages';
import { imageSize } from './size';
import { DEFLATE } from './unpack';

const folder = resolve(import.meta.dirname, '../../../test/samples/images');
const names = readdirSync(folder).filter((name) => !name.endsWith('.md'));
const sample = (name: string) => readFileSync(resolve(folder, name));

function decoded(name: string): RgbaImage {
  const result = decodeImage(sample(name));
  if (!result.ok) throw new Error(describeImageProblem(result.problem));
  return result.value;
}

type Picture = (x: number, y: number) => number | number[];

function worstError({ width, height, data }: RgbaImage, picture: Picture): number {
  let worst = 0;
  for (let i = 0; i < width * height; i++) {
    const colour = picture(i % width, Math.floor(i / width));
    const expected = [...(Array.isArray(colour) ? colour : [colour, colour, colour]), 255];
    worst = Math.max(worst, ...expected.map((level, c) => Math.abs(level - data[4 * i + c])));
  }
  return worst;
}

const grey = (x: number, y: number) => (7 * x + 3 * y * y) % 256;
const rgb = (x: number, y: number) => [grey(x, y), 255 - grey(x, y), 6 * x];
const coarse = (bits: number) => (x: number, y: number) =>
  ((grey(x, y) >> (8 - bits)) * 255) / (2 ** bits - 1);
const faded = (level: number, y: number) => 255 - ((255 - level) * 12 * y) / 255;
const rgba: Picture = (x, y) => rgb(x, y).map((level) => faded(level, y));
const card: Picture = (x, y) => {
  if (y < 16) return x < 32 ? 0 : x >= 80 ? 255 : 220;
  return y >= 48 && x >= 80 ? 128 : 220;
};

describe('decoding files that other libraries wrote', () => {
  it.each<[string, Picture]>([
    ['grey1-interlaced.png', coarse(1)],
    ['grey2-interlaced.png', coarse(2)],
    ['grey4-interlaced.png', coarse(4)],
    ['grey8-key.png', (x, y) => grey(x, y) || 255],
    ['grey8-alpha.png', (x, y) => faded(grey(x, y), y)],
    ['grey16.png', grey],
    [
      'palette4-alpha.png',
      (x, y) => (grey(x, y) < 16 ? 255 : [coarse(4)(x, y), 255 - coarse(4)(x, y), 40]),
    ],
    ['rgb8.png', rgb],
    ['rgba8.png', rgba],
    ['rgb16-interlaced.png', rgb],
    ['grey1-packbits.tif', coarse(1)],
    ['grey1-tiles.tif', coarse(1)],
    ['grey8-white-is-zero.tif', grey],
    ['grey8-turned.tif', grey],
    ['grey12.tif', grey],
    ['grey16-big-endian-lzw.tif', grey],
    ['grey16-signed.tif', grey],
    ['palette8.tif', (x, y) => [grey(x, y), 255 - grey(x, y), 40]],
    ['rgb8-tiles-deflate.tif', rgb],
    ['rgba8-lzw.tif', rgba],
    ['rgb16-planes.tif', rgb],
  ])('reads %s exactly', (name, picture) => {
    const patch = decoded(name);
    expect([patch.width, patch.height]).toEqual([37, 21]);
    expect(worstError(patch, picture)).toBeLessThanOrEqual(0.5);
  });

  it('reads LZW through every code width and a full table', () => {
    const picture: Picture = (x, y) => (7 * x * x + 3 * y * y + x * y) % 251;
    expect(worstError(decoded('long-lzw.tif'), picture)).toBe(0);
  });

  it.each(names.filter((name) => /^card.*(jpg|png|tif)$/.test(name)))('reads %s', (name) => {
    expect(worstError(decoded(name), card)).toBeLessThanOrEqual(2);
  });

  it.each([
    ['card.bmp', 'BMP images open only in the app'],
    ['card.gif', 'GIF images open only in the app'],
    ['card.webp', 'WebP images open only in the app'],
    ['fax.tif', 'compressed with something other'],
    ['float.tif', 'other than whole numbers'],
  ])('says why it does not read %s', (name, words) => {
    expect(() => decoded(name)).toThrow(words);
  });
});

it('turns by each EXIF orientation', () => {
  const stored = {
    width: 3,
    height: 2,
    data: Uint8ClampedArray.from({ length: 24 }, (_, i) => i >> 2),
  };
  const shown = [1, 2, 3, 4, 5, 6, 7, 8].map((orientation) => {
    const { width, data } = exifTurned(stored, orientation);
    return `${width}:${data.filter((_, i) => i % 4 === 0).join('')}`;
  });
  expect(shown.join(' ')).toBe(
    '3:012345 3:210543 3:543210 3:345012 2:031425 2:304152 2:524130 2:251403',
  );
});

describe('the size from the header', () => {
  it.each(names.filter((name) => name.startsWith('card')))('of %s is the size shown', (name) => {
    expect(imageSize(sample(name))).toMatchObject({ value: { width: 96, height: 64 } });
  });

  it.each(names)('names %s as cut short', (name) => {
    const bytes = sample(name);
    for (const share of [0.4, 0.7, 0.9]) {
      const cut = bytes.subarray(0, Math.floor(share * bytes.length));
      expect(decodeImage(cut)).toMatchObject({ problem: { code: 'truncated_image' } });
    }
  });

  it('does not take text for an image', () => {
    expect(imageSize(Buffer.from('BMW,1\n'))).toMatchObject({ problem: { code: 'not_an_image' } });
  });

  it.each([
    [60_000, 'too_many_pixels'],
    [12_000, 'damaged_image'],
    [0, 'no_pixels'],
  ])('refuses a small file that claims %i pixels a side', (side, code) => {
    const [png, jpeg] = [sample('rgb8.png'), sample('card-exif-6.jpg')];
    for (const at of [16, 20]) png.writeUInt32BE(side, at);
    for (const at of [5, 7]) jpeg.writeUInt16BE(side, jpeg.indexOf('ffc0', 0, 'hex') + at);
    for (const bytes of [png, jpeg])
      expect(decodeImage(bytes)).toMatchObject({ problem: { code } });
  });
});

it('finds a changed byte in deflated data, and too few of them', () => {
  const packed = deflateSync(Uint8Array.of(1, 2, 3, 4), { level: 0 });
  expect(DEFLATE.unpack(packed, new Uint8Array(4))).toBe(true);
  expect(DEFLATE.unpack(packed, new Uint8Array(5))).toBe(false);
  packed[8]++;
  expect(DEFLATE.unpack(packed, new Uint8Array(4))).toBe(false);
});

it.each(names)('ends in pixels or a worded problem when %s is mutated', (name) => {
  const { uniform } = seededRandom(names.indexOf(name));
  const original = sample(name);
  for (let run = 0; run < 150; run++) {
    const bytes = Uint8Array.from(original);
    for (let i = 0; i <= run % 4; i++) {
      const at = Math.floor(uniform() ** 2 * bytes.length);
      bytes[at] = [0, 255, 256 * uniform(), bytes[at] + 1][Math.floor(4 * uniform())];
    }
    const result = decodeImage(bytes);
    if (result.ok) {
      const { width, height, data } = result.value;
      expect(data.length).toBe(4 * width * height);
      expect(imageSize(bytes)).toMatchObject({ value: { width, height } });
    } else {
      expect(describeImageProblem(result.problem)).not.toMatch(/undefined|NaN/);
    }
  }
});
