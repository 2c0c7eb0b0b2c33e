import { describe, expect, it } from 'vitest';
import { seededRandom } from '../core/numerics/random';
import { checkFileSize, checkPixels, checkUnpackedSize, describeSizeProblem } from './limits';
import { sniff } from './sniff';

const bytes = (text) => Buffer.from(text, 'latin1');
const matHeader = (text, end) => text.padEnd(124) + end;

describe('sniff', () => {
  it.each([
    ['cdf', '\xcd\xf3\0\x01\0\0\xff\xff'],
    ['cdf', '\xcd\xf2\x60\x02\xcc\xcc\0\x01'],
    ['cdf', '\0\0\xff\xff\0\0\xff\xff'],
    ['netcdf', 'CDF\x01\0\0\0\0'],
    ['hdf5', '\x89HDF\r\n\x1a\n'],
    ['mat', matHeader('MATLAB 5.0 MAT-file', '\0\x01IM')],
    ['mat', matHeader('Written by another program', '\x01\0MI')],
    ['mat', 'MATLAB 5.0 MAT-file, Platf'],
    ['mat73', matHeader('MATLAB 7.3 MAT-file', '\0\x02IM')],
    ['mat4', '\0\0\0\0\x03\0\0\0\x01\0\0\0\0\0\0\0\x02\0\0\0f\0'],
    ['mat4', '\0\0\x03\xe8\0\0\0\x03\0\0\0\x01\0\0\0\0\0\0\0\x02f\0'],
    ['wav', 'RIFF\x10\0\0\0WAVEfmt '],
    ['wav', 'RF64\xff\xff\xff\xffWAVEds64'],
    ['webp', 'RIFF\x10\0\0\0WEBPVP8 '],
    ['png', '\x89PNG\r\n\x1a\n'],
    ['jpeg', '\xff\xd8\xff\xe0'],
    ['tiff', 'II*\0\x08\0\0\0'],
    ['tiff', 'MM\0*\0\0\0\x08'],
    ['bmp', 'BM\x46\0\0\0\0\0\0\0\x36\0\0\0\x28\0\0\0'],
    ['gif', 'GIF89a'],
    ['zip', 'PK\x03\x04'],
    ['pdf', '%PDF-1.7'],
    ['gzip', '\x1f\x8b\x08\0'],
    ['empty', ''],
    ['text', 'BM,time,lat,lon,alt_km\n'],
    ['text', 'CDF files\r\n'],
    ['text', '\xff\xfei\0d\0,\0'],
    ['text', '\xc2\xf0\xe5\xec\xff;\xd8\xe8\xf0\xee\xf2\xe0\n'],
    ['unknown', 'RIFF\x10\0\0\0AVI LIST'],
    ['unknown', '\0'.repeat(64)],
  ])('knows %s', (kind, head) => expect(sniff(bytes(head))).toBe(kind));

  it('takes text that is cut within a letter, but not noise', () => {
    expect(sniff(Buffer.from(`a${'я'.repeat(2000)}`))).toBe('text');
    const { uniform } = seededRandom(1);
    expect(sniff(Uint8Array.from({ length: 999 }, () => 1 + 255 * uniform()))).toBe('unknown');
  });
});

describe('the size limits', () => {
  it('lie above a full-size scan', () => {
    expect(checkPixels(4000, 9500) ?? checkFileSize(6 * 38e6)).toBeNull();
  });

  it('refuse what is past them, or is no size', () => {
    expect(describeSizeProblem(checkPixels(20000, 20000))).toContain('20000 × 20000 pixels');
    expect(checkPixels(70000, 1).code).toBe('too_many_pixels');
    expect(checkPixels(NaN, 1).code).toBe('no_pixels');
    expect(describeSizeProblem(checkFileSize(2 ** 31))).toContain('2048 MiB');
    expect(checkUnpackedSize(NaN).code).toBe('unpacks_too_large');
  });
});
