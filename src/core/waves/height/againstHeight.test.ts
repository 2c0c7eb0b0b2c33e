import { expect, it } from 'vitest';
import { tiltedWave } from '../../../../test/simulated/waveSections';

const CLEAN = { tiltDeg: 70, amplitude: 0.1, noise: 1e-4 };

it('gives the amplitude, the unwrapped phase and the tilt of planted fronts', async () => {
  const { value } = await tiltedWave(CLEAN);
  const [{ heights, tilt }] = value.harmonics;
  for (const { amplitude } of heights) expect(amplitude).toBeCloseTo(0.1, 2);
  // 400 km of height at 70° is 1099 km along the track, and a wavelength there is 774 km.
  expect(heights.at(-1).phaseDeg - heights[0].phaseDeg).toBeCloseTo((360 * 1099) / 774, -1);
  expect(tilt).toMatchObject({ fromKm: 300, toKm: 700, angleDeg: expect.closeTo(70, 0) });
  // At 500 km the first sounding is on a crest, and the eighth in a trough.
  const row = value.relativeDensity[value.heightsKm.indexOf(500)];
  expect([row[0], row[7]]).toEqual([expect.closeTo(0.1, 2), expect.closeTo(-0.1, 2)]);
  expect(JSON.parse(JSON.stringify(value))).toEqual(value);
});

it.each([
  [{}, 'joint', 40],
  [{ startDeg: 125 }, 'joint', -40],
  [{}, 'paper', 40],
])('signs the tilt by Φ on the orbit %j with the %s fit', async (orbit, fit, angleDeg) => {
  const { value } = await tiltedWave({ ...CLEAN, tiltDeg: 40, orbit }, { abscissa: 'mlat', fit });
  expect(Math.abs(value.harmonics[0].tilt.angleDeg - angleDeg)).toBeLessThan(3);
  expect(value.x).toEqual(value.x.toSorted((a, b) => a - b));
});

it('uses no modelled cell, and no height that few soundings measure', async () => {
  const hmF2Km = (i) => (i < 3 ? 390 : i < 20 ? 350 : 290);
  const { value } = await tiltedWave({ ...CLEAN, hmF2Km });
  expect(value.heightsKm[0]).toBe(360);
  expect(value.relativeDensity[0].map((cell) => cell === null).lastIndexOf(true)).toBe(2);
  expect(value.relativeDensity[2]).not.toContain(null);
  const none = await tiltedWave({ ...CLEAN, hmF2Km: () => 800 });
  expect(none.problem.code).toBe('no_measured_heights');
});

it('leaves a gap where soundings are left out', async () => {
  const { value } = await tiltedWave(CLEAN, {}, ['s5', 's6', 's7']);
  expect(value.ids.slice(4, 8)).toEqual(['s4', null, null, 's8']);
  expect(value.relativeDensity[0].slice(5, 7)).toEqual([null, null]);
});

it('gives no phase and no tilt where there is no wave', async () => {
  const { value } = await tiltedWave(
    { tiltDeg: 0, amplitude: 0, noise: 0.02 },
    { heldWavelengths: [700] },
  );
  const [{ heights, tilt }] = value.harmonics;
  expect(heights.map(({ phaseDeg }) => phaseDeg)).toEqual(heights.map(() => null));
  expect(tilt).toBeNull();
});

it('holds the true tilt within its margin, though the heights share their noise', async () => {
  let held = 0;
  for (let seed = 0; seed < 20; seed++) {
    const { value } = await tiltedWave({ tiltDeg: 30, amplitude: 0.1, noise: 0.02, seed });
    const { angleDeg, marginDeg } = value.harmonics[0].tilt;
    if (Math.abs(angleDeg - 30) <= marginDeg) held++;
    expect(marginDeg).toBeLessThan(15);
  }
  expect(held).toBeGreaterThanOrEqual(17);
});
