// libjpeg-turbo as WebAssembly, so that the app and the command line get the same pixels. The
// package's own wrapper needs Node and cannot reduce, so its binary is called directly.
import binary from '@cwasm/jpeg-turbo/jpeg-turbo.wasm?url&inline';
import type { Size } from '../../core/raster/image';

interface Turbo {
  memory: { buffer: ArrayBuffer };
  malloc: (bytes: number) => number;
  tjInitDecompress: () => number;
  /** Handle, input and its length, output, width, pitch, height, pixel format, flags. */
  tjDecompress2: (...values: number[]) => number;
}

/** TurboJPEG's TJPF numbers. Both take four bytes a pixel. */
const PIXEL_FORMATS = { rgba: 7, cmyk: 11 };

class Unreadable extends Error {}

function stop(): never {
  throw new Unreadable();
}

const SYSTEM_CALLS = ['proc_exit', 'environ_get', 'fd_close', 'fd_seek', 'fd_write'];

/** The library reports an error by `longjmp`. */
const IMPORTS = {
  env: { setjmp: () => 0, longjmp: stop },
  wasi_snapshot_preview1: {
    ...Object.fromEntries(SYSTEM_CALLS.map((name) => [name, stop])),
    environ_sizes_get: () => 0,
  },
};

let compiled: WebAssembly.Module | undefined;

function compile(): WebAssembly.Module {
  const text = atob(binary.slice(binary.indexOf(',') + 1));
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = text.charCodeAt(i);
  return new WebAssembly.Module(bytes);
}

/** The pixels at `size`, which is a whole number of eighths of the file's, or null if it is damaged. */
export function decompress(
  bytes: Uint8Array,
  { width, height }: Size,
  format: keyof typeof PIXEL_FORMATS,
): { data: Uint8ClampedArray; hasWarning: boolean } | null {
  // A new instance each time leaves no state after an error, and gives its memory back.
  const instance = new WebAssembly.Instance((compiled ??= compile()), IMPORTS);
  const turbo = instance.exports as unknown as Turbo;
  const length = 4 * width * height;
  const [input, output] = [bytes.length, length].map((size) => turbo.malloc(size) >>> 0);
  if (input === 0 || output === 0) return null;
  new Uint8Array(turbo.memory.buffer).set(bytes, input);
  try {
    const target = [output, width, 4 * width, height, PIXEL_FORMATS[format]];
    const status = turbo.tjDecompress2(turbo.tjInitDecompress(), input, bytes.length, ...target, 0);
    const pixels = new Uint8ClampedArray(turbo.memory.buffer, output, length);
    // The status is the same for a warning as for a refusal, which leaves the last pixel unwritten.
    return status === 0 || pixels[length - 1] > 0
      ? { data: pixels.slice(), hasWarning: status !== 0 }
      : null;
  } catch (error) {
    if (error instanceof Unreadable || error instanceof WebAssembly.RuntimeError) return null;
    throw error;
  }
}
