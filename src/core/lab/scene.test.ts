import { describe, expect, test } from 'vitest';
import { MODES } from '../physics/plasma';
import { PICTURE, pictureOf } from './picture';
import { profileBetween, pulsesAt, SCENE_RANGES, sceneOf } from './scene';

const PLASMA = { foF2Mhz: 7, hmF2Km: 300, scaleHeightKm: 55, altKm: 960, latDeg: 40 };
const scene = sceneOf(PLASMA);
const pulse = (mode, mhz: number, of = scene) => pulsesAt(of, mhz).find((p) => p.mode === mode);
const local = (symbol: string) => scene.local.find((f) => f.symbol === symbol).frequencyMhz;

describe('a pulse', () => {
  test('reflects where fN² = f² for O, f² − f·fH for X and f² + f·fH for Z', () => {
    for (const [mode, mhz, sign] of [
      ['O', 4, 0],
      ['X', 4, -1],
      ['Z', 1.2, 1],
    ]) {
      const { fnMhz, trueDepthKm, heightKm } = pulse(mode, mhz);
      expect(fnMhz ** 2).toBeCloseTo(mhz ** 2 + sign * mhz * scene.field.fhMhz(trueDepthKm), 4);
      expect(heightKm + trueDepthKm).toBeCloseTo(960, 9);
    }
  });

  test('of the O mode at the dip equator has the virtual depth ∫ dz / √(1 − fN²/f²)', () => {
    const equator = sceneOf({ ...PLASMA, latDeg: 9 });
    const { trueDepthKm, virtualDepthKm } = pulse('O', 5, equator);
    // With z = depth·(1 − u²) the integrand is finite at the reflection.
    let sumKm = 0;
    for (let u = 0.0005; u < 1; u += 0.001) {
      const x = equator.profile.fn2(trueDepthKm * (1 - u * u)) / 25;
      sumKm += (0.002 * u * trueDepthKm) / Math.sqrt(1 - x);
    }
    expect(Math.abs(virtualDepthKm - sumKm)).toBeLessThan(1);
  });

  test('that gives no echo says why', () => {
    const fates = (mhz: number) => MODES.map((mode) => pulse(mode, mhz).fate).join();
    expect(MODES).toEqual(['X', 'O', 'Z']);
    expect(fates(local('fz') - 0.01)).toBe('below_cutoff,below_cutoff,below_cutoff');
    expect(fates(local('fN') + 0.01)).toBe('below_cutoff,reflects,reflects');
    expect(fates(local('fx') + 0.01)).toBe('reflects,reflects,above_z_limit');
    expect(fates(7.1)).toBe('reflects,passes_through,above_z_limit');
    expect(fates(7.7)).toBe('passes_through,passes_through,above_z_limit');
  });
});

describe('the scene', () => {
  test('has its peak where the sliders put it', () => {
    const [below, peak, above] = profileBetween(scene, 290, 310, 2).map((at) => at.fnMhz);
    expect(peak).toBeCloseTo(7, 9);
    expect(Math.max(below, above)).toBeLessThan(7);
  });

  test('parts X further from O toward the pole', () => {
    const gapMhz = (latDeg: number) => {
      const [x, o] = sceneOf({ ...PLASMA, latDeg }).echoes.map((e) => e.trace.at(-1).frequencyMhz);
      return x - o;
    };
    expect(gapMhz(75)).toBeGreaterThan(1.4 * gapMhz(10));
  });

  test('is finite and fits the picture at every corner of the sliders', () => {
    const corners = ['foF2Mhz', 'hmF2Km', 'scaleHeightKm', 'altKm'].reduce(
      (all, name) =>
        all.flatMap((each) => SCENE_RANGES[name].slice(0, 2).map((v) => ({ ...each, [name]: v }))),
      [-80, 8, 80].map((latDeg) => ({ latDeg })),
    );
    for (const plasma of corners) {
      const corner = sceneOf(plasma);
      for (const { trace } of corner.echoes) {
        expect(trace.length).toBeGreaterThan(1);
        expect(trace.every((p) => p.depthKm >= 0 && p.depthKm < Infinity)).toBe(true);
        expect(trace.at(-1).frequencyMhz).toBeLessThan(PICTURE.highMhz);
      }
      const echoes = [0.2, 0.5, 0.8, 1, 1.5, 3, 8, 13]
        .flatMap((mhz) => pulsesAt(corner, mhz))
        .filter(({ fate }) => fate === 'reflects');
      for (const { trueDepthKm, virtualDepthKm, heightKm } of echoes) {
        expect(virtualDepthKm).toBeGreaterThan(trueDepthKm);
        expect(virtualDepthKm).toBeLessThan(Infinity);
        expect(heightKm).toBeGreaterThanOrEqual(plasma.hmF2Km);
      }
      const { pixels } = pictureOf(corner, 0);
      expect(pixels.at(-1)).toBe(255);
    }
  });

  test('is drawn with each echo under its place on the logarithmic axis', () => {
    const { lowMhz, highMhz, deepestKm, width, height } = PICTURE;
    const { pixels } = pictureOf(scene, 0);
    const x = Math.floor((width * Math.log(7.2 / lowMhz)) / Math.log(highMhz / lowMhz));
    const row = (km: number) => pixels[Math.floor((km / deepestKm) * height) * width + x];
    const { virtualDepthKm } = pulse('X', 7.2);
    expect(row(virtualDepthKm + 20)).toBeLessThan(40);
    expect(row(virtualDepthKm - 60)).toBe(255);
  });
});
