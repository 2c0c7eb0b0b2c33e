import { describe, expect, it } from 'vitest';
import { hasReferenceData, referenceText } from '../../../test/reference/data';
import { ISIS_POSITION_FILES, isisPlaceErrors } from '../../../test/reference/positions';
import {
  CHECK_HEADER,
  checkLine,
  elementSet,
  placeOnOrbit,
  simulatedOrbit,
} from '../../../test/simulated/orbits';
import { placeScans } from '../../core/film/place/fromOrbit';
import { seededRandom } from '../../core/numerics/random';
import { isoTime } from '../../core/place';
import { positionsKind } from './kind';
import { describePositionsProblem } from './messages';
import { piecesOf, readPositions } from './read';

const START = Date.UTC(1973, 0, 25, 13);
const orbit = simulatedOrbit('isis-2', START);
const at = (seconds) => placeOnOrbit(orbit, START + 1000 * seconds);
const bytesOf = (text) => new TextEncoder().encode(text);
const read = (text, scans = []) => readPositions(piecesOf(new Blob([text])), scans);
const refusal = async (text) => describePositionsProblem('f', (await read(text)).problem);

const rowsOf = (line, stepS = 60) =>
  [0, 1, 2, 3]
    .map((i) => at(stepS * i))
    .map((p) => line(isoTime(p.timeMs), ...[p.latDeg, p.lonDeg, p.altKm].map((v) => v.toFixed(3))))
    .join('\n');
const PLAIN = rowsOf((...cells) => cells.join(','));
const EPHEMERIS = `time,lat,lon,alt_km\n${PLAIN}`;
const TABLE = [
  CHECK_HEADER,
  ...Array.from({ length: 300 }, (_, i) =>
    checkLine(`R0001/roll-${Math.floor(i / 10)}/Image${i % 10}.png`, at(60 * i)),
  ),
].join('\r\n');

it.each(['\n', '\r'])('reads an orbit_check table whose lines end in %j', async (end) => {
  const scans = [{ timeMs: START + 600_000 }];
  const found = await read(TABLE.replaceAll('\r\n', end), scans);
  expect(found.ok).toBe(true);
  expect(found).toEqual(await read(TABLE, scans));
});

describe('positionsKind', () => {
  it.each([
    ['tle', `0 ISIS 2\n${elementSet('isis-2', START)}`],
    ['orbit_check', TABLE],
    ['ephemeris', EPHEMERIS],
    ['ephemeris', `Epoch,Latitude,Longitude,Altitude\n${PLAIN}`],
    [
      'station_table',
      'Directory,Subdirectory,filename,Timestamp,Lat,Lng\nR1,5,1.png,1963-01-03 12:50:40,74.7,-95',
    ],
    [null, `id,time,lat,lon,alt_km\n${rowsOf((...cells) => `a,${cells.join(',')}`)}`],
    [null, `time,lat,lon,alt_km,foF2_mhz\n${rowsOf((...cells) => `${cells.join(',')},5`)}`],
    [null, `Epoch,Latitude,Longitude,Altitude\n${rowsOf((...cells) => cells.join(','), 8)}`],
    [null, 'id,mode,f_mhz,depth_km\na,X,2,300'],
    [null, ''],
  ])('gives %s (case %#)', (kind, text) => {
    expect(positionsKind(bytesOf(text))).toBe(kind);
  });
});

describe('readPositions', () => {
  it.each([
    EPHEMERIS,
    `Orbit 8342\nTime;Lat;Lon;Alt (km)\n${PLAIN.replaceAll(',', ';').replaceAll('.', ',')}`,
    `Date,UTC,Latitude,Longitude,Height\n${PLAIN.replaceAll('T', ',').replaceAll('Z', '')}`,
    `# ISIS-2\ntime lat lon alt_km\n${PLAIN.replace(/[T,]/g, ' ').replaceAll('Z', '')}`,
  ])('reads an ephemeris as people write it (case %#)', async (text) => {
    const { source, warnings } = (await read(text)).value;
    expect(warnings).toEqual([]);
    const [{ value }] = placeScans(source, [{ timeMs: START + 100_000 }]);
    expect(value.latDeg).toBeCloseTo(at(100).latDeg, 2);
    expect(value.altKm).toBeCloseTo(at(100).altKm, 1);
  });

  it('keeps only the rows needed, however the bytes are cut', async () => {
    const scans = [{ path: 'roll-20/Image5.jpg' }, { timeMs: START + 600_000 }];
    const bytes = bytesOf(`\uFEFF${TABLE.replace('Filename', 'filename')}`);
    async function* pieces() {
      for (let i = 0; i < bytes.length; i += 97)
        yield await Promise.resolve(bytes.subarray(i, i + 97));
    }
    const { source, warnings } = (await readPositions(pieces(), scans)).value;
    expect(warnings).toEqual([]);
    // Two namesakes, five rows about the time, and the row of the path.
    expect(source.rows.map(({ timeMs }) => (timeMs - START) / 60_000)).toEqual([
      5, 8, 9, 10, 11, 12, 15, 205,
    ]);
    expect(placeScans(source, scans).map(({ value }) => value.latDeg)).toEqual(
      [205, 10].map((i) => expect.closeTo(at(60 * i).latDeg, 5)),
    );
    expect((await read(TABLE, scans)).value.source).toEqual(source);
  });

  it('reads flags and heights of 0, and names a wanted row’s fault by its line', async () => {
    const lines = [
      checkLine('R1/a/1.png', at(0), 'True'),
      checkLine('R1/a/2.png', { ...at(20), altKm: 0 }, 'False'),
      checkLine('R1/a/3.png', { ...at(40), latDeg: 0, lonDeg: 0, altKm: 0 }, '0.0'),
      checkLine('R1/a/4.png', { ...at(60), latDeg: 95 }),
      checkLine('R1/a/5.png', at(80)).slice(0, -14),
    ];
    const { source, warnings } = (
      await read([CHECK_HEADER, ...lines].join('\n'), [{ timeMs: START }])
    ).value;
    expect(source.rows).toMatchObject([
      { flagged: true },
      { flagged: false, altKm: null, at: {} },
      { flagged: false, at: null },
    ]);
    expect(warnings.map((warning) => describePositionsProblem('f', warning))).toEqual([
      expect.stringMatching(/line 8, column Sat_Lat: Latitude is 95/),
      expect.stringMatching(/line 10: The row has 14 values under 15/),
    ]);
  });

  it.each([
    [
      'Subdirectory,Timestamp,Latitude,Longitude\n5,1963-01-03 12:50:40,74.7,-95',
      /receiving station, not of the satellite/,
    ],
    [TABLE.replace('Sat_Height', 'H'), /lacks Sat_Height/],
    [TABLE.slice(0, TABLE.lastIndexOf(']"')), /quotation mark is not closed/],
    [EPHEMERIS.replace('alt_km', 'x'), /lacks alt_km/],
    ['time,lat,lon,alt_km\n1973-01-25T13:00:00Z,10,20,1400000', /line 2, column alt_km/],
    [elementSet('isis-2', START).replace('88.1', '88.2'), /checksum/],
    ['Dear colleague', /not a file of positions/],
    ['\0\0\0\x01', /not a file of positions/],
  ])('refuses with the cause (case %#)', async (text, sentence) => {
    expect(await refusal(text)).toMatch(sentence);
  });

  it('never throws on damaged files', async () => {
    const { uniform } = seededRandom(5);
    const scans = [{ timeMs: START + 90_000, station: 19 }, { path: 'roll-0/Image1.png' }];
    for (const text of [EPHEMERIS, TABLE.slice(0, 1500), elementSet('isis-2', START)]) {
      for (let trial = 0; trial < 40; trial++) {
        const bytes = bytesOf(text).map((byte) => (uniform() < 0.004 ? 128 * uniform() : byte));
        const got = await read(bytes, scans);
        if (!got.ok)
          expect(describePositionsProblem('f', got.problem)).not.toMatch(/undefined|NaN/);
        else
          for (const { value } of placeScans(got.value.source, scans))
            expect(value?.altKm).not.toBeNaN();
      }
    }
  });
});

describe.skipIf(!hasReferenceData)('the reference files', () => {
  it.each([
    ...ISIS_POSITION_FILES.map((file) => [file, 'time']),
    ['orbit-check-layout.csv', 'name'],
  ])('%s places the real ISIS-2 pass by %s', async (file, known) => {
    const { deg, km } = await isisPlaceErrors(file, known);
    expect(deg).toBeLessThan(0.1);
    expect(km).toBeLessThan(2);
  });

  it.each([
    ['alouette1-spacepad', 1],
    ['history', 3],
  ])('%s.tle is read whole', async (name, count) => {
    const { source, warnings } = (await read(referenceText(`faults/files/${name}.tle`))).value;
    expect([source.sets.length, warnings]).toEqual([count, []]);
    expect(placeScans(source, [{ timeMs: source.sets[0].epochMs }])[0].ok).toBe(true);
  });
});
