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
  { count: 49, harmonics: 1, troughMhz: 1.5, limit: 1000 },
  { count: 490, harmonics: 1 },
];
/** A drag feels direct while the fit keeps within a few frames. */
const DRAG_LIMIT_MS = 100;

/** A real wave is the slow case, since no surrogate ends the test early. */
function samplesOf(count: number, seed: number, troughMhz = 0) {
  const random = seededRandom(seed);
  const wave = cosine(0.23, count / (troughMhz > 0 ? 4 : 2), 0);
  const trough = (i: number) => troughMhz * Math.exp(-(((i / count - 0.6) / 0.1) ** 2));
  return orbitPass({ count, periodS: 392 / count }).map((sounding, i) => ({
    ...sounding,
    value: 8 - (2 * i) / count + wave(i) - trough(i) + 0.05 * random.normal(),
    sigma: 0.02 + 0.02 * random.uniform(),
  }));
}

/** All that the Waves view asks for, and the fit alone, which is all that a dragged wavelength waits for. */
export const waves: Benchmark = async () => {
  const figures: Figure[] = [];
  for (const { count, harmonics, troughMhz, limit } of CASES) {
    let seed = 0;
    const features = troughMhz ? 'auto' : 'none';
    const settings = { ...PAPER_WAVE_SETTINGS, fit: 'joint', harmonics, features } as const;
    const value = await medianMs(async () => {
      const fit = await analyseWaves(samplesOf(count, ++seed, troughMhz), settings);
      if (!fit.ok || !assessWaves(fit.value).ok) throw new Error('The series was not assessed.');
    }, 3);
    const which = `${count} soundings, p = ${harmonics}${troughMhz ? ', beside a trough' : ''}`;
    figures.push({
      name: `A joint fit with its whole assessment, ${which}`,
      value,
      unit: 'ms',
      limit,
    });
    if (!limit || harmonics > 1) continue;
    const samples = samplesOf(count, seed, troughMhz);
    let wavelength = 4;
    const dragged = await medianMs(async () => {
      const fit = await analyseWaves(samples, {
        ...settings,
        heldWavelengths: [(wavelength += 0.1)],
      });
      if (!fit.ok) throw new Error('The series was not fitted.');
    }, 9);
    figures.push({
      name: `The fit of a dragged wavelength, ${which}`,
      value: dragged,
      unit: 'ms',
      limit: DRAG_LIMIT_MS,
    });
  }
  return figures;
};
