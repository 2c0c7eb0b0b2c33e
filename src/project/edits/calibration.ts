// Each edit changes a draft of a frame in place.
import { transform, type UprightPoint } from '../../core/raster/affine';
import { AXIS_NAMES, type AxisName, type Calibration } from '../../core/scaling/calibration';
import { geometryOf, measure } from '../derived/geometry';
import { newId } from '../document';
import type { Frame } from '../schema';

/** That no markers could be found is no doubt about those that are then given. */
function forgetFailedSearch(frame: Frame): void {
  if (frame.review?.markers?.found !== false) return;
  if (frame.review.scaling) delete frame.review.markers;
  else delete frame.review;
}

export function addMarker(
  frame: Frame,
  axis: AxisName,
  { id, at, value }: { id: string; at: UprightPoint; value: number },
): void {
  forgetFailedSearch(frame);
  frame.markers[axis].push({ id, at: transform(measure(frame).toImage, at), value });
}

/** Sets the markers from their places along the upright axes, as a calibration file gives them. */
export function setCalibration(frame: Frame, calibration: Calibration): void {
  if (!frame.image) return;
  forgetFailedSearch(frame);
  const { size, toImage } = measure(frame);
  const placed = (name: AxisName, at: (px: number) => UprightPoint) =>
    calibration[name].map(({ px, value }) => ({
      id: newId(),
      at: transform(toImage, at(px)),
      value,
    }));
  frame.markers = {
    frequency: placed('frequency', (x) => ({ x, y: size.height * 0.9 })),
    depth: placed('depth', (y) => ({ x: size.width * 0.02, y })),
  };
  frame.depthZeroKm = 0;
}

/** Gives a frame another's orientation and markers, at the same places on the upright image. */
export function copyCalibration(frame: Frame, source: Frame): void {
  if (!frame.image || !source.image || frame.id === source.id) return;
  forgetFailedSearch(frame);
  frame.orientation = source.orientation;
  frame.depthZeroKm = source.depthZeroKm;
  const { toUpright } = geometryOf(source);
  const { toImage } = measure(frame);
  for (const name of AXIS_NAMES) {
    frame.markers[name] = source.markers[name].map(({ at, value }) => ({
      id: newId(),
      at: transform(toImage, transform(toUpright, at)),
      value,
    }));
  }
}
