import { chain, type Affine, type UprightPoint } from '../../../../core/raster/affine';
import { leadingEdge } from '../../../../core/scaling/leadingEdge';
import { PLAIN_TONES } from '../../../../core/scaling/tones';
import { measure } from '../../../../project/derived/geometry';
import type { Frame } from '../../../../project/schema';
import { paintPicture, readableContext } from './paint';
import { pictureOf } from './pictures';

/** Larger scans are sampled at this height, where an echo is a few rows thick. */
const WORKING_HEIGHT_PX = 700;
const STRIP = { width: 3, height: 96 };
const REACH_ROWS = 9;

/** The leading edge of the echo above or below a point, or the point itself if there is none. */
export function snapToEcho(frame: Frame, at: UprightPoint): UprightPoint {
  const picture = pictureOf(frame.image);
  if (!picture) return at;
  const { size, toUpright } = measure(frame);
  const scale = Math.min(1, WORKING_HEIGHT_PX / size.height);
  const left = Math.round(at.x * scale - STRIP.width / 2);
  const top = Math.max(
    0,
    Math.round(Math.min(at.y * scale - STRIP.height / 2, size.height * scale - STRIP.height)),
  );
  const toStrip: Affine<'upright', 'strip'> = [scale, 0, 0, scale, -left, -top];

  const context = readableContext();
  Object.assign(context.canvas, STRIP);
  paintPicture(context, picture, chain(toUpright, toStrip), PLAIN_TONES);
  const patch = context.getImageData(0, 0, STRIP.width, STRIP.height);
  const edge = leadingEdge(patch, at.y * scale - top, REACH_ROWS);
  return edge === null ? at : { x: at.x, y: (edge + top) / scale };
}
