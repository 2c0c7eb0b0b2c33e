import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { hasReferenceData, referenceRows } from '../../../../test/reference/data';
import { distance, inertialKm } from './inertial';
import { interpolateOrbit } from './interpolate';
import { describeOrbitProblem } from './messages';
import { parseTle } from './tle';
import { checksum } from './tleLines';

/** Places on SGP4's track of made-up elements, by seconds from their epoch. */
function track(inclination, eccentricity, turnsADay) {
  const lines = [
    '1 99999U 88001A   88152.50000000  .00000000  00000-0  00000-0 0    1',
    `2 99999 ${inclination} 100.0000 ${eccentricity}  40.0000   0.0000 ${turnsADay}    1`,
  ];
  const orbit = parseTle(lines.map((line) => line + checksum(line)).join('\n')).value;
  return (seconds) => {
    const timeMs = orbit.epochMs + seconds * 1000;
    return { ...orbit.positionAt(timeMs).value, timeMs };
  };
}

const TRACKS = {
  'like Cosmos-1809': track(' 82.5000', '0015000', '13.83000000'),
  'like ISIS-1': track(' 88.4000', '1745000', '11.22000000'),
  'over the poles': track(' 90.0000', '0001000', '14.00000000'),
  'low and retrograde': track('140.0000', '0005000', '15.80000000'),
  equatorial: track('  0.0000', '0300000', '14.00000000'),
};
const cosmos = TRACKS['like Cosmos-1809'];

function worstMissKm(known, truths) {
  const at = interpolateOrbit(known).value;
  return Math.max(
    ...truths.map((truth) =>
      distance(inertialKm({ ...at(truth.timeMs), timeMs: truth.timeMs }), inertialKm(truth)),
    ),
  );
}

describe('interpolateOrbit', () => {
  it.each(Object.keys(TRACKS))('follows an orbit %s all the way round', (name) => {
    const at = TRACKS[name];
    for (const [gapS, limitKm] of [
      [16, 0.002],
      [384, 0.1],
      [1800, 1.5],
    ]) {
      let worstKm = 0;
      for (let startS = 0; startS < 8000; startS += 190) {
        const between = [0.1, 0.5, 0.75].map((share) => at(startS + share * gapS));
        worstKm = Math.max(worstKm, worstMissKm([at(startS + gapS), at(startS)], between));
      }
      expect(worstKm).toBeLessThan(limitKm);
    }
  });

  it('accepts any true places, rounded to 0.1°, 1 km and 1 s', () => {
    const gaps = fc.array(fc.integer({ min: 2, max: 1799 }), { minLength: 1, maxLength: 4 });
    const starts = fc.integer({ min: 0, max: 86_400 });
    const property = fc.property(
      fc.constantFrom(...Object.values(TRACKS)),
      starts,
      gaps,
      (at, startS, gapsS) => {
        let seconds = startS;
        const known = [0, ...gapsS].map((gapS, i) => {
          const { latDeg, lonDeg, altKm } = at((seconds += gapS) + (i % 2) - 0.5);
          return {
            latDeg: +latDeg.toFixed(1),
            lonDeg: +lonDeg.toFixed(1),
            altKm: Math.round(altKm),
            timeMs: at(seconds).timeMs,
          };
        });
        expect(worstMissKm(known, [at(startS + gapsS[0] / 2)])).toBeLessThan(20);
      },
    );
    fc.assert(property, { seed: 1, numRuns: 300 });
  });

  it('gives nothing outside the known span or between passes', () => {
    const at = interpolateOrbit([0, 100, 100, 6000, 6100].map(cosmos)).value;
    const known = (seconds) => at(cosmos(seconds).timeMs) !== null;
    expect([-1, 0, 50, 100, 101, 5999, 6050, 6100, 6101].filter(known)).toEqual([
      0, 50, 100, 6050, 6100,
    ]);
    expect(at(NaN)).toBeNull();
    expect(interpolateOrbit([]).value(0)).toBeNull();
  });

  const [first, middle, last] = [0, 192, 384].map(cosmos);
  it.each([
    ['a wrong sign', [first, { ...last, latDeg: -last.latDeg }], /No satellite could fly/],
    ['a late minute', [first, { ...last, timeMs: last.timeMs + 60_000 }], /No satellite/],
    ['a wrong height', [first, { ...last, altKm: 9600 }], /No satellite/],
    ['a copied position', [first, { ...first, timeMs: last.timeMs }], /No satellite/],
    ['a copied time', [first, { ...last, timeMs: first.timeMs }], /Two different positions/],
    [
      'a longitude 1° off',
      [first, { ...middle, lonDeg: middle.lonDeg + 1 }, last],
      /12:03:12Z lies about \d+ km off/,
    ],
    ['an impossible latitude', [first, { ...last, latDeg: 95 }], /Latitude is 95/],
    ['no time', [first, { ...last, timeMs: NaN }], /not a valid date/],
  ])('refuses %s', (_, known, sentence) => {
    expect(describeOrbitProblem(interpolateOrbit(known).problem)).toMatch(sentence);
  });
});

describe.skipIf(!hasReferenceData)('interpolateOrbit on the reference passes', () => {
  // The real longitudes are rounded to 0.1°, which is 12 km.
  it.each([
    ['simulated-pass/soundings.csv', 2, 0.5],
    ['real/isis1-series/1969-02-03.csv', 12, 0.5],
    ['real/isis1-series/1969-02-04.csv', 12, 0.5],
  ])('rebuilds %s from its two ends', (path, limitKm, heightLimitKm) => {
    const places = referenceRows(path).map((row) => ({
      timeMs: Date.parse(row.time),
      latDeg: row.lat,
      lonDeg: row.lon,
      altKm: row.alt_km,
    }));
    const ends = [places[0], places.at(-1)];
    const at = interpolateOrbit(ends).value;
    const heightMissesKm = places.map((place) => Math.abs(at(place.timeMs).altKm - place.altKm));
    expect(worstMissKm(ends, places)).toBeLessThan(limitKm);
    expect(Math.max(...heightMissesKm)).toBeLessThan(heightLimitKm);
    expect(interpolateOrbit(places).ok).toBe(true);
  });
});
