// Deflate (RFC 1951) into a buffer of known size. fflate does not stop at a size, and is slower,
// which decides how long a CDF takes to read.
import { viewOf } from './bytes';
import { HuffmanCode, QUICK_BITS } from './huffman';
import { need, Refusal } from './refusal';

/** A place in the stream is counted in bits, and shifted as a 32-bit number. */
const MOST_BYTES = 2 ** 29 - 2 ** 20;

const QUICK_MASK = (1 << QUICK_BITS) - 1;
const END_OF_BLOCK = 256;
const LENGTH_ORDER = [16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15];
const FIXED_LITERALS = new Uint8Array(288).fill(8).fill(9, 144, 256).fill(7, 256, 280);
const FIXED_DISTANCES = new Uint8Array(30).fill(5);

// Shared, as a file may hold thousands of tiny streams.
const [literals, distances, lengthCode] = [0, 1, 2].map(() => new HuffmanCode());
const lengths = new Uint8Array(288 + 32);

const sound = (holds: boolean): void => {
  need(holds, 'bad_compression');
};

/** The 25 or more bits from bit `at` on. */
const bitsAt = (view: DataView, at: number): number => view.getInt32(at >>> 3, true) >> (at & 7);

class Inflater {
  /** In bits. */
  at = 0;
  filled = 0;
  readonly view: DataView;

  constructor(
    readonly packed: Uint8Array,
    readonly target: Uint8Array,
  ) {
    this.view = viewOf(packed);
  }

  take(count: number): number {
    const value = bitsAt(this.view, this.at) & ((1 << count) - 1);
    this.at += count;
    return value;
  }

  copyStored(): void {
    this.at += -this.at & 7;
    const size = this.take(16);
    sound(size + this.take(16) === 0xffff);
    const start = this.at >>> 3;
    sound(start + size <= this.packed.length);
    this.target.set(this.packed.subarray(start, start + size), this.filled);
    this.at += 8 * size;
    this.filled += size;
  }

  readCodes(): void {
    const literalCount = this.take(5) + 257;
    const total = literalCount + this.take(5) + 1;
    const given = this.take(4) + 4;
    LENGTH_ORDER.forEach((symbol, i) => (lengths[symbol] = i < given ? this.take(3) : 0));
    lengthCode.assign(lengths.subarray(0, LENGTH_ORDER.length));
    for (let i = 0; i < total;) {
      const entry = lengthCode.quick[bitsAt(this.view, this.at) & QUICK_MASK];
      const symbol = entry >> 4;
      this.at += entry & 15;
      sound(entry > 0 && (symbol !== 16 || i > 0));
      const length = symbol < 16 ? symbol : symbol === 16 ? lengths[i - 1] : 0;
      const repeats =
        symbol < 16 ? 1 : symbol < 18 ? 3 + this.take(symbol - 14) : 11 + this.take(7);
      sound(i + repeats <= total);
      for (const end = i + repeats; i < end; i++) lengths[i] = length;
    }
    literals.assign(lengths.subarray(0, literalCount));
    distances.assign(lengths.subarray(literalCount, total));
  }

  decodeBlock(): void {
    const { view, target } = this;
    const [quickLiterals, quickDistances] = [literals.quick, distances.quick];
    let { at, filled } = this;
    for (;;) {
      let bits = bitsAt(view, at);
      let entry = quickLiterals[bits & QUICK_MASK] || literals.entry(bits);
      at += entry & 15;
      if (entry < END_OF_BLOCK << 4) {
        // Past the target's end this writes nothing, and the count is checked later.
        target[filled++] = entry >> 4;
        // The bits in hand suffice for one more short code.
        entry = quickLiterals[(bits >> (entry & 15)) & QUICK_MASK];
        if (entry > 0 && entry < END_OF_BLOCK << 4) {
          at += entry & 15;
          target[filled++] = entry >> 4;
        }
        continue;
      }
      if (entry >> 4 === END_OF_BLOCK) break;

      const lengthStep = (entry >> 4) - 257;
      let length = lengthStep === 28 ? 258 : lengthStep + 3;
      if (lengthStep >= 8 && lengthStep < 28) {
        const extra = (lengthStep >> 2) - 1;
        length =
          3 + ((4 | (lengthStep & 3)) << extra) + ((bits >> (entry & 15)) & ((1 << extra) - 1));
        at += extra;
      }
      bits = bitsAt(view, at);
      entry = quickDistances[bits & QUICK_MASK] || distances.entry(bits);
      at += entry & 15;
      const distanceStep = entry >> 4;
      let distance = distanceStep + 1;
      if (distanceStep >= 4) {
        const extra = (distanceStep >> 1) - 1;
        distance =
          1 + ((2 | (distanceStep & 1)) << extra) + (bitsAt(view, at) & ((1 << extra) - 1));
        at += extra;
      }
      const end = filled + length;
      sound(lengthStep <= 28 && distanceStep < 30 && distance <= filled && end <= target.length);
      for (; filled < end; filled++) target[filled] = target[filled - distance];
    }
    this.at = at;
    this.filled = filled;
  }
}

/** Fills `target` exactly. Bits are read ahead, so four bytes must follow the stream. */
export function inflateInto(packed: Uint8Array, target: Uint8Array): void {
  if (packed.length >= MOST_BYTES)
    throw new Refusal({ code: 'file_too_large', bytes: packed.length, limit: MOST_BYTES });
  const stream = new Inflater(packed, target);
  try {
    for (let isLast = false; !isLast;) {
      isLast = stream.take(1) === 1;
      const kind = stream.take(2);
      sound(kind < 3);
      if (kind === 1) {
        literals.assign(FIXED_LITERALS);
        distances.assign(FIXED_DISTANCES);
      } else if (kind === 2) stream.readCodes();
      if (kind === 0) stream.copyStored();
      else stream.decodeBlock();
    }
  } catch (error) {
    // The stream ran out, or a stored block overran the target.
    sound(!(error instanceof RangeError));
    throw error;
  }
  sound(stream.filled === target.length);
}
