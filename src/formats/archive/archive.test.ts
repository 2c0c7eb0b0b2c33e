import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { cdfFile } from '../../../test/files/cdf';
import { hasReferenceData, referencePath, referenceRows } from '../../../test/reference/data';
import { describeArchiveProblem } from './messages';
import { isReadyProfiles, readReadyProfiles } from './read';

const HEIGHTS_KM = Array.from({ length: 15 }, (_, i) => 1015 - 45 * i);
const perCm3 = (heightKm: number) => 4e5 * Math.exp((385 - heightKm) / 150);
const trueMhz = (heightKm: number) => Math.sqrt(perCm3(heightKm) / 1.24e4);

function read(file: string | Uint8Array) {
  const bytes = typeof file === 'string' ? Buffer.from(file) : file;
  expect(isReadyProfiles(bytes)).toBe(true);
  const found = readReadyProfiles(bytes);
  if (!found.ok) return { error: describeArchiveProblem('f', found.problem) };
  return {
    rows: found.value.rows,
    notes: found.value.problems.map((each) => describeArchiveProblem('f', each)),
  };
}

function expectProfile({ tabulated, ...row }) {
  expect(row).toMatchObject({
    timeMs: Date.UTC(1969, 1, 3, 0, 7, 17),
    latDeg: -20.09,
    lonDeg: -100.5,
    altKm: 1015,
  });
  expect([tabulated.foF2Mhz, tabulated.hmF2Km]).toEqual([null, null]);
  expect([tabulated.fnMhz[0].heightKm, tabulated.fnMhz.at(-1).heightKm]).toEqual([390, 1010]);
  for (const { heightKm, value } of tabulated.fnMhz)
    expect(value).toBeCloseTo(trueMhz(heightKm), 3);
}

describe('the CRC layout', () => {
  const fields = (values: number[], width: number, perLine: number) =>
    values
      .map((value) => value.toFixed(0).padStart(width))
      .join('')
      .match(new RegExp(`.{1,${width * perLine}}`, 'g'));
  const record = (time: string) => [
    `310 69034${time}-100.5-20.09 60.00***** 180.0100100 10.0013.0000300.0 12.00 15`,
    ...fields(
      HEIGHTS_KM.map((km) => 10 * km),
      5,
      14,
    ),
    ...fields(
      HEIGHTS_KM.map((km) => 1e5 * Math.log(perCm3(km))),
      7,
      10,
    ),
  ];
  const lines = ['    2', ...record('   717'), ...record('   735')];
  const changed = (line: number, change: (text: string) => string) =>
    lines.with(line - 1, change(lines[line - 1])).join('\n');

  test('is read where its fields run together, and from files joined end to end', () => {
    const { rows } = read([...lines, ...lines].join('\r\n'));
    expectProfile(rows[0]);
    expect(rows[0]).toMatchObject({
      sounder: 'isis-1',
      tabulated: { others: { crc_quality: { value: 10 } } },
    });
    expect(new Set(rows.map(({ id }) => id)).size).toBe(4);
  });

  test.each([
    ['cut at a line', lines.slice(0, 9).join('\n'), /line 9: .* profile 2 of 2/],
    ['cut within its last number', lines.join('\n').slice(0, -2), /line 11: .*33 characters/],
    ['with a header moved right', changed(2, (text) => ` ${text}`), /line 2: .*misaligned/],
    [
      'with a field moved',
      changed(7, (text) => text.replace('   735', '  735 ')),
      /line 7: .*character 10/,
    ],
    ['with a line lost', lines.toSpliced(3, 1).join('\n'), /line 4: /],
    ['with too low a count', changed(1, () => '    1'), /line 7: .*goes on/],
  ])('%s names its line', (_, text, message) => expect(read(text).error).toMatch(message));

  test('leaves out a profile with an impossible value, and keeps the rest', () => {
    expect(read(changed(7, (text) => text.replace('69034', '69400')))).toMatchObject({
      rows: [{ line: 2 }],
      notes: ['f, line 7: This profile has no valid time.'],
    });
  });

  test('is read from CDF, without its fill', () => {
    const variable = (name, type, records, shape = []) => ({
      name,
      type,
      shape,
      blocks: { 0: records },
    });
    const epoch = 62_167_219_200_000 + Date.UTC(1969, 1, 3, 0, 7, 17);
    const padded = (values) => [[...values, -9999], Array(16).fill(-9999)];
    const { rows, notes } = read(
      cdfFile([
        variable('EPOCH', 'epoch', [[epoch], [epoch + 18_000]]),
        variable('spacecraftID', 'int32', [[3]]),
        variable('lat', 'float32', [[-20.09], [-21]]),
        variable('lon', 'float32', [[-100.5], [-100]]),
        variable('numDataPoints', 'int32', [[15], [0]]),
        variable('height', 'float32', padded(HEIGHTS_KM), [16]),
        variable('density', 'float32', padded(HEIGHTS_KM.map(perCm3)), [16]),
      ]),
    );
    expectProfile(rows[0]);
    expect(rows).toMatchObject([{ sounder: 'isis-1' }]);
    expect(notes).toEqual(['f, record 2: This profile has too few heights.']);
  });

  test.skipIf(!hasReferenceData)('gives the simulated pass within 1% in N', () => {
    const { rows } = read(readFileSync(referencePath('archive/simulated-crc-profiles.asc')));
    const ids = referenceRows('simulated-pass/soundings.csv').map(({ id }) => id);
    const misses = referenceRows('simulated-pass/truth-profiles.csv').flatMap(
      ({ id, h_km, fn_mhz }) => {
        const found = rows[ids.indexOf(id)].tabulated.fnMhz.find(
          ({ heightKm }) => heightKm === h_km,
        );
        return found ? Math.abs((found.value / fn_mhz) ** 2 - 1) : [];
      },
    );
    expect(rows).toHaveLength(49);
    expect(misses.length).toBeGreaterThan(49 * 55);
    expect(Math.max(...misses)).toBeLessThan(0.01);
  });
});

describe('a table with one row a height', () => {
  const PLACE = '1969-02-03T00:07:17Z,-20.09,-100.5';
  const table = (header: string, cells: (km: number, i: number) => unknown[]) =>
    [header, ...HEIGHTS_KM.map((km, i) => cells(km, i).join())].join('\n');
  const inUnits = (names: string, of: (km: number) => number, perKm = 1) =>
    table(`time,lat,lon,${names}`, (km) => [PLACE, km * perKm, of(km)]);

  test.each(
    [
      inUnits('h_km,ne_m3', (km) => 1e6 * perCm3(km)),
      inUnits('Height (km),Ne (el/cm³)', perCm3),
      inUnits('height_m,N [cm^-3]', perCm3, 1000),
      inUnits('Altitude,Ne (10^5 cm-3)', (km) => perCm3(km) / 1e5),
      inUnits('h,log10_ne_m3', (km) => 6 + Math.log10(perCm3(km))),
      inUnits('h,ne', (km) => 1e6 * perCm3(km)),
      inUnits('h,fn_khz', (km) => 1000 * trueMhz(km)),
      inUnits('h,fN', trueMhz),
      inUnits('h,ne\nUT,deg,deg,km,cm-3', perCm3),
      table('id,Time (UT),Latitude,Longitude,alt_km,h_km,fn_mhz', (km, i) => [
        i ? ',,,,' : `a,${PLACE},1015`,
        km,
        trueMhz(km),
      ]),
    ].map((text) => [text.split('\n')[0], text]),
  )('is read under %s', (_, text) => {
    const { rows, error } = read(text);
    expect(error).toBeUndefined();
    expect(rows).toHaveLength(1);
    expectProfile(rows[0]);
  });

  test.each([
    [inUnits('h,ne', perCm3), /line 1: The unit of the column “ne”/],
    [inUnits('h,fn', (km) => 1000 * trueMhz(km)), /line 1: The unit/],
    [inUnits('h,ne_cm3', perCm3).replace(',1015,', ',1.015,'), /line 2: .* 1.015 km/],
    [inUnits('h,ne_m3', perCm3), /line 2: No ionosphere/],
    [inUnits('h,ne_cm3', (km) => 1e6 * perCm3(km)), /line 2: No ionosphere/],
    [inUnits('h,ne_cm3', perCm3).replace(',970,', ',97O,'), /line 3, column h: /],
    [inUnits('h,ne_cm3', perCm3).replace(',970,', ',925,'), /line 2: .*two densities at 925/],
    [inUnits('h,ne_cm3', perCm3).replace('-100.5,970', '-90,970'), /line 3: The position differs/],
  ])('is refused, case %#', (text, message) => expect(read(text).error).toMatch(message));

  test.each([
    'id,time,lat,lon,alt_km,ne_m3\na,1969-02-03T00:07:17Z,1,2,900,1e11\nb,1969-02-03T00:07:35Z,1,2,900,1e11',
    'id,time,lat,lon,alt_km,fn_sat_mhz,fn_400\na,1969-02-03T00:07:17Z,1,2,900,1,4',
    '12\n1 2.5 3\n',
  ])('is not what other tables are, case %#', (text) =>
    expect(isReadyProfiles(Buffer.from(text))).toBe(false),
  );
});
