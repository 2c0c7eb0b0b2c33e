import { constants, deflateSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { cells, matFile, matrix, opaque, structs } from '../../../test/files/mat';
import { applyMapping } from './mapping';
import { describeMatProblem, describeMatWarning } from './messages';
import { readMat } from './read';
import { openMat, tracesMat } from './traces';

const TIME_MS = Date.UTC(1988, 4, 31, 17, 6, 30, 250);
const DATENUM = 726254 + (17 * 3600 + 390.25) / 86400;
const point = (mode, frequencyMhz, depthKm) => ({ mode, frequencyMhz, depthKm });

const opened = (variables) => openMat(matFile(variables), 'file').value;
const USUAL = { frequency: 'f', unit: 'MHz', depth: 'p', mode: { fixed: 'X' } };
const mapped = (variables, mapping) =>
  applyMapping(opened(variables).candidates, { ...USUAL, ...mapping }, 'file');

describe('the reader', () => {
  it('ignores the undefined bits of an array’s flags', () => {
    const bytes = matFile({ f: [1, 2] }).fill(255, 146, 152);
    expect(readMat(bytes).value.get('f').real).toEqual(Float64Array.of(1, 2));
  });

  it('takes a compressed stream that is left open, if its data are whole', () => {
    const array = matFile({ f: [1, 2] }).subarray(128);
    const read = (content) => {
      const packed = deflateSync(content, { finishFlush: constants.Z_SYNC_FLUSH });
      const tag = Buffer.from(Uint32Array.of(15, packed.length).buffer);
      return readMat(Buffer.concat([matFile({}), tag, packed]));
    };
    expect(read(array).value.get('f').real).toEqual(Float64Array.of(1, 2));
    expect(read(array.subarray(0, -1)).problem.code).toBe('bad_compression');
  });

  const forms = [true, false].flatMap((little) =>
    [true, false].map((compressed) => ({ little, compressed })),
  );
  it.each(forms)('reads numbers, text, cells and struct arrays from %j', (form) => {
    const m = matrix(
      [
        [1, -2, 3],
        [4, 5, 600],
      ],
      Int16Array,
    );
    const read = readMat(
      matFile({ m, c: cells('Космос', 0.1), s: structs({ a: 1 }, { a: 'x' }) }, form),
    ).value;
    const number = (value) => ({ kind: 'numeric', dims: [1, 1], real: Float64Array.of(value) });
    expect(Object.fromEntries(read)).toEqual({
      m: { kind: 'numeric', dims: [2, 3], real: Int16Array.of(1, 4, -2, 5, 3, 600) },
      c: { kind: 'cell', dims: [1, 2], items: [{ kind: 'char', rows: ['Космос'] }, number(0.1)] },
      s: {
        kind: 'struct',
        dims: [1, 2],
        fields: new Map([['a', [number(1), { kind: 'char', rows: ['x'] }]]]),
      },
    });
  });

  it.each([
    [Buffer.from('MATLAB 7.3 MAT-file'.padEnd(124) + '\0\x02IM'), /HDF5.*'-v7'/],
    [Buffer.from('\0\0\0\0\x01\0\0\0\x01\0\0\0\0\0\0\0\x02\0\0\0f\0'), /Level 4.*'-v7'/],
    [Buffer.from('# Created by Octave'), /a text file, not a MAT file/],
    [matFile({ t: opaque('table') }), /t is of the class table/],
    [matFile({ note: 'text' }), /no numeric vectors/],
  ])('names what it cannot use (%#)', (bytes, cause) => {
    expect(describeMatProblem(openMat(bytes, 'a').problem)).toMatch(cause);
  });
});

describe('our own traces', () => {
  it('come back as they were written', () => {
    const attributes = {
      timeMs: TIME_MS,
      latDeg: -42.1,
      lonDeg: 1 / 3,
      altKm: 960,
      fnSatMhz: 0.7,
      fhSatMhz: 0.9,
      dipDeg: 0,
    };
    const frames = [
      {
        name: 'Космос-1809 🛰',
        attributes,
        sounder: 'cosmos-1809',
        simulated: true,
        points: [point('X', 1.2, 0), point('O', Math.PI, 700.5), point('Z', 0.5, 90)],
      },
      { name: 'twin', attributes: {}, simulated: false, points: [point('O', 2, 300)] },
      { name: 'twin', attributes: {}, simulated: false, points: [] },
    ];
    const read = openMat(tracesMat(frames, { version: '1' }), 'file').value;
    expect(read).toEqual({ kind: 'frames', frames, warnings: [] });
  });

  it('keep provenance under names that MATLAB takes', () => {
    const mark = readMat(
      tracesMat([], { 'iri map': 'ursi', 'iri-map': 5, content: 'é', '1': NaN }),
    ).value.get('ionowave');
    expect([...mark.fields.keys()]).toEqual(['content', 'x1', 'iri_map', 'iri_map_2', 'content_2']);
    expect(mark.fields.get('x1')[0].dims).toEqual([0, 0]);
  });

  it('name the element that was edited into nonsense', () => {
    const good = { id: 'a', mode: 'X', f_mhz: [1], depth_km: [2], lat: 5 };
    const { problem } = openMat(matFile({ ionograms: structs(good, { ...good, lat: 95 }) }), 'a');
    expect(describeMatProblem(problem)).toMatch(/^ionograms\(2\)\.lat: Latitude is 95/);
  });
});

describe('another file’s variables', () => {
  it('are listed with their sizes and first values', () => {
    const { candidates, warnings } = opened({
      d: {
        m: matrix([
          [1, 5],
          [2, 6],
          [3, 7],
          [4, 8],
          [NaN, 9],
        ]),
        when: opaque('datetime'),
      },
      s: structs({ f: [1, 2, 3, 4], n: 'a' }, { f: [5, 6, 7, 8, 9], n: 'b' }),
    });
    expect(candidates.map(({ path, size, preview }) => [path, size, preview])).toEqual([
      ['d.m(:,1)', '5', '1, 2, 3, 4, …'],
      ['d.m(:,2)', '5', '5, 6, 7, 8, …'],
      ['s(:).f', '2 × 4–5', '1, 2, 3, 4'],
      ['s(:).n', '2 × 1', '“a”, “b”'],
    ]);
    expect(describeMatWarning(warnings[0])).toContain('d.when is of the class datetime');
    expect(structuredClone(candidates)).toEqual(candidates);
  });

  it.each([
    [
      { Freq: [1500, 2500], h: [0, 9], alt: 960, Mode: 'x', t: DATENUM },
      {
        frequency: 'Freq',
        unit: 'kHz',
        depth: 'h',
        mode: { variable: 'Mode' },
        height: 'alt',
        time: 't',
      },
    ],
    [
      { fx: [1e6, 2e6], ho: [0, 9], hx: [0, 8] },
      { frequency: 'fx', unit: 'Hz', depth: 'hx', mode: { fixed: 'X' } },
    ],
    [
      {
        m: matrix([
          [1, 0],
          [2, 9],
        ]),
      },
      { frequency: 'm(:,1)', unit: 'MHz', depth: 'm(:,2)' },
    ],
    [{ a: [1, 2], b: [3, 4] }, {}],
  ])('suggest a mapping, and never a mode that they do not tell (%#)', (variables, expected) => {
    expect(opened(variables).suggestion).toEqual(expected);
  });

  it('map to a frame, in any unit and with either kind of time', () => {
    for (const t of [DATENUM, '31-May-1988 17:06:30.250']) {
      const variables = { f: [1500, NaN, 2500], p: [0, 1, 400], m: 'oXx', t, pos: [42, 38, 960] };
      const mapping = {
        unit: 'kHz',
        mode: { variable: 'm' },
        time: 't',
        lat: 'pos(:,1)',
        lon: 'pos(:,2)',
        height: 'pos(:,3)',
      };
      expect(mapped(variables, mapping).value).toEqual({
        frames: [
          {
            name: 'file',
            attributes: { timeMs: TIME_MS, latDeg: 42, lonDeg: 38, altKm: 960 },
            points: [point('O', 1.5, 0), point('X', 2.5, 400)],
          },
        ],
        warnings: [{ code: 'points_skipped', count: 1 }],
      });
    }
  });

  const brief = ({ value }) =>
    value.frames.map((f) => [
      f.name,
      f.attributes.latDeg,
      f.points.map((p) => p.mode + p.depthKm).join(' '),
    ]);

  it('map an array to a frame an element, with attributes inside it or beside it', () => {
    const s = structs(
      { f: [1, 2], p: [5, 6], at: { lat: 10 } },
      { f: [3], p: [7], at: { lat: 20 } },
    );
    const expected = [
      ['file-1', 10, 'X5 X6'],
      ['file-2', 20, 'X7'],
    ];
    expect(
      brief(mapped({ s }, { frequency: 's(:).f', depth: 's(:).p', lat: 's(:).at(:).lat' })),
    ).toEqual(expected);
    const lists = { f: cells([1, 2], [3]), p: cells([5, 6], [7]), lat: [10, 20] };
    expect(brief(mapped(lists, { frequency: 'f{:}', depth: 'p{:}', lat: 'lat' }))).toEqual(
      expected,
    );
  });

  it('join the traces of one ionogram, and split a long table', () => {
    const trace = (m, depth) => ({ m, f: [2], p: [depth] });
    const s = structs(
      { id: 'a', tr: structs(trace('ordinary', 5), trace('X', 6)) },
      { id: 'b', tr: trace('z', 7) },
    );
    const nested = {
      frequency: 's(:).tr(:).f',
      depth: 's(:).tr(:).p',
      mode: { variable: 's(:).tr(:).m' },
      name: 's(:).id',
    };
    expect(brief(mapped({ s }, nested))).toEqual([
      ['a', undefined, 'O5 X6'],
      ['b', undefined, 'Z7'],
    ]);
    const long = { f: [1, 2, 3], p: [5, 6, 7], id: cells('a', 'b', 'a') };
    expect(brief(mapped(long, { name: 'id' }))).toEqual([
      ['a', undefined, 'X5 X7'],
      ['b', undefined, 'X6'],
    ]);
  });

  it('do not join elements for a time or a name that the whole file shares', () => {
    const variables = { f: cells([1], [2]), p: cells([5], [6]), day: 726254, n: 'pass' };
    expect(
      mapped(variables, { frequency: 'f{:}', depth: 'p{:}', time: 'day', name: 'n' }).value.frames,
    ).toHaveLength(2);
  });

  it.each([
    [{}, { depth: 'q' }, 'no variable q'],
    [{ s: structs({ x: 1 }, { x: 2 }) }, { lat: 's(:).x' }, 'several elements'],
    [{ f: cells([1, 2]), x: [3, 4] }, { frequency: 'f{:}', lat: 'x' }, 'x has 2 values'],
    [{}, { depth: 'f' }, 'both frequency and depth'],
    [{ p: [1, 2, 3] }, {}, 'p has 3 values, for 2 frequencies'],
    [{ f: [1500, 2500] }, {}, 'f: Frequency is 1500 MHz'],
    [{ p: [1, Infinity] }, {}, 'p: Virtual depth is not a number'],
    [{ f: [NaN, NaN] }, {}, 'no points'],
    [{ x: 'north' }, { lat: 'x' }, 'x holds text'],
    [{ x: 1 }, { mode: { variable: 'x' } }, '“1” is not one of X, O, Z'],
    [{ x: 581101590 }, { time: 'x' }, 'not a datenum'],
    [{ x: matrix([[DATENUM]], Float32Array) }, { time: 'x' }, 'not a datenum'],
    [{ x: '03/04/1988 10:00' }, { time: 'x' }, 'either way round'],
  ])('are refused with the cause (%#)', (variables, mapping, cause) => {
    expect(
      describeMatProblem(mapped({ f: [1, 2], p: [5, 6], ...variables }, mapping).problem),
    ).toContain(cause);
  });
});
