import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { densityM3 } from '../../physics/plasma';
import { describeWith } from '../../problem';
import { modelMessages } from '../messages';
import { loadIri } from './index';
import { IRI_MAPS } from './types';

const at = (time: string, latDeg = 45, lonDeg = 10) => ({
  timeMs: Date.parse(time),
  latDeg,
  lonDeg,
});

async function iriAt(...args: Parameters<typeof loadIri>) {
  const result = await loadIri(...args);
  if (!result.ok) throw new Error(result.problem.code);
  return result.value;
}

async function refusal(...args: Parameters<typeof loadIri>) {
  const result = await loadIri(...args);
  return result.ok ? null : describeWith(modelMessages, result.problem);
}

describe('IRI-2007', () => {
  it.each([
    {
      name: 'night',
      place: at('1990-02-26T05:04:38Z', 50.5, 5.52),
      map: 'ccir',
      pin: {},
      neM3: [3.8704e9, 2.7529e9, 4.5781e9, 1.9361e10, 1.3112e11, 9.3208e10, 9.188e9],
    },
    {
      name: 'day without F1',
      place: at('1995-10-15T16:40:32Z', -35.13, -160.58),
      map: 'ursi',
      pin: {},
      neM3: [3.5791e10, 3.6384e10, 5.0225e10, 1.658e11, 2.4238e11, 5.9863e10, 6.9851e9],
    },
    {
      name: 'day with F1, pinned',
      place: at('1978-02-03T01:04:42Z', -15.01, -163.7),
      map: 'ccir',
      pin: { foF2Mhz: 10.637, hmF2Km: 384.8 },
      neM3: [1.3475e11, 1.6172e11, 1.8207e11, 2.5542e11, 8.0523e11, 6.6568e11, 3.8894e10],
    },
  ] as const)('matches the official Fortran: $name', async ({ place, map, pin, neM3 }) => {
    const profile = (await iriAt(place, { map })).profile(pin);
    [100, 120, 160, 220, 300, 500, 1000].forEach((heightKm, i) => {
      expect(profile.densityM3(heightKm) / neM3[i]).toBeCloseTo(1, 3);
    });
  });

  it('keeps the free value of whatever is not pinned', async () => {
    const iri = await iriAt(at('1988-05-31T17:06Z'));
    expect(iri.profile({ foF2Mhz: 5 })).toMatchObject({ foF2Mhz: 5, hmF2Km: iri.hmF2Km });
    expect(iri.profile({ hmF2Km: 400 })).toMatchObject({ foF2Mhz: iri.foF2Mhz, hmF2Km: 400 });
  });

  it('gives one answer for every spelling of a longitude', async () => {
    const west = await iriAt(at('1975-03-01T15:00Z', -5, -70));
    const east = await iriAt(at('1975-03-01T15:00Z', -5, 290));
    expect(west.profile().densityM3(200) / east.profile().densityM3(200)).toBeCloseTo(1, 10);
  });

  it('holds hmF2 at 120 km where its formula would fall below the E layer', async () => {
    const iri = await iriAt(at('2008-07-22T00:50Z', 64.37, 167.56), { map: 'ccir' });
    expect(iri.hmF2Km).toBe(120);
  });

  it('loads only the two months around the date', async () => {
    const loaded: number[] = [];
    vi.resetModules();
    for (let month = 1; month <= 12; month++) {
      vi.doMock(`../tables/month${String(month).padStart(2, '0')}.json`, (original) => {
        loaded.push(month);
        return original();
      });
    }
    const fresh = await import('./index');
    await fresh.loadIri(at('1980-01-03'));
    expect(new Set(loaded)).toEqual(new Set([12, 1]));
  });
});

describe('solar indices', () => {
  it.each([
    ['1958-01-15', 199.0, 164.8],
    ['1958-02-14T23:59Z', 200.9, 164.5],
    ['1958-01-01', 200.1 - (1.1 * 17) / 31, 165.8 - 17 / 31],
    ['2013-12-15', 76.0, 91.8],
    ['2014-01-15', 0.7 * 109.3, 92.1],
    ['2020-12-15', 0.7 * 15.3, 0.5],
  ])('are the recorded ones on %s', async (time, rz12, ig12) => {
    const { indices } = await iriAt(at(time));
    expect(indices.rz12).toBeCloseTo(rz12, 6);
    expect(indices.ig12).toBeCloseTo(ig12, 6);
  });

  it.each([
    ['1957-12-31T23:59:59Z', 'covers 1958 to 2024', ''],
    ['2024-11-01T00:00:00Z', 'ends in 2024-10', ', or a newer ig_rz.dat'],
  ])('are asked for on %s', async (time, range, more) => {
    expect(await refusal(at(time))).toBe(
      `The date ${time} is outside the table of solar indices, which ${range}. Give the two indices, Rz12 and IG12, for that date${more}.`,
    );
    expect(await refusal(at(time), { indices: { rz12: 50, ig12: 60 } })).toBeNull();
  });

  it('give the foF2 of the observed ones in October 2020', async () => {
    const place = { timeMs: Date.UTC(2020, 9, 15, 10), latDeg: 42, lonDeg: 38 };
    expect((await iriAt(place)).foF2Mhz / 6.4).toBeCloseTo(1, 1.3);
  });

  it('are called forecasts once a month that was not observed has any weight', async () => {
    expect((await iriAt(at('2023-11-15T12:00Z'))).warnings).toEqual([]);
    for (const time of ['2023-11-16T12:00Z', '2024-10-31T12:00Z']) {
      expect((await iriAt(at(time))).warnings).toMatchObject([{ code: 'indices_forecast' }]);
      expect((await iriAt(at(time), { indices: { rz12: 90, ig12: 110 } })).warnings).toEqual([]);
    }
  });

  it('are not asked for where the field model ends too', async () => {
    expect(await refusal(at('2040-06-01T12:00Z'))).toMatch(
      /2040-06-01T12:00:00Z is outside the IGRF/,
    );
    expect(await refusal(at('no date'))).toMatch(/^The date is outside the IGRF/);
  });

  it('replace the recorded ones when given', async () => {
    const maximum = await iriAt(at('1958-03-15T12:00Z'));
    const minimum = await iriAt(at('1964-03-15T12:00Z'));
    const raised = await iriAt(at('1964-03-15T12:00Z'), { indices: maximum.indices });
    expect(raised.indices).toEqual(maximum.indices);
    expect(raised.foF2Mhz).toBeCloseTo(maximum.foF2Mhz, 1);
    expect(raised.foF2Mhz).toBeGreaterThan(1.5 * minimum.foF2Mhz);
  });
});

describe('any place and any pin', () => {
  /** Evenly spread values, and the ends of the range. */
  const between = (min: number, max: number) =>
    fc.oneof(
      { weight: 6, arbitrary: fc.noBias(fc.nat(1e6)).map((i) => min + ((max - min) * i) / 1e6) },
      { weight: 1, arbitrary: fc.constantFrom(min, max) },
    );
  const maybe = <T>(value: fc.Arbitrary<T>) => fc.option(value, { nil: undefined, freq: 3 });
  const oddDays = [
    '1958-01-01',
    '1972-02-29',
    '1999-12-31',
    '2000-02-29',
    '2008-06-21',
    '2020-12-31',
  ];
  const dayMs = fc.oneof(
    between(Date.UTC(1958, 0), Date.UTC(2020, 11, 31)),
    fc.constantFrom(...oddDays.map(Date.parse)),
  );
  const place = fc.record({
    timeMs: fc.tuple(dayMs, between(0, 86_399_999)).map(([day, time]) => day + time),
    latDeg: between(-90, 90),
    lonDeg: fc.oneof(between(-180, 180), between(0, 360)),
  });
  const options = fc.record({
    map: fc.constantFrom(...IRI_MAPS),
    indices: fc.oneof(
      fc.constant(undefined),
      fc.record({ rz12: between(0, 300), ig12: between(-50, 300) }),
    ),
  });
  const pin = fc.record({
    foF2Mhz: maybe(fc.oneof(between(0.3, 25), between(0.3, 6))),
    hmF2Km: maybe(fc.oneof(between(120, 700), between(120, 220))),
  });
  const heightsKm = [...Array.from({ length: 351 }, (_, i) => 100 + 2 * i), 1400, 3500, 36_000];

  it('gives finite, positive densities that meet the peak from both sides', async () => {
    const property = fc.asyncProperty(place, options, pin, async (place, options, pin) => {
      const profile = (await iriAt(place, options)).profile(pin);
      const isSound = (neM3: number) => neM3 > 0 && neM3 < 1e14;
      expect(heightsKm.filter((heightKm) => !isSound(profile.densityM3(heightKm)))).toEqual([]);
      for (const heightKm of [profile.hmF2Km - 0.01, profile.hmF2Km + 0.01]) {
        expect(profile.densityM3(heightKm) / densityM3(profile.foF2Mhz)).toBeCloseTo(1, 4);
      }
    });
    await fc.assert(property, { seed: 2007, numRuns: 3000 });
  });
});
