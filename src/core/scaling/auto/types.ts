import type { Sounding } from '../../inversion/sounding';
import type { Resonance } from '../../physics/resonances';
import type { EchoPoint } from '../../physics/trace';
import type { Calibration } from '../calibration';
import type { RgbaImage } from '../../raster/image';
import type { ScalingProblem } from './messages';

/** What lies between the peak and the ground, as far as ground echoes tell. */
export interface GroundPath {
  /** |dz/du| just under the peak, and further down. */
  widthsKm: readonly number[];
  /** The ground's true depth. */
  depthKm: number;
}

/** A profile as the search holds it, by u = √[2 ln(foF2/fN)], which is 0 at the peak. */
export interface TrialProfile {
  foF2Mhz: number;
  fnSatMhz: number;
  /** ln |dz/du| of each layer from the satellite down, with z in km. */
  shape: readonly number[];
  /** Only where it has ground echoes to explain. */
  ground?: GroundPath;
}

export interface ScalingRequest {
  /** Upright: frequency along x and depth along y, each running either way. */
  image: RgbaImage;
  calibration: Calibration;
  sounding: Omit<Sounding, 'points'>;
  /** A neighbouring frame's `guess`. It is one more place to start from, and never evidence. */
  guess?: TrialProfile | null;
}

export type Verdict = 'good' | 'doubtful' | 'no_echo';

export interface Scaled {
  verdict: Verdict;
  /** Empty for a good frame. An unusable calibration, time or place is doubtful, with no points. */
  reasons: ScalingProblem[];
  /** X, O and then the ground echoes, each in order of frequency. */
  points: EchoPoint[];
  resonances: Resonance[];
  /** For the next frame. Null unless this one is good. */
  guess: TrialProfile | null;
}
