import { describe, expect, it } from 'vitest';
import {
  fieldFrom,
  invertOne,
  LAYER,
  oneSounding,
  PLACE,
  pointsIn,
} from '../../../test/simulated/oneSounding';
import { linearThrough } from '../numerics/interpolate';
import { virtualDepthKm } from '../physics/virtualDepth';
import { SOUNDERS } from '../scaling/sounders';
import { alongCircularTrack } from '../simulation/circularTrack';
import { topsideProfile } from '../simulation/topsideShape';
import { climbsOf } from './climb';

describe.each([1.2, -1.2])('a satellite that climbs at %d km/s', (climbKmS) => {
  const { sweep } = SOUNDERS['isis-1'];
  const timeAt = linearThrough(
    sweep.map(({ mhz }) => mhz),
    sweep.map(({ seconds }) => seconds),
  );
  const points = oneSounding().points.flatMap((point) => {
    const timeS = timeAt(point.frequencyMhz);
    const altKm = PLACE.altKm + climbKmS * timeS;
    const depthKm = virtualDepthKm(point, fieldFrom(altKm), topsideProfile(LAYER, altKm));
    return point.depthKm > 0 && depthKm ? { ...point, depthKm, timeS } : [];
  });
  const fnSatMhz = Math.sqrt(topsideProfile(LAYER, PLACE.altKm + climbKmS * timeAt(1.1)).fn2(0));
  const invert = (given) => invertOne({ place: PLACE, fnSatMhz, climbKmS, points, ...given });
  const untimed = points.map((point) => ({ ...point, timeS: undefined }));

  it.each([
    ['its points’ times', {}],
    ['its sounder’s sweep', { points: untimed, sounder: 'isis-1' }],
  ])('is followed by %s', async (_, given) => {
    const { peak, profile, points: fitted, flags } = await invert(given);
    expect(Math.abs(peak.hmF2Km - 300)).toBeLessThan(3);
    expect(flags).toEqual([]);
    expect(profile.at(-1).heightKm).toBe(PLACE.altKm);
    expect(Math.abs(fitted[15].modelDepthKm - fitted[15].depthKm)).toBeLessThan(2);
  });

  it.each([
    ['timing', { points: untimed }],
    ['climb', { climbKmS: undefined, sounder: 'isis-1' }],
  ])('gets wider errors where the %s is unknown', async (_, given) => {
    const { peak, flags } = await invert(given);
    expect(flags).toContain('motion_unknown');
    expect(Math.abs(peak.hmF2Km - 300)).toBeGreaterThan(10);
    expect(Math.abs(peak.hmF2Km - 300)).toBeLessThan(2 * peak.hmF2SigmaKm);
  });
});

describe('the climb from neighbouring soundings', () => {
  const at = (seconds, riseKm) => ({
    ...alongCircularTrack(PLACE, 82.5, seconds),
    altKm: 960 + riseKm,
  });

  it('comes from both sides, or one, in any order, and never from another pass', () => {
    expect(climbsOf([at(20, 30), at(0, 0), at(6000, 5), at(10, 10)])).toEqual([
      2,
      1,
      undefined,
      1.5,
    ]);
  });

  it('is not taken from places that no one satellite could join', () => {
    for (const next of [{ ...PLACE, timeMs: PLACE.timeMs + 10_000 }, at(10, 1000), at(0, 0)]) {
      expect(climbsOf([at(0, 0), next])).toEqual([undefined, undefined]);
    }
  });
});

describe.each(['smooth', 'paper'])('a satellite below the peak, by the %s method', (method) => {
  const layer = {
    fn2: (z) => 100 * Math.exp(-(((100 - z) / 90) ** 2)),
    kinksKm: [],
    bottomKm: 100,
  };
  const sounding = {
    place: { ...PLACE, altKm: 360 },
    points: pointsIn(fieldFrom(360, 1000), layer),
  };
  const invert = (looks) => invertOne({ ...sounding, looks }, { method });

  it('measures from itself up to the peak', async () => {
    const { peak, profile, quality } = await invert('up');
    expect(peak).toMatchObject({
      foF2Mhz: expect.closeTo(10, 1),
      hmF2Km: expect.closeTo(460, -0.9),
    });
    expect(quality).toBe('good');
    expect(profile[0]).toMatchObject({ heightKm: 360, source: 'measured' });
    expect(profile[5].fnMhz).toBeCloseTo(Math.sqrt(layer.fn2(50)), 1);
    expect(profile.at(-1).heightKm).toBeGreaterThanOrEqual(450);
  });

  it('is taken to look down where nothing says, with a flag and the other solution', async () => {
    const [untold, down, up] = [await invert(undefined), await invert('down'), await invert('up')];
    expect(untold).toMatchObject({ peak: down.peak, quality: 'doubtful' });
    expect(untold.flags).toContain('may_look_up');
    expect(untold.alternative).toEqual({ ...up.peak, looks: 'up', profile: up.profile });
    expect(down.flags).not.toContain('may_look_up');
  });
});
