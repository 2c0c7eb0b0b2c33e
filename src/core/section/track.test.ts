import { expect, it } from 'vitest';
import { orbitPass, STEP_RAD } from '../../../test/simulated/passes';
import { trackOf } from './track';

it.each([
  [{}, 'northward'],
  [{ startDeg: 125 }, 'southward'],
  [{ nodeLonDeg: 170, start: '1988-12-31T23:57:00Z' }, 'northward'],
  [{ startDeg: 80 }, 'north_then_south'],
  [{ startDeg: 260 }, 'south_then_north'],
])('measures the arc and direction of %o, from any order', (orbit, direction) => {
  const { value } = trackOf(orbitPass(orbit).toReversed());
  expect(value.points[0]).toMatchObject({ id: 's0', distanceKm: 0 });
  expect(value.distanceKm).toBeCloseTo(48 * STEP_RAD * (6371 + 960), 6);
  expect(value).toMatchObject({ direction, periodS: 8, gaps: [] });
});

it('calls a flight along a parallel eastward, also across the date line', () => {
  const pass = orbitPass({ count: 3 }).map(({ id, place }, i) => ({
    id,
    place: { ...place, latDeg: 51.6, lonDeg: [179, -179, -177][i] },
  }));
  expect(trackOf(pass).value.direction).toBe('eastward');
});

it('finds where each latitude turns', () => {
  expect(trackOf(orbitPass()).value).toMatchObject({ latTurn: null, mlatTurn: null });
  const { points, latTurn, mlatTurn } = trackOf(orbitPass({ startDeg: 75, count: 80 })).value;
  expect(latTurn).toBe(33);
  expect(points[mlatTurn].mlatDeg).toBe(Math.max(...points.map((point) => point.mlatDeg)));
  expect(mlatTurn).not.toBe(latTurn);
});

it('lists gaps in time, even where most steps are gaps', () => {
  const pass = orbitPass().filter((_, i) => [0, 1, 3, 5, 6, 10].includes(i));
  expect(trackOf(pass).value.gaps).toEqual([
    { after: 1, durationS: 16, missing: 1 },
    { after: 2, durationS: 16, missing: 1 },
    { after: 4, durationS: 32, missing: 3 },
  ]);
});

it('names a sounding whose place is impossible', () => {
  const [{ place }] = orbitPass();
  expect(trackOf([{ id: 'a', place: { ...place, latDeg: NaN } }]).problem).toMatchObject({
    id: 'a',
    cause: { quantity: 'latDeg' },
  });
  expect(trackOf([]).problem.code).toBe('no_soundings');
});
