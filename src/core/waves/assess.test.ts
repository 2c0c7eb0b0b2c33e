import { describe, expect, it } from 'vitest';
import { cosine, orbitPass } from '../../../test/simulated/passes';
import {
  NOISE,
  redNoise,
  significantShare,
  simulatedSeries,
  suggestions,
} from '../../../test/simulated/waveTrials';
import { mean } from '../numerics/basics';
import { seededRandom } from '../numerics/random';
import { analyseWaves } from './analyse';
import { assessWaves, verdictOnWaves } from './assess';
import { designOf } from './design';
import { surrogateCorrelation } from './redNoise';
import { PAPER_WAVE_SETTINGS } from './types';
import { describeVerdict, probabilityText } from './verdict';

/** Waves are functions of the sounding's number. */
async function analyse(waves, settings = {}, orbit = {}) {
  const pass = orbitPass(orbit);
  const noise = redNoise(pass.length, 0, seededRandom(1));
  const samples = pass.map((sounding, i) => ({
    ...sounding,
    value: waves.reduce((total, wave) => total + wave(i), 7 - i / 50 + 0.03 * noise[i]),
  }));
  const all = { ...PAPER_WAVE_SETTINGS, fit: 'joint', trend: 'cubic', ...settings };
  return (await analyseWaves(samples, all)).value;
}
const verdictOn = async (...given) => verdictOnWaves(await analyse(...given)).value;
async function assess(...given) {
  const analysis = await analyse(...given);
  return { analysis, ...assessWaves(analysis).value };
}
const WAVE = cosine(0.3, 13, 2);

describe('the false alarm probability', () => {
  it.each([{ rho: 0 }, { rho: 0.5, fit: 'paper' }, { rho: 0.8, gaps: true, errors: true }])(
    'is seldom low in noise: %j',
    (conditions) => expect(significantShare(conditions, 20)).toBeLessThanOrEqual(0.1),
  );

  it('is low for a wave of three times the noise', () => {
    expect(significantShare({ rho: 0 }, 6, 3 * NOISE)).toBe(1);
  });

  it.each([-0.4, 0, 0.6])('has surrogates near the noise’s ρ of %f, across gaps too', (rho) => {
    const random = seededRandom(1);
    const found = Array.from({ length: 100 }, () => {
      const { stretch, points } = simulatedSeries({ rho, gaps: true, trend: 'cubic' }, random);
      const design = designOf('cubic', stretch, points);
      return surrogateCorrelation(
        design,
        design.u.map(() => 1),
      );
    });
    expect(Math.abs(mean(found) - rho)).toBeLessThan(0.15);
  });

  it('is rounded, but never reads as 0.05 when it is under that', () => {
    expect([1 / 600, 0.0498, 0.05, 0.29, 1].map(probabilityText)).toEqual([
      '0.002',
      '0.049',
      '0.050',
      '0.29',
      '1.00',
    ]);
  });
});

describe('the assessment', () => {
  it('calls a wave real, the same each time, and fits the other trend as that would be', async () => {
    const { analysis, ...found } = await assess([WAVE]);
    expect(describeVerdict(found.verdict)).toMatch(
      /^The wave is probably real\. .* 0\.\d% of trials/,
    );
    expect(found.suggestedHarmonics).toBe(1);
    expect(assessWaves(analysis).value).toEqual(found);
    expect((await assess([WAVE], { trend: 'iri' })).trends).toEqual(found.trends);
  });

  it.each([
    ['noise', 0, [], {}],
    ['partly_real', 1, [WAVE], { harmonics: 2 }],
    ['other_fit_real', 1, [WAVE], { heldWavelengths: [2] }],
    ['may_be_trend', 1, [cosine(1, 33, 2)], { abscissa: 'distance' }],
    ['real', 3, [WAVE, cosine(0.3, 7, 0), cosine(0.3, 4.5, 1)], { harmonics: 3 }],
  ])('says %s, and suggests %i', async (code, suggested, waves, settings) => {
    expect(await verdictOn(waves, settings)).toMatchObject({ code, suggested });
  });

  it('suggests a second wave, whether it is weak or as strong as the first', async () => {
    for (const second of [cosine(0.06, 6, 0), cosine(0.3, 18, 0)]) {
      expect((await verdictOn([WAVE, second], { fit: 'paper' })).suggested).toBe(2);
    }
  });

  it('seldom suggests another number than was planted', () => {
    const wrong = suggestions({ rho: 0 }, 12, 1).filter((count) => count !== 1);
    expect(wrong.length).toBeLessThanOrEqual(1);
  });

  it('says why the other trend cannot be fitted', async () => {
    const late = await assess([WAVE], {}, { start: '2028-05-31T17:00:00Z' });
    expect(late.trends.iri.problem.code).toBe('no_iri_trend');
    const short = await assess([WAVE], { trend: 'iri' }, { count: 6 });
    expect(short.trends.cubic.problem.code).toBe('too_few_points');
  });
});
