// The core's finders, run on a frame's stored image.
import type { Sounding } from '../../core/inversion/sounding';
import type { Point, UprightPoint } from '../../core/raster/affine';
import { scaleIonogram } from '../../core/scaling/auto/scale';
import type { Scaled, TrialProfile } from '../../core/scaling/auto/types';
import { followTrace } from '../../core/scaling/guided/follow';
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
  const found = findCalibration(copy, sounder && SOUNDERS[sounder], hints);
  return {
    ...found,
    markers: rescaled(found.markers, 1 / scale),
    area: found.area.map((corner) => times(corner, 1 / scale)),
  };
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
