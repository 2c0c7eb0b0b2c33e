import type { IonogramSettings, Range } from '../settings';

/** Soundings at even steps along a northward pass, with a wave in foF2. */
export interface ExercisePass {
  frames: number;
  stepS: number;
  amplitudeMhz: number;
  wavelengthDeg: number;
  /** The standard deviation of foF2's random part. */
  scatterMhz: number;
}

/** All that a link holds. For a pass, foF2 and the latitude are those of its middle. */
export interface Exercise extends IonogramSettings {
  title: string;
  seed: number;
  /** Leaves out the O and Z traces and the resonance spikes. */
  xOnly: boolean;
  /** Thick echoes that fade out before the cusp ends, and echoes from the ground. */
  likeFilm?: boolean;
  /** Automatic scaling is off. */
  byHand?: boolean;
  pass: ExercisePass | null;
}

// Links in use hold any values within these ranges, so a range may grow but never shrink.

export const LONGEST_TITLE = 60;
export const SEED_RANGE: Range = [0, 999_999, 1];

export const EXERCISE_RANGES: Record<keyof IonogramSettings, Range> = {
  foF2Mhz: [4, 11, 0.05],
  hmF2Km: [240, 420, 1],
  scaleHeightKm: [45, 80, 1],
  altKm: [700, 1100, 10],
  latDeg: [-55, 55, 1],
  noisePercent: [0, 100, 5],
};

/** Seventeen frames of a dozen points each are as much as one lab period holds. */
export const PASS_RANGES: Record<keyof ExercisePass, Range> = {
  frames: [9, 17, 1],
  stepS: [8, 32, 2],
  amplitudeMhz: [0, 0.6, 0.01],
  wavelengthDeg: [3, 20, 0.5],
  scatterMhz: [0, 0.2, 0.01],
};
