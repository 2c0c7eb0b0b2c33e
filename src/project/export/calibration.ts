import { fail, ok } from '../../core/result';
import { AS_SCANNED, type Orientation } from '../../core/scaling/orientation';
import { calibrationJson } from '../../formats/json/calibration';
import { geometryOf } from '../derived/geometry';
import { stampedJson } from './provenance';
import type { Export, Snapshot } from './snapshot';

/** The current frame's markers, with the depth zero taken into their values. */
export function calibrationFile({ project, current }: Snapshot): Export {
  const { frame } = current.entry;
  const { name, image, orientation, depthZeroKm } = frame;
  if (!image) return fail({ code: 'no_image', name });
  const { axes, calibration } = geometryOf(frame);
  for (const axis of Object.values(axes)) {
    if (!axis.ok) return fail({ code: 'not_calibrated', name, cause: axis.problem });
  }
  const depth = calibration.depth.map(({ px, value }) => ({ px, value: value - depthZeroKm }));
  const isTurned = (Object.keys(AS_SCANNED) as (keyof Orientation)[]).some(
    (key) => orientation[key] !== AS_SCANNED[key],
  );
  const json = {
    id: name,
    file: image.fileName,
    ...(JSON.parse(calibrationJson({ ...calibration, depth })) as object),
    orientation: {
      quarter_turns: orientation.quarterTurns,
      mirrored: orientation.mirrored,
      tilt_deg: orientation.tiltDeg,
      lean_deg: orientation.leanDeg,
    },
  };
  const content = stampedJson(project, json, frame);
  return ok({ content, notes: isTurned ? [{ code: 'image_turned' }] : [] });
}
