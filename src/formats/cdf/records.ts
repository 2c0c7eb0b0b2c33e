// The records are those of NASA's CDF Internal Format Description. Their fields are big-endian.
import { textIn, viewOf } from '../binary/bytes';
import { need, type Budget } from '../binary/refusal';

export const RECORD = {
  cdr: 1,
  gdr: 2,
  rVdr: 3,
  adr: 4,
  grEntry: 5,
  vxr: 6,
  vvr: 7,
  zVdr: 8,
  zEntry: 9,
  ccr: 10,
  cpr: 11,
  cvvr: 13,
} as const;

/** Reads the fields of one record in order, and never past its end. */
export class Fields {
  readonly type: number;
  readonly #file: CdfFile;
  #at: number;
  #end: number;

  constructor(file: CdfFile, start: number) {
    need(start >= 8);
    this.#file = file;
    this.#at = start;
    this.#end = file.bytes.length;
    need(start + file.offsetBytes + 4 <= this.#end, file.pastEnd);
    const end = start + this.offset();
    this.type = this.int();
    need(end <= this.#end, file.pastEnd);
    this.#end = end;
  }

  skip(count: number): number {
    const at = this.#at;
    need(count >= 0 && at + count <= this.#end);
    this.#at += count;
    return at;
  }

  int(): number {
    return this.#file.view.getInt32(this.skip(4));
  }

  ints(count: number): number[] {
    need(count >= 0 && this.#at + 4 * count <= this.#end);
    return Array.from({ length: count }, () => this.int());
  }

  /** An offset or a size: 32 bits in version 2, and 64 in version 3. */
  offset(): number {
    const first = this.int();
    return this.#file.offsetBytes === 4 ? first : first * 2 ** 32 + (this.int() >>> 0);
  }

  bytes(count = this.#end - this.#at): Uint8Array {
    const at = this.skip(count);
    return this.#file.bytes.subarray(at, at + count);
  }

  name(): string {
    return textIn(this.bytes(this.#file.offsetBytes === 4 ? 64 : 256));
  }
}

export class CdfFile {
  readonly view: DataView;
  readonly offsetBytes: 4 | 8;
  /** What it means if a record runs past the end: damage, once the length is known to be right. */
  pastEnd: 'truncated' | 'damaged' = 'truncated';

  constructor(
    readonly bytes: Uint8Array,
    readonly budget: Budget,
  ) {
    need(bytes.length >= 8, 'truncated');
    this.view = viewOf(bytes);
    this.offsetBytes = bytes[1] === 0xf3 ? 8 : 4;
  }

  record(start: number, ...types: number[]): Fields {
    this.budget.spendItems(1);
    const fields = new Fields(this, start);
    need(types.includes(fields.type));
    return fields;
  }

  /** A linked list, each record read as far as its link. `seen` is what catches a loop. */
  *chain(head: number, type: number, seen = new Set<number>()): Generator<Fields> {
    for (let start = head; start !== 0;) {
      need(!seen.has(start));
      seen.add(start);
      const fields = this.record(start, type);
      start = fields.offset();
      yield fields;
    }
  }
}
