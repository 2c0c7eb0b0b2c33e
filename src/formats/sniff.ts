import { phrase } from '../core/language/translate';
import { decodeText } from './text/decode';

/** What each kind of file is called in a message, as in “This is a PNG image”. */
export const KIND_NAMES = {
  cdf: phrase('a NASA CDF file'),
  mat: phrase('a MAT file'),
  mat4: phrase('a Level 4 MAT file'),
  mat73: phrase('a MAT 7.3 file'),
  hdf5: phrase('an HDF5 or netCDF-4 file'),
  netcdf: phrase('a netCDF file'),
  wav: phrase('a WAV recording'),
  png: phrase('a PNG image'),
  jpeg: phrase('a JPEG image'),
  tiff: phrase('a TIFF image'),
  bmp: phrase('a BMP image'),
  gif: phrase('a GIF image'),
  webp: phrase('a WebP image'),
  zip: phrase('a zip archive'),
  office: phrase('an old Excel or Word file'),
  pdf: phrase('a PDF document'),
  gzip: phrase('a gzip archive'),
  empty: phrase('an empty file'),
  text: phrase('a text file'),
  unknown: phrase('a file of an unknown kind'),
};

export type FileKind = keyof typeof KIND_NAMES;

/** How much of a file's start `sniff` looks at. */
export const SNIFF_BYTES = 1024;

/** Matched against the bytes in hexadecimal. */
const SIGNATURES: [FileKind, RegExp][] = [
  ['cdf', /^(cdf30001|cdf26002|0000ffff0000ffff)/],
  ['netcdf', /^4344460[125]/],
  ['hdf5', /^894844460d0a1a0a/],
  // RIFF, RF64 or BW64, a length, then WAVE.
  ['wav', /^(52494646|52463634|42573634).{8}57415645/],
  ['webp', /^52494646.{8}57454250/],
  ['png', /^89504e470d0a1a0a/],
  ['jpeg', /^ffd8ff/],
  ['tiff', /^(49492[ab]00|4d4d002[ab])/],
  // BM, then one of the lengths that the second header can have.
  ['bmp', /^424d.{24}(0c|10|28|34|38|40|6c|7c)000000/],
  ['gif', /^474946383[79]61/],
  ['zip', /^504b(0304|0506|0708)/],
  ['office', /^d0cf11e0a1b11ae1/],
  ['pdf', /^255044462d/],
  ['gzip', /^1f8b08/],
  // The version and the byte order mark end a header of 128 bytes.
  ['mat', /^(?!00).{248}(0001494d|01004d49)/],
  ['mat73', /^(?!00).{248}(0002494d|02004d49)/],
  // “MATLAB 5.0 MAT-file”, cut short within that header.
  ['mat', /^4d41544c414220352e30204d41542d66696c65.{0,216}$/],
];

/** Level 4 has no signature: only a type code, two sizes, a flag and a name of plausible form. */
function isLevel4(head: Uint8Array): boolean {
  if (head.length < 22) return false;
  const view = new DataView(head.buffer, head.byteOffset, head.length);
  return [true, false].some((little) => {
    const [type, imaginary, nameBytes] = [0, 12, 16].map((at) => view.getUint32(at, little));
    const name = String.fromCharCode(...head.subarray(20, 20 + Math.min(nameBytes, 64)));
    const types = little ? /^[1-5]?[0-2]$/ : /^10[0-5][0-2]$/;
    return types.test(String(type)) && imaginary <= 1 && /^[a-z]\w*\0$/i.test(name);
  });
}

function isText(head: Uint8Array): boolean {
  const text = decodeText(head);
  return text !== null && (text.match(/[^\t-\r -\uffff]/g)?.length ?? 0) <= text.length / 50;
}

/** The kind of a file, from its first `SNIFF_BYTES` bytes alone. */
export function sniff(bytes: Uint8Array): FileKind {
  const head = bytes.subarray(0, SNIFF_BYTES);
  if (head.length === 0) return 'empty';
  const hex = Array.from(head.subarray(0, 128), (b) => b.toString(16).padStart(2, '0')).join('');
  const signed = SIGNATURES.find(([, signature]) => signature.test(hex));
  if (signed) return signed[0];
  if (isLevel4(head)) return 'mat4';
  return isText(head) ? 'text' : 'unknown';
}
