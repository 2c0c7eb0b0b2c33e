// Draws a glyph as film records it: the light of its strokes spreads and adds, then saturates. That
// is why a bright 8 fills in while a 0 as bright keeps its hole.
import type { Glyph } from './fonts';

/** A digit is compared with glyphs on a grid of this size. */
export const COLUMNS = 13;
export const ROWS = 19;

/** How a glyph is drawn. Lengths are in heights of the line's digits, from the grid's middle. */
export interface Shape {
  x: number;
  y: number;
  /** Of the outline, so that a change of thickness leaves them alone. */
  width: number;
  height: number;
  /** Of a lone stroke, at half its brightness. */
  thickness: number;
  /** An index into `SPREADS`. */
  spread: number;
  /** How far the top leans to the right. */
  slant: number;
  /** How much brighter it gets toward the right, as a lamp may light one side more. */
  shade: number;
  /** How much of its foot the recorder's mask hides. The outline is of what is left. */
  hidden: number;
}

export interface Template {
  digit: number;
  /** Points along the strokes, in their widths and heights from the middle, with each one's length. */
  points: { x: number; y: number; length: number }[];
  centroid: { x: number; y: number };
  /** For each spread that has been asked for, a table of light. A long stroke's is 1. */
  lights: (Float32Array | undefined)[];
}

/** The standard deviations of the light's spread, in heights. */
export const SPREADS = [0.05, 0.07, 0.095, 0.125, 0.16];
/** A table reaches this many widths and heights of the strokes from their middle. */
const REACH = 1.2;
const SIDE = 35;
/** The strokes' usual width and height, by which the light's spread is laid on a table. */
const USUAL = { width: 0.48, height: 0.76 };
/** The response x(2 − x) is half at this x. */
const HALF_EXPOSURE = 1 - Math.SQRT1_2;

const templates = new Map<Glyph, Template>();

export function templateOf(glyph: Glyph): Template {
  const known = templates.get(glyph);
  if (known) return known;
  const points = glyph.strokes.flatMap((stroke) =>
    stroke.slice(1).flatMap(([x, y], i) => {
      const [dx, dy] = [stroke[i][0] - x, stroke[i][1] - y];
      const whole = Math.hypot(USUAL.width * dx, USUAL.height * dy);
      const count = Math.ceil(whole / (1.6 * SPREADS[0]));
      return Array.from({ length: count }, (_, k) => ({
        x: x + (dx * (k + 0.5)) / count - 0.5,
        y: y + (dy * (k + 0.5)) / count - 0.5,
        length: whole / count,
      }));
    }),
  );
  const total = (of: (point: Template['points'][0]) => number) =>
    points.reduce((sum, point) => sum + point.length * of(point), 0);
  const centroid = {
    x: total(({ x }) => x) / total(() => 1),
    y: total(({ y }) => y) / total(() => 1),
  };
  const template = { digit: glyph.digit, points, centroid, lights: [] };
  templates.set(glyph, template);
  return template;
}

function lightOf({ points }: Template, sigma: number): Float32Array {
  const light = new Float32Array(SIDE * SIDE);
  const across = new Float32Array(SIDE);
  const bell = (cell: number, middle: number, size: number) => {
    const sigmas = (size * (REACH * ((2 * cell) / (SIDE - 1) - 1) - middle)) / sigma;
    return Math.abs(sigmas) > 4 ? 0 : Math.exp(-0.5 * sigmas * sigmas);
  };
  for (const { x, y, length } of points) {
    for (let column = 0; column < SIDE; column++) across[column] = bell(column, x, USUAL.width);
    for (let row = 0; row < SIDE; row++) {
      const down = (length * bell(row, y, USUAL.height)) / (sigma * Math.sqrt(2 * Math.PI));
      if (down === 0) continue;
      for (let column = 0; column < SIDE; column++)
        light[row * SIDE + column] += down * across[column];
    }
  }
  return light;
}

/** The grid covers `extent`, in heights of the line's digits. */
export function draw(
  template: Template,
  shape: Shape,
  extent: { x: number; y: number },
  into: Float32Array,
): void {
  const sigma = SPREADS[shape.spread];
  const light = (template.lights[shape.spread] ??= lightOf(template, sigma));
  const gain = HALF_EXPOSURE * Math.exp((shape.thickness / sigma) ** 2 / 8);
  const middle = (SIDE - 1) / 2;
  const perWidth = middle / REACH / (shape.width - shape.thickness);
  const perHeight = middle / REACH / (shape.height + shape.hidden - shape.thickness);
  const stride = (perWidth * extent.x) / COLUMNS;
  const shade = shape.shade / perWidth;
  into.fill(0);
  for (let row = 0; row < ROWS; row++) {
    const y = extent.y * ((row + 0.5) / ROWS - 0.5) - shape.y;
    const v = middle + perHeight * (y - shape.hidden / 2);
    const shown = shape.hidden > 0 ? Math.min(1, 0.5 + (shape.height / 2 - y) / (1.5 * sigma)) : 1;
    if (shown <= 0 || v < 0 || v >= SIDE - 1) continue;
    const down = v - (v | 0);
    let u = middle + perWidth * (extent.x * (0.5 / COLUMNS - 0.5) - shape.x + shape.slant * y);
    for (let column = 0; column < COLUMNS; column++, u += stride) {
      if (u < 0 || u >= SIDE - 1) continue;
      const at = (v | 0) * SIDE + (u | 0);
      const across = u - (u | 0);
      const upper = light[at] + across * (light[at + 1] - light[at]);
      const lower = light[at + SIDE] + across * (light[at + SIDE + 1] - light[at + SIDE]);
      const exposure =
        gain * Math.max(0.2, 1 + shade * (u - middle)) * (upper + down * (lower - upper));
      into[row * COLUMNS + column] = shown * (exposure >= 1 ? 1 : exposure * (2 - exposure));
    }
  }
}
