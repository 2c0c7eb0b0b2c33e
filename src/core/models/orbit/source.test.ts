import { describe, expect, it } from 'vitest';
import {
  elementSet,
  placeOnOrbit,
  signed,
  simulatedOrbit,
} from '../../../../test/simulated/orbits';
import { DAY_MS } from '../../place';
import { distance, inertialKm } from './inertial';
import { describeOrbitProblem } from './messages';
import { pathKeys } from './orbitCheck';
import { followSource } from './source';
import { neededSets, parseTle } from './tle';
import { readElementSets } from './tleLines';

const START = Date.UTC(1970, 2, 1);
const orbit = simulatedOrbit('isis-1', START);
const at = (seconds) => placeOnOrbit(orbit, START + 1000 * seconds);
const missKm = ({ value }, truth = placeOnOrbit(orbit, value.timeMs)) =>
  distance(inertialKm(value), inertialKm(truth));
const fromSets = (text) => followSource({ kind: 'tle', ...readElementSets(text).value });

describe('a history of element sets', () => {
  const sets = [20, 0, 10].map((day) => elementSet('isis-1', START + day * DAY_MS, day));
  const history = sets.map((set) => `0 ISIS 1\n${set}`).join('\r\n');

  it('uses the nearest set, and says how old it is', () => {
    const timeMs = START + 15.5 * DAY_MS;
    const placed = fromSets(history)({ timeMs });
    expect(placed.value).toMatchObject({ positionSource: 'tle', elementsAgeDays: 4.5, doubts: [] });
    expect(missKm(placed, placeOnOrbit(parseTle(sets[0]).value, timeMs))).toBe(0);
  });

  it('takes no step between two sets for a climb', () => {
    const timeMs = START + 5 * DAY_MS + 1000;
    expect(fromSets(history)({ timeMs }).value.climbKmS).toBe(
      fromSets(sets[2])({ timeMs }).value.climbKmS,
    );
  });

  it('keeps only the sets that are needed', () => {
    const kept = neededSets(
      parseTle(history).value,
      [19, 1, 2].map((day) => START + day * DAY_MS),
    );
    expect(kept).toBe(`ISIS 1\n${sets[1]}\nISIS 1\n${sets[0]}`);
  });

  it('counts damaged and half sets, and goes on', () => {
    const text = [sets[0].replace('88.4', '88.5'), sets[1], sets[2].split('\n')[0], sets[2]].join(
      '\n',
    );
    const { sets: good, skipped } = readElementSets(text).value;
    expect([good.length, skipped.count]).toEqual([2, 2]);
  });

  it('picks the sounder’s satellite, and never another’s', () => {
    const both = fromSets(`${elementSet('isis-2', START)}\n${history}`);
    expect(missKm(both({ timeMs: START, sounder: 'isis-1' }))).toBe(0);
    expect(describeOrbitProblem(both({ timeMs: START }).problem)).toMatch(
      /several satellites \(05104, 03669\)/,
    );
    expect(
      describeOrbitProblem(fromSets(history)({ timeMs: START, sounder: 'isis-2' }).problem),
    ).toMatch(/03669, but ISIS-2 is 05104/);
  });

  it('follows only a high orbit for years, and with a doubt', () => {
    const timeMs = START + 700 * DAY_MS;
    const high = fromSets(elementSet('isis-2', START));
    expect(high({ timeMs }).value.doubts).toMatchObject([
      { code: 'very_far_from_epoch', days: 700 },
    ]);
    expect(high({ timeMs: timeMs + 400 * DAY_MS }).problem.code).toBe('too_far_from_epoch');
    expect(fromSets(history)({ timeMs }).problem.code).toBe('too_far_from_epoch');
  });

  it.each([
    [
      '1   424U 62049  A 70 60.00000000 +.00000000 +00000-0 +00000-0 0  000',
      '2   424 080.5000 120.0000   25000 040.0000 000.0000 13.66000000    1',
    ],
    [
      '1 00424U          70060.00000000  .00000000                   0    1',
      '2   424  80.5000 120.0000 0025000  40.0000    .0000 13.66000000    1',
    ],
  ])('takes an old set as it is written: %s', (...lines) => {
    const timeMs = START + DAY_MS;
    const placed = fromSets(lines.map(signed).join('\n'))({ timeMs, sounder: 'alouette-1' });
    expect(missKm(placed, placeOnOrbit(simulatedOrbit('alouette-1', START), timeMs))).toBeLessThan(
      1e-6,
    );
  });
});

describe('an ephemeris', () => {
  const minutes = [...Array(130).keys()].filter((minute) => minute <= 100 || minute >= 110);
  const follow = (places) => (seconds) =>
    followSource({ kind: 'ephemeris', places })({ timeMs: START + 1000 * seconds });
  const rows = minutes.map((minute) => at(60 * minute));
  const place = follow(rows.toReversed());

  it('follows an eccentric orbit over both poles and the date line, with its climb', () => {
    for (let seconds = 7; seconds < 6000; seconds += 211) {
      const placed = place(seconds);
      expect(missKm(placed)).toBeLessThan(0.05);
      expect(placed.value.climbKmS).toBeCloseTo(
        at(seconds + 0.5).altKm - at(seconds - 0.5).altKm,
        1,
      );
    }
  });

  it('goes half a minute past an end or into a gap, and no further', () => {
    for (const seconds of [-30, 0, 6000, 6025, 6575, 6600, 7770])
      expect(missKm(place(seconds))).toBeLessThan(0.1);
    expect([-31, 6031, 6300, 7771].map((seconds) => place(seconds).problem.code)).toEqual([
      'outside_ephemeris',
      'ephemeris_gap',
      'ephemeris_gap',
      'outside_ephemeris',
    ]);
  });

  it('names a wrong row, and places frames away from it', () => {
    const wrong = follow(rows.with(5, { ...rows[5], latDeg: rows[5].latDeg + 1 }));
    expect(wrong(310).problem.code).toMatch(/off_orbit|no_orbit/);
    expect(missKm(wrong(610))).toBeLessThan(0.05);
  });

  it('copes with repeated rows, one row and no time', () => {
    expect(missKm(follow([...rows, ...rows])(90))).toBeLessThan(0.05);
    expect(follow([rows[0]])(0).value.climbKmS).toBeNull();
    expect(follow([rows[0]])(5).ok).toBe(false);
    expect(followSource({ kind: 'ephemeris', places: rows })({}).problem.code).toBe('no_time');
  });
});

describe('orbit_check rows', () => {
  const row = (path, seconds, changes = {}) => {
    const { timeMs, altKm, ...ground } = at(seconds);
    return { keys: pathKeys(path), timeMs, at: ground, altKm, flagged: false, ...changes };
  };
  const place = followSource({
    kind: 'orbit_check',
    rows: [
      row('R0001/503/Image0001.png', 0),
      row('R0001/503/Image0002.png', 20, { altKm: null }),
      row('R0001/503/Image0004.png', 60),
      row('R0001/505/Image0001.png', 2000),
      row('R0002/505/Image0001.png', 3000),
      row('R0002/505/Image0007.png', 4000, { flagged: true }),
      row('R0002/505/Image0008.png', 5000, { altKm: null }),
    ],
  });
  const outcome = (scan) => {
    const placed = place(scan);
    if (!placed.ok) return placed.problem.code;
    expect(missKm(placed)).toBeLessThan(0.05);
    return [(placed.value.timeMs - START) / 1000, ...placed.value.doubts.map(({ code }) => code)];
  };

  it.each([
    ['C:\\scans\\503\\IMAGE0001.JPG', null, [0]],
    ['archive/R0002/505/Image0001.jpg', null, [3000]],
    ['505/Image0001.jpg', null, 'several_rows'],
    ['505/Image0001.jpg', 2000, [2000]],
    ['R0003/503/Image0001.jpg', null, 'no_row'],
    ['506/Image0004.jpg', null, 'no_row'],
    ['Image0004.jpg', null, [60, 'row_by_name_only']],
    ['Image0004.jpg', 900, 'no_row'],
    ['renamed.jpg', 60, [60]],
    ['503/Image0002.jpg', null, [20]],
    ['503/Image0003.jpg', 40, [40]],
    ['503/Image0004.jpg', 40, [40, 'row_time_differs']],
    ['503/Image0004.jpg', 900, 'row_time_differs'],
    ['505/Image0007.jpg', null, 'row_flagged'],
    ['505/Image0007.jpg', 4000, [4000, 'row_flagged']],
    ['505/Image0008.jpg', null, 'row_without_height'],
  ])('%s at %s s gives %j', (path, seconds, expected) => {
    expect(outcome({ path, timeMs: seconds === null ? null : START + 1000 * seconds })).toEqual(
      expected,
    );
  });

  it('estimates a missing height only for a near-circular orbit', () => {
    const { value } = place({ path: '505/Image0008.jpg', sounder: 'isis-2' });
    expect(Math.abs(value.altKm - 1406)).toBeLessThan(11);
    expect(value).toMatchObject({
      altSigmaKm: expect.closeTo(36, 0),
      doubts: [{ code: 'height_from_orbit' }],
    });
  });

  it('takes no other satellite’s row for a time', () => {
    expect(place({ timeMs: START, sounder: 'isis-2' }).problem.code).toBe('no_row');
  });
});
