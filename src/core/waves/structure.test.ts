import { describe, expect, it } from 'vitest';
import { cosine, orbitPass } from '../../../test/simulated/passes';
import { analysed, assessed, plantedIn, verdictOn } from '../../../test/simulated/wavePlanting';
import { rootMeanSquare } from '../numerics/basics';
import { seededRandom } from '../numerics/random';
import { designOf } from './design';
import { Fitter } from './rival/fitter';
import { waveOf } from './rival/parts';
import { WaveScan } from './rival/scanWaves';
import { stretchOf } from './stretch';
import { describeVerdict, verdictHeadline } from './verdict';

const NOISE = 0.05;
const bump = (size, centre, sigma) => (x) => size * Math.exp(-(((x - centre) / sigma) ** 2) / 2);
const TROUGH = bump(-1.5, 50, 1.6);
const WAVE = cosine(0.25, 5, 1);

/** IRI's foF2 with these functions of Φ added. The usual pass runs from 39° to 59°. */
async function passWith(shapes, { noise = NOISE, orbit = {}, more = () => ({}) } = {}) {
  const pass = orbitPass(orbit);
  const { points } = await analysed(pass.map((each, i) => ({ ...each, value: 5 + (i % 2) })));
  const random = seededRandom(1);
  return points.map(({ x, iri }, i) => ({
    ...pass[i],
    value: shapes.reduce((total, shape) => total + shape(x, i), iri + noise * random.normal()),
    ...more(i),
  }));
}

describe('structure is no wave', () => {
  it.each([
    ['a trough at 50°', TROUGH, {}],
    ['a crest at 46°', bump(1, 46, 1.5), { trend: 'cubic', fit: 'paper' }],
    ['a step at 52°', (x) => 0.5 * Math.tanh(x - 52), {}],
    ['a lone outlier at 46°', (_, i) => (i === 20 ? 1 : 0), { trend: 'cubic' }],
  ])('and is named: %s', async (name, shape, settings) => {
    const verdict = verdictOn(await analysed(await passWith([shape]), settings));
    expect(verdictHeadline(verdict)).toBe(`This looks like ${name}, not a wave.`);
  });

  it('though the anomaly’s two crests look like two cycles', async () => {
    const orbit = { startDeg: -27, periodS: 21 };
    const samples = await passWith([bump(2, -15, 5), bump(1.6, 14, 5)], { orbit });
    expect(verdictHeadline(verdictOn(await analysed(samples)))).toBe(
      'This looks like the equatorial anomaly, with crests at −15° and 14°, not a wave.',
    );
  });

  it('and its rival follows the data, with the feature’s place, width and size', async () => {
    const analysis = await analysed(await passWith([TROUGH]));
    const { rival, detectable } = assessed(analysis);
    const close = (value, digits) => expect.closeTo(value, digits);
    expect(rival.features).toMatchObject([
      { centre: close(50, 0), width: close(2.355 * 1.6, 0), size: close(-1.5, 1) },
    ]);
    const left = analysis.points.map(({ value }, i) => value - rival.atPoints[i]);
    expect(rootMeanSquare(left)).toBeLessThan(1.1 * NOISE);
    // Until the trough is fitted, a wave must outweigh it.
    expect(Math.min(...detectable.amplitude.filter(Boolean))).toBeGreaterThan(0.3);
  });

  it('and neither is 1e-4 of the signal in noiseless data', async () => {
    const samples = await passWith([cosine(7e-4, 5, 1)], { noise: 0 });
    expect(verdictOn(await analysed(samples)).code).toBe('noise');
  });
});

describe('a wave beside a trough', () => {
  it('is pointed to, and is recovered once the features are fitted', async () => {
    const samples = await passWith([TROUGH, WAVE]);
    expect(verdictOn(await analysed(samples))).toMatchObject({
      code: 'other_fit_real',
      wavelengths: [expect.closeTo(5, 0)],
    });
    const beside = await analysed(samples, { features: 'auto' });
    const [{ amplitude, wavelength, margins }] = beside.harmonics;
    expect(Math.abs(amplitude - 0.25)).toBeLessThan(margins.amplitude);
    expect(Math.abs(wavelength - 5)).toBeLessThan(margins.wavelength);
    expect(margins.amplitude).toBeLessThan(0.05);
    expect(describeVerdict(verdictOn(beside))).toMatch(
      /^The wave is probably real\. Fitted with the trend: a trough at 50°/,
    );
  });

  it('changes nothing by `auto` where there is no feature', async () => {
    const samples = await passWith([WAVE]);
    expect((await analysed(samples, { features: 'auto' })).harmonics).toEqual(
      (await analysed(samples)).harmonics,
    );
  });
});

it('finds a strong short wave beside a slow misfit of the trend', async () => {
  const samples = await passWith([cosine(0.5, 60, 49), cosine(1, 5, 0)], {
    noise: 0.2,
    orbit: { count: 24, periodS: 16 },
  });
  expect(verdictOn(await analysed(samples)).code).toBe('real');
});

it('states an amplitude that is found, where half of it is not, and noise at its own level', async () => {
  const samples = await passWith([]);
  const calm = await analysed(samples);
  const { detectable, spectrum } = assessed(calm);
  const codeAt = async (share, crest) => {
    const wave = cosine(share * detectable.amplitude[8], detectable.wavelength[8], crest);
    return verdictOn(await analysed(plantedIn(samples, calm, wave))).code;
  };
  expect([await codeAt(1.1, 0), await codeAt(1.1, 1), await codeAt(0.4, 0)]).toEqual([
    'real',
    'real',
    'noise',
  ]);
  // White noise of σ has the amplitude 2σ / √n at every wavelength.
  expect(spectrum.noise[200] / ((2 * NOISE) / 7)).toBeCloseTo(1, 0);
  expect(spectrum.amplitude.filter((value, i) => value > spectrum.significant[i])).toEqual([]);
});

it('locates a packet of three cycles, and does not take its crests for features', async () => {
  const packet = (x) => (Math.abs(x - 50) < 3 ? cosine(0.4, 2, 0.3)(x) : 0);
  const { wavelet, verdict } = assessed(await analysed(await passWith([packet])));
  expect(wavelet.peak).toMatchObject({
    x: expect.closeTo(50, 0),
    wavelength: expect.closeTo(2, 0),
  });
  expect(verdict).toMatchObject({
    code: 'real',
    features: [],
    packet: { centre: expect.closeTo(50, 0) },
  });
});

it('has P at the minimum of its curve, with weights too', async () => {
  const more = (i) => ({ sigma: i % 3 === 0 ? 0.2 : 0.04 });
  const { scan, residualPower } = await analysed(await passWith([WAVE], { more }));
  expect(Math.min(...scan.residualPower) / residualPower).toBeCloseTo(1, 1);
});

it('takes distance from the clock, and the cubic, where the places are estimated', async () => {
  const samples = await passWith([WAVE]);
  const atStation = samples.map((each) => ({
    ...each,
    place: { ...each.place, latDeg: 50, lonDeg: 30 },
    positionEstimated: true,
  }));
  const [known, estimated] = [
    await analysed(samples, { abscissa: 'distance', trend: 'cubic' }),
    await analysed(atStation.map((each) => ({ ...each, hmF2Km: 300 }))),
  ];
  expect(estimated).toMatchObject({
    abscissa: 'distance',
    trend: 'cubic',
    warnings: [{ code: 'positions_estimated' }],
  });
  expect(estimated.harmonics[0].wavelengthKm / known.harmonics[0].wavelengthKm).toBeCloseTo(1, 1);
});

it.each([40, 160])(
  'scans %i uneven points in red noise as a fit at each frequency would',
  (count) => {
    const random = seededRandom(count);
    const points = Array.from({ length: count }, (_, i) => ({
      x: i + 0.6 * random.uniform(),
      value: random.normal(),
      iri: null,
    }));
    const design = designOf('cubic', stretchOf(points.map(({ x }) => x)), points);
    const fitter = new Fitter(
      design,
      design.u.map(() => 0.5 + random.uniform()),
    );
    const [scan, level] = [new WaveScan(design), 8];
    const powerWith = (parts) => Math.exp(fitter.solve(parts, level).misfit / count);
    const expected = [10, 33].map((k) => powerWith([]) - powerWith([waveOf(scan.cycles[k])]));
    const span = fitter.span([], level);
    const gains = scan.gains(fitter.whitening(level), fitter.residuals, span);
    expect([gains[10] / expected[0], gains[33] / expected[1]]).toEqual([
      expect.closeTo(1, 2),
      expect.closeTo(1, 2),
    ]);
  },
);
