import { describe, expect, it } from 'vitest';
import { cosine } from '../../../test/simulated/passes';
import {
  coverage,
  NOISE,
  settingsOf,
  simulatedSeries,
  SPAN_DEG,
} from '../../../test/simulated/waveTrials';
import { mean } from '../numerics/basics';
import { seededRandom } from '../numerics/random';
import { fitSeries } from './fit';
import { studentT95 } from './margins';

const seriesOf = (wave, conditions = {}, seed = 1) =>
  simulatedSeries({ rho: 0, ...conditions }, seededRandom(seed), wave);
const fit = ({ stretch, points }, settings = {}) =>
  fitSeries(stretch, points, settingsOf(settings)).value;
const edited = ({ stretch, points }, edit) => ({
  stretch,
  points: points.map((point, i) => ({ ...point, ...edit(point, i) })),
});
const codes = ({ warnings }) => warnings.map((warning) => warning.code);
const WAVE = cosine(0.3, 7, 1);

describe('the joint fit', () => {
  it.each([
    ['iri', ({ x, iri }) => (1.1 - 0.004 * (x - 37)) * iri],
    ['cubic', ({ x }) => 5 + 1e-5 * x ** 3],
  ])('is exact for a long wave on the %s trend, where the paper’s is not', (trend, smooth) => {
    const series = edited(seriesOf(), (p) => ({ value: smooth(p) + cosine(0.3, 14, 2)(p.x) }));
    const joint = fit(series, { trend });
    expect(joint.sinusoids[0]).toMatchObject({
      amplitude: expect.closeTo(0.3, 3),
      wavelength: expect.closeTo(14, 2),
      phase: expect.closeTo(2, 1),
    });
    expect(joint.residualPower).toBeLessThan(1e-6);
    expect(joint.trend.at(40, 7)).toBeCloseTo(smooth({ x: 40, iri: 7 }), 3);
    expect(fit(series, { trend, fit: 'paper' }).residualPower).toBeGreaterThan(1e-3);
  });

  it('warns of a wavelength that the trend could explain', () => {
    const at = (share, trend) =>
      codes(fit(seriesOf(cosine(0.6, share * SPAN_DEG, 0), { trend }), { trend }));
    expect(at(0.8, 'iri')).toEqual(['trend_could_explain']);
    expect(at(0.5, 'iri')).toEqual([]);
    expect(at(0.6, 'cubic')).toEqual(['trend_could_explain']);
    expect(at(0.3, 'cubic')).toEqual([]);
  });
});

describe('weights', () => {
  it('keep a wrong point with a large error out of the joint fit only', () => {
    const series = edited(seriesOf(WAVE), ({ value }, i) =>
      i === 24 ? { value: value + 5, sigma: 5 } : { sigma: NOISE },
    );
    expect(fit(series).sinusoids[0].amplitude).toBeCloseTo(0.3, 1);
    const bare = edited(series, () => ({ sigma: null }));
    const paper = (of) => fit(of, { fit: 'paper' }).sinusoids[0].amplitude;
    expect(paper(series)).toBe(paper(bare));
  });

  it('even out where the scatter is far above the stated errors', () => {
    const found = fit(edited(seriesOf(WAVE), (_, i) => ({ sigma: i % 2 ? 0.001 : 0.005 })));
    expect(Math.abs(found.extraScatter / NOISE - 1)).toBeLessThan(0.25);
    expect(Math.max(...found.weights)).toBeLessThan(1.01);
  });

  it('give one tiny error no more than four times the usual say', () => {
    const { weights } = fit(edited(seriesOf(WAVE), (_, i) => ({ sigma: i === 9 ? 1e-200 : 0.2 })));
    expect(weights[9] / weights[0]).toBeCloseTo(4, 9);
  });

  it('take the median error for a point that states none, and say so', () => {
    const found = fit(edited(seriesOf(WAVE), (_, i) => ({ sigma: [0.2, 0.3, 0.4, null][i % 4] })));
    expect(found.weights[3]).toBe(found.weights[1]);
    expect(found.weights[0] / found.weights[2]).toBeCloseTo(4, 9);
    expect(found.warnings).toEqual([{ code: 'some_errors_missing', count: 12, total: 49 }]);
  });
});

describe('confidence intervals', () => {
  it('take Student’s t from the tables', () => {
    expect([3, 7, 40].map(studentT95)).toEqual(
      [3.182, 2.365, 2.021].map((t) => expect.closeTo(t, 2)),
    );
  });

  it('are near the Cramér–Rao bounds in white noise', () => {
    const margins = [1, 2, 3, 4, 5, 6, 7, 8].map(
      (seed) => fit(seriesOf(cosine(0.3, 4, 1), {}, seed)).sinusoids[0].margins,
    );
    const ofAmplitude = 1.96 * NOISE * Math.sqrt(2 / 49);
    const ofCrest = ((ofAmplitude / 0.3) * 4) / (2 * Math.PI);
    const bounds = {
      amplitude: ofAmplitude,
      crest: ofCrest,
      wavelength: (Math.sqrt(12) * ofCrest * 4) / SPAN_DEG,
    };
    for (const [key, bound] of Object.entries(bounds)) {
      const ratio = mean(margins.map((margin) => margin[key])) / bound;
      expect(Math.abs(ratio - 1.1)).toBeLessThan(0.25);
    }
  });

  it.each([{ rho: 0.6 }, { rho: 0.5, gaps: true, errors: true }, { rho: 0, fit: 'paper' }])(
    'hold the truth for %j',
    (conditions) => {
      for (const share of Object.values(coverage(conditions, 100)))
        expect(share).toBeGreaterThan(0.87);
    },
  );

  it('leave out a held wavelength, which pins Φ0 as well as the middle crest', () => {
    const { margins } = fit(seriesOf(WAVE), { heldWavelengths: [7] }).sinusoids[0];
    expect(margins).toMatchObject({ wavelength: null, phase: margins.crest });
  });
});
