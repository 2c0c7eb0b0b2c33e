import { t } from '../../../core/language/translate';
import type { Curves } from '../../../core/inversion/curves';
import { isGroundMode, type TraceMode } from '../../../core/physics/trace';
import type { Size } from '../../../core/raster/image';
import { markup, type Markup } from '../../../formats/report/markup';
import type { InvertedEntry } from '../../../project/derived/series';
import type { PointKind } from '../../../project/schema';
import { GROUND_DASH, KINDS, STAGE_COLOURS } from './kinds';
import { GLYPH_PATHS } from './glyphs';
import { PIN_NAME, type At, type Overlay } from './overlay';

/** The marks over the image, and a sample of each kind, drawn about the origin, for the key. */
export interface Marks {
  drawn: Markup[];
  key: Map<string, Markup>;
}

const HALO = '#11161c';
const BOX = 'M-8 -8H8V8H-8Z';
const RING = 'M-9 0a9 9 0 0 0 18 0a9 9 0 0 0 -18 0';
const SAMPLE_LINE = 'M-8 0H8';
const GLYPH_SCALE = 0.7;

/** A stroke with a dark edge, which shows on any image and on white. */
const haloed = (path: string, colour: string, width: number): Markup =>
  markup`<g fill="none" stroke-linecap="round" stroke-linejoin="round"><path d="${path}" stroke="${HALO}" stroke-width="${width + 1.4}"/><path d="${path}" stroke="${colour}" stroke-width="${width}"/></g>`;

const small = (shape: Markup): Markup => markup`<g transform="scale(${GLYPH_SCALE})">${shape}</g>`;

export const placed = ({ x, y }: At, shape: Markup): Markup =>
  markup`<g transform="translate(${x} ${y})">${shape}</g>\n`;

const glyphOf = (kind: PointKind): Markup =>
  small(haloed(GLYPH_PATHS[KINDS[kind].glyph], KINDS[kind].colour, 1.8));

function lineOf(mode: TraceMode, path: string, width: number): Markup {
  const line = haloed(path, KINDS[mode].colour, width);
  return isGroundMode(mode)
    ? markup`<g stroke-dasharray="${GROUND_DASH.join()}">${line}</g>`
    : line;
}

/** The pins of resonances look alike, so each bears its symbol. */
const pinName = (symbol: string, dropPx: number): Markup =>
  markup`<text x="${PIN_NAME.x - 2}" y="${PIN_NAME.y + dropPx}" font-size="11" stroke="white" stroke-width="2.5" stroke-linejoin="round" paint-order="stroke">${symbol}</text>`;

export function ionogramMarks(
  { entry, inversion }: InvertedEntry,
  curves: Curves | null,
  overlay: Overlay,
  { width, height }: Size,
): Marks {
  const drawn: Markup[] = [];
  const key = new Map<string, Markup>();

  const points = overlay.points(inversion && { inversion, pointIds: entry.pointIds });
  const box = small(haloed(BOX, STAGE_COLOURS.problem, 1.8));
  const ring = small(haloed(RING, STAGE_COLOURS.marker, 1.2));
  for (const { kind, at, automatic, leftOut, nameDropPx } of points) {
    const glyph = glyphOf(kind);
    const { name, symbol } = KINDS[kind];
    const isPin = KINDS[kind].glyph === 'pin';
    key.set(isPin ? `${symbol}: ${t(name)}` : t('{mode} points', { mode: kind }), glyph);
    const named = isPin && pinName(symbol, nameDropPx);
    const sign = markup`${automatic && ring}${glyph}`;
    // Found points lie close together, and at full size would hide the echo.
    const sized = automatic && !isPin ? small(small(sign)) : sign;
    drawn.push(placed(at, markup`${sized}${leftOut && box}${named}`));
  }
  if (points.some(({ leftOut }) => leftOut)) key.set(t('Left out'), box);
  if (points.some(({ automatic }) => automatic)) key.set(t('Found automatically'), ring);

  for (const { mode, corners, path } of overlay.traces(
    curves ? [...curves.traces, ...curves.groundTraces] : [],
  )) {
    if (!corners.some(({ x, y }) => x >= 0 && x <= width && y <= height)) continue;
    drawn.unshift(lineOf(mode, path, 0.9));
    key.set(t('{mode} predicted', { mode }), lineOf(mode, SAMPLE_LINE, 1.2));
  }
  return { drawn, key };
}
