import { fold } from '../../core/tape/fold';
import { calibrationOf, frameTimeMs } from '../../core/tape/frames';
import type { TapeSettings } from '../../core/tape/settings';
import { linesIn, type Recording, type Tape } from '../../core/tape/types';
import type { ImportedFrame } from '../imported';

export type TapeFrame = ImportedFrame & Required<Pick<ImportedFrame, 'raster' | 'calibration'>>;

export interface TapeJob {
  /** What the frames' names start with. */
  stem: string;
  tape: Tape;
  settings: TapeSettings;
  /** When the first frame starts, if that is known. */
  startMs: number | null;
}

/** The ionogram of one of the tape's cuts, read afresh from the recording. */
export async function tapeFrame(
  recording: Recording,
  { stem, tape, settings, startMs }: TapeJob,
  index: number,
): Promise<TapeFrame> {
  const cut = tape.cuts[index];
  const digits = Math.max(3, String(tape.cuts.length).length);
  return {
    name: `${stem}_${String(index + 1).padStart(digits, '0')}`,
    attributes: startMs === null ? {} : { timeMs: frameTimeMs(tape, cut, startMs) },
    raster: await fold(recording, linesIn(tape.lines, cut)),
    calibration: calibrationOf(cut, settings),
    sounder: settings.sounder,
    points: [],
  };
}

/** The same frame with each line drawn so many pixels wide. */
export function widened({ raster, calibration, ...frame }: TapeFrame, linePx: number): TapeFrame {
  const pixels = new Uint8Array(raster.pixels.length * linePx);
  for (let i = 0; i < pixels.length; i++) pixels[i] = raster.pixels[Math.floor(i / linePx)];
  const frequency = calibration.frequency.map(({ px, value }) => ({ px: px * linePx, value }));
  return {
    ...frame,
    raster: { width: raster.width * linePx, height: raster.height, pixels },
    calibration: { ...calibration, frequency },
  };
}
