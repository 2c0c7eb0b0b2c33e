import { t } from '../../../core/language/translate';
import type { Curves } from '../../../core/inversion/curves';
import { markup, type Markup } from '../../../formats/report/markup';
import { geometryOf } from '../../../project/derived/geometry';
import { isTraceKind } from '../../../project/derived/points';
import type { InvertedEntry } from '../../../project/derived/series';
import { countAutomatic } from '../../../project/export/provenance';
import type { PointKind, Spot } from '../../../project/schema';
import { KINDS, STAGE_COLOURS } from './kinds';
import { GLYPH_PATHS } from './glyphs';

export interface At {
  x: number;
  y: number;
}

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
  onSheet: (upright: At) => At,
): Marks {
  const { uprightOf } = geometryOf(entry.frame);
  const at = (spot: Spot): At[] => {
    const upright = uprightOf(spot);
    return upright ? [onSheet(upright)] : [];
  };
  const drawn: Markup[] = [];
  const key = new Map<string, Markup>();

  const leftOut = new Set(entry.pointIds.filter((_, i) => inversion?.points[i].problem));
  const box = small(haloed(BOX, STAGE_COLOURS.problem, 1.8));
  const ring = small(haloed(RING, STAGE_COLOURS.marker, 1.2));
  for (const { id, kind, origin, at: spot } of entry.frame.points) {
    const glyph = glyphOf(kind);
    key.set(isTraceKind(kind) ? t('{mode} points', { mode: kind }) : t(KINDS[kind].name), glyph);
    const shape = markup`${origin === 'automatic' && ring}${glyph}${leftOut.has(id) && box}`;
    drawn.push(...at(spot).map((where) => placed(where, shape)));
  }
  if (leftOut.size > 0) key.set(t('Left out'), box);
  if (countAutomatic([entry.frame]) > 0) key.set(t('Found automatically'), ring);

  for (const trace of curves?.traces.filter((points) => points.length > 1) ?? []) {
    const { mode } = trace[0];
    const corners = trace.flatMap((point) => at({ mhz: point.frequencyMhz, km: point.depthKm }));
    const path = `M${corners.map(({ x, y }) => `${x.toFixed(2)} ${y.toFixed(2)}`).join('L')}`;
    drawn.unshift(haloed(path, KINDS[mode].colour, 0.9));
    key.set(t('{mode} predicted', { mode }), haloed(SAMPLE_LINE, KINDS[mode].colour, 1.2));
  }
  return { drawn, key };
}
