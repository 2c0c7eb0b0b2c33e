import type { AttributeValues } from '../core/attributes';
import type { EchoPoint } from '../core/physics/trace';
import type { Calibration } from '../core/scaling/calibration';
import type { SounderId } from '../core/scaling/sounders';
import type { GreyRaster } from '../core/raster/grey';
import type { FrameMarks } from './recorded';

export type ImportedPoint = EchoPoint & { automatic?: boolean };

/** One ionogram out of a CDF, a MAT file or a recording, with as much as that file knows of it. */
export interface ImportedFrame extends FrameMarks {
  name: string;
  attributes: Partial<AttributeValues>;
  raster?: GreyRaster;
  /** In the raster's pixels. An axis that the file does not give has no markers. */
  calibration?: Calibration;
  sounder?: SounderId;
  points: ImportedPoint[];
  /** What was doubted of the frame as a whole. */
  flags?: string[];
  /** The file says that its data are simulated. */
  simulated?: boolean;
}
