// Each edit changes a draft of a frame in place.
import { transform, type UprightPoint } from '../../core/raster/affine';
import { type AxisName, type Calibration } from '../../core/scaling/calibration';
import { geometryOf, measure } from '../derived/geometry';
import { doubtsOf, hasProposedMarkers, idsOf, markersOf } from '../derived/proposals';
import { newId } from '../document';
import type { Frame } from '../schema';
import {
  forgetFailedSearch,
  noteCorrection,
  propose,
  replaceMarkers,
  withdrawUntouched,
} from './proposals';

export function addMarker(
  frame: Frame,
  axis: AxisName,
  { id, at, value }: { id: string; at: UprightPoint; value: number },
): void {
  forgetFailedSearch(frame, 'markers');
  frame.markers[axis].push({ id, at: transform(measure(frame).toImage, at), value });
}

export function setMarkerValue(frame: Frame, id: string, value: number): void {
  const marker = markersOf(frame).find((each) => each.id === id);
  if (!marker || marker.value === value) return;
  marker.value = value;
  noteCorrection(frame, new Set([id]));
}

/** Sets the markers from their places along the upright axes, as a calibration file gives them. */
export function setCalibration(frame: Frame, calibration: Calibration): void {
  if (!frame.image) return;
  const { size, toImage } = measure(frame);
  const placed = (name: AxisName, at: (px: number) => UprightPoint) =>
    calibration[name].map(({ px, value }) => ({
      id: newId(),
      at: transform(toImage, at(px)),
      value,
    }));
  replaceMarkers(frame, {
    frequency: placed('frequency', (x) => ({ x, y: size.height * 0.9 })),
    depth: placed('depth', (y) => ({ x: size.width * 0.02, y })),
  });
  frame.depthZeroKm = 0;
}

/**
 * Gives a frame another's orientation and markers, at the same places on the upright image, with
 * what was doubted of them. A copy of unaccepted markers is itself a proposal.
 */
export function copyCalibration(
  frame: Frame,
  source: Frame,
  isProposal = hasProposedMarkers(source),
): void {
  if (!frame.image || !source.image || frame.id === source.id) return;
  const layout = { orientation: source.orientation, depthZeroKm: source.depthZeroKm };
  const { toUpright } = geometryOf(source);
  const { toImage } = measure({ ...frame, ...layout });
  const copy = (axis: AxisName) =>
    source.markers[axis].map(({ at, value }) => ({
      id: newId(),
      at: transform(toImage, transform(toUpright, at)),
      value,
    }));
  const markers = { frequency: copy('frequency'), depth: copy('depth') };
  const doubts = doubtsOf(source, markersOf(source));
  if (isProposal) {
    withdrawUntouched(frame, 'copied');
    forgetFailedSearch(frame, 'markers');
    const replaced = { frequency: [...frame.markers.frequency], depth: [...frame.markers.depth] };
    propose(frame, { kind: 'copied', doubts }, { markers, ...layout }, { markers: replaced });
    return;
  }
  replaceMarkers(frame, markers);
  Object.assign(frame, layout);
  if (doubts.length > 0)
    frame.doubted = [...(frame.doubted ?? []), { ids: idsOf(markersOf(frame)), doubts }];
}
