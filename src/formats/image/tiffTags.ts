import { viewOf } from '../binary/bytes';
import { withinBounds } from './header';

/** Tag numbers of TIFF 6.0, which EXIF shares. */
const TAGS = {
  width: 256,
  height: 257,
  bitsPerSample: 258,
  compression: 259,
  photometric: 262,
  fillOrder: 266,
  stripOffsets: 273,
  orientation: 274,
  samplesPerPixel: 277,
  rowsPerStrip: 278,
  stripByteCounts: 279,
  planarConfiguration: 284,
  predictor: 317,
  colourMap: 320,
  tileWidth: 322,
  tileLength: 323,
  tileOffsets: 324,
  tileByteCounts: 325,
  extraSamples: 338,
  sampleFormat: 339,
};

type TagName = keyof typeof TAGS;

/** Bytes in a value of type BYTE, SHORT or LONG. */
const VALUE_BYTES: Partial<Record<number, number>> = { 1: 1, 3: 2, 4: 4 };

export interface TiffTags {
  littleEndian: boolean;
  /** Empty if the tag is absent. */
  all: (name: TagName) => Uint32Array;
  first: (name: TagName, absent: number) => number;
}

/** The first directory, which describes the first page. */
export function tiffTags(bytes: Uint8Array): TiffTags {
  const view = viewOf(bytes);
  const littleEndian = bytes[0] === 0x49;
  const read = (at: number, size: number): number => {
    if (size === 1) return view.getUint8(at);
    return size === 2 ? view.getUint16(at, littleEndian) : view.getUint32(at, littleEndian);
  };
  const directory = read(4, 4);
  const entries = new Map<number, number>();
  for (let i = read(directory, 2) - 1; i >= 0; i--) {
    entries.set(read(directory + 2 + 12 * i, 2), directory + 2 + 12 * i);
  }

  const all = (name: TagName): Uint32Array => {
    const entry = entries.get(TAGS[name]);
    const size = entry === undefined ? undefined : VALUE_BYTES[read(entry + 2, 2)];
    if (entry === undefined || size === undefined) return new Uint32Array();
    const length = read(entry + 4, 4);
    const start = length * size > 4 ? read(entry + 8, 4) : entry + 8;
    // The last value must be in the file before room is made for them all.
    read(start + (length - 1) * size, size);
    return Uint32Array.from({ length }, (_, i) => read(start + i * size, size));
  };
  return { littleEndian, all, first: (name, absent) => all(name).at(0) ?? absent };
}

/** The orientation in a TIFF file or an EXIF block. Like a browser, it ignores a damaged one. */
export function exifOrientationOf(bytes: Uint8Array): number {
  const value = withinBounds(() => tiffTags(bytes).first('orientation', 1)) ?? 1;
  return value >= 1 && value <= 8 ? value : 1;
}

/** Where the strips or tiles lie. */
export function blocksOf({ all }: TiffTags): { offsets: Uint32Array; lengths: Uint32Array } {
  const tileOffsets = all('tileOffsets');
  return tileOffsets.length > 0
    ? { offsets: tileOffsets, lengths: all('tileByteCounts') }
    : { offsets: all('stripOffsets'), lengths: all('stripByteCounts') };
}
