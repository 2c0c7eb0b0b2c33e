import { need } from '../binary/refusal';
import { RECORD, type CdfFile, type Fields } from './records';
import { typeOf, valuesIn, widthOf, type CdfType, type CdfValues } from './types';

const MOST_DIMENSIONS = 10;

/** What the two records at a file's start say of all its variables. */
export interface Layout {
  encoding: number;
  rowMajor: boolean;
  singleFile: boolean;
  /** Before version 2.5, a variable's descriptor has 128 unused bytes in its middle. */
  unusedBytes: number;
  rSizes: number[];
  heads: { r: number; z: number; attributes: number };
}

export function readLayout(file: CdfFile): Layout {
  const cdr = file.record(8, RECORD.cdr);
  const gdr = file.record(cdr.offset(), RECORD.gdr);
  const [version, release, encoding, flags] = cdr.ints(4);
  const heads = { r: gdr.offset(), z: gdr.offset(), attributes: gdr.offset() };
  const length = gdr.offset();
  // Version 2.0 leaves the length undefined.
  need(length <= file.bytes.length || (version === 2 && release === 0), 'truncated');
  file.pastEnd = 'damaged';
  const rDimensions = gdr.ints(5)[3];
  gdr.skip(file.offsetBytes + 12);
  return {
    encoding,
    rowMajor: (flags & 1) !== 0,
    singleFile: (flags & 2) !== 0,
    unusedBytes: version === 2 && release < 5 ? 128 : 0,
    rSizes: gdr.ints(rDimensions),
    heads,
  };
}

export interface Descriptor {
  name: string;
  /** `r` or `z`, and the variable's number among those. Attributes refer to it by this. */
  key: string;
  type: CdfType;
  valueBytes: number;
  records: number;
  shape: number[];
  indexAt: number;
  compressionAt: number | null;
  /** What stands for a record that is not stored. */
  sparse: 'none' | 'pad' | 'previous';
  pad: Uint8Array | null;
}

function readDescriptor(file: CdfFile, vdr: Fields, layout: Layout): Descriptor {
  const isZ = vdr.type === RECORD.zVdr;
  const type = typeOf(vdr.int());
  const lastRecord = vdr.int();
  const indexAt = vdr.offset();
  vdr.skip(file.offsetBytes);
  const [flags, sparse] = vdr.ints(5);
  vdr.skip(layout.unusedBytes);
  const [elements, number] = vdr.ints(2);
  const compressionAt = vdr.offset();
  vdr.skip(4);
  const name = vdr.name();
  const sizes = isZ ? vdr.ints(vdr.int()) : layout.rSizes;
  need(sizes.length <= MOST_DIMENSIONS && sizes.every((size) => size > 0));
  need(lastRecord >= -1 && (type === 'text' ? elements > 0 : elements === 1));
  const varies = vdr.ints(sizes.length);
  const valueBytes = widthOf(type) * elements;
  return {
    name,
    key: `${isZ ? 'z' : 'r'}${number}`,
    type,
    valueBytes,
    records: flags & 1 ? lastRecord + 1 : Math.min(1, lastRecord + 1),
    shape: sizes.filter((_, i) => varies[i] !== 0),
    indexAt,
    compressionAt: flags & 4 ? compressionAt : null,
    sparse: sparse === 1 ? 'pad' : sparse === 2 ? 'previous' : 'none',
    pad: flags & 2 ? vdr.bytes(valueBytes) : null,
  };
}

export const readDescriptors = (file: CdfFile, layout: Layout): Descriptor[] =>
  [...file.chain(layout.heads.r, RECORD.rVdr), ...file.chain(layout.heads.z, RECORD.zVdr)].map(
    (vdr) => readDescriptor(file, vdr, layout),
  );

export interface Attributes {
  global: Map<string, CdfValues[]>;
  /** By a descriptor's `key`. */
  ofVariables: Map<string, Map<string, CdfValues>>;
}

export function readAttributes(file: CdfFile, layout: Layout, little: boolean): Attributes {
  const seen = new Set<number>();
  const entries = (head: number, recordType: number): { number: number; values: CdfValues }[] =>
    Array.from(file.chain(head, recordType, seen), (entry) => {
      const [, code, number, count] = entry.ints(9);
      const type = typeOf(code);
      const bytes = entry.bytes(count * widthOf(type));
      file.budget.spendBytes(bytes.length);
      return { number, values: valuesIn(new Uint8Array(bytes), type, count, little) };
    });

  const { global, ofVariables }: Attributes = { global: new Map(), ofVariables: new Map() };
  for (const adr of file.chain(layout.heads.attributes, RECORD.adr)) {
    const r = entries(adr.offset(), RECORD.grEntry);
    const [scope] = adr.ints(5);
    const z = entries(adr.offset(), RECORD.zEntry);
    adr.skip(12);
    const name = adr.name();
    if (scope === 1 || scope === 3) {
      global.set(
        name,
        r.sort((a, b) => a.number - b.number).map((entry) => entry.values),
      );
      continue;
    }
    for (const [kind, list] of Object.entries({ r, z })) {
      for (const { number, values } of list) {
        const own = ofVariables.get(`${kind}${number}`) ?? new Map<string, CdfValues>();
        ofVariables.set(`${kind}${number}`, own.set(name, values));
      }
    }
  }
  return { global, ofVariables };
}
