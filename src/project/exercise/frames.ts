import type { Exercise } from '../../core/lab/exercise/exercise';
import { EXERCISE_CALIBRATION, imageSpec } from '../../core/lab/exercise/image';
import { truthOf } from '../../core/lab/exercise/truth';
import { drawIonogram } from '../../core/simulation/drawIonogram';
import { openedFrame } from '../opening/images';
import type { OpenedFrame } from '../opening/opened';

/** An exercise's ionograms: calibrated and placed, with nothing of the truth but the picture. */
export function exerciseFrames(
  exercise: Exercise,
  onProgress?: (done: number, total: number) => void,
): OpenedFrame[] {
  const { frames } = truthOf(exercise);
  return frames.map((frame, i) => {
    onProgress?.(i, frames.length);
    return openedFrame({
      name: `simulated_${String(i + 1).padStart(2, '0')}`,
      attributes: frame.place,
      raster: drawIonogram(imageSpec(exercise, frame)),
      calibration: EXERCISE_CALIBRATION,
      points: [],
      simulated: true,
    });
  });
}
