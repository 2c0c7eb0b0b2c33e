import type { Sounding } from '../../inversion/sounding';
import type { Resonance } from '../../physics/resonances';
import type { TracePoint } from '../../physics/trace';
import type { Calibration } from '../calibration';
import type { RgbaImage } from '../../raster/image';
import type { ScalingProblem } from './messages';

/**
 * A topside profile as the search holds it. The level v = √[ln(foF2/fN) / ln(foF2/fN at the
 * satellite)] runs from 0 at the peak to 1 at the satellite.
 */
export interface TrialProfile {
  foF2Mhz: number;
  fnSatMhz: number;
  /** The logarithms of the spline coefficients of |dz/dv|, with z in km. */
  shape: readonly number[];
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
  /** X and then O, each in order of frequency. */
  points: TracePoint[];
  resonances: Resonance[];
  /** For the next frame. Null unless this one is good. */
  guess: TrialProfile | null;
}
