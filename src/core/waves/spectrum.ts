import { powerOfTwoFrom, realTransform } from '../numerics/fourier';
import { evenSteps, linearThrough } from '../numerics/interpolate';
import type { Stretch } from './stretch';
import type { WaveAnalysis } from './types';

const PADDING = 8;

/**
 * The amplitude spectrum of y, resampled at the typical step. Gaps count as zero and stay out of
 * the scale, so that a sinusoid's peak keeps its amplitude.
 */
export function amplitudeSpectrum(
  { middle, span, mostCycles }: Stretch,
  x: readonly number[],
  y: readonly number[],
): WaveAnalysis['spectrum'] {
  const [xs, ys] = x[0] < x[x.length - 1] ? [x, y] : [x.toReversed(), y.toReversed()];
  const yAt = linearThrough(xs, ys);
  const steps = Math.round(2 * mostCycles);
  const padded = new Float64Array(powerOfTwoFrom(PADDING * (steps + 1)));
  let next = 1;
  let filled = 0;
  evenSteps(middle - span / 2, middle + span / 2, steps).forEach((at, i) => {
    while (next < xs.length - 1 && xs[next] < at) next++;
    if (Math.min(at - xs[next - 1], xs[next] - at) > (0.75 * span) / steps) return;
    padded[i] = yAt(at);
    filled++;
  });

  const transform = realTransform(padded);
  const spectrum: WaveAnalysis['spectrum'] = { wavelength: [], amplitude: [] };
  for (let bin = padded.length / 2 - 1; bin * steps >= padded.length; bin--) {
    const cycles = (bin * steps) / padded.length;
    if (cycles > mostCycles) continue;
    spectrum.wavelength.push(span / cycles);
    spectrum.amplitude.push((2 * Math.hypot(transform[2 * bin], transform[2 * bin + 1])) / filled);
  }
  return spectrum;
}
