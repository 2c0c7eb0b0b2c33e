import type { RgbaImage, Size } from '../../core/raster/image';

export type SampleArray = Uint8Array | Uint16Array;

/** An image's numbers as its file holds them, pixel by pixel, and what they mean. */
export interface Samples extends Size {
  values: SampleArray;
  bits: number;
  /** Numbers in a pixel, of which the first one or three give its colour. */
  channels: number;
  colours: 1 | 3;
  whiteIsZero?: boolean;
  /** RGBA for each value. */
  palette?: Uint8Array;
  /** The number after the colours is opacity. */
  alpha?: 'straight' | 'premultiplied';
  /** The one colour that is transparent. */
  key?: readonly number[];
}

export const sampleArray = (bits: number, length: number): SampleArray =>
  bits > 8 ? new Uint16Array(length) : new Uint8Array(length);

/** Fills `out` with the numbers packed in a row, highest bit first. */
export function readRow(row: Uint8Array, bits: number, littleEndian: boolean, out: SampleArray) {
  if (bits === 8) {
    out.set(row.subarray(0, out.length));
  } else if (bits === 16) {
    const high = littleEndian ? 1 : 0;
    for (let i = 0; i < out.length; i++) out[i] = (row[2 * i + high] << 8) | row[2 * i + 1 - high];
  } else {
    for (let i = 0, bit = 0; i < out.length; i++, bit += bits) {
      const at = Math.floor(bit / 8);
      const word = (row[at] << 16) | ((row.at(at + 1) ?? 0) << 8) | (row.at(at + 2) ?? 0);
      out[i] = (word >> (24 - bits - (bit % 8))) & ((1 << bits) - 1);
    }
  }
}

/** Hot and dead pixels, even a whole column of them, are fewer than this share at either end. */
const STRAY_SHARE = 0.002;

/** The lowest and highest value, leaving out a few that lie further off than all the rest span. */
function usedRange({ values, bits, channels, colours }: Samples): [number, number] {
  const counts = new Uint32Array(2 ** bits);
  for (let i = 0; i < values.length; i += channels)
    for (let j = i; j < i + colours; j++) counts[values[j]]++;
  const used = Array.from(counts.keys()).filter((value) => counts[value] > 0);
  const [low, high] = [used, used.toReversed()].map((order) => {
    let strays = (STRAY_SHARE * values.length * colours) / channels;
    return order.find((value) => (strays -= counts[value]) < 0) ?? 0;
  });
  const span = high - low || Infinity;
  const kept = used.filter((value) => value >= low - span && value <= high + span);
  return [kept[0], kept[kept.length - 1]];
}

/** Scanners put 10 to 14 bits in a 16-bit file, so deep data are stretched over the range they use. */
function levelTable(samples: Samples) {
  const { bits, alpha, whiteIsZero } = samples;
  const used = bits > 8 && alpha !== 'premultiplied' ? usedRange(samples) : null;
  const [low, high] = used && used[0] < used[1] ? used : [0, 2 ** bits - 1];
  return Uint8ClampedArray.from({ length: 2 ** bits }, (_, value) => {
    const level = (255 * (value - low)) / (high - low);
    return whiteIsZero ? 255 - level : level;
  });
}

/** Opaque 8-bit pixels, with what was transparent laid over white. */
export function toRgba(samples: Samples): RgbaImage {
  const { width, height, values, bits, channels, colours, palette, alpha, key } = samples;
  const levels = levelTable(samples);
  const data = new Uint8ClampedArray(4 * width * height).fill(255);
  const step = colours === 3 ? 1 : 0;
  const opaque = 2 ** bits - 1;
  for (let from = 0, to = 0; to < data.length; from += channels, to += 4) {
    const first = values[from];
    if (key && first === key[0] && key.every((value, c) => values[from + c] === value)) continue;
    let opacity = alpha ? values[from + colours] / opaque : 1;
    if (palette) opacity *= palette[4 * first + 3] / 255;
    const weight = alpha === 'premultiplied' ? 1 : opacity;
    for (let c = 0; c < 3; c++) {
      const level = palette ? palette[4 * first + c] : levels[values[from + c * step]];
      data[to + c] = level * weight + 255 * (1 - opacity);
    }
  }
  return { width, height, data };
}
