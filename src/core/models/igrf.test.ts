import { describe, expect, it } from 'vitest';
import { hasReferenceData, referenceRows, sampledRows } from '../../../test/reference/data';
import { describeWith } from '../problem';
import { igrfAt } from './igrf';
import { modelMessages } from './messages';

function igrfOn(time: string) {
  const result = igrfAt(Date.parse(time));
  if (!result.ok) throw new Error(result.problem.code);
  return result.value;
}

const positionOf = (row) => ({ latDeg: row.lat, lonDeg: row.lon, altKm: row.alt_km });

function fieldErrorNt(time: string, position, expectedNt: number[]) {
  const { northNt, eastNt, downNt } = igrfOn(time).field(position);
  return Math.max(...[northNt, eastNt, downNt].map((nt, i) => Math.abs(nt - expectedNt[i])));
}

describe('IGRF', () => {
  // North, east and down from ppigrf 2.1.0.
  it.each([
    ['1900-01-01', 10, 20, 0, [32958.4, -5471.3, 1478.8]],
    ['1973-06-23', 40, -100, 1400, [10992.8, 1619.3, 27655.3]],
    ['2012-07-01', -60, 140, 0, [3891.5, 1634.0, -66815.9]],
    ['2029-12-31', 75, -170, 300, [6685.9, 193.9, 50066.7]],
  ])('agrees with another program on %s', (time, latDeg, lonDeg, altKm, expectedNt) => {
    expect(fieldErrorNt(time, { latDeg, lonDeg, altKm }, expectedNt)).toBeLessThan(0.2);
  });

  it.each([90, -90])('at latitude %d is the limit along the meridian', (latDeg) => {
    for (const lonDeg of [0, 77, -180]) {
      const near = igrfOn('1988').field({ latDeg: latDeg * (1 - 1e-7), lonDeg, altKm: 900 });
      const nearNt = [near.northNt, near.eastNt, near.downNt];
      expect(fieldErrorNt('1988', { latDeg, lonDeg, altKm: 900 }, nearNt)).toBeLessThan(0.02);
    }
  });

  it('puts the dipole poles of 2020 at 80.59° N, 72.68° W and opposite', () => {
    const igrf = igrfOn('2020');
    expect(igrf.dipoleLatitudeDeg({ latDeg: 80.59, lonDeg: -72.68, altKm: 0 })).toBeCloseTo(90, 2);
    expect(igrf.dipoleLatitudeDeg({ latDeg: -80.59, lonDeg: 107.32, altKm: 0 })).toBeCloseTo(
      -90,
      2,
    );
  });

  it.each([
    ['1899-12-31T23:59:59Z', 'The date 1899-12-31T23:59:59Z'],
    ['2030-01-01T00:00:01Z', 'The date 2030-01-01T00:00:01Z'],
    ['no date', 'The date'],
  ])('refuses %s and names its years', (time, subject) => {
    const result = igrfAt(Date.parse(time));
    expect(!result.ok && describeWith(modelMessages, result.problem)).toBe(
      `${subject} is outside the IGRF magnetic field model, which covers 1900 to 2029.`,
    );
  });
});

describe('IGRF against the reference data', () => {
  it('matches every component to 10 nT', () => {
    const rows = sampledRows('igrf.csv');
    expect(rows).toHaveLength(hasReferenceData ? 40 : 10);
    for (const row of rows) {
      const expectedNt = [row.north_nt, row.east_nt, row.down_nt];
      expect(fieldErrorNt(row.time, positionOf(row), expectedNt), row.time).toBeLessThan(10);
    }
  });

  it.skipIf(!hasReferenceData)(
    'matches the dipole latitudes of the simulated pass, which are for 1 January',
    () => {
      const rows = referenceRows('simulated-pass/truth-series.csv');
      expect(rows).toHaveLength(49);
      for (const row of rows) {
        expect(igrfOn('1988').dipoleLatitudeDeg(positionOf(row))).toBeCloseTo(row.mlat_deg, 3);
      }
    },
  );
});
