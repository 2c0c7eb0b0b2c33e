import type { Mode } from './plasma';

/** The magnetic field on the vertical below the satellite, by depth in km. */
export interface FieldPath {
  fhMhz: (depthKm: number) => number;
  /** θ is the angle between the field and the vertical: 90° − |dip|. */
  cos2Theta: (depthKm: number) => number;
}

/** fN² in MHz² by depth in km. */
export type Fn2ByDepth = (depthKm: number) => number;

/** The plasma on the vertical below the satellite. */
export interface DepthProfile {
  fn2: Fn2ByDepth;
  /** Depths where the slope jumps, from the top down. */
  kinksKm: readonly number[];
  /** How far down the profile is known. A wave that gets past it gives no echo. */
  bottomKm: number;
}

export interface Wave {
  mode: Mode;
  frequencyMhz: number;
}
