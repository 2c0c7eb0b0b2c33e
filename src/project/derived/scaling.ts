// The core's finders, run on a frame's stored image. This needs a worker's canvas.
import type { Sounding } from '../../core/inversion/sounding';
import { chain, type Affine, type Point, type UprightPoint } from '../../core/raster/affine';
import { scaleIonogram } from '../../core/scaling/auto/scale';
import type { Scaled, TrialProfile } from '../../core/scaling/auto/types';
import { LONGEST_PX } from '../../core/scaling/auto/unattended';
import { followTrace } from '../../core/scaling/guided/follow';
import type { RgbaImage, Size } from '../../core/raster/image';
import { findCalibration } from '../../core/scaling/markers/find';
import type { FoundCalibration, Layout } from '../../core/scaling/markers/types';
import { SOUNDERS, type SounderId } from '../../core/scaling/sounders';
import { bitmapOf } from '../opening/bitmap';
import type { Frame } from '../schema';
import { measure } from './geometry';

const times = <P extends Point<string>>(point: P, scale: number): P => ({
  ...point,
  x: point.x * scale,
  y: point.y * scale,
});

async function patchOf(
  blob: Blob,
  size: Size,
  matrix: Affine<string, string>,
): Promise<{ patch: RgbaImage; scale: number }> {
  const scale = Math.min(1, LONGEST_PX / Math.max(size.width, size.height));
  const [width, height] = [Math.round(size.width * scale), Math.round(size.height * scale)];
  const context = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true });
  if (!context) throw new Error('The browser gave no canvas to draw on.');
  const bitmap = await bitmapOf(blob);
  // Deskewing bares the corners, and a picture may be transparent.
  context.fillStyle = 'white';
  context.fillRect(0, 0, width, height);
  const [a, b, c, d, e, f] = chain(matrix, [scale, 0, 0, scale, 0, 0]);
  context.setTransform(a, b, c, d, e, f);
  context.imageSmoothingQuality = 'high';
  context.drawImage(bitmap, 0, 0);
  bitmap.close();
  return { patch: context.getImageData(0, 0, width, height), scale };
}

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
  const { patch, scale } = await patchOf(blob, image, [1, 0, 0, 1, 0, 0]);
  const hints = like
    ? { orientation: like.orientation, markers: rescaled(like.markers, scale) }
    : undefined;
  const found = findCalibration(patch, sounder && SOUNDERS[sounder], hints);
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
  const { patch, scale } = await patchOf(blob, size, toUpright);
  return scaleIonogram({
    image: patch,
    calibration: {
      frequency: calibration.frequency.map(({ px, value }) => ({ px: px * scale, value })),
      depth: calibration.depth.map(({ px, value }) => ({
        px: px * scale,
        value: value - frame.depthZeroKm,
      })),
    },
    sounding,
    guess,
  });
}

export async function followFrame(
  blob: Blob,
  frame: Frame,
  clicks: UprightPoint[],
): Promise<UprightPoint[]> {
  const { size, toUpright } = measure(frame);
  const { patch, scale } = await patchOf(blob, size, toUpright);
  return followTrace(
    patch,
    clicks.map((click) => times(click, scale)),
  ).map((point) => times(point, 1 / scale));
}
