import { encode } from 'fast-png';
import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { crc32 } from '../binary/checksums';
import { decodeImage } from './decode';

const sample = (name: string) => readFileSync(`test/samples/images/${name}`);
const levels = (bytes: Uint8Array) => [
  ...decodeImage(bytes).value.data.filter((_, i) => i % 4 === 0),
];

/** An uncompressed grey TIFF of one row. `byteCount` is what it claims, or null for no such tag. */
function tiff(values: number[], bits: number, byteCount?: number | null) {
  const digits = values.map((value) => value.toString(2).padStart(bits, '0')).join('');
  const row = Buffer.from(digits.match(/.{1,8}/g).map((byte) => parseInt(byte.padEnd(8, '0'), 2)));
  const tags = [
    [256, values.length],
    [257, 1],
    [258, bits],
    [273, 100],
    ...(byteCount === null ? [] : [[279, byteCount ?? row.length]]),
  ];
  const head = Buffer.alloc(100);
  head.write('4d4d002a00000008', 'hex');
  head.writeUInt16BE(tags.length, 8);
  tags.forEach(([tag, value], i) => {
    head.writeUInt32BE(tag * 65536 + 4, 10 + 12 * i);
    head.writeUInt32BE(1, 14 + 12 * i);
    head.writeUInt32BE(value, 18 + 12 * i);
  });
  return Buffer.concat([head, row]);
}

describe('deep pixels', () => {
  it.each([9, 10, 11, 13, 14, 15])('are read at %i bits', (bits) => {
    const step = 2 ** (bits - 8);
    const shown = [0, 255, 1, 128, 77, 254, 3, 200, 99];
    expect(
      levels(
        tiff(
          shown.map((level) => level * step),
          bits,
        ),
      ),
    ).toEqual(shown);
  });

  it('keep their contrast beside a hot and a dead pixel', () => {
    const ramp = Array.from({ length: 2560 }, (_, i) => i % 256);
    const data = Uint16Array.from([...ramp.map((level) => 9000 + 4 * level), 65535, 0]);
    const png = encode({ width: data.length, height: 1, data, channels: 1, depth: 16 });
    expect(levels(png)).toEqual([...ramp, 255, 0]);
  });
});

describe('a file whose pixels are all there opens', () => {
  it.each([null, 0, 5000])('as a TIFF whose strip claims %s bytes', (byteCount) => {
    expect(levels(tiff([0, 128, 255], 8, byteCount))).toEqual([0, 128, 255]);
  });

  it.each([
    ['card-rgb.jpg', 2],
    ['card-progressive.jpg', 2],
    ['rgb8.png', 12],
  ])('as %s with no end mark', (name, markBytes) => {
    expect(levels(sample(name).subarray(0, -markBytes))).toEqual(levels(sample(name)));
  });

  it('as a JPEG with stray bytes', () => {
    const jpeg = sample('card-rgb.jpg');
    const at = jpeg.indexOf('ffda', 0, 'hex');
    const strayed = Buffer.concat([
      jpeg.subarray(0, at),
      Buffer.from('stray'),
      jpeg.subarray(at),
      Buffer.from('tail'),
    ]);
    expect(levels(strayed)).toEqual(levels(jpeg));
  });

  it('as a PNG whose writer got the inner checksum wrong, but not if it was damaged since', () => {
    const png = sample('rgb8.png');
    const start = png.lastIndexOf('IDAT');
    const end = start + 4 + png.readUInt32BE(start - 4);
    png[end - 1] ^= 1;
    expect(decodeImage(png).problem.code).toBe('damaged_image');
    png.writeInt32BE(crc32(png.subarray(start, end)), end);
    expect(levels(png)).toEqual(levels(sample('rgb8.png')));
  });
});

it('refuses a progressive JPEG that is cut between two scans', () => {
  const jpeg = sample('card-progressive.jpg');
  const second = jpeg.indexOf('ffda', jpeg.indexOf('ffda', 0, 'hex') + 2, 'hex');
  expect(decodeImage(jpeg.subarray(0, second)).problem.code).toBe('truncated_image');
});

it('decodes a long JPEG at the fraction of its size that is wanted', () => {
  const whole = decodeImage(sample('card-rgb.jpg')).value;
  const half = decodeImage(sample('card-rgb.jpg'), 0.6 * Math.max(whole.width, whole.height)).value;
  expect(half).toMatchObject({ scale: 0.5, width: Math.ceil(whole.width / 2) });
  const mean = ({ data }) => data.reduce((sum, level) => sum + level, 0) / data.length;
  expect(Math.abs(mean(half) - mean(whole))).toBeLessThan(3);
});
