import { expect, it } from 'vitest';
import { harmonicField } from '../models/harmonicField';
import { DEG } from '../place';
import { lShell } from './shell';
import { surroundingsOf } from './surroundings';

it('agrees with what NASA prints for the ISIS-2 ionogram of 1973-06-23 21:56:17 UT', () => {
  const found = surroundingsOf({
    timeMs: Date.parse('1973-06-23T21:56:17Z'),
    latDeg: 16.62,
    lonDeg: -76.89,
    altKm: 1398.48,
  });
  expect(Math.abs(60 * found.localTimeH - (16 * 60 + 49))).toBeLessThan(1);
  expect(Math.abs(60 * found.mltH - (16 * 60 + 46))).toBeLessThan(10);
  expect(Math.abs(found.solarZenithDeg - 67)).toBeLessThan(1);
  expect(Math.abs(found.lShell - 1.64)).toBeLessThan(0.05);
  // Its dip is 48°.
  expect(Math.abs(found.dipLatDeg - 29.0)).toBeLessThan(1);
});

it('has the Sun overhead on the tropic at the June solstice’s noon', () => {
  const place = {
    timeMs: Date.parse('1988-06-21T12:02:00Z'),
    latDeg: 23.44,
    lonDeg: 0,
    altKm: 900,
  };
  expect(surroundingsOf(place).solarZenithDeg).toBeLessThan(0.2);
  expect(surroundingsOf({ ...place, latDeg: -23.44, lonDeg: 180 }).solarZenithDeg).toBeGreaterThan(
    179.8,
  );
});

const gaussNt = new Float64Array(400).fill(-30_000, 0, 1);
const dipole = { field: (position) => harmonicField(gaussNt, position), dipoleNt: 30_000 };

it.each([0, 1, 5, -12, 30, -45, 60, 75])('gives a dipole’s L = r / cos²λ at %i°', (latDeg) => {
  const [sin, cos] = [Math.sin(latDeg * DEG), Math.cos(latDeg * DEG)];
  const normalKm = 6378.137 / Math.sqrt(1 - 0.00669438 * sin * sin);
  const [across, up] = [(normalKm + 1000) * cos, (normalKm * (1 - 0.00669438) + 1000) * sin];
  const exact = Math.hypot(across, up) ** 3 / across ** 2 / 6371.2;
  expect(Math.abs(lShell(dipole, { latDeg, lonDeg: 40, altKm: 1000 }) / exact - 1)).toBeLessThan(
    0.003,
  );
});

it('gives no L over the magnetic pole', () => {
  expect(lShell(dipole, { latDeg: 89, lonDeg: 0, altKm: 1000 })).toBeNull();
});
