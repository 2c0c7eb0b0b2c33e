// Amplitude against wavelength and position: Morlet's wavelet at the true, uneven places.
import { evenSteps } from '../numerics/interpolate';
import { varianceOf } from './redNoise';
import type { Background } from './spectrum';
import type { Stretch } from './stretch';
import { SIGNIFICANCE_LEVEL } from './surrogates';

const PLACES = 60;
const WAVELENGTHS = 32;
/** The window's σ in wavelengths, for ω0 = 6, and its reach in σ. */
const WINDOW = 6 / (2 * Math.PI);
const REACH = 3.5;
/** The shortest is clear of its own alias at two points a cycle. At the longest, all is edge. */
const SHARE_OF_MOST_CYCLES = 0.85;
const LEAST_CYCLES = 1.5;
/** A window with less than this share of its soundings lies in a gap. */
const LEAST_FILLED = 0.3;

export interface WaveletMap {
  /** Both ascending, in the abscissa's unit. */
  x: number[];
  wavelength: number[];
  /** By wavelength, then place. Null in a gap. */
  amplitude: (number | null)[][];
  /** The amplitude that noise exceeds in one cell of twenty. */
  significant: (number | null)[][];
  /** By wavelength: within this of either end, the window runs off the pass (Torrence and Compo 1998). */
  edge: number[];
  /** The cell clear of the edges that stands highest above the noise, if it is significant. */
  peak: { x: number; wavelength: number; amplitude: number } | null;
}

export function waveletMap(
  { middle, span, mostCycles }: Stretch,
  places: readonly number[],
  deviations: readonly number[],
  { links, variance, weights }: Background,
): WaveletMap {
  const x = evenSteps(middle - span / 2, middle + span / 2, PLACES);
  const shortest = span / Math.max(SHARE_OF_MOST_CYCLES * mostCycles, 2 * LEAST_CYCLES);
  const wavelength = evenSteps(
    Math.log(shortest),
    Math.log(span / LEAST_CYCLES),
    WAVELENGTHS - 1,
  ).map(Math.exp);
  const edge = wavelength.map((L) => Math.SQRT2 * WINDOW * L);
  const cells = wavelength.map((L) => {
    const sigma = WINDOW * L;
    const [cos, sin] = [Math.cos, Math.sin].map((of) =>
      places.map((at) => of((2 * Math.PI * at) / L)),
    );
    const full = (Math.sqrt(2 * Math.PI) * sigma * places.length) / span;
    return x.map((centre) => {
      const near = (at: number): boolean => Math.abs(at - centre) < REACH * sigma;
      const [from, to] = [places.findIndex(near), places.findLastIndex(near)];
      const [ofCos, ofSin]: number[][] = [[], []];
      let [filled, total, a, b] = [0, 0, 0, 0];
      for (let i = from; i >= 0 && i <= to; i++) {
        const window = Math.exp(-0.5 * ((places[i] - centre) / sigma) ** 2);
        filled += window;
        total += window * weights[i];
        a += window * weights[i] * cos[i] * deviations[i];
        b += window * weights[i] * sin[i] * deviations[i];
        ofCos.push(window * Math.sqrt(weights[i]) * cos[i]);
        ofSin.push(window * Math.sqrt(weights[i]) * sin[i]);
      }
      if (filled < LEAST_FILLED * full) return null;
      const power = variance * (varianceOf(links, ofCos, from) + varianceOf(links, ofSin, from));
      const significant = (2 * Math.sqrt(-Math.log(SIGNIFICANCE_LEVEL) * power)) / total;
      return { x: centre, wavelength: L, amplitude: (2 * Math.hypot(a, b)) / total, significant };
    });
  });
  const peak = cells
    .flatMap((row, j) =>
      row.flatMap((cell) => (cell && span / 2 - Math.abs(cell.x - middle) >= edge[j] ? cell : [])),
    )
    .filter(({ amplitude, significant }) => amplitude > significant)
    .sort((a, b) => b.amplitude / b.significant - a.amplitude / a.significant)
    .at(0);
  return {
    x,
    wavelength,
    amplitude: cells.map((row) => row.map((cell) => cell?.amplitude ?? null)),
    significant: cells.map((row) => row.map((cell) => cell?.significant ?? null)),
    edge,
    peak: peak ? { x: peak.x, wavelength: peak.wavelength, amplitude: peak.amplitude } : null,
  };
}
