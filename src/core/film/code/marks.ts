// A side band, turned so that its lanes run from left to right, and the bright marks on it.
import type { Plane, Span } from '../../raster/plane';
import type { Box } from '../../raster/grey';
import { lengthOf, stripOf, type Film, type SideBand } from './bands';

export interface Mark {
  /** Of its centroid. */
  x: number;
  y: number;
  width: number;
  height: number;
  /** The share of its box that is bright. */
  fill: number;
}

/** The film turned a quarter clockwise, as its numerals stand. The picture's top is at the right. */
export interface TurnedBand {
  plane: Plane;
  marks: Mark[];
  /** The levels of the bare band and of a bright mark. */
  ground: number;
  ink: number;
  /** The picture's x, from its bottom to its top, and their difference. */
  picture: Span;
  pictureSpan: number;
  /** The y at which the band ends. */
  end: number;
  toScan: (box: Box) => Box;
}

/** The picture's height after reduction. A dot is then 8 pixels across. */
const PICTURE_PX = 450;
/** In picture heights: how far beyond the band numerals can lie over the picture. */
const OVERLAP = 0.25;
/** In squared picture heights: about two dots, so that a few specks do not set the ink's level. */
const INK_AREA = 0.0005;
/** Marks must stand this many grey levels above the band, and this many times its grain. */
const LEAST_CONTRAST = 12;
const LEAST_GRAINS = 6;
/** A mark is outlined at this share of the ink's level, as lamps differ in brightness. */
const OUTLINE = 0.45;

/** The patches above a level that lie wholly within some rows. */
function marksIn({ width, values }: Plane, first: number, end: number, level: number): Mark[] {
  const seen = new Uint8Array(values.length);
  const marks: Mark[] = [];
  for (let seed = first * width; seed < end * width; seed++) {
    if (seen[seed] || values[seed] <= level) continue;
    let [left, right, top, bottom] = [width, 0, end, 0];
    let [area, sumX, sumY] = [0, 0, 0];
    const stack = [seed];
    seen[seed] = 1;
    for (let at = stack.pop(); at !== undefined; at = stack.pop()) {
      const x = at % width;
      const y = (at - x) / width;
      left = Math.min(left, x);
      right = Math.max(right, x + 1);
      top = Math.min(top, y);
      bottom = Math.max(bottom, y + 1);
      area++;
      sumX += x + 0.5;
      sumY += y + 0.5;
      for (let row = Math.max(first, y - 1); row < Math.min(end, y + 2); row++) {
        for (let column = Math.max(0, x - 1); column < Math.min(width, x + 2); column++) {
          const next = row * width + column;
          if (seen[next] || values[next] <= level) continue;
          seen[next] = 1;
          stack.push(next);
        }
      }
    }
    if (top === first || bottom === end) continue;
    const size = { width: right - left, height: bottom - top };
    const fill = area / (size.width * size.height);
    marks.push({ x: sumX / area, y: sumY / area, ...size, fill });
  }
  return marks;
}

export function turnedBand(film: Film, { box, picture }: SideBand): TurnedBand {
  const step = Math.max(1, Math.round(lengthOf(picture) / PICTURE_PX));
  const reach = OVERLAP * lengthOf(picture);
  const strip = stripOf(film, { ...box, left: box.left - reach, right: box.right + reach }, step);
  const [width, height] = [strip.height, strip.width];
  const values = new Float32Array(width * height);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++)
      values[y * width + x] = strip.values[(width - 1 - x) * height + y];
  }
  const plane = { width, height, values };
  const [first, end] = [box.left, box.right].map((x) =>
    Math.min(height, Math.round((x - strip.left) / step)),
  );
  const pictureSpan = lengthOf(picture) / step;

  // The band's rim is left out, as the picture may lean into it.
  const rim = Math.round(Math.min(0.03 * pictureSpan, (end - first) / 4));
  const levels = values.slice((first + rim) * width, (end - rim) * width).sort();
  const ground = levels[levels.length >> 1];
  const ink = levels[Math.max(0, levels.length - Math.ceil(INK_AREA * pictureSpan ** 2))];
  const grain = ground - levels[Math.floor(0.16 * levels.length)];
  const isMarked = ink - ground > Math.max(LEAST_CONTRAST, LEAST_GRAINS * grain);
  return {
    plane,
    marks: isMarked ? marksIn(plane, first, end, ground + OUTLINE * (ink - ground)) : [],
    ground,
    ink,
    picture: {
      start: width - (picture.end - strip.top) / step,
      end: width - (picture.start - strip.top) / step,
    },
    pictureSpan,
    end,
    toScan: ({ left, top, right, bottom }) => ({
      left: strip.left + step * top,
      right: strip.left + step * bottom,
      top: strip.top + step * (width - right),
      bottom: strip.top + step * (width - left),
    }),
  };
}
