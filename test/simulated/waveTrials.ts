// Simulated series with known truth, for the unit tests and the accuracy checks of the wave fits.
import { sum } from '../../src/core/numerics/basics';
import { seededRandom, type Random } from '../../src/core/numerics/random';
import type { Observation } from '../../src/core/waves/design';
import { fitSeries, type FitSettings } from '../../src/core/waves/fit';
import { judge, type Judgement } from '../../src/core/waves/judge';
import { weigh } from '../../src/core/waves/rival/weigh';
import { stretchOf, type Stretch } from '../../src/core/waves/stretch';
import { SIGNIFICANCE_LEVEL } from '../../src/core/waves/verdict';

export interface Conditions extends Partial<FitSettings> {
  /** The noise's AR(1) coefficient from one sounding to the next. */
  rho: number;
  /** Jittered places, with two gaps and a tenth of the other soundings missing. */
  gaps?: boolean;
  /** Stated errors that differ sixfold, with further scatter that they do not state. */
  errors?: boolean;
  /** Of the pass, before any go missing. */
  soundings?: number;
}

export const SPAN_DEG = 21;
export const NOISE = 0.06;

/** AR(1) noise of unit variance. */
export function redNoise(count: number, rho: number, random: Random): number[] {
  let last = random.normal();
  return Array.from(
    { length: count },
    () => (last = rho * last + Math.sqrt(1 - rho * rho) * random.normal()),
  );
}

/** A pass of foF2 from Φ = 37°, with a trend that the fit's own kind can follow. */
export function simulatedSeries(
  { rho, gaps, errors, trend, soundings = 49 }: Conditions,
  random: Random,
  wave: (x: number) => number = () => 0,
): { stretch: Stretch; points: Observation[] } {
  const points = redNoise(soundings, rho, random).flatMap((noise, i): Observation[] => {
    const missing = (i > 11 && i < 17) || (i > 32 && i < 36) || random.uniform() < 0.1;
    if (gaps && missing) return [];
    const along = (i + (gaps ? 0.6 * (random.uniform() - 0.5) : 0)) / (soundings - 1);
    const x = 37 + SPAN_DEG * along;
    const iri = 7 + 0.7 * Math.cos(2.5 * along);
    const smooth = trend === 'cubic' ? 8 - along - along ** 3 : (1.06 - 0.08 * along) * iri;
    const sigma = errors ? (NOISE / 3) * 6 ** random.uniform() : null;
    const scatter = sigma === null ? NOISE * noise : (NOISE / 2) * noise + sigma * random.normal();
    return [{ x, iri, sigma, value: smooth + wave(x) + scatter }];
  });
  const stretch = stretchOf(points.map(({ x }) => x));
  if (!stretch) throw new Error('The simulated series has no span.');
  return { stretch, points };
}

export const settingsOf = (conditions: Conditions): FitSettings => ({
  trend: 'iri',
  fit: 'joint',
  harmonics: 1,
  abscissa: 'mlat',
  ...conditions,
});

/** A wave of `least` to `most` cycles over the pass. */
function randomWave(amplitude: number, random: Random, [least, most] = [2, 6]) {
  const wavelength = SPAN_DEG / (least + (most - least) * random.uniform());
  const crest = wavelength * random.uniform();
  const at = (x: number): number => amplitude * Math.cos((2 * Math.PI * (x - crest)) / wavelength);
  return { wavelength, crest, at };
}

function judged(stretch: Stretch, points: Observation[], settings: FitSettings): Judgement {
  const fit = fitSeries(stretch, points, settings);
  if (!fit.ok) throw new Error('The simulated series was not fitted.');
  return judge(weigh(settings.trend, stretch, points), fit.value.sinusoids);
}

/** The share of series that come out significant, with a wave of this amplitude or with none. */
export function significantShare(conditions: Conditions, count: number, amplitude = 0): number {
  const [settings, random] = [settingsOf(conditions), seededRandom(count)];
  let significant = 0;
  for (let i = 0; i < count; i++) {
    const { stretch, points } = simulatedSeries(
      conditions,
      random,
      randomWave(amplitude, random).at,
    );
    if (judged(stretch, points, settings).falseAlarm.probability < SIGNIFICANCE_LEVEL)
      significant++;
  }
  return significant / count;
}

/** The number of harmonics suggested for each series, which holds so many waves of four times the noise. */
export function suggestions(conditions: Conditions, count: number, waves: number): number[] {
  const random = seededRandom(count);
  return Array.from({ length: count }, () => {
    const planted = Array.from({ length: waves }, (_, i) =>
      randomWave(4 * NOISE, random, [2.5 + 3 * i, 4 + 3 * i]),
    );
    const wave = (x: number): number => sum(planted.map(({ at }) => at(x)));
    const { stretch, points } = simulatedSeries(conditions, random, wave);
    return judged(stretch, points, settingsOf(conditions)).waves.length;
  });
}

/** The share of series whose 95% intervals hold the truth, for a wave of four times the noise. */
export function coverage(conditions: Conditions, count: number) {
  const [amplitude, random] = [4 * NOISE, seededRandom(count)];
  const held = { amplitude: 0, wavelength: 0, phase: 0, crest: 0 };
  for (let i = 0; i < count; i++) {
    const { wavelength, crest, at } = randomWave(amplitude, random);
    const { stretch, points } = simulatedSeries(conditions, random, at);
    const fit = fitSeries(stretch, points, settingsOf(conditions));
    const found = fit.ok ? fit.value.sinusoids[0] : null;
    if (!found?.margins) continue;
    const offCrest = (x: number): number =>
      x - crest - wavelength * Math.round((x - crest) / wavelength);
    const misses = {
      amplitude: found.amplitude - amplitude,
      wavelength: found.wavelength - wavelength,
      phase: offCrest(found.phase),
      crest: offCrest(found.crest),
    };
    for (const key of ['amplitude', 'wavelength', 'phase', 'crest'] as const) {
      if (Math.abs(misses[key]) <= (found.margins[key] ?? 0)) held[key] += 1 / count;
    }
  }
  return held;
}
