import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { cdfFile } from '../../../test/files/cdf';
import { hasReferenceData, referencePath } from '../../../test/reference/data';
import { describeCdfProblem } from './messages';
import { readCdf } from './read';
import { timesMs } from './time';

const counts = { name: 'n', type: 'int16', blocks: { 0: [1, 0, 0], 3: [-300] } };
const valuesOf = (bytes, name = 'n') => [...readCdf(bytes).value.variables.get(name).values];

describe('the container', () => {
  const forms = [2, 3].flatMap((version) =>
    [true, false].flatMap((little) =>
      [{}, ...['gzip', 'rle'].flatMap((how) => [{ packFile: how }, { packVariables: how }])].map(
        (packing) => ({ version, little, ...packing }),
      ),
    ),
  );
  it.each(forms)('reads r and z variables from %j', (form) => {
    const pairs = {
      name: 'r',
      r: true,
      type: 'float64',
      shape: [2],
      blocks: { 0: [[0.1, -2e30]] },
    };
    const bytes = cdfFile([counts, pairs], { ...form, title: 'Título' });
    expect(valuesOf(bytes)).toEqual([1, 0, 0, -300]);
    expect(valuesOf(bytes, 'r')).toEqual([0.1, -2e30]);
    expect(readCdf(bytes).value.attributes.get('TITLE')).toEqual([['Título']]);
  });

  it('gives a column-major record with its last index running fastest', () => {
    const stored = { ...counts, shape: [2, 3], blocks: { 0: [[11, 21, 12, 22, 13, 23]] } };
    expect(valuesOf(cdfFile([stored], { rowMajor: false }))).toEqual([11, 12, 13, 21, 22, 23]);
  });

  it.each([
    [{ sparse: 1, pad: 9 }, [9, 5, 9, 9, 9, 6]],
    [{ sparse: 2, pad: 9 }, [9, 5, 5, 5, 5, 6]],
    [{ sparse: 1 }, [-32767, 5, -32767, -32767, -32767, 6]],
  ])('fills sparse records under %j', (how, expected) => {
    expect(valuesOf(cdfFile([{ ...counts, ...how, blocks: { 1: [5], 5: [6] } }]))).toEqual(
      expected,
    );
  });

  it.each([undefined, 'gzip'])(
    'leaves out records that are only allocated (%s)',
    (packVariables) => {
      expect(valuesOf(cdfFile([{ ...counts, lastRecord: 1 }], { packVariables }))).toEqual([1, 0]);
    },
  );

  it('reads only the variables asked for, and leaves the bytes as they were', () => {
    const bytes = cdfFile([counts, { ...counts, name: 'm' }]);
    const before = Buffer.from(bytes);
    const { names, variables } = readCdf(bytes, ['m']).value;
    expect([names, [...variables.keys()], bytes.equals(before)]).toEqual([['n', 'm'], ['m'], true]);
  });

  it.each([
    [cdfFile([counts], { encoding: 3 }), 'VAX'],
    [cdfFile([counts], { singleFile: false }), 'in other files'],
    [cdfFile([counts], { packFile: 'huffman' }), 'Huffman'],
    [cdfFile([counts], { packVariables: 'huffman' }), 'Huffman'],
    [cdfFile([{ ...counts, blocks: { 0: [1], 2: [1] } }]), 'damaged'],
    [Buffer.from('CDF\x01\0\0\0\0'), 'a netCDF file, not a NASA CDF file'],
  ])('names what it cannot read (%#)', (bytes, cause) => {
    expect(describeCdfProblem(readCdf(bytes).problem)).toContain(cause);
  });
});

describe('times', () => {
  const iso = (type, values) =>
    Array.from(timesMs({ type, values }), (ms) =>
      Number.isNaN(ms) ? null : new Date(ms).toISOString(),
    );

  it('reads EPOCH and EPOCH16, with fill and pad as unknown', () => {
    expect(iso('epoch', Float64Array.of(62331521868000, -1e31, 0))).toEqual([
      '1975-03-17T15:37:48.000Z',
      null,
      null,
    ]);
    expect(iso('epoch16', Float64Array.of(62331521868, 25e10, -1e31, -1e31))).toEqual([
      '1975-03-17T15:37:48.250Z',
      null,
    ]);
  });

  it('reads TT2000 at a midnight of the years when UTC drifted', () => {
    const [timeMs] = timesMs({ type: 'tt2000', values: BigInt64Array.of(-931175959348062000n) });
    expect(timeMs).toBeCloseTo(Date.UTC(1970, 5, 30), 2);
  });

  it('reads TT2000 across a leap second', () => {
    const values = BigInt64Array.of(0n, 536500867184000000n, 536500869184000000n, -(2n ** 63n));
    expect(iso('tt2000', values)).toEqual([
      '2000-01-01T11:58:55.816Z',
      '2016-12-31T23:59:59.000Z',
      '2017-01-01T00:00:00.000Z',
      null,
    ]);
  });
});

describe.skipIf(!hasReferenceData)('the public files', () => {
  it('all read, but for the one that is no CDF', () => {
    const problems = readdirSync(referencePath('cdf/public')).flatMap((name) => {
      const read = readCdf(readFileSync(referencePath('cdf/public', name)));
      return read.ok ? [] : `${name}: ${describeCdfProblem(read.problem)}`;
    });
    expect(problems).toEqual(['not_a_cdf.cdf: This is a text file, not a NASA CDF file.']);
  });
});
