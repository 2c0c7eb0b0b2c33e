// The smallest wave that a pass would have shown, found by planting waves in its own values.
import { evenSteps } from '../numerics/interpolate';
import { solverOf, type Design } from './design';
import { couldBeTrend } from './fit';
import { sinusoidAt, sinusoidsOf, type Sinusoid } from './harmonics';
import { isAmong, type Judgement } from './judge';
import { evidenceOf } from './rival/account';
import { isFeature, sumOf, type Part } from './rival/parts';
import type { Weighing } from './rival/weigh';
import { WHITE } from './rival/whitening';
import { searchQuickly } from './search';
import type { WaveSettings } from './types';

const WAVELENGTHS = 16;
/** The longest is clear of those that may be trend, and the shortest of two points a cycle. */
const LEAST_CYCLES = 1.8;
const SHARE_OF_MOST_CYCLES = 0.88;
/** A wave that is found at so many even phases is found at about nine phases in ten. */
const PHASES = 6;
/** The amplitude is raised by this factor until it is found, and then narrowed twice, to 7%. */
const RAISE = 1.3;
const NARROWINGS = 2;
/** A wave that is missed at this many times the scatter about the trend is not to be had. */
const MOST_SCATTERS = 30;

export interface Detectable {
  /** Ascending. */
  wavelength: number[];
  /** Null where no amplitude would do. */
  amplitude: (number | null)[];
}

/** The fit that is shown: its trend with any features, its kind and its weights. */
export interface ShownFit {
  design: Design;
  fit: WaveSettings['fit'];
  weights: Float64Array;
}

/**
 * The amplitude at which a fit of one harmonic would find a wave and call it real. Waves that the
 * series supports are taken out first.
 */
export function detectableAmplitudes(
  { contest }: Weighing,
  { waves, features }: Judgement,
  shown: ShownFit,
  thresholdBeside: (features: readonly Part[]) => number,
): Detectable {
  const { design } = contest;
  const { u, stretch } = design;
  const { span, middle, mostCycles } = stretch;
  const most = SHARE_OF_MOST_CYCLES * mostCycles;
  if (most < LEAST_CYCLES) return { wavelength: [], amplitude: [] };
  const known = sumOf(waves, u);
  const calm = design.values.map((value, i) => value - known[i]);
  contest.load(calm);
  const { level, misfit } = contest.fitter.polish(features, WHITE);
  const noise = Math.sqrt(Math.exp(misfit / u.length) / u.length);
  const { fit, load } = solverOf(shown.design, shown.fit, shown.weights);
  load(calm);
  const ceiling = MOST_SCATTERS * Math.max(noise, Math.sqrt(fit.meanSquare));

  function isFound(planted: Sinusoid): boolean {
    const values = calm.map((value, i) => value + sinusoidAt(planted, middle + u[i] * span));
    load(values);
    const cycles = searchQuickly({ fit, mostCycles, held: [] }, 1)?.free;
    if (!cycles || Math.abs(cycles[0] - span / planted.wavelength) > 0.5) return false;
    const [fitted] = sinusoidsOf(fit, stretch, cycles, 0);
    const outcome = contest.searchAt(values, features, level, span / planted.wavelength);
    return (
      outcome.wavy !== null &&
      evidenceOf(outcome) > thresholdBeside(outcome.wavy.parts.filter(isFeature)) &&
      isAmong(outcome.wavy, fitted, stretch) &&
      !couldBeTrend(design, fitted)
    );
  }

  function least(wavelength: number, start: number): number | null {
    const foundAt = (phase: number) => (amplitude: number) => {
      const crest = middle + (wavelength * phase) / PHASES;
      return isFound({ amplitude, wavelength, phase: crest, crest, held: false });
    };
    let amplitude = start;
    // Opposite phases come first, since one of them is near the hardest.
    for (let turn = 0; turn < PHASES; turn++) {
      const found = foundAt(Math.floor(turn / 2) + (turn % 2) * (PHASES / 2));
      if (found(amplitude)) continue;
      do amplitude *= RAISE;
      while (amplitude < ceiling && !found(amplitude));
      if (amplitude >= ceiling) return null;
      for (let i = 0, step = Math.sqrt(RAISE); i < NARROWINGS; i++, step = Math.sqrt(step)) {
        if (found(amplitude / step)) amplitude /= step;
      }
    }
    return amplitude > start ? amplitude : least(wavelength, start / 2);
  }

  const wavelength = evenSteps(
    Math.log(span / most),
    Math.log(span / LEAST_CYCLES),
    WAVELENGTHS - 1,
  ).map(Math.exp);
  let last = noise;
  const amplitude = wavelength.map((each) => {
    const found = least(each, last / RAISE);
    last = found ?? last;
    return found;
  });
  return { wavelength, amplitude };
}
