import { describe, expect, it } from 'vitest';
import { cutAt, relabelled, traceOf, withPoints } from '../../../../tools/accuracy/cases';
import { misses, tableRow } from '../../../../tools/accuracy/figure';
import { damageFigures, honestyFigures, realFigures } from '../../../../tools/accuracy/inversions';
import { errorsOf, invertCases, percentWithStatus } from '../../../../tools/accuracy/measure';
import { referenceCases } from '../../../../tools/accuracy/reference';
import { simulatedCase, simulatedCases } from '../../../../tools/accuracy/simulated';
import { hasReferenceData } from '../../../../test/reference/data';
import { seededRandom } from '../../numerics/random';
import { describeInversionProblem } from '../messages';

const PLAIN = { family: 'growingChapman', count: 22, scatterKm: 5, scatterMhz: 0.003, reach: 0.99 };
const plain = (given = {}) =>
  simulatedCase(7, { ...PLAIN, latDeg: 40, altKm: 1000, starts: { X: 0, O: 0.03 }, ...given });
const invert = async (known, settings = {}) => (await invertCases([known], settings))[0].inversion;
const codes = ({ warnings }) => warnings.map(({ code }) => code);
const missed = (figures) => figures.filter(misses).map(tableRow);
const sigmasOff = ({ peak }, known) => Math.abs(peak.hmF2Km - known.hmF2Km) / peak.hmF2SigmaKm;

describe.skipIf(!hasReferenceData)('the smooth inversion of the reference traces', () => {
  it('meets its limits from X alone, and does better with both traces', async () => {
    const outcomes = await invertCases(referenceCases(), { modes: 'X' });
    const [x, both] = [errorsOf(outcomes), errorsOf(await invertCases(referenceCases()))];
    expect(percentWithStatus(outcomes, 'ok')).toBe(100);
    for (const [name, limit] of Object.entries({ foF2: 0.45, hmF2: 6, fn: 0.45 })) {
      expect(x[name].rms, name).toBeLessThanOrEqual(limit);
      expect(both[name].rms, name).toBeLessThan(x[name].rms);
    }
    expect(missed([...honestyFigures(outcomes), ...(await damageFigures(outcomes, 2))])).toEqual(
      [],
    );
  });

  it('predicts the real O trace from X, and finds no peak there', async () => {
    expect(missed(await realFigures())).toEqual([]);
  });
});

describe('the errors of the smooth inversion', () => {
  it('hold the truth on other shapes, noise levels and numbers of points', async () => {
    expect(missed(honestyFigures(await invertCases(simulatedCases(60, 100_000))))).toEqual([]);
  });

  it('hold on traces that are shortened or have a point moved', async () => {
    const cases = simulatedCases(24, 300, { ...PLAIN, family: 'epstein', starts: { X: 0 } });
    expect(missed(await damageFigures(await invertCases(cases), 1))).toEqual([]);
  });

  it.each([
    ['six points', { count: 6, starts: { X: 0 } }],
    ['O alone', { starts: { O: 0 } }],
    ['no cut-off', { starts: { X: 0.02 } }],
    ['the first quarter of O hidden', { starts: { O: 0.25 } }],
    ['a high latitude', { latDeg: 84 }],
    ['the equator', { latDeg: 0 }],
    ['no noise', { scatterKm: 0, scatterMhz: 0 }],
    ['light ions below 3,000 km', { family: 'lightIons', altKm: 3000 }],
    ['a ledge', { family: 'ledge' }],
  ])('hold with %s', async (_, given) => {
    const known = plain(given);
    const inversion = await invert(known);
    expect(sigmasOff(inversion, known)).toBeLessThan(2.5);
    expect(inversion.peak.foF2Mhz / known.foF2Mhz).toBeCloseTo(1, 1.5);
    expect(codes(inversion)).toEqual(
      inversion.density.source === 'estimate' ? ['density_estimated'] : [],
    );
  });

  it('grow as a trace stops further short of its cusp, until there is no peak', async () => {
    const sigmas = [];
    for (const reach of [0.998, 0.99, 0.97])
      sigmas.push((await invert(plain({ reach }))).peak.hmF2SigmaKm);
    expect(sigmas).toEqual(sigmas.toSorted((a, b) => a - b));
    const faded = await invert(cutAt(plain(), 0.8));
    expect(faded).toMatchObject({ status: 'no_peak', peak: null, warnings: [] });
    expect(faded.profile[0].heightKm).toBeGreaterThanOrEqual(faded.lowestEchoKm);
  });

  it('follow the noise, which is estimated', async () => {
    for (const scatterKm of [2, 12]) {
      const { noise } = await invert(plain({ scatterKm, count: 40 }));
      expect(Math.abs(Math.log(noise.depthKm / scatterKm))).toBeLessThan(0.3);
    }
  });
});

describe('the O/X check', () => {
  it('is the miss of O predicted from X alone, and shows an offset between the traces', async () => {
    const known = plain();
    const [both, x] = [await invert(known), await invert(known, { modes: 'X' })];
    expect(both.oxCheckKm).toBeCloseTo(x.oxCheckKm, 0);
    const points = known.sounding.points.map((p) =>
      p.mode === 'O' ? { ...p, depthKm: p.depthKm + 30 } : p,
    );
    expect((await invert(withPoints(known, points))).oxCheckKm).toBeCloseTo(30, -1);
    expect((await invert(withPoints(known, traceOf(known, 'X')))).oxCheckKm).toBeNull();
  });
});

describe('a wrong mode', () => {
  it.each(['auto', 'X'])('withholds the result of swapped traces, inverting %s', async (modes) => {
    const inversion = await invert(relabelled(plain(), { O: 'X', X: 'O' }), { modes });
    expect(inversion).toMatchObject({ status: 'failed', problem: { code: 'modes_swapped' } });
  });

  it('withholds the result of two traces marked as one', async () => {
    const { problem } = await invert(relabelled(plain(), { O: 'X' }));
    expect(describeInversionProblem(problem)).toMatch(/^The X points from .* wrong mode.* as O\.$/);
  });

  it('is suspected of one trace that does not suit the cut-off', async () => {
    const known = plain();
    const points = traceOf(known, 'X').map((p) => (p.depthKm > 0 ? { ...p, mode: 'O' } : p));
    expect(codes(await invert(withPoints(known, points)))).toContain('wrong_mode');
    const right = [traceOf(known, 'X')[0], ...traceOf(known, 'O')];
    expect(codes(await invert(withPoints(known, right)))).toEqual([]);
  });
});

describe('awkward input', () => {
  const known = plain();
  const { points } = known.sounding;

  it('gives the same result in any order of the points', async () => {
    expect((await invert(withPoints(known, points.toReversed()))).peak).toEqual(
      (await invert(known)).peak,
    );
  });

  it('names a stray point beyond the cusp, and impossible ones', async () => {
    const strays = [
      { mode: 'X', frequencyMhz: 1.2 * known.foF2Mhz + 1, depthKm: 700 },
      { mode: 'X', frequencyMhz: 0.2, depthKm: 100 },
      { mode: 'O', frequencyMhz: 3, depthKm: -20 },
    ];
    const inversion = await invert(withPoints(known, [...points, ...strays]));
    expect(codes(inversion)).toEqual([
      'point_misplaced',
      'point_below_cutoff',
      'point_above_satellite',
    ]);
    expect(sigmasOff(inversion, known)).toBeLessThan(2);
  });

  it('holds a typed fN at the satellite', async () => {
    const fnSatMhz = 1.01 * Math.sqrt(known.medium.fn2(0));
    const { profile } = await invert({ ...known, sounding: { ...known.sounding, fnSatMhz } });
    expect(profile.at(-1).fnMhz).toBeCloseTo(fnSatMhz, 4);
  });

  it('fails with its cause on no points, few points or one frequency', async () => {
    const problemOf = async (some) => (await invert(withPoints(known, some))).problem.code;
    expect(await problemOf([])).toBe('no_points');
    expect(await problemOf(points.slice(0, 5))).toBe('too_few_echoes');
    expect(await problemOf(points.map(() => points[9]))).toBe('too_few_echoes');
  });

  it('never passes off random points, or a depth scale doubled, as a clean result', async () => {
    const { uniform } = seededRandom(3);
    const scattered = () =>
      points.map(({ mode }) => ({
        mode,
        frequencyMhz: 1 + 9 * uniform(),
        depthKm: 1500 * uniform(),
      }));
    const doubled = points.map((p) => ({ ...p, depthKm: 2 * p.depthKm }));
    for (const some of [scattered(), scattered(), scattered().slice(0, 8), doubled]) {
      const inversion = await invert(withPoints(known, some));
      expect(inversion.status !== 'ok' || codes(inversion).includes('poor_fit')).toBe(true);
      JSON.stringify(inversion, (key, value) => {
        if (typeof value === 'number') expect(Number.isFinite(value), key).toBe(true);
        return value;
      });
    }
  });
});
