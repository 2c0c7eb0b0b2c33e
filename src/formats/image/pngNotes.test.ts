import { decode } from 'fast-png';
import { expect, it } from 'vitest';
import { withPngNotes } from './pngNotes';
import { encodeGreyPng } from './writePng';

it('sets one printed size and adds texts, with valid checksums and the same pixels', () => {
  const pixels = Uint8Array.of(0, 50, 100, 150, 200, 250);
  const at96 = withPngNotes(encodeGreyPng({ width: 3, height: 2, pixels }), 96, {});
  const png = Buffer.from(withPngNotes(at96, 600, { Title: 'Космос' }));
  const image = decode(png, { checkCrc: true });
  expect(image.data).toEqual(pixels);
  expect(image.resolution).toEqual({ x: 23622, y: 23622, unit: 1 });
  expect(png.toString('latin1').match(/pHYs/g)).toHaveLength(1);
  expect(png.includes('iTXtTitle\0\0\0\0\0Космос')).toBe(true);
});
