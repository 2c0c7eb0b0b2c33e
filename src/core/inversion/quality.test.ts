import { describe, expect, it } from 'vitest';
import { invertOne, LAYER, oneSounding } from '../../../test/simulated/oneSounding';
import { SLIPS } from '../../../tools/accuracy/soundings/slips';
import { describeInversionProblem } from './messages';

const CLEAN = oneSounding();
const words = ({ problem, warnings }) =>
  [...(problem ? [problem] : []), ...warnings].map(describeInversionProblem).join(' ');
const supportsOf = ({ profile }) =>
  profile.map(({ support }) => support).filter((one, i, all) => one !== all[i - 1]);

describe.each(['smooth', 'paper'])('under the %s method', (method) => {
  const invert = (change = {}) => invertOne({ ...CLEAN, ...change }, { method });

  it('a clean sounding is good, with no flag', async () => {
    const inversion = await invert();
    expect(inversion).toMatchObject({ quality: 'good', flags: [], warnings: [] });
    expect(supportsOf(inversion)).toEqual(['model', 'extrapolated', 'echo']);
  });

  it.each(SLIPS)('a slip is named: %s', async (_, flag, make) => {
    const inversion = await invert(make(CLEAN));
    expect(inversion.flags).toContain(flag);
    expect(inversion.quality).not.toBe('good');
    expect(words(inversion)).toMatch(/may be|disagree/);
  });

  it('a peak as high as in a great storm comes through, flagged', async () => {
    const { peak, quality } = await invert(oneSounding({}, { ...LAYER, hmF2Km: 600 }));
    expect([quality, peak.hmF2Km]).toEqual(['doubtful', expect.closeTo(600, -1.8)]);
  });

  it('400 km with no echo is a gap, and a doubt', async () => {
    const points = CLEAN.points.filter((p) => p.frequencyMhz < 1.9 || p.frequencyMhz > 6);
    const inversion = await invert({ points });
    expect(inversion.flags).toEqual(expect.arrayContaining(['wide_gap', 'gap']));
    expect(supportsOf(inversion)).toEqual(['model', 'extrapolated', 'echo', 'gap', 'echo']);
  });

  it('ten copies of each point give what one gives', async () => {
    const copies = await invert({ points: CLEAN.points.flatMap((p) => Array(10).fill(p)) });
    expect(copies).toMatchObject({ peak: (await invert()).peak, flags: ['points_merged'] });
    expect(copies.points.filter((point) => point.used).length).toBeGreaterThan(200);
  });

  it('a thousand points a trace give the peak, with errors that do not vanish', async () => {
    const { peak, flags } = await invert(oneSounding({ count: 1000, reach: 1 }));
    expect(flags).toContain('points_merged');
    expect(Math.abs(peak.foF2Mhz / 8 - 1)).toBeLessThan(0.02);
    expect(Math.abs(peak.hmF2Km - 300)).toBeLessThan(25);
    if (method === 'smooth') expect(peak.foF2SigmaMhz).toBeGreaterThan(0.01);
  });
});

describe('what a sounding comes with', () => {
  const invert = (change) => invertOne({ ...CLEAN, ...change });

  it('stays with the result, but for what the inversion finds for itself', async () => {
    const points = CLEAN.points.with(3, { ...CLEAN.points[3], flags: ['cusp', 'weak_echoes'] });
    expect(await invert({ points, flags: ['from_elsewhere', 'depths_halved'] })).toMatchObject({
      quality: 'doubtful',
      flags: ['from_elsewhere', 'weak_echoes', 'cusp'],
    });
    expect(await invert({ points: [], flags: ['weak_echoes'] })).toMatchObject({
      quality: null,
      flags: ['weak_echoes'],
    });
  });

  it('puts the error of the height into every height', async () => {
    const [sure, vague] = [await invert({}), await invert({ altSigmaKm: 30 })];
    expect(vague.flags).toEqual(['position_estimated']);
    expect(vague.peak).toEqual({
      ...sure.peak,
      hmF2SigmaKm: Math.hypot(sure.peak.hmF2SigmaKm, 30),
    });
    const at = (heightKm) => vague.profile.find((sample) => sample.heightKm === heightKm);
    expect(at(500).fnSigmaMhz / (1.5 * (at(490).fnMhz - at(510).fnMhz))).toBeCloseTo(1, 1);
  });

  it.each([
    [{ sounder: 'cosmos-1809' }, []],
    [{ sounder: 'isis-2' }, ['off_orbit']],
    [{ positionSource: 'station' }, ['position_estimated']],
    [{ dipDeg: 58 }, []],
  ])('is questioned: %o', async (change, flags) => {
    expect((await invert(change)).flags).toEqual(flags);
  });
});
