import { constants, gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { seededRandom } from '../../core/numerics/random';
import { gunzipInto } from './inflate';
import { Refusal } from './refusal';

const { uniform, normal } = seededRandom(1);
const made = (length: number, byte: (i: number) => number) =>
  Uint8Array.from({ length }, (_, i) => byte(i));
const random = made(32_000, () => 256 * uniform());

const SAMPLES = {
  nothing: made(0, () => 0),
  'one byte': made(1, () => 7),
  zeros: made(70_001, () => 0),
  noise: made(150_003, () => 40 + 18 * normal()),
  'rare bytes, with the longest codes': made(100_000, () => -Math.log2(uniform())),
  'far repeats': made(100_000, (i) => random[i % random.length]),
  'repeats of every length': Uint8Array.from(
    Array.from({ length: 300 }, (_, n) => [...random.subarray(7 * n, 8 * n), n]).flatMap((run) => [
      ...run,
      ...run.slice(0, -1),
    ]),
  ),
};

function unpacked(packed: Uint8Array, size: number): Buffer {
  const target = Buffer.alloc(size);
  gunzipInto(packed, target);
  return target;
}

describe('gunzipInto', () => {
  const { Z_FIXED, Z_HUFFMAN_ONLY, Z_RLE } = constants;
  const settings = [
    ...[0, 1, 6, 9].map((level) => ({ level })),
    ...[Z_FIXED, Z_HUFFMAN_ONLY, Z_RLE].map((strategy) => ({ strategy })),
    { memLevel: 1 },
  ];

  it.each(Object.entries(SAMPLES))('gives back %s, however zlib packs it', (_, bytes) => {
    for (const options of settings)
      expect(unpacked(gzipSync(bytes, options), bytes.length).equals(bytes)).toBe(true);
  });

  it.each(settings)(
    'refuses a wrong size, a cut and every harmful bit flip, with %j',
    (options) => {
      const bytes = made(400, (i) => (i % 50 < 30 ? SAMPLES.noise[i] : i % 3));
      const packed = gzipSync(bytes, options);
      for (const size of [0, 399, 401]) expect(() => unpacked(packed, size)).toThrow(Refusal);
      for (let end = 0; end < packed.length; end += 5)
        expect(() => unpacked(packed.subarray(0, end), 400)).toThrow(Refusal);

      const isSafe = (bit: number): boolean => {
        const damaged = Uint8Array.from(packed);
        damaged[bit >> 3] ^= 1 << (bit & 7);
        try {
          return unpacked(damaged, 400).equals(bytes);
        } catch (error) {
          return error instanceof Refusal;
        }
      };
      const bits = Array.from({ length: 8 * packed.length }, (_, bit) => bit);
      expect(bits.filter((bit) => !isSafe(bit))).toEqual([]);
    },
  );
});
