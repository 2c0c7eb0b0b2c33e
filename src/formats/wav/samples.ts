/** One sample at a byte offset, with full scale at ±1. */
export type Decoder = (view: DataView, at: number) => number;

/** Some programs write floats on the scale of integers. Beyond that a value is damage. */
const LARGEST_FLOAT = 2 ** 31;
const sane = (value: number): number => (Math.abs(value) <= LARGEST_FLOAT ? value : 0);

/** ITU-T G.711: a sign, a 3-bit exponent and a 4-bit mantissa, with the even bits inverted. */
function aLaw(byte: number): number {
  const bits = byte ^ 0x55;
  const [exponent, mantissa] = [(bits >> 4) & 7, bits & 15];
  const size = exponent === 0 ? 2 * mantissa + 1 : (2 * mantissa + 33) << (exponent - 1);
  return (bits & 0x80 ? size : -size) / 4096;
}

/** The same, with every bit inverted and a bias of 33. */
function muLaw(byte: number): number {
  const bits = byte ^ 0xff;
  const size = ((2 * (bits & 15) + 33) << ((bits >> 4) & 7)) - 33;
  return (bits & 0x80 ? -size : size) / 8192;
}

/** By format tag, then by bytes a sample. Samples of fewer bits fill their bytes from the top. */
export const DECODERS: Partial<Record<number, Partial<Record<number, Decoder>>>> = {
  1: {
    1: (view, at) => (view.getUint8(at) - 128) / 2 ** 7,
    2: (view, at) => view.getInt16(at, true) / 2 ** 15,
    3: (view, at) => (view.getInt8(at + 2) * 2 ** 16 + view.getUint16(at, true)) / 2 ** 23,
    4: (view, at) => view.getInt32(at, true) / 2 ** 31,
  },
  3: {
    4: (view, at) => sane(view.getFloat32(at, true)),
    8: (view, at) => sane(view.getFloat64(at, true)),
  },
  6: { 1: (view, at) => aLaw(view.getUint8(at)) },
  7: { 1: (view, at) => muLaw(view.getUint8(at)) },
};
