import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { hasReferenceData } from '../../../../test/reference/data';
import { cutTrace, errorsOnTraces, referenceSoundings } from '../../../../test/reference/soundings';
import { chapmanProfile, dipoleField } from '../../../../test/simulated/media';
import { fieldPath } from '../../models/fieldPath';
import { igrfAt } from '../../models/igrf';
import { cutoffMhz, upperHybridMhz } from '../../physics/plasma';
import { virtualDepthKm } from '../../physics/virtualDepth';
import { invertSounding } from '../inversion';
import { describeInversionProblem } from '../messages';
import { PAPER_SETTINGS } from '../sounding';
import { gaussianLayer } from './gaussianPeak';
import { invertByPaper } from './invert';
import { exponentialLayer, layeredProfile } from './layers';

const PLACE = { timeMs: Date.UTC(1988, 4, 31, 17), latDeg: 50, lonDeg: 40, altKm: 960 };
const FIELD = fieldPath(igrfAt(PLACE.timeMs).value, PLACE);
const TRUTH = chapmanProfile(7, 660, 80);
const FN_SAT = Math.sqrt(TRUTH.fn2(0));
const FH_SAT = FIELD.fhMhz(0);

/** The point that reflects at a true depth. */
function echoFrom(depthKm, mode = 'X', field = FIELD, profile = TRUTH) {
  const wave = {
    mode,
    frequencyMhz: cutoffMhz(mode, Math.sqrt(profile.fn2(depthKm)), field.fhMhz(depthKm)),
  };
  return { ...wave, depthKm: depthKm === 0 ? 0 : virtualDepthKm(wave, field, profile) };
}

const DEPTHS = [0, 30, 80, 140, 200, 260, 320, 380, 430, 480, 520, 550, 575, 595, 612, 626, 636];
const trace = (mode = 'X') => DEPTHS.map((z) => echoFrom(z, mode));
const invert = (points, more = {}, settings = {}) =>
  invertSounding({ place: PLACE, points, ...more }, { ...PAPER_SETTINGS, ...settings });
const codes = (inversion) => inversion.warnings.map((warning) => warning.code);

describe('the paper’s inversion', () => {
  it('returns a layered profile from its own forward model', () => {
    const layer = fc.record({
      km: fc.integer({ min: 15, max: 60 }),
      scale: fc.integer({ min: 90, max: 400 }),
    });
    const property = fc.property(
      fc.constantFrom('X', 'O'),
      fc.array(layer, { minLength: 1, maxLength: 12 }),
      fc.integer({ min: 3, max: 30 }),
      fc.integer({ min: 4, max: 13 }),
      fc.integer({ min: 0, max: 90 }),
      fc.integer({ min: 60, max: 160 }),
      fc.integer({ min: 3, max: 8 }),
      (mode, steps, fnTenths, fhTenths, theta, peakScale, peakPoints) => {
        const field = dipoleField(fhTenths / 10, theta);
        let top = { depthKm: 0, fn2: (fnTenths / 10) ** 2 };
        const layers = steps.map(({ km, scale }) =>
          exponentialLayer(
            top,
            (top = { depthKm: top.depthKm + km, fn2: top.fn2 * Math.exp(km / scale) }),
          ),
        );
        const peak = gaussianLayer(top, 3 * top.fn2, peakScale);
        const truth = layeredProfile([...layers, peak]);
        const inPeak = Array.from(
          { length: peakPoints },
          (_, i) =>
            top.depthKm + (0.85 * (i + 1) * (peak.bottom.depthKm - top.depthKm)) / peakPoints,
        );
        const depths = [0, ...layers.map((each) => each.bottom.depthKm), ...inPeak];
        const points = depths.map((z) => echoFrom(z, mode, field, truth));

        const originKm = truth.bottomKm + 300;
        const sounding = { place: { ...PLACE, altKm: originKm }, points };
        const vertical = { originKm, originSigmaKm: 0, looks: 'down', field };
        const { profile } = invertByPaper(sounding, vertical, { ...PAPER_SETTINGS, peakPoints })
          .topside.value;
        expect(Math.abs(profile.bottomKm - truth.bottomKm)).toBeLessThan(0.2);
        for (let z = 0; z <= truth.bottomKm; z += 7) {
          expect(Math.abs(profile.fn2(z) / truth.fn2(z) - 1)).toBeLessThan(1e-3);
        }
      },
    );
    fc.assert(property, { seed: 3, numRuns: 150 });
  });

  it.each(['X', 'O'])('gives a whole profile from the %s trace', async (mode) => {
    const { status, peak, profile, warnings } = await invert(trace(mode).reverse());
    expect([status, warnings]).toEqual(['ok', []]);
    expect(Math.abs(peak.foF2Mhz - 7)).toBeLessThan(0.07);
    // A Gaussian is narrower than a Chapman topside, which puts the peak some 20 km low.
    expect(Math.abs(peak.hmF2Km - 282)).toBeLessThan(8);
    expect(profile.map((sample) => sample.heightKm)).toEqual(
      Array.from({ length: 87 }, (_, i) => 100 + 10 * i),
    );
    for (const { heightKm, source } of profile)
      expect(source).toBe(heightKm < peak.hmF2Km ? 'iri' : 'measured');
  });

  it('predicts the trace that it did not invert', async () => {
    const { checks, points } = await invert([...trace('X'), ...trace('O').slice(1, -2)]);
    expect(checks).toMatchObject([{ mode: 'O', count: 14 }]);
    expect(checks[0].rmsKm).toBeLessThan(15);
    expect(points.filter((point) => point.used)).toHaveLength(17);
  });

  it('reports no peak for a trace that fades, and keeps the profile down to the last echo', async () => {
    const { status, peak, profile, lowestEchoKm } = await invert(trace().slice(0, 10));
    expect([status, peak]).toEqual(['no_peak', null]);
    expect(Math.abs(lowestEchoKm - 480)).toBeLessThan(3);
    expect(profile[0].heightKm).toBeGreaterThanOrEqual(lowestEchoKm);
  });

  it('asks for a point nearer the cusp', async () => {
    expect(codes(await invert(trace().slice(0, -2)))).toEqual(['short_of_cusp']);
  });

  it('says that the method may not hold for a low satellite', async () => {
    const { warnings } = await invert(trace(), { place: { ...PLACE, altKm: 370 } });
    expect(describeInversionProblem(warnings[0])).toMatch(/below the F2 peak/);
  });
});

describe('N at the satellite', () => {
  const body = trace().slice(1);
  it.each([
    ['typed', { fnSatMhz: FN_SAT }, []],
    ['cutoff', {}, [echoFrom(0, 'O')]],
    ['cutoff', {}, [echoFrom(0, 'Z')]],
    ['resonance', { resonances: [{ kind: 'plasma', frequencyMhz: FN_SAT }] }, []],
    [
      'resonance',
      { resonances: [{ kind: 'upperHybrid', frequencyMhz: upperHybridMhz(FN_SAT, FH_SAT) }] },
      [],
    ],
  ])('comes from a %s', async (source, more, marks) => {
    const { density, warnings } = await invert([...marks, ...body], more);
    expect([density.source, warnings]).toEqual([source, []]);
    expect(density.fnMhz).toBeCloseTo(FN_SAT, 9);
  });

  it('is otherwise extrapolated, and called an estimate', async () => {
    const inversion = await invert(body);
    expect([inversion.density.source, codes(inversion)]).toEqual([
      'estimate',
      ['density_estimated'],
    ]);
    expect(inversion.density.fnMhz / FN_SAT).toBeCloseTo(1, 2);
  });

  it('warns of a typed value that the cut-off contradicts', async () => {
    expect(codes(await invert(trace(), { fnSatMhz: FN_SAT * 0.8 }))).toContain(
      'densities_disagree',
    );
  });

  it('takes fH from the gyroharmonics', async () => {
    const resonances = [2, 3].map((n) => ({ kind: 'gyro', frequencyMhz: n * FH_SAT * 1.02 }));
    expect((await invert(trace(), { resonances })).satellite.fhMhz).toBeCloseTo(FH_SAT * 1.02, 9);
  });
});

describe('bad input', () => {
  const between = echoFrom(290);
  it.each([
    ['point_too_shallow', { ...between, depthKm: 200 }],
    ['point_too_deep', { ...echoFrom(310), depthKm: between.depthKm + 600 }],
    ['point_too_deep', { ...between, depthKm: 20000 }],
    ['point_repeats_frequency', { ...echoFrom(260), depthKm: echoFrom(260).depthKm + 3 }],
    ['point_below_cutoff', { mode: 'X', frequencyMhz: 0.5, depthKm: 300 }],
    ['point_above_satellite', { ...between, depthKm: -20 }],
  ])('names a %s and leaves the result as it was', async (code, point) => {
    const [clean, spoiled] = await Promise.all([invert(trace()), invert([point, ...trace()])]);
    expect(spoiled.points[0]).toMatchObject({ used: false, problem: { code } });
    expect(spoiled.warnings.map(describeInversionProblem)).toEqual([
      expect.stringContaining(point.frequencyMhz.toFixed(3)),
    ]);
    expect(spoiled.peak).toEqual(clean.peak);
  });

  it('warns of a point that a profile can explain but its neighbours cannot', async () => {
    const { warnings } = await invert([{ ...between, depthKm: between.depthKm + 250 }, ...trace()]);
    expect(warnings).toMatchObject([
      { code: 'point_stands_out', point: { frequencyMhz: between.frequencyMhz } },
    ]);
  });

  it.each([
    [[], {}, /no X or O trace points/],
    [trace().slice(0, 4), {}, /Too few points: the X trace has 3, and at least 6/],
    [trace(), { latDeg: 95 }, /Latitude is 95°/],
    [trace(), { timeMs: Date.UTC(1850, 0) }, /1850.*outside the IGRF/],
  ])('fails with the cause (%#)', async (points, change, message) => {
    const { status, problem } = await invert(points, { place: { ...PLACE, ...change } });
    expect(status).toBe('failed');
    expect(describeInversionProblem(problem)).toMatch(message);
  });

  it('keeps the topside for a date past the solar indices, and continues it once they are given', async () => {
    const place = { ...PLACE, timeMs: Date.UTC(2028, 4, 31) };
    const without = await invert(trace(), { place });
    expect(codes(without)).toEqual(['date_past_indices']);
    expect(new Set(without.profile.map((sample) => sample.source))).toEqual(new Set(['measured']));
    expect(
      (await invert(trace(), { place, indices: { rz12: 100, ig12: 110 } })).profile[0].heightKm,
    ).toBe(100);
  });

  it('never gives NaN, whatever is clicked', async () => {
    const point = fc.record({
      mode: fc.constantFrom('X', 'X', 'X', 'O', 'Z'),
      frequencyMhz: fc.integer({ min: -20, max: 1500 }).map((n) => n / 100),
      depthKm: fc.oneof(
        fc.constant(0),
        fc.integer({ min: -100, max: 3000 }),
        fc.integer({ min: 300, max: 900 }),
      ),
    });
    const property = fc.asyncProperty(
      fc.array(point, { maxLength: 30, size: 'max' }),
      fc.subarray(trace()),
      fc.integer({ min: -90, max: 90 }),
      fc.integer({ min: 150, max: 3500 }),
      async (strays, some, latDeg, altKm) => {
        const inversion = await invert([...strays, ...some], {
          place: { ...PLACE, latDeg, altKm },
        });
        JSON.stringify(inversion, (key, value) => {
          if (typeof value === 'number' && !Number.isFinite(value))
            expect.fail(`${key} is ${value}`);
          return value;
        });
        expect(inversion.peak === null).toBe(inversion.status !== 'ok');
      },
    );
    await fc.assert(property, { seed: 4, numRuns: 250 });
  });
});

describe.skipIf(!hasReferenceData)('on the reference data', () => {
  const X = { ...PAPER_SETTINGS, modes: 'X' };

  it('inverts every simulated trace within the method’s known error', async () => {
    const inversions = await Promise.all(
      referenceSoundings('traces').map((s) => invertSounding(s, X)),
    );
    expect(inversions.map((each) => each.status)).toEqual(Array(36).fill('ok'));
    const errors = errorsOnTraces(inversions);
    expect(errors.foF2Percent).toBeLessThanOrEqual(1.6);
    expect(errors.hmF2Km).toBeLessThanOrEqual(22);
    expect(errors.fnPercent).toBeLessThanOrEqual(1);
  });

  it('finds no peak in traces cut at 80%', async () => {
    const cut = referenceSoundings('traces').map((s) => invertSounding(cutTrace(s, 'X', 0.8), X));
    const faded = (await Promise.all(cut)).filter((each) => each.status === 'no_peak');
    expect(faded.length / 36).toBeGreaterThanOrEqual(0.9);
  });

  it('predicts the O trace of the real ISIS-2 ionogram from its X points', async () => {
    const { status, satellite, checks } = await invertSounding(
      referenceSoundings('real/isis2-digital')[0],
      X,
    );
    expect(status).toBe('no_peak');
    expect(Math.abs(satellite.fhMhz - 0.63)).toBeLessThanOrEqual(0.003);
    expect(checks).toMatchObject([{ mode: 'O', count: 10 }]);
    expect(checks[0].rmsKm).toBeLessThanOrEqual(30);
  });
});
