import type { ImagePoint } from '../../raster/affine';
import type { AxisMarker } from '../axis';
import type { AxisName } from '../calibration';
import type { Orientation, Turn } from '../orientation';
import type { Sounder, SounderId } from '../sounders';
import type { CalibrationDoubt } from './messages';

export interface FoundMarker {
  at: ImagePoint;
  value: number;
}

/** A frame's calibration, in the pixels of its image as stored. */
export interface Layout {
  orientation: Orientation;
  markers: Record<AxisName, readonly FoundMarker[]>;
}

/**
 * Each marker lies halfway along its line, where an error in the lean or tilt moves it least. An
 * axis that could not be identified has no markers, and a doubt says why.
 */
export interface FoundCalibration extends Layout {
  /** The ionogram's corners, clockwise from its upright top left. Empty if nothing was found. */
  area: ImagePoint[];
  sounder: Sounder | null;
  doubts: CalibrationDoubt[];
}

/** What the scans of one roll have shown, as plain data. */
export interface RollClues {
  /** All scans of a roll lie the same way. */
  turn: Turn;
  sounder: SounderId | null;
  /** The usual places of the frequency markers along the upright scan, from any origin. */
  frequency: AxisMarker[];
}
