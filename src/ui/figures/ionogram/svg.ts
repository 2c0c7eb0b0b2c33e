import { t } from '../../../core/language/translate';
import type { Curves } from '../../../core/inversion/curves';
import { markup, type Markup } from '../../../formats/report/markup';
import { isTraceKind } from '../../../project/derived/points';
import type { InvertedEntry } from '../../../project/derived/series';
import type { PointKind } from '../../../project/schema';
import { KINDS, STAGE_COLOURS } from './kinds';
import { GLYPH_PATHS } from './glyphs';
import type { At, Overlay } from './overlay';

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

export function ionogramMarks(
  { entry, inversion }: InvertedEntry,
  curves: Curves | null,
  overlay: Overlay,
): Marks {
  const drawn: Markup[] = [];
  const key = new Map<string, Markup>();

  const points = overlay.points(inversion && { inversion, pointIds: entry.pointIds });
  const box = small(haloed(BOX, STAGE_COLOURS.problem, 1.8));
  const ring = small(haloed(RING, STAGE_COLOURS.marker, 1.2));
  for (const { kind, at, automatic, leftOut } of points) {
    const glyph = glyphOf(kind);
    key.set(isTraceKind(kind) ? t('{mode} points', { mode: kind }) : t(KINDS[kind].name), glyph);
    drawn.push(placed(at, markup`${automatic && ring}${glyph}${leftOut && box}`));
  }
  if (points.some(({ leftOut }) => leftOut)) key.set(t('Left out'), box);
  if (points.some(({ automatic }) => automatic)) key.set(t('Found automatically'), ring);

  for (const { mode, path } of overlay.traces(curves?.traces ?? [])) {
    drawn.unshift(haloed(path, KINDS[mode].colour, 0.9));
    key.set(t('{mode} predicted', { mode }), haloed(SAMPLE_LINE, KINDS[mode].colour, 1.2));
  }
  return { drawn, key };
}
