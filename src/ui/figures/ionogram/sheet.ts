import { trimmed } from '../../../core/language/numbers';
import { t } from '../../../core/language/translate';
import type { Curves } from '../../../core/inversion/curves';
import { clamp } from '../../../core/numerics/basics';
import type { Axis } from '../../../core/scaling/axis';
import type { AxisName } from '../../../core/scaling/calibration';
import type { Size } from '../../../core/raster/image';
import { markup, type Markup } from '../../../formats/report/markup';
import { geometryOf } from '../../../project/derived/geometry';
import type { InvertedEntry } from '../../../project/derived/series';
import type { Frame } from '../../../project/schema';
import { doubtLines } from '../doubts';
import { ticksFor, type Tick } from '../ticks';
import { dateTime } from '../../widgets/dates';
import { overlayOf } from './overlay';
import { ionogramMarks, placed } from './svg';
import { PRINT, stampText, WIDE, type Sheet } from '../../widgets/sheet/sheet';

const MARGIN = { left: 58, right: 12, top: 24, bottom: 44 };
const WIDTH = WIDE.width - MARGIN.left - MARGIN.right;
const KEY = { row: 17, letter: 7.2, sample: 34 };
const LONGEST_NAME = 40;

/** The upright pixels shown: the whole image, or without one a little more than the points. */
function extentOf(frame: Frame): Size {
  const { size, uprightOf } = geometryOf(frame);
  if (frame.image) return size;
  const points = frame.points.flatMap(({ at }) => uprightOf(at) ?? []);
  const beyond = (side: 'x' | 'y', least: number): number =>
    1.15 * Math.max(least, ...points.map((point) => point[side]));
  return { width: beyond('x', size.width / 10), height: beyond('y', size.height / 10) };
}

function ticksOf(axis: Axis, lengthPx: number, scale: number, least: number, room: number): Tick[] {
  const values = [0, lengthPx].map(axis.valueAt);
  const [low, high] = [Math.max(least, Math.min(...values)), Math.max(...values)];
  return high > low ? ticksFor(low, high, (value) => scale * axis.pxAt(value), room) : [];
}

function keyOf(key: ReadonlyMap<string, Markup>, top: number): { drawn: Markup[]; bottom: number } {
  const at = { x: 0, y: top };
  const drawn = [...key].map(([name, sample]) => {
    const width = KEY.sample + KEY.letter * name.length;
    if (at.x + width > WIDTH) Object.assign(at, { x: 0, y: at.y + KEY.row });
    const entry = placed(
      { x: at.x + 9, y: at.y },
      markup`${sample}<text x="13" y="4">${name}</text>`,
    );
    at.x += width;
    return entry;
  });
  return { drawn, bottom: drawn.length > 0 ? at.y + KEY.row / 2 + 4 : top - KEY.row / 2 };
}

function headingOf({ name, attributes: { timeMs } }: Frame): string {
  const letters = Array.from(name);
  const short =
    letters.length > LONGEST_NAME ? `${letters.slice(0, LONGEST_NAME).join('')}…` : name;
  return timeMs === null ? short : `${short} · ${dateTime(timeMs)} UT`;
}

/** The ionogram with its axes, its points, and the traces that its profile predicts. */
export function ionogramSheet(
  inverted: InvertedEntry,
  axes: Record<AxisName, Axis>,
  curves: Curves | null,
  picture: string | null,
): Sheet {
  const { frame } = inverted.entry;
  const extent = extentOf(frame);
  const height = WIDTH * (picture ? clamp(extent.height / extent.width, 0.4, 0.8) : 0.55);
  const [scaleX, scaleY] = [WIDTH / extent.width, height / extent.height];
  const overlay = overlayOf(frame, ({ x, y }) => ({ x: x * scaleX, y: y * scaleY }));
  const marks = ionogramMarks(inverted, curves, overlay, { width: WIDTH, height });
  const key = keyOf(marks.key, height + MARGIN.bottom + KEY.row / 2);

  const frequencies = ticksOf(axes.frequency, extent.width, scaleX, 1e-3, 26).map(
    ({ value, at }) =>
      markup`<path d="M${at} ${height}v4" stroke="${PRINT.ink}"/><text x="${at}" y="${height + 17}" text-anchor="middle">${trimmed(value)}</text>\n`,
  );
  const depths = ticksOf(axes.depth, extent.height, scaleY, 0, 26).map(
    ({ value, at }) =>
      markup`<path d="M0 ${at}h-4" stroke="${PRINT.ink}"/><text x="-7" y="${at + 4}" text-anchor="end">${trimmed(value)}</text>\n`,
  );
  const doubts = doubtLines(inverted.inversion?.flags).join(' ');
  const doubted =
    doubts !== '' && markup`<text y="${key.bottom + 9}" fill="${PRINT.model}">${doubts}</text>`;
  const image =
    picture !== null &&
    markup`<image width="${WIDTH}" height="${height}" preserveAspectRatio="none" xlink:href="${picture}"/>`;
  const body = markup`<g transform="translate(${MARGIN.left} ${MARGIN.top})" fill="${PRINT.ink}">
<clipPath id="ionogram"><rect y="-7" width="${WIDTH}" height="${height + 7}"/></clipPath>
${image}
<rect width="${WIDTH}" height="${height}" fill="none" stroke="${PRINT.ink}"/>
<g clip-path="url(#ionogram)">${marks.drawn}</g>
<g class="frequency">${frequencies}</g><g class="depth">${depths}</g>
<g font-size="13" text-anchor="middle">
<text x="${WIDTH / 2}" y="${height + 36}">${t('Frequency, MHz')}</text>
<text transform="translate(-44 ${height / 2}) rotate(-90)">${t('Virtual depth, km')}</text>
</g>
<text y="-9">${headingOf(frame)}</text>
<text x="${WIDTH}" y="-9" text-anchor="end" font-size="11" fill="${PRINT.muted}">${stampText(frame)}</text>
${key.drawn}${doubted}</g>`;
  return { width: WIDE.width, height: MARGIN.top + key.bottom + (doubted ? KEY.row : 0), body };
}
