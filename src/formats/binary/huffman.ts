import { need } from './refusal';

const LONGEST_CODE = 15;

/** Codes up to this long take one look-up. */
export const QUICK_BITS = 10;

/** A canonical prefix code of deflate (RFC 1951, 3.2.2). An entry is 16 × symbol + code length. */
export class HuffmanCode {
  /** By the stream's next bits, lowest first. Zero where the code is longer. */
  readonly quick = new Uint16Array(1 << QUICK_BITS);
  readonly #counts = new Uint16Array(LONGEST_CODE + 1);
  readonly #starts = new Uint16Array(LONGEST_CODE + 2);
  readonly #symbols = new Uint16Array(320);

  /** Becomes the code in which symbol i has `lengths[i]` bits, or is unused if that is 0. */
  assign(lengths: Uint8Array): void {
    const [counts, starts, symbols, quick] = [
      this.#counts,
      this.#starts,
      this.#symbols,
      this.quick,
    ];
    counts.fill(0);
    for (let i = 0; i < lengths.length; i++) counts[lengths[i]]++;
    starts[1] = 0;
    for (let bits = 1, free = 1; bits <= LONGEST_CODE; bits++) {
      free = 2 * free - counts[bits];
      need(free >= 0, 'bad_compression');
      starts[bits + 1] = starts[bits] + counts[bits];
    }
    for (let i = 0; i < lengths.length; i++) if (lengths[i] > 0) symbols[starts[lengths[i]]++] = i;

    // With each further bit the table doubles. Codes come highest bit first, so they count backward.
    quick[0] = 0;
    for (let bits = 1, code = 0, next = 0; bits <= QUICK_BITS; bits++) {
      const half = 1 << (bits - 1);
      quick.copyWithin(half, 0, half);
      for (let i = 0; i < counts[bits]; i++) {
        quick[code] = (symbols[next++] << 4) | bits;
        let carry = half;
        for (; code & carry; carry >>= 1) code ^= carry;
        code |= carry;
      }
    }
  }

  /** The entry for the stream's next 15 bits, however long its code. */
  entry(next: number): number {
    for (let bits = 1, code = 0, first = 0, index = 0; bits <= LONGEST_CODE; bits++) {
      code |= (next >> (bits - 1)) & 1;
      const count = this.#counts[bits];
      if (code - first < count) return (this.#symbols[index + code - first] << 4) | bits;
      index += count;
      first = (first + count) << 1;
      code <<= 1;
    }
    need(false, 'bad_compression');
  }
}
