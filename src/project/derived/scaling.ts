// The core's finders, run on a frame's stored image.
import { lookAtScan, type ScanHints, type ScanLook } from '../../core/film/scan';
import type { Sounding } from '../../core/inversion/sounding';
import type { Point, UprightPoint } from '../../core/raster/affine';
import { scaleIonogram } from '../../core/scaling/auto/scale';
import type { Scaled, TrialProfile } from '../../core/scaling/auto/types';
import { followTrace } from '../../core/scaling/guided/follow';
import type { Box } from '../../core/raster/grey';
import type { Size } from '../../core/raster/image';
import { findCalibration } from '../../core/scaling/markers/find';
import type { FoundCalibration, Layout } from '../../core/scaling/markers/types';
import { SOUNDERS, type SounderId } from '../../core/scaling/sounders';
import { reducedCalibration, workingCopy } from '../../core/scaling/workingCopy';
import { pixelsOf } from '../opening/pixels';
import type { Frame } from '../schema';
import { measure } from './geometry';

const times = <P extends Point<string>>(point: P, scale: number): P => ({
  ...point,
  x: point.x * scale,
  y: point.y * scale,
});

function rescaled(markers: Layout['markers'], scale: number): Layout['markers'] {
  const along = (list: Layout['markers']['depth']) =>
    list.map(({ at, value }) => ({ at: times(at, scale), value }));
  return { frequency: along(markers.frequency), depth: along(markers.depth) };
}

const enlarged = (found: FoundCalibration, scale: number): FoundCalibration => ({
  ...found,
  markers: rescaled(found.markers, 1 / scale),
  area: found.area.map((corner) => times(corner, 1 / scale)),
});

/** A look, with its markers and its code's box also in the pixels of the stored image. */
export type FrameLook = ScanLook & { stored: FoundCalibration; cutOut: Box | null };

export async function lookAtFrame(blob: Blob, hints: ScanHints): Promise<FrameLook> {
  const { look } = lookAtScan(await pixelsOf(blob), hints);
  const { scale, found, code } = look;
  const { box } = code;
  const cutOut = box && {
    left: box.left / scale,
    top: box.top / scale,
    right: box.right / scale,
    bottom: box.bottom / scale,
  };
  return { ...look, cutOut, stored: enlarged(found, scale) };
}

/** `like` is an approved frame, whose markers are looked for first. */
export async function calibrateFrame(
  blob: Blob,
  image: Size,
  sounder: SounderId | null,
  like: Frame | null,
): Promise<FoundCalibration> {
  const copy = workingCopy(await pixelsOf(blob), image);
  const { scale } = copy;
  const hints = like
    ? { orientation: like.orientation, markers: rescaled(like.markers, scale) }
    : undefined;
  return enlarged(findCalibration(copy, sounder && SOUNDERS[sounder], hints), scale);
}

export async function scaleFrame(
  blob: Blob,
  frame: Frame,
  sounding: Omit<Sounding, 'points'>,
  guess: TrialProfile | null,
): Promise<Scaled> {
  const { size, toUpright, calibration } = measure(frame);
  const image = workingCopy(await pixelsOf(blob), size, toUpright);
  const depth = calibration.depth.map(({ px, value }) => ({
    px,
    value: value - frame.depthZeroKm,
  }));
  const reduced = reducedCalibration({ ...calibration, depth }, image.scale);
  return scaleIonogram({ image, calibration: reduced, sounding, guess });
}

export async function followFrame(
  blob: Blob,
  frame: Frame,
  clicks: UprightPoint[],
): Promise<UprightPoint[]> {
  const { size, toUpright } = measure(frame);
  const image = workingCopy(await pixelsOf(blob), size, toUpright);
  const { scale } = image;
  return followTrace(
    image,
    clicks.map((click) => times(click, scale)),
  ).map((point) => times(point, 1 / scale));
}
