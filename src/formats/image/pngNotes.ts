// Chunks as in the PNG specification, third edition: 11.3.3.4 (iTXt) and 11.3.4.3 (pHYs).
import { strToU8 } from 'fflate';
import { joinBytes, viewOf } from '../binary/bytes';
import { crc32 } from '../binary/checksums';

/** The signature and the IHDR chunk. */
const HEAD_BYTES = 33;
const METRES_PER_INCH = 0.0254;

function words(...values: number[]): Uint8Array {
  const bytes = new Uint8Array(4 * values.length);
  values.forEach((value, i) => viewOf(bytes).setUint32(4 * i, value));
  return bytes;
}

function chunk(type: string, data: Uint8Array): Uint8Array {
  const body = joinBytes([strToU8(type), data]);
  return joinBytes([words(data.length), body, words(crc32(body))]);
}

/** Gives a PNG from a canvas its printed size, and texts under keywords such as `Title`. */
export function withPngNotes(
  png: Uint8Array,
  dotsPerInch: number,
  texts: Readonly<Record<string, string>>,
): Uint8Array {
  const perMetre = Math.round(dotsPerInch / METRES_PER_INCH);
  const parts = [
    png.subarray(0, HEAD_BYTES),
    chunk('pHYs', joinBytes([words(perMetre, perMetre), Uint8Array.of(1)])),
    ...Object.entries(texts).map(([keyword, text]) =>
      chunk('iTXt', strToU8(`${keyword}\0\0\0\0\0${text.replaceAll('\0', '')}`)),
    ),
  ];
  // A file may state its size only once, and some browsers state 96 dpi.
  for (let at = HEAD_BYTES; at < png.length;) {
    const end = at + 12 + viewOf(png).getUint32(at);
    const type = String.fromCharCode(...png.subarray(at + 4, at + 8));
    if (type !== 'pHYs') parts.push(png.subarray(at, end));
    at = end;
  }
  return joinBytes(parts);
}
