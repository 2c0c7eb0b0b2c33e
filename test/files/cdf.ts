// Builds small NASA CDF files. The cross-checks have cdflib read some of them too.
import { gzipSync } from 'node:zlib';

const TYPES = {
  int16: [2, Int16Array],
  int32: [4, Int32Array],
  uint8: [11, Uint8Array],
  float32: [21, Float32Array],
  float64: [22, Float64Array],
  epoch: [31, Float64Array],
  tt2000: [33, BigInt64Array],
};

function encode(type, values, little) {
  const numbers = TYPES[type][1].from(values);
  const bytes = Buffer.from(numbers.buffer);
  const width = numbers.BYTES_PER_ELEMENT;
  return little || width === 1 ? bytes : bytes[`swap${8 * width}`]();
}

const PACKERS = {
  gzip: [5, gzipSync],
  huffman: [2, (bytes) => bytes],
  rle: [
    1,
    (bytes) =>
      Buffer.from(
        bytes
          .toString('latin1')
          .replace(/\0{1,256}/g, (run) => `\0${String.fromCharCode(run.length - 1)}`),
        'latin1',
      ),
  ],
};

const ints = (...values) => encode('int32', values, false);

/**
 * A variable is `{name, type, shape, blocks, sparse, pad, r}`, where `blocks` maps the number of a
 * run's first record to its records, each a list of values as the file stores them.
 */
export function cdfFile(variables, options = {}) {
  const { version = 3, little = false, rowMajor = true, title, packVariables, packFile } = options;
  const { encoding = little ? 6 : 1, singleFile = true } = options;
  const offsetBytes = version === 3 ? 8 : 4;
  const offsets = (...values) => ints(...values.flatMap((v) => (version === 3 ? [v >> 31, v] : v)));
  const name = (text) => Buffer.from(text.padEnd(version === 3 ? 256 : 64, '\0'));
  const record = (type, ...fields) => {
    const body = Buffer.concat(fields);
    return Buffer.concat([offsets(offsetBytes + 4 + body.length), ints(type), body]);
  };
  const cpr = (method) => record(11, ints(PACKERS[method][0], 0, 1, method === 'gzip' ? 6 : 0));
  const rSizes = variables.find((variable) => variable.r)?.shape ?? [];
  const rCount = variables.filter((variable) => variable.r).length;
  const flags = Number(rowMajor) + 2 * Number(singleFile);
  const cdr = (gdrAt) =>
    record(
      1,
      offsets(gdrAt),
      ints(version, 6, encoding, flags, 0, 0, 0, -1, -1),
      Buffer.alloc(256),
    );
  const gdr = (...links) =>
    record(
      2,
      offsets(...links),
      ints(rCount, title ? 1 : 0, -1, rSizes.length, variables.length - rCount),
      offsets(0),
      ints(0, -1, -1, ...rSizes),
    );

  const gdrAt = 8 + cdr(0).length;
  let end = gdrAt + gdr(0, 0, 0, 0).length;
  const parts = [];
  const add = (bytes) => (parts.push(bytes), (end += bytes.length) - bytes.length);

  const heads = { r: 0, z: 0 };
  for (const [number, variable] of [...variables.entries()].reverse()) {
    const { type, shape = [], blocks, sparse = 0, pad, r, lastRecord } = variable;
    const runs = Object.entries(blocks).map(([first, records]) => {
      const bytes = encode(type, records.flat(), little);
      const packed = packVariables && PACKERS[packVariables][1](bytes);
      const at = add(
        packed ? record(13, ints(0), offsets(packed.length), packed) : record(7, bytes),
      );
      return { first: Number(first), last: Number(first) + records.length - 1, at };
    });
    const column = (key) => runs.map((run) => run[key]);
    const counts = ints(runs.length, runs.length, ...column('first'), ...column('last'));
    const vxrAt = add(record(6, offsets(0), counts, offsets(...column('at'))));
    const cprAt = packVariables ? add(cpr(packVariables)) : -1;
    heads[r ? 'r' : 'z'] = add(
      record(
        r ? 3 : 8,
        offsets(heads[r ? 'r' : 'z']),
        ints(TYPES[type][0], lastRecord ?? runs.at(-1)?.last ?? -1),
        offsets(vxrAt, vxrAt),
        ints(
          1 + (pad === undefined ? 0 : 2) + (packVariables ? 4 : 0),
          sparse,
          0,
          -1,
          -1,
          1,
          number,
        ),
        offsets(cprAt),
        ints(1),
        name(variable.name),
        ints(...(r ? [] : [shape.length, ...shape]), ...shape.map(() => -1)),
        encode(type, pad === undefined ? [] : [pad], little),
      ),
    );
  }

  let adrAt = 0;
  if (title) {
    const text = Buffer.from(title);
    const entryAt = add(record(5, offsets(0), ints(0, 51, 0, text.length, 0, 0, 0, -1, -1), text));
    const fields = [offsets(0, entryAt), ints(1, 0, 1, 0, 0), offsets(0), ints(0, -1, -1)];
    adrAt = add(record(4, ...fields, name('TITLE')));
  }

  const body = Buffer.concat([cdr(gdrAt), gdr(heads.r, heads.z, adrAt, end), ...parts]);
  const magic = version === 3 ? 0xcdf30001 : 0xcdf26002;
  if (!packFile) return Buffer.concat([ints(magic, 0xffff), body]);
  const packed = PACKERS[packFile][1](body);
  const ccr = (cprAt) => record(10, offsets(cprAt, body.length), ints(0), packed);
  return Buffer.concat([ints(magic, 0xcccc0001), ccr(8 + ccr(0).length), cpr(packFile)]);
}

export const FILL = -1e31;
export const START_MS = Date.UTC(1975, 2, 17, 15, 37, 48);
const EPOCH_OF_1970 = 62_167_219_200_000;
const LINE_MS = 20;

/** 20 lines at a fixed frequency, then a sweep from 0.1 MHz that speeds up at 2.1 MHz, on line 60. */
export const LINES_MHZ = Array.from({ length: 101 }, (_, line) =>
  line < 20 ? 1.95 : line < 60 ? 0.1 + 0.05 * (line - 20) : 2.1 + 0.2 * (line - 60),
);

/**
 * A simulated ionogram in the layout of ISIS-2, with one bright sample: on line 70 (4.1 MHz) at
 * 600 km. `changes` replaces the records of variables, or with null leaves a variable out.
 */
export function ionogramCdf(changes = {}, options = {}, bins = 223) {
  const lines = (changes.freq ?? LINES_MHZ).length;
  const perBin = (step) => [Array.from({ length: bins }, (_, bin) => step * bin)];
  const perLine = (value) => Array.from({ length: lines }, (_, line) => value(line));
  const marks = (...values) => [Array.from({ length: 22 }, (_, i) => values[i] ?? FILL)];
  const all = {
    satellite: ['int32', [4]],
    mixed_mode: ['int32', [0]],
    year: ['int32', [75]],
    doy: ['int32', [76]],
    hr: ['int32', [15]],
    min: ['int32', [37]],
    sec: ['float64', [48]],
    geo_coord: ['float32', [[44.2, -78.5, 1412]]],
    FH: ['float32', [0.855]],
    swept_start: ['int32', [1]],
    Time_mark: ['float64', marks(20 * LINE_MS, 60 * LINE_MS, 95 * LINE_MS)],
    freq_mark: ['float64', marks(0.1, 2.1, 9.1)],
    v_height: ['float64', perBin(15)],
    delay_time: ['float64', perBin(0.1)],
    Epoch: ['epoch', perLine((line) => EPOCH_OF_1970 + START_MS + LINE_MS * line)],
    ampl: [
      'uint8',
      perLine((line) => perBin(1)[0].map((bin) => (line === 70 && bin === 40 ? 250 : 30))),
    ],
    freq: ['float64', LINES_MHZ],
  };
  const variables = Object.entries(all).flatMap(([name, [type, usual]]) => {
    const change = changes[name];
    if (change === null) return [];
    const records = typeof change === 'function' ? change(usual) : (change ?? usual);
    const shape = Array.isArray(records[0]) ? [records[0].length] : [];
    return { name, type, shape, blocks: { 0: records } };
  });
  return cdfFile(variables, { version: 2, packVariables: 'gzip', ...options });
}
