// What noise alone would put in the spectrum of the disturbances.
import { evenSteps, linearThrough } from '../numerics/interpolate';
import { withFreeParts } from './design';
import type { ShownFit } from './detectable';
import { dot, normalise, takeOut } from './leastSquares';
import { lagsOf, linksOf, surrogateCorrelation, varianceOf } from './redNoise';
import { Fitter } from './rival/fitter';
import { columnsOf, waveOf, type Part } from './rival/parts';
import { WHITE, Whitening } from './rival/whitening';
import type { WaveAnalysis } from './types';

/** The noise's spectrum is smooth, so it is worked out at so many wavelengths. */
const NOISE_STEPS = 48;

/** AR(1) noise whose variance at each point is `variance` / weight. */
export interface Background {
  links: Float64Array;
  variance: number;
  weights: Float64Array;
}

export interface Spectrum extends Pick<WaveAnalysis['spectrum'], 'wavelength' | 'amplitude'> {
  /** The root mean square amplitude of the noise. */
  noise: number[];
  /** Noise rises above this somewhere in about one spectrum of twenty. */
  significant: number[];
}

/** The noise that is like what the trend and these waves leave. */
export function backgroundOf({ design, weights }: ShownFit, waves: readonly Part[]): Background {
  const free = withFreeParts(design, waves);
  const links = linksOf(lagsOf(design.u), surrogateCorrelation(free, weights));
  const fitter = new Fitter(free, weights);
  fitter.solve([], WHITE);
  // The fit takes with it what the noise has along its own columns.
  const freedom = fitter
    .whitening(WHITE)
    .trend.reduce((left, unit) => left - varianceOf(links, unit), design.u.length);
  const power = dot(fitter.residuals, fitter.residuals) + fitter.floor;
  return { links, weights, variance: power / Math.max(freedom, 1) };
}

/** `threshold` is the fall in −2 ln likelihood that makes a wave significant. */
export function spectrumWithLevels(
  { wavelength, amplitude }: WaveAnalysis['spectrum'],
  { design }: ShownFit,
  { links, variance, weights }: Background,
  threshold: number,
): Spectrum {
  const { u, stretch, columns } = design;
  const whitening = new Whitening(design, weights, 0);
  const logs = evenSteps(0, Math.log(stretch.mostCycles), NOISE_STEPS);
  const levels = logs.map((log) => {
    const [cos, sin] = columnsOf(waveOf(Math.exp(log)), u).columns;
    for (const column of [cos, sin]) {
      whitening.lessTrend(column.slice(), column);
      if (column === sin) takeOut(sin, cos);
      normalise(column, u.length);
    }
    return Math.sqrt((2 * variance * (varianceOf(links, cos) + varianceOf(links, sin))) / u.length);
  });
  const noiseAt = linearThrough(logs, levels);
  const noise = wavelength.map((each) => noiseAt(Math.log(stretch.span / each)));
  // The F ratio of a sinusoid whose fit lowers the misfit by the threshold.
  const freedom = Math.max(1, u.length - columns.length - 2);
  const ratio = Math.sqrt((freedom / 2) * Math.expm1(Math.max(threshold, 0) / u.length));
  return { wavelength, amplitude, noise, significant: noise.map((each) => ratio * each) };
}
