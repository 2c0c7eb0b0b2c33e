import { fail, ok, type Result } from '../../core/result';
import { attempt, Budget, need } from '../binary/refusal';
import { checkFileSize } from '../limits';
import { sniff } from '../sniff';
import { compressionAt, unpackFile } from './compression';
import { readAttributes, readDescriptors, readLayout } from './descriptors';
import type { CdfProblem } from './messages';
import { CdfFile } from './records';
import type { Cdf, CdfValues, CdfVariable } from './types';
import { readValues } from './values';

const COMPRESSED_FILE = 0xcccc0001;

/** An encoding names the machine that wrote the numbers. */
const ENCODINGS = {
  big: [1, 2, 5, 7, 9, 11, 12, 18],
  little: [4, 6, 13, 16, 17, 19],
  vax: [3, 14, 15, 20, 21],
};

/** As in cdflib, a name may differ in case and in blanks round it, but the exact one comes first. */
const askedAs = (name: string, only: readonly string[], names: Set<string>): string | undefined =>
  only.find(
    (asked) =>
      asked === name || (asked.toLowerCase() === name.trim().toLowerCase() && !names.has(asked)),
  );

function parse(bytes: Uint8Array, only?: readonly string[]): Result<Cdf, CdfProblem> {
  let file = new CdfFile(bytes, new Budget());
  if (file.view.getUint32(4) === COMPRESSED_FILE) {
    const unpacked = unpackFile(file);
    if (!unpacked) return fail({ code: 'huffman' });
    file = new CdfFile(unpacked, file.budget);
  }
  const layout = readLayout(file);
  if (!layout.singleFile) return fail({ code: 'multi_file' });
  if (ENCODINGS.vax.includes(layout.encoding)) return fail({ code: 'vax_numbers' });
  const little = ENCODINGS.little.includes(layout.encoding);
  need(little || ENCODINGS.big.includes(layout.encoding));

  const descriptors = readDescriptors(file, layout);
  const attributes = readAttributes(file, layout, little);
  const names = new Set(descriptors.map(({ name }) => name));
  const variables = new Map<string, CdfVariable>();
  for (const descriptor of descriptors) {
    const { name, key, type, records, shape, compressionAt: start } = descriptor;
    const asked = only ? askedAs(name, only, names) : name;
    if (asked === undefined) continue;
    const compression = start === null ? undefined : compressionAt(file, start);
    if (compression === null) return fail({ code: 'huffman' });
    const values = readValues(file, descriptor, { compression, little, rowMajor: layout.rowMajor });
    const own = attributes.ofVariables.get(key) ?? new Map<string, CdfValues>();
    variables.set(asked, { type, records, shape, values, attributes: own });
  }
  return ok({ attributes: attributes.global, names: [...names], variables });
}

/** Reads a NASA CDF of version 2 or 3: all its variables, or `only` those named. */
export function readCdf(bytes: Uint8Array, only?: readonly string[]): Result<Cdf, CdfProblem> {
  const found = sniff(bytes);
  if (found !== 'cdf') return fail({ code: 'wrong_kind', found, wanted: 'cdf' });
  const tooLarge = checkFileSize(bytes.length);
  return tooLarge ? fail(tooLarge) : attempt(() => parse(bytes, only));
}
