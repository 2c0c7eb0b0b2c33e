import type { TracePoint } from '../physics/trace';
import type { Calibration } from '../scaling/calibration';

/**
 * Where things lie on the image; pixel (0, 0) covers 0 to 1. Frequency grows to the right and
 * depth downward, and the outermost markers bound the plot.
 */
export interface IonogramLayout {
  width: number;
  height: number;
  frequency: readonly { px: number; mhz: number }[];
  depth: readonly { px: number; km: number }[];
  /** The frequency markers and range lines to draw and label. */
  labelledMhz: readonly number[];
  labelledKm: readonly number[];
}

/** Strengths run from 0 to 1, which is black. */
export interface Echo {
  /** The leading edge, in order of frequency. */
  trace: readonly TracePoint[];
  strength: number;
}

export interface Spike {
  frequencyMhz: number;
  lengthKm: number;
}

export interface Reception {
  /** How far an echo, or the transmitter's pulse, extends below its leading edge. */
  pulseKm: number;
  /** Mean strength of the background. */
  noise: number;
  /** The share of an echo's strength that it loses in its deepest fades. */
  fading: number;
  interferenceStripes: number;
}

/** All that fixes a simulated image, as plain data. */
export interface IonogramSpec extends IonogramLayout, Reception {
  seed: number;
  /** Printed in the margin. */
  timeMs: number;
  echoes: readonly Echo[];
  spikes: readonly Spike[];
}

export const calibrationOf = ({ frequency, depth }: IonogramLayout): Calibration => ({
  frequency: frequency.map(({ px, mhz }) => ({ px, value: mhz })),
  depth: depth.map(({ px, km }) => ({ px, value: km })),
});
