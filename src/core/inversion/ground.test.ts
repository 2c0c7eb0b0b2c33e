import { describe, expect, it } from 'vitest';
import {
  BOTTOMSIDE,
  groundEchoes,
  invertOne,
  oneSounding,
  PLACE,
} from '../../../test/simulated/oneSounding';
import { slabKm } from '../physics/ground';
import { drawCurves } from './curves';
import { solveSounding } from './solve';
import { DEFAULT_SETTINGS } from './sounding';

const GROUND = groundEchoes();
const plus = (sounding, more) => ({ ...sounding, points: [...sounding.points, ...more] });
const flagged = (sounding, flags) => ({
  ...sounding,
  points: sounding.points.map((p) => ({ ...p, flags })),
});
const FADED = oneSounding({ reach: 0.8 });

describe('ground echoes', () => {
  it('give the peak of a trace that fades, and the content below it', async () => {
    expect((await invertOne(FADED)).status).toBe('no_peak');
    const { peak, ground, points, flags, quality } = await invertOne(plus(FADED, GROUND));
    expect(Math.abs(peak.foF2Mhz - 8)).toBeLessThan(Math.min(0.05, 2 * peak.foF2SigmaMhz));
    expect(Math.abs(peak.hmF2Km - 300)).toBeLessThan(Math.min(10, 2 * peak.hmF2SigmaKm));
    expect([quality, flags]).toEqual(['good', ['peak_from_ground']]);
    const trueTecu = 1.24e10 * 64 * slabKm(BOTTOMSIDE, 200) * 1e-13;
    expect(Math.abs(ground.contentTecu - trueTecu)).toBeLessThan(2 * ground.contentSigmaTecu);
    expect(ground.iriContentTecu / trueTecu).toBeCloseTo(1, 0);
    for (const point of points.slice(-GROUND.length)) {
      expect(point.used).toBe(true);
      expect(Math.abs(point.modelDepthKm - point.depthKm)).toBeLessThan(12);
    }
  });

  it('lose a stray one, and go on', async () => {
    const stray = { mode: 'GO', frequencyMhz: 7.2, depthKm: 1200 };
    const { peak, points } = await invertOne(plus(FADED, [...GROUND, stray]));
    expect(points.filter((point) => !point.used)).toMatchObject([stray]);
    expect(peak.foF2Mhz).toBeCloseTo(8, 1);
  });

  it.each([
    ['too few', GROUND.slice(0, 2), 'points_left_out'],
    [
      'from above the ground',
      GROUND.map((p) => ({ ...p, depthKm: p.depthKm - 300 })),
      'ground_disagrees',
    ],
  ])('leave the result as it was if they are %s', async (_, ground, flag) => {
    const whole = oneSounding();
    const { peak, flags } = await invertOne(plus(whole, ground));
    expect([peak, flags]).toEqual([(await invertOne(whole)).peak, [flag]]);
  });

  it('are drawn from any peak, deeper than the ground and falling toward it', async () => {
    const { groundTraces } = drawCurves(
      (await solveSounding(oneSounding(), DEFAULT_SETTINGS)).value,
    );
    expect(groundTraces.map((trace) => trace[0].mode)).toEqual(['GX', 'GO']);
    const depthsKm = groundTraces[1].map((point) => point.depthKm);
    expect(depthsKm).toEqual(depthsKm.toSorted((a, b) => b - a));
    expect(depthsKm.at(-1) - PLACE.altKm).toBeCloseTo(20, -1.5);
  });
});

describe('a trace that was seen to fade', () => {
  const faded = flagged(oneSounding(), ['faded']);

  it.each(['smooth', 'paper'])(
    'has no peak under the %s method, and is no worse for it',
    async (method) => {
      expect(await invertOne(faded, { method })).toMatchObject({
        status: 'no_peak',
        quality: 'good',
      });
    },
  );

  it('has one with ground echoes, or once an operator marks its last point', async () => {
    expect((await invertOne(plus(faded, GROUND))).status).toBe('ok');
    const points = faded.points.map((p) => (p.frequencyMhz > 7.8 ? { ...p, flags: [] } : p));
    expect((await invertOne({ ...faded, points })).status).toBe('ok');
  });
});
