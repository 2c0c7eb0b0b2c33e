import { describe, expect, it } from 'vitest';
import { orbitPass } from '../../../test/simulated/passes';
import { trackOf } from '../../core/section/track';
import { readMat } from '../mat/read';
import { sectionMat } from '../mat/section';
import { openMat } from '../mat/traces';
import { sectionNetcdf } from '../netcdf/section';
import { netcdfFile } from '../netcdf/write';

const column = (id, fnMhz) => ({
  id,
  status: 'ok',
  foF2Mhz: fnMhz[1],
  foF2SigmaMhz: 0.25,
  hmF2Km: null,
  hmF2SigmaKm: null,
  fnMhz,
  fnSigmaMhz: [null, fnMhz[1] / 10, null],
  modelled: [true, false, false],
  bridged: [false, true, false],
  flags: id === 'b' ? ['spread_echoes', 'gap'] : [],
  percentOfIri: [NaN, 90, null],
});
const section = {
  track: trackOf(orbitPass({ count: 2 })).value,
  heightsKm: [100, 110, 120],
  columns: [column('я', [1, 2, 3]), column('b', [4, 5, null])],
  warnings: [],
};

describe('the section as MAT', () => {
  it('has a row for each height, and tells measured from modelled and unknown', () => {
    const bytes = sectionMat(section, { method: 'paper' });
    const variables = readMat(bytes).value;
    const values = (name) => [...variables.get(name).real];
    expect(variables.get('fn_mhz').dims).toEqual([3, 2]);
    expect(values('fn_mhz')).toEqual([1, 2, 3, 4, 5, -9999]);
    expect(values('ne_m3').slice(4)).toEqual([25 * 1.24e10, -9999]);
    expect(values('fn_sigma_mhz')).toEqual([-9999, 0.2, -9999, -9999, 0.5, -9999]);
    expect(values('foF2_sigma_mhz')).toEqual([0.25, 0.25]);
    expect(values('source')).toEqual([2, 1, 1, 2, 1, 0]);
    expect(values('gap')).toEqual([0, 1, 0, 0, 1, -9999]);
    expect(variables.get('quality').items.map(({ rows }) => rows[0])).toEqual(['good', 'doubtful']);
    expect(variables.get('flags').items[1].rows).toEqual(['spread_echoes gap']);
    expect(values('percent_of_iri')[0]).toBe(-9999);
    expect(variables.get('id').items[0].rows).toEqual(['я']);
    expect(openMat(bytes, 'a').problem.code).toBe('own_section');
  });
});

describe('netCDF', () => {
  it('is laid out as the specification says', () => {
    const variables = [
      {
        name: 'vx',
        dimensions: ['dim'],
        attributes: { u: 'é' },
        values: Int8Array.of(3, 1, 4, 1, 5),
      },
    ];
    const hex = Buffer.from(
      netcdfFile({ dimensions: { dim: 5 }, attributes: {}, variables }),
    ).toString('hex');
    expect(hex.match(/.{8}/g).join(' ')).toBe(
      [
        '43444601 00000000',
        '0000000a 00000001 00000003 64696d00 00000005',
        '00000000 00000000',
        '0000000b 00000001 00000002 76780000 00000001 00000000',
        '0000000c 00000001 00000001 75000000 00000002 00000002 c3a90000',
        '00000001 00000008 00000064',
        '03010401 05818181',
      ].join(' '),
    );
  });

  it('holds the section by sounding, with its flags and provenance', () => {
    const bytes = Buffer.from(sectionNetcdf(section, { project: 'Космос' }));
    const fnMhz = Buffer.from(Float64Array.of(1, 2, 3, 4, 5, -9999).buffer).swap64();
    expect(
      [fnMhz, 'Космос', 'CF-1.8', 'source fn_sigma_mhz'].filter((part) => !bytes.includes(part)),
    ).toEqual([]);
    expect([...bytes.subarray(-8, -2)]).toEqual([2, 1, 1, 2, 1, 0]);
  });
});
