import { clamp, sum } from '../numerics/basics';
import { evenSteps } from '../numerics/interpolate';
import { fail, ok, type Result } from '../result';
import { stepsOf } from '../section/course';
import { toU, type Stretch } from './stretch';
import { LeastSquares, type LinearModel } from './leastSquares';
import type { WaveProblem } from './messages';
import { LEAST_SEPARATION, POWER_ALLOWANCE, searchCycles, separatePower } from './search';
import type { Harmonic, WaveAnalysis, WaveSettings } from './types';

export type Sinusoid = Pick<Harmonic, 'amplitude' | 'wavelength' | 'phase' | 'crest' | 'held'>;

interface HarmonicFit {
  /** Strongest first. */
  sinusoids: Sinusoid[];
  /** The share of y's weighted power that one harmonic leaves, and that the whole fit leaves. */
  scan: WaveAnalysis['scan'];
  shareLeft: number;
  spectrum: WaveAnalysis['spectrum'];
  warnings: WaveProblem[];
}

type Settings = Pick<WaveSettings, 'harmonics' | 'abscissa' | 'heldWavelengths'>;

/** A frequency within this many cycles of a bound is at that bound. */
const AT_BOUND = 1e-3;
const CURVE_STEPS = 400;
const CURVE_STEPS_PER_CYCLE = 8;

/** A cos[k (Φ − Φ0)] with k = 2π / L: a term of the paper's equation (1). Any crest serves as Φ0. */
export const sinusoidAt = ({ amplitude: A, wavelength: L, crest: Φ0 }: Sinusoid, Φ: number) =>
  A * Math.cos((2 * Math.PI * (Φ - Φ0)) / L);

export const waveAt = (sinusoids: readonly Sinusoid[], x: number): number =>
  sum(sinusoids.map((sinusoid) => sinusoidAt(sinusoid, x)));

/** A fitted harmonic with its wavelength in every unit. */
export const inLengths = (
  sinusoid: Sinusoid & Pick<Harmonic, 'margins'>,
  { abscissa, span, spanKm }: Pick<WaveAnalysis, 'abscissa' | 'span' | 'spanKm'>,
): Harmonic => ({
  ...sinusoid,
  wavelengthDeg: abscissa === 'mlat' ? sinusoid.wavelength : null,
  wavelengthKm: (sinusoid.wavelength / span) * spanKm,
  shareOfPass: sinusoid.wavelength / span,
});

/** A plot of wavelength spreads the lowest frequencies widely, so they get the finer steps. */
function scanOf(fit: LeastSquares, { span, mostCycles }: Stretch): WaveAnalysis['scan'] {
  const steps = Math.max(CURVE_STEPS, Math.ceil(2 * CURVE_STEPS_PER_CYCLE * mostCycles));
  const cycles = evenSteps(Math.sqrt(mostCycles), 1, steps).map((root) => root * root);
  return {
    wavelength: cycles.map((f) => span / f),
    residualPower: cycles.map((f) => clamp(fit.solve([f]), 0, 1)),
  };
}

function doubtsOf(
  sinusoids: readonly Sinusoid[],
  { span, mostCycles }: Stretch,
  { abscissa }: Settings,
): WaveProblem[] {
  return sinusoids.flatMap(({ wavelength, held }, i) => {
    const doubts: WaveProblem[] = [];
    const f = span / wavelength;
    if (!held && Math.min(f - 1, mostCycles - f) < AT_BOUND) {
      const edge = f - 1 < AT_BOUND ? 'longest' : 'shortest';
      doubts.push({ code: 'wavelength_at_edge', wavelength, abscissa, edge });
    }
    for (const { wavelength: other } of sinusoids.slice(i + 1)) {
      if (Math.abs(span / other - f) < 1 - AT_BOUND) {
        doubts.push({ code: 'harmonics_unresolved', wavelength, abscissa, other });
      }
    }
    return doubts;
  });
}

/** A = √(a² + b²) and Φ0 = atan2(b, a) / k, in the order given. The first `heldCount` are held. */
export function sinusoidsOf(
  fit: LeastSquares,
  { middle, span }: Stretch,
  cycles: readonly number[],
  heldCount: number,
): Sinusoid[] {
  fit.solve(cycles);
  return cycles.map((f, i) => {
    const [a, b] = fit.coefficients.subarray(fit.firstHarmonic + 2 * i);
    const L = span / f;
    const crest = middle + (L * Math.atan2(b, a)) / (2 * Math.PI);
    const Φ0 = crest - L * Math.round(crest / L);
    return { amplitude: Math.hypot(a, b), wavelength: L, phase: Φ0, crest, held: i < heldCount };
  });
}

/**
 * The harmonics that leave the least of `y`, which is sampled at any `x` within the stretch. The
 * columns of a joint trend are fitted with them, and must explain nothing of `y` alone.
 */
export function fitHarmonics(
  stretch: Stretch,
  x: readonly number[],
  y: readonly number[],
  settings: Settings,
  joint: Pick<LinearModel, 'nuisance' | 'weights'> = { nuisance: [] },
): Result<HarmonicFit, WaveProblem> {
  const { span, mostCycles } = stretch;
  const { harmonics, abscissa, heldWavelengths = [] } = settings;
  const asked = heldWavelengths.slice(0, harmonics).filter((wavelength) => wavelength !== null);
  if (!asked.every((wavelength) => wavelength > 0 && Number.isFinite(wavelength))) {
    return fail({ code: 'bad_held_wavelength' });
  }
  const held = asked.map((wavelength) => clamp(span / wavelength, 1, mostCycles));
  if (stepsOf(held.toSorted((a, b) => a - b)).some((step) => step < LEAST_SEPARATION - AT_BOUND)) {
    return fail({ code: 'harmonics_crowded' });
  }

  const u = Float64Array.from(x, (at) => toU(stretch, at));
  const fit = new LeastSquares({ u, y: Float64Array.from(y), mostCycles, ...joint });
  const free = searchCycles({ fit, mostCycles, held }, harmonics - held.length);
  if (!free) return fail({ code: 'harmonics_crowded' });

  const sinusoids = sinusoidsOf(fit, stretch, [...held, ...free], held.length);
  sinusoids.sort((a, b) => b.amplitude - a.amplitude);

  const warnings = doubtsOf(sinusoids, stretch, settings);
  if (separatePower(fit, harmonics) > POWER_ALLOWANCE / 2) {
    warnings.push({ code: 'amplitudes_cancel' });
  }
  asked.forEach((wavelength, i) => {
    if (Math.abs(span / wavelength - held[i]) > AT_BOUND) {
      warnings.push({ code: 'held_outside_range', wavelength, abscissa });
    }
  });
  const shareLeft = fit.solve([...held, ...free]);
  const scan = scanOf(fit, stretch);
  // Lomb's and Scargle's power is what a sinusoid explains. Its own amplitude can cancel the trend's.
  const amplitude = scan.residualPower.map((P) => Math.sqrt(2 * fit.meanSquare * (1 - P)));
  const spectrum = { wavelength: scan.wavelength, amplitude };
  return ok({ sinusoids, scan, shareLeft, spectrum, warnings });
}
