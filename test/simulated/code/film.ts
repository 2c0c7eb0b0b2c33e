// Simulated film frames that bear a code, in each of its styles.
import type { CodeLine, CodeStyle } from '../../../src/core/film/code/types';
import { seededRandom, type Random } from '../../../src/core/numerics/random';
import { inverse } from '../../../src/core/raster/affine';
import type { RgbaImage } from '../../../src/core/raster/image';
import type { Plane } from '../../../src/core/raster/plane';
import { redrawn } from '../../../src/core/raster/redrawn';
import {
  uprightMatrix,
  uprightSize,
  type Orientation,
} from '../../../src/core/scaling/orientation';
import { SOUNDERS } from '../../../src/core/scaling/sounders';
import { simulatedFilm } from '../film';
import { strokesOf, type Path } from './font';
import { imageOf, planeOf } from './wear';

export interface CodeOptions {
  seed: number;
  /** An upright frame with a dark surround, to bear the code. By default one is simulated. */
  frame?: RgbaImage;
  /** How the result lies, as the orientation that would turn it upright. */
  orientation?: Orientation;
  /** Numerals lie in the band before the picture unless they follow it or overlap its edge. */
  numerals?: 'after' | 'over';
  /** The brightness of each lane's or digit's lamps, as a share of the usual. */
  lamps?: Partial<Record<number, number>>;
}

/** The line that film of this style bears at a time, such as `1963-01-03T12:50:40Z`. */
export function lineAt(
  style: CodeStyle,
  time: string | number,
  station = 1,
  satellite = 1,
): CodeLine {
  const date = new Date(time);
  const year = date.getUTCFullYear();
  const day = Math.floor((date.getTime() - Date.UTC(year, 0, 0)) / 86_400_000);
  const when = `${day}`.padStart(3, '0') + date.toISOString().slice(11, 19).replaceAll(':', '');
  const where = `${station}`.padStart(2, '0');
  if (style === 'dots') return { style, digits: [...Array.from(when, Number), station] };
  const text =
    style === 'numerals'
      ? `1${year - 1960}${when}${where}`
      : `${satellite}0${where}${year - 1900}${when}`;
  return { style, digits: Array.from(text, Number) };
}

/** The picture of a frame: the rows and columns that are bright on average. */
function pictureOf({ width, height, values }: Plane) {
  const [columns, rows] = [new Array<number>(width).fill(0), new Array<number>(height).fill(0)];
  values.forEach((level, i) => {
    columns[i % width] += level / height;
    rows[Math.floor(i / width)] += level / width;
  });
  const [across, down] = [columns, rows].map((means) => means.map((level) => level > 90));
  const [left, right] = [across.indexOf(true), across.lastIndexOf(true) + 1];
  return { left, right, top: down.indexOf(true), bottom: down.lastIndexOf(true) + 1 };
}

/** Exposes the film along some strokes. Light adds to what is there, up to white. */
function expose(film: Plane, paths: Path[], radius: number, light: number): void {
  const cover = new Map<number, number>();
  for (const path of paths) {
    path.slice(1).forEach(([x1, y1], i) => {
      const [x0, y0] = path[i];
      const [dx, dy] = [x1 - x0, y1 - y0];
      const reach = radius + 2;
      for (let y = Math.floor(Math.min(y0, y1) - reach); y < Math.max(y0, y1) + reach; y++) {
        for (let x = Math.floor(Math.min(x0, x1) - reach); x < Math.max(x0, x1) + reach; x++) {
          if (x < 0 || x >= film.width || y < 0 || y >= film.height) continue;
          const [u, v] = [x + 0.5 - x0, y + 0.5 - y0];
          const t = Math.min(1, Math.max(0, (u * dx + v * dy) / (dx * dx + dy * dy + 1e-9)));
          const share = Math.min(1, 0.5 + (radius - Math.hypot(u - t * dx, v - t * dy)) / 1.5);
          const at = y * film.width + x;
          if (share > (cover.get(at) ?? 0)) cover.set(at, share);
        }
      }
    });
  }
  for (const [at, share] of cover) film.values[at] = Math.min(255, film.values[at] + light * share);
}

interface Sheet {
  film: Plane;
  picture: ReturnType<typeof pictureOf>;
  /** The picture's height. */
  span: number;
  random: Random;
  between: (low: number, high: number) => number;
  lightOf: (digit: number) => number;
}

const placesOf = (digit: number): number[] => [0, 1, 2, 3].filter((place) => (digit >> place) & 1);

function drawDots(
  { film, picture, span, random, between, lightOf }: Sheet,
  digits: number[],
): void {
  const pitch = span * between(0.088, 0.094);
  const [step, radius] = [pitch * between(0.225, 0.255), pitch * between(0.085, 0.12)];
  const [first, lean] = [picture.left - step * between(2, 3.8), between(-0.02, 0.02)];
  const top = picture.top + pitch * between(0.65, 0.95);
  digits.forEach((digit, lane) => {
    for (const place of placesOf(digit)) {
      const y = top + pitch * (9 - lane + 0.03 * random.normal());
      const x = first - step * (place + 0.08 * random.normal()) + lean * (y - top - 4.5 * pitch);
      expose(
        film,
        [
          [
            [x, y],
            [x, y],
          ],
        ],
        radius,
        lightOf(lane),
      );
    }
  });
}

function drawNumerals(sheet: Sheet, digits: number[], where: CodeOptions['numerals']): void {
  const { film, picture, span, random, between, lightOf } = sheet;
  const pitch = span * between(0.065, 0.071);
  const [step, size] = [pitch * between(0.83, 0.95), pitch * between(0.046, 0.054)];
  const [radius, lean] = [pitch * between(0.05, 0.08), between(-0.015, 0.015)];
  const firsts = { after: picture.right + 1.5 * step, over: picture.left - 1.3 * step };
  const first = where ? firsts[where] : picture.left - step * between(4, 4.6);
  digits.forEach((digit, lane) => {
    const y = picture.top + 0.5 * span + pitch * (6 - lane + 0.06 * random.normal());
    for (const place of placesOf(digit)) {
      const x = first + step * place + lean * (y - picture.top);
      // The numerals lie on their sides, with their tops to the left.
      const paths = strokesOf(2 ** place, false).map((path) =>
        path.map(([u, v]): Path[0] => [x + size * (v - 4.5), y - 0.6 * size * (u - 4.5)]),
      );
      expose(film, paths, radius, lightOf(lane));
    }
  });
}

function drawPrinted(
  { film, picture, span, random, between, lightOf }: Sheet,
  digits: number[],
): void {
  const segments = digits[0] >= 3;
  const pitch = span * between(0.043, 0.056);
  const size = (pitch * (segments ? between(0.85, 1.05) : between(0.62, 0.78))) / 9;
  const [aspect, radius] = [between(0.52, 0.62), 9 * size * between(0.07, segments ? 0.1 : 0.16)];
  const [first, middle] = [picture.left + span * between(0.1, 0.6), picture.bottom + 0.085 * span];
  const slots = [0, 1, 3, 4, 6, 7, 9, 10, 11, 13, 14, 15, 16, 18, 19];
  digits.forEach((digit, i) => {
    const x = first + pitch * (slots[i] + 0.03 * random.normal());
    const y = middle + (segments ? 0 : 0.4 * size * random.normal());
    const paths = strokesOf(digit, segments).map((path) =>
      path.map(([u, v]): Path[0] => [x + aspect * size * (u - 4.5), y + size * (v - 4.5)]),
    );
    expose(film, paths, radius, lightOf(i));
  });
  // The clock's ticks, one a second.
  const tickY = picture.bottom + 0.025 * span;
  for (let x = picture.left + pitch * random.uniform(); x < picture.right; x += 3.1 * pitch)
    expose(
      film,
      [
        [
          [x, tickY],
          [x, tickY],
        ],
      ],
      0.1 * pitch,
      200,
    );
}

/** A simulated frame with a code. Satellites 3 and 4 print theirs in seven-segment digits. */
export function codedFilm({ style, digits }: CodeLine, options: CodeOptions): RgbaImage {
  const { seed, orientation, numerals, lamps = {} } = options;
  const sounder = SOUNDERS[style === 'printed' && digits[0] >= 3 ? 'isis-2' : 'alouette-1'];
  const frame = planeOf(options.frame ?? simulatedFilm(sounder, { seed }).image);
  const inner = pictureOf(frame);
  const span = inner.bottom - inner.top;
  const widened = (share: number, has: number) => Math.max(0, Math.round(share * span) - has);
  const isSide = style !== 'printed';
  const before = isSide && numerals !== 'after' ? widened(0.36, inner.left) : 0;
  const width =
    frame.width + before + (numerals === 'after' ? widened(0.36, frame.width - inner.right) : 0);
  const height = frame.height + (isSide ? 0 : widened(0.15, frame.height - inner.bottom));

  const random = seededRandom(1000 + seed);
  const picture = { ...inner, left: inner.left + before, right: inner.right + before };
  const values = new Float32Array(width * height).map((_, i) => {
    const [x, y] = [(i % width) - before, Math.floor(i / width)];
    const isPicture = x >= inner.left && x < inner.right && y >= inner.top && y < inner.bottom;
    return isPicture ? frame.values[y * frame.width + x] : 8 + 14 * random.uniform();
  });
  const between = (low: number, high: number) => low + (high - low) * random.uniform();
  const lightOf = (digit: number) => (lamps[digit] ?? 1) * between(200, 260);
  const sheet = { film: { width, height, values }, picture, span, random, between, lightOf };
  if (style === 'dots') drawDots(sheet, digits);
  else if (style === 'numerals') drawNumerals(sheet, digits, numerals);
  else drawPrinted(sheet, digits);

  const image = imageOf(sheet.film);
  if (!orientation) return image;
  const size = uprightSize(image, orientation);
  return redrawn(image, size, inverse(uprightMatrix(size, orientation)));
}
