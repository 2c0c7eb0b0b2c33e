import type { Point } from '../../../core/raster/affine';
import { KINDS, STAGE_COLOURS, STAGE_FONT, type Glyph } from './kinds';
import { PIN_NAME } from './overlay';
import type { PointKind } from '../../../project/schema';

/** Outlines about the origin. All but the cross leave the point itself uncovered. */
export const GLYPH_PATHS: Record<Glyph, string> = {
  cross: 'M-4 -4L4 4M4 -4L-4 4',
  ring: 'M4.5 0A4.5 4.5 0 1 0 -4.5 0A4.5 4.5 0 1 0 4.5 0',
  triangle: 'M0 -5.5L5 3.5H-5Z',
  plus: 'M-5 0H5M0 -5V5',
  diamond: 'M0 -5.5L5.5 0L0 5.5L-5.5 0Z',
  pin: 'M-4.5 -9H4.5L0 -2ZM0 2V11',
};

const outlines = new Map<string, Path2D>();

function outlineOf(glyph: Glyph, scale: number): Path2D {
  const key = `${glyph} ${scale}`;
  let path = outlines.get(key);
  if (!path) {
    outlines.set(key, (path = new Path2D()));
    path.addPath(new Path2D(GLYPH_PATHS[glyph]), { a: scale, d: scale });
  }
  return path;
}

const ring = (radius: number): Path2D => {
  const path = new Path2D();
  path.arc(0, 0, radius, 0, 2 * Math.PI);
  return path;
};

/** A stroke with a dark edge, which shows on any image. */
export function haloStroke(
  context: CanvasRenderingContext2D,
  path: Path2D,
  colour: string,
  width: number,
): void {
  for (const [style, lineWidth] of [
    [STAGE_COLOURS.halo, width + Math.min(2, 1.25 * width)],
    [colour, width],
  ] as const) {
    context.strokeStyle = style;
    context.lineWidth = lineWidth;
    context.stroke(path);
  }
}

export function haloText(
  context: CanvasRenderingContext2D,
  text: string,
  at: Point<string>,
  colour: string,
): void {
  context.font = `11px ${STAGE_FONT}`;
  context.lineJoin = 'round';
  context.lineWidth = 3;
  context.strokeStyle = STAGE_COLOURS.halo;
  context.strokeText(text, at.x, at.y);
  context.fillStyle = colour;
  context.fillText(text, at.x, at.y);
}

export interface GlyphState {
  selected?: boolean;
  /** The inversion could not use the point. */
  leftOut?: boolean;
  /** The program found it: it is drawn small and fine, since such points lie close and must not hide the echo. */
  automatic?: boolean;
  /** How far a pin's name is lowered to clear its neighbours'. */
  nameDropPx?: number;
}

export function drawGlyph(
  context: CanvasRenderingContext2D,
  kind: PointKind,
  at: Point<string>,
  { selected, leftOut, automatic, nameDropPx = 0 }: GlyphState = {},
): void {
  const { glyph, colour, symbol } = KINDS[kind];
  context.save();
  context.translate(at.x, at.y);
  context.lineCap = 'round';
  context.lineJoin = 'round';
  const scale = automatic && glyph !== 'pin' ? 0.55 : 1;
  haloStroke(context, outlineOf(glyph, scale), colour, automatic ? 1 : 1.6);
  if (glyph === 'pin')
    haloText(context, symbol, { x: PIN_NAME.x, y: PIN_NAME.y + nameDropPx }, colour);
  if (selected) haloStroke(context, ring(9), STAGE_COLOURS.selected, 1.2);
  if (leftOut) haloStroke(context, new Path2D('M-8 -8H8V8H-8Z'), STAGE_COLOURS.problem, 1.6);
  context.restore();
}
