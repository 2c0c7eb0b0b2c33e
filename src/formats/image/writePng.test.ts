import { inflateSync } from 'node:zlib';
import { expect, it } from 'vitest';
import { encodeGreyPng } from './writePng';

it('writes an 8-bit grey PNG whose rows zlib gives back', () => {
  const pixels = Uint8Array.of(0, 1, 2, 253, 254, 255);
  const png = Buffer.from(encodeGreyPng({ width: 3, height: 2, pixels }));
  expect(png.toString('latin1', 0, 8)).toBe('\x89PNG\r\n\x1a\n');
  expect([png.readUInt32BE(16), png.readUInt32BE(20), png[24], png[25]]).toEqual([3, 2, 8, 0]);
  const data = png.indexOf('IDAT') + 4;
  const rows = inflateSync(png.subarray(data, data + png.readUInt32BE(data - 8)));
  expect([...rows]).toEqual([0, 0, 1, 2, 0, 253, 254, 255]);
});
