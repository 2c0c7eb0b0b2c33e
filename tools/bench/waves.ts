import { seededRandom } from '../../src/core/numerics/random';
import { analyseWaves } from '../../src/core/waves/analyse';
import { assessWaves } from '../../src/core/waves/assess';
import { PAPER_WAVE_SETTINGS } from '../../src/core/waves/types';
import { cosine, orbitPass } from '../../test/simulated/passes';
import { medianMs, type Benchmark, type Figure } from './measure';

const CASES = [
  { count: 49, harmonics: 1, limit: 1000 },
  { count: 49, harmonics: 2, limit: 1000 },
  { count: 49, harmonics: 5, limit: 1000 },
  { count: 490, harmonics: 1 },
];

/** A real wave is the slow case, since no surrogate ends the test early. */
function samplesOf(count: number) {
  const random = seededRandom(1);
  const wave = cosine(0.23, count / 2, 0);
  return orbitPass({ count, periodS: 392 / count }).map((sounding, i) => ({
    ...sounding,
    value: 8 - (2 * i) / count + wave(i) + 0.05 * random.normal(),
    sigma: 0.02 + 0.02 * random.uniform(),
  }));
}

/** All that the Waves view asks for: the fit, its surrogates, the other trend and the suggestion. */
export const waves: Benchmark = async () => {
  const figures: Figure[] = [];
  for (const { count, harmonics, limit } of CASES) {
    const samples = samplesOf(count);
    const value = await medianMs(async () => {
      const fit = await analyseWaves(samples, { ...PAPER_WAVE_SETTINGS, fit: 'joint', harmonics });
      if (!fit.ok || !assessWaves(fit.value).ok) throw new Error('The series was not assessed.');
    }, 3);
    const name = `A joint fit with its surrogates, ${count} soundings, p = ${harmonics}`;
    figures.push({ name, value, unit: 'ms', limit });
  }
  return figures;
};
