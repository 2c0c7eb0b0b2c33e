import type { AxisName } from '../calibration';
import type { Orientation } from '../orientation';
import type { CalibrationDoubt } from './messages';
import type { FoundCalibration } from './types';

/** Sounders that share their markers give the same frequencies, so that doubt is one of depth. */
const DEPTH_DOUBTS: readonly CalibrationDoubt['code'][] = [
  'sounder_ambiguous',
  'upside_unclear',
  'no_range_lines',
  'no_depth_zero',
  'depth_zero_counted',
  'range_step_unknown',
];

/** Of what was found, the part that completes an image with one axis and its orientation known. */
export function otherAxisOnly(
  found: FoundCalibration,
  known: AxisName,
  orientation: Orientation,
): FoundCalibration {
  if ((found.orientation.quarterTurns + orientation.quarterTurns) % 2 === 1) {
    const markers = { frequency: [], depth: [] };
    return { ...found, orientation, markers, doubts: [{ code: 'no_frequency_markers' }] };
  }
  return {
    ...found,
    orientation,
    markers: { ...found.markers, [known]: [] },
    doubts: found.doubts.filter(({ code }) => known !== 'depth' || !DEPTH_DOUBTS.includes(code)),
  };
}
