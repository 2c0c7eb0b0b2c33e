// Waves planted in a series, to see what the analysis makes of them.
import { linearThrough } from '../../src/core/numerics/interpolate';
import { seededRandom } from '../../src/core/numerics/random';
import { analyseWaves } from '../../src/core/waves/analyse';
import { assessWaves, verdictOnWaves } from '../../src/core/waves/assess';
import {
  PAPER_WAVE_SETTINGS,
  type WaveAnalysis,
  type WaveSample,
  type WaveSettings,
} from '../../src/core/waves/types';
import { cosine } from './passes';
import { structuredPass } from './waveStructure';

/** The default fit, against distance where the pass turns. */
export async function analysed(
  samples: readonly WaveSample[],
  more: Partial<WaveSettings> = {},
): Promise<WaveAnalysis> {
  const settings: WaveSettings = { ...PAPER_WAVE_SETTINGS, fit: 'joint', ...more };
  const first = await analyseWaves(samples, settings);
  const found = first.ok
    ? first
    : await analyseWaves(samples, { ...settings, abscissa: 'distance' });
  if (!found.ok) throw new Error(`The series was not analysed: ${found.problem.code}.`);
  return found.value;
}

function valueOf<T>(result: { ok: true; value: T } | { ok: false }): T {
  if (!result.ok) throw new Error('The series was not assessed.');
  return result.value;
}

export const verdictOn = (analysis: WaveAnalysis) => valueOf(verdictOnWaves(analysis));
export const assessed = (analysis: WaveAnalysis) => valueOf(assessWaves(analysis));

/** Time-ordered samples with a function of the analysis's abscissa added. */
export const plantedIn = (
  samples: readonly WaveSample[],
  { points }: WaveAnalysis,
  wave: (x: number) => number,
): WaveSample[] =>
  samples.map((sample, i) => ({ ...sample, value: sample.value + wave(points[i].x) }));

/**
 * The share of waves that are called real, at their own wavelength, when each is planted at the
 * stated amplitude with a random wavelength and phase. `into` gives the series to plant in.
 */
export async function foundAtLimit(
  samples: readonly WaveSample[],
  settings: Partial<WaveSettings>,
  {
    trials,
    seed,
    into = () => samples,
  }: { trials: number; seed: number; into?: (trial: number) => readonly WaveSample[] },
): Promise<number> {
  const calm = await analysed(samples, settings);
  const { wavelength, amplitude } = assessed(calm).detectable;
  const known = wavelength.flatMap((length, i) =>
    amplitude[i] === null ? [] : { length, size: amplitude[i] },
  );
  const limitAt = linearThrough(
    known.map(({ length }) => length),
    known.map(({ size }) => size),
  );
  const [shortest, longest] = [known[0].length, known[known.length - 1].length];
  const random = seededRandom(seed);
  let found = 0;
  for (let trial = 0; trial < trials; trial++) {
    const length = shortest * (longest / shortest) ** random.uniform();
    const wave = cosine(limitAt(length), length, length * random.uniform());
    const analysis = await analysed(plantedIn(into(trial), calm, wave), settings);
    const cyclesOff = Math.abs(calm.span / analysis.harmonics[0].wavelength - calm.span / length);
    if (cyclesOff < 0.5 && verdictOn(analysis).code === 'real') found++;
  }
  return found / trials;
}

/** How far off, in wavelengths, the map puts three cycles of four times the noise near the middle of a pass. */
export async function packetMiss(seed: number): Promise<number> {
  const { samples, mlatDeg, spanDeg, noiseMhz } = await structuredPass(seed, 'none', false);
  const random = seededRandom(-seed);
  const length = spanDeg / (9 + 3 * random.uniform());
  const room = spanDeg / 3 - 3 * length;
  const centre = mlatDeg[0] + spanDeg / 2 + room * (random.uniform() - 0.5);
  const wave = cosine(4 * noiseMhz, length, length * random.uniform());
  const packet = (x: number): number => (Math.abs(x - centre) < 1.5 * length ? wave(x) : 0);
  const { peak } = assessed(
    await analysed(plantedIn(samples, await analysed(samples), packet)),
  ).wavelet;
  return peak ? Math.abs(peak.x - centre) / length : Infinity;
}
