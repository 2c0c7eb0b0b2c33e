import { deflateSync, gzipSync } from 'node:zlib';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { cdfFile, FILL, ionogramCdf, LINES_MHZ } from '../../../test/files/cdf';
import { cells, matFile, matrix, opaque, structs } from '../../../test/files/mat';
import { seededRandom } from '../../core/numerics/random';
import { calibrateAxis } from '../../core/scaling/calibration';
import { readCdfIonogram } from '../cdf/ionogram';
import { describeCdfProblem, describeCdfWarning } from '../cdf/messages';
import { readCdf } from '../cdf/read';
import { applyMapping } from '../mat/mapping';
import { describeMatProblem } from '../mat/messages';
import { readMat } from '../mat/read';
import { openMat, tracesMat } from '../mat/traces';
import { gunzipInto } from './inflate';

const ROUNDS = Number(process.env.IONOWAVE_MUTATIONS ?? 600);
const WORDS = [0, 1, 8, 255, 65536, 2 ** 24, 2 ** 27, 2 ** 31 - 1, -(2 ** 31), -1];

function* mutations(original) {
  const { uniform } = seededRandom(original.length);
  const below = (count) => Math.floor(uniform() * count);
  for (let round = 0; round < ROUNDS; round++) {
    const bytes = Buffer.from(original);
    for (let edits = 1 + below(3); edits > 0; edits--) {
      const [at, how] = [4 * below(Math.floor(bytes.length / 4)), below(5)];
      if (how === 0) bytes[at + below(4)] ^= 1 << below(8);
      else if (how === 1)
        bytes.writeInt32BE(bytes.readInt32BE(4 * below(bytes.length / 4 - 1)), at);
      else if (how === 2) bytes.writeInt32BE(below(bytes.length), at);
      else bytes[how === 3 ? 'writeInt32BE' : 'writeInt32LE'](WORDS[below(WORDS.length)], at);
    }
    yield bytes;
  }
}

/** Watches the byte arrays that are made, and returns what tells the size of the largest. */
function watchAllocations() {
  let largest = 0;
  const construct = (Type, args) => {
    if (typeof args[0] === 'number') largest = Math.max(largest, args[0]);
    return new Type(...args);
  };
  vi.stubGlobal('Uint8Array', new Proxy(Uint8Array, { construct }));
  return () => largest;
}
afterEach(() => vi.unstubAllGlobals());

function checkFrame({ attributes, points, calibration = {} }) {
  const numbers = [
    ...Object.values(attributes),
    ...points.flatMap((p) => [p.frequencyMhz, p.depthKm]),
  ];
  expect(numbers.every(Number.isFinite)).toBe(true);
  for (const [axis, markers] of Object.entries(calibration)) {
    if (markers.length > 0) expect(calibrateAxis(axis, markers).problem).toBeUndefined();
  }
}

function tryCdf(bytes) {
  readCdf(bytes);
  const read = readCdfIonogram(bytes, 'a');
  if (!read.ok) return describeCdfProblem(read.problem);
  checkFrame(read.value.frame);
  return ['read', ...read.value.warnings.map(describeCdfWarning)].join(' ');
}

function tryMat(bytes) {
  let read = openMat(bytes, 'a');
  if (read.value?.kind === 'variables') {
    const usual = { frequency: 's(:).f', unit: 'MHz', depth: 's(:).p', mode: { fixed: 'O' } };
    read = applyMapping(read.value.candidates, { ...usual, ...read.value.suggestion }, 'a');
  }
  if (!read.ok) return describeMatProblem(read.problem);
  read.value.frames.forEach(checkFrame);
  return 'read';
}

const sparse = {
  name: 'n',
  type: 'int16',
  shape: [1, 2],
  sparse: 2,
  blocks: { 2: [[1, 2]], 9: [[3, 4]] },
};
const trace = { f: [1, 2, 3], p: [0, 50, 90], mode: 'OXX', time: '1988-05-31 17:06:30', lat: 42 };
const mixed = {
  s: structs(trace, trace),
  c: cells(
    'я',
    matrix(
      [
        [1, 2],
        [3, 4],
      ],
      Uint8Array,
    ),
  ),
  t: opaque('table'),
};
const own = {
  name: 'a',
  attributes: { timeMs: 0 },
  points: [{ mode: 'X', frequencyMhz: 2, depthKm: 9 }],
};
const plain = { packVariables: undefined, title: 'Simulated' };

const SAMPLES = [
  ['CDF 2 with GZIP variables', tryCdf, ionogramCdf({}, {}, 8)],
  ['plain CDF 3', tryCdf, ionogramCdf({}, { ...plain, version: 3, little: true }, 8)],
  ['CDF timed by markers', tryCdf, ionogramCdf({ freq: LINES_MHZ.map(() => FILL) }, plain, 8)],
  ['CDF in RLE', tryCdf, ionogramCdf({}, { ...plain, packFile: 'rle' }, 8)],
  ['CDF in GZIP', tryCdf, ionogramCdf({}, { ...plain, packFile: 'gzip' }, 8)],
  ['sparse CDF', tryCdf, cdfFile([sparse], { version: 2, rowMajor: false, title: 'a' })],
  ['MAT', tryMat, matFile(mixed)],
  ['big-endian MAT', tryMat, matFile(mixed, { little: false })],
  ['compressed MAT', tryMat, matFile(mixed, { compressed: true })],
  [
    'MAT of our layout',
    tryMat,
    matFile({ ionograms: { id: 'a', ...trace, f_mhz: trace.f, depth_km: trace.p } }),
  ],
  ['MAT of our writing', tryMat, tracesMat([own], {})],
];

describe.each(SAMPLES)('a %s', (_, attempt, original) => {
  it('ends in a result or a worded problem when mutated, within little memory', () => {
    const largest = watchAllocations();
    const outcomes = new Set(Array.from(mutations(original), attempt));
    expect([...outcomes].filter((text) => /NaN|undefined/.test(text))).toEqual([]);
    expect(outcomes.size).toBeGreaterThan(2);
    expect(largest()).toBeLessThan(2 ** 24);
  });

  it('is called cut short wherever it is cut', () => {
    const outcomes = new Set();
    // A MAT file that ends between two variables is whole.
    for (let length = 21; length < original.length; length += 1 + (length >> 5)) {
      const cut = original.subarray(0, length);
      if (attempt === tryCdf || !readMat(cut).ok) outcomes.add(attempt(cut));
    }
    expect([...outcomes]).toEqual([expect.stringContaining('cut short')]);
  });
});

describe('a size bomb', () => {
  const zeros = Buffer.alloc(2 ** 26);
  const compressedMat = (declared, contents) => {
    const tag = (...words) => Buffer.from(Uint32Array.from(words).buffer);
    const packed = deflateSync(Buffer.concat([tag(14, declared), contents]));
    return Buffer.concat([matFile({}), tag(15, packed.length), packed]);
  };
  const fileOfSize = (size) => {
    const bytes = cdfFile([sparse], { version: 2, packFile: 'gzip' });
    bytes.writeInt32BE(size, 20);
    return bytes;
  };
  const nested = (depth) => (depth === 0 ? 1 : cells(nested(depth - 1)));

  it.each([
    ['a file’s unpacked size', readCdf, fileOfSize(2 ** 31 - 1), 'unpacks_too_large'],
    ['a size that its data cannot reach', readCdf, fileOfSize(2 ** 29), 'bad_compression'],
    [
      'sparse records',
      readCdf,
      cdfFile([{ ...sparse, blocks: { 2e9: [[1, 2]] } }]),
      'unpacks_too_large',
    ],
    ['a record count', readCdf, cdfFile([{ ...sparse, lastRecord: 2e8 }]), 'damaged'],
    ['a dimension', readCdf, cdfFile([{ ...sparse, shape: [2 ** 24] }]), 'damaged'],
    [
      'a variable’s unpacked size',
      readMat,
      compressedMat(2 ** 31, zeros.subarray(0, 99)),
      'unpacks_too_large',
    ],
    ['a variable that outgrows its size', readMat, compressedMat(64, zeros), 'bad_compression'],
    ['a matrix', readMat, matFile({ m: { ...matrix([[1]]), dims: [1e5, 1e5] } }), 'damaged'],
    ['a cell array', readMat, matFile({ c: { ...cells(1), dims: [1e5, 1e5] } }), 'damaged'],
    ['deep nesting', readMat, matFile({ c: nested(200) }), 'damaged'],
  ])('in %s is refused before the allocation', (_, read, bytes, code) => {
    const largest = watchAllocations();
    expect(read(bytes).problem.code).toBe(code);
    expect(largest()).toBeLessThan(2 ** 20);
  });
});

describe('gzip data', () => {
  it.each([100, 300_000])('of %i bytes must fill their target exactly', (size) => {
    const { uniform } = seededRandom(size);
    const bytes = Uint8Array.from({ length: size }, () => 256 * uniform());
    const [packed, target] = [gzipSync(bytes), new Uint8Array(size)];
    gunzipInto(packed, target);
    expect(Buffer.compare(target, bytes)).toBe(0);
    for (const wrong of [size - 1, size + 1]) {
      expect(() => gunzipInto(packed, new Uint8Array(wrong))).toThrow('bad_compression');
    }
  });
});

describe('a checksum', () => {
  it('lets no flipped bit of a compressed variable change its values', () => {
    const f = Array.from({ length: 40 }, (_, i) => 1.1 ** i);
    const original = matFile({ f }, { compressed: true });
    const changed = [];
    for (let bit = 8 * 136; bit < 8 * original.length; bit++) {
      const bytes = Buffer.from(original);
      bytes[bit >> 3] ^= 1 << (bit & 7);
      const read = readMat(bytes);
      if (read.ok && String(read.value.get('f')?.real) !== String(f)) changed.push(bit);
    }
    expect(changed).toEqual([]);
  });

  it('catches a changed byte that still unpacks', () => {
    const packed = gzipSync(Buffer.from('12345678'), { level: 0 });
    packed[packed.indexOf('5')] = 0x36;
    expect(() => gunzipInto(packed, new Uint8Array(8))).toThrow('bad_compression');

    const stored = deflateSync(matFile({ f: [1] }).subarray(128), { level: 0 });
    const bytes = Buffer.concat([
      matFile({}),
      Buffer.from(Uint32Array.of(15, stored.length).buffer),
      stored,
    ]);
    expect(readMat(bytes).ok).toBe(true);
    bytes[bytes.length - 6] ^= 1;
    expect(readMat(bytes).problem.code).toBe('bad_compression');
  });
});
