import { geoAzimuthalEqualArea, geoCentroid, geoDistance, geoGraticule, geoPath } from 'd3-geo';
import { t } from '../../core/language/translate';
import { clamp, multiplesOf } from '../../core/numerics/basics';
import { DEG, type Place } from '../../core/place';
import { markup } from '../../formats/report/markup';
import { clockTime, dateTime } from '../widgets/dates';
import type { Palette } from '../widgets/plot/figure';
import { COLUMN, PRINT, stampText, type Sheet } from '../widgets/sheet/sheet';
import { LAND } from './land';

const MARGIN = { left: 60, right: 6, top: 20, bottom: 22 };
/** The map shows at least this far around the middle of the track, in radians. */
const LEAST_REACH = 0.4;
const STEPS_DEG = [30, 20, 10, 5];
/** A line of text, and the room that a time takes beside its end of the track. */
const LABEL = { height: 15, width: 88 };

type Pair = [number, number];

/** Where a line of the graticule meets an edge of the map, as a coordinate along that edge. */
function crossings(line: (Pair | null)[], across: 0 | 1, edge: number, side: number): number[] {
  return line.slice(1).flatMap((to, i) => {
    const from = line[i];
    if (!from || !to || from[across] < edge === to[across] < edge) return [];
    const along = 1 - across;
    const share = (edge - from[across]) / (to[across] - from[across]);
    const at = from[along] + share * (to[along] - from[along]);
    return at > 0 && at < side ? at : [];
  });
}

function latitudeText(deg: number): string {
  if (deg === 0) return '0°';
  return deg < 0 ? t('{value}°S', { value: -deg }) : t('{value}°N', { value: deg });
}

function longitudeText(deg: number): string {
  if (deg % 180 === 0) return `${deg}°`;
  return deg < 0 ? t('{value}°W', { value: -deg }) : t('{value}°E', { value: deg });
}

/** Labels that would collide are dropped. */
function spaced(labels: { at: number; text: string }[], room: number): typeof labels {
  let last = -Infinity;
  return labels
    .toSorted((a, b) => a.at - b.at)
    .filter(({ at }) => {
      if (at - last < room) return false;
      last = at;
      return true;
    });
}

/** The coarsest lines of latitude or longitude of which three can be labelled along their edge. */
function linesOf(kind: 'lat' | 'lon', project: (at: Pair) => Pair | null, side: number) {
  const isLat = kind === 'lat';
  const [across, along] = isLat ? [89, 180] : [180, 89];
  const course = multiplesOf(1, -along, along);
  let best = { stepDeg: STEPS_DEG[0], labels: [] as ReturnType<typeof spaced> };
  for (const stepDeg of STEPS_DEG) {
    const all = multiplesOf(stepDeg, 0.5 - across, across).flatMap((deg) => {
      const line = course.map((other) => project(isLat ? [other, deg] : [deg, other]));
      const places = isLat ? crossings(line, 0, 0, side) : crossings(line, 1, side, side);
      return places.map((at) => ({ at, text: (isLat ? latitudeText : longitudeText)(deg) }));
    });
    const labels = isLat ? spaced(all, 16) : spaced(all, 62).filter(({ at }) => at < side - 24);
    if (labels.length > best.labels.length) best = { stepDeg, labels };
    if (labels.length >= 3) break;
  }
  return best;
}

/** The ground track on an equal-area map centred on it, with its first and last times. */
export function trackSheet(
  points: readonly Place[],
  marks: { simulated: boolean; estimated: boolean },
  palette: Palette = PRINT,
  width = COLUMN.width,
): Sheet {
  const { left, right, top, bottom } = MARGIN;
  const side = width - left - right;
  const coordinates = points.map(({ lonDeg, latDeg }): Pair => [lonDeg, latDeg]);
  const middle = geoCentroid({ type: 'MultiPoint', coordinates });
  const reach = Math.max(LEAST_REACH, ...coordinates.map((at) => 1.5 * geoDistance(at, middle)));
  const projection = geoAzimuthalEqualArea()
    .rotate([-middle[0], -middle[1]])
    .scale(side / 2 / Math.min(2, reach))
    .translate([side / 2, side / 2])
    .clipExtent([
      [0, 0],
      [side, side],
    ]);
  const path = geoPath(projection).digits(1);
  // The far side of the globe lies along the map's rim, where a short step is a long jump.
  const nearSide = (at: Pair): Pair | null =>
    geoDistance(at, middle) < 150 * DEG ? projection(at) : null;

  const [meridians, parallels] = [linesOf('lon', nearSide, side), linesOf('lat', nearSide, side)];
  const graticule = geoGraticule().step([meridians.stepDeg, parallels.stepDeg]);
  const below = meridians.labels.map(
    ({ at, text }) => markup`<text x="${at}" y="${side + 15}" text-anchor="middle">${text}</text>`,
  );
  const beside = parallels.labels.map(
    ({ at, text }) => markup`<text x="-4" y="${at + 4}" text-anchor="end">${text}</text>`,
  );

  const tips = [0, points.length - 1].map((i) => ({ i, at: projection(coordinates[i]) ?? [0, 0] }));
  const upper = tips[0].at[1] < tips[1].at[1] ? 0 : 1;
  const ends = tips.slice(0, points.length).map(({ i, at: [x, y] }, end) => {
    // One time goes above its end and the other below, clear of each other and of the track.
    const baseline = y + (end === upper ? -8 : LABEL.height + 2);
    const middleX = clamp(x, LABEL.width / 2, side - LABEL.width / 2);
    return markup`<circle cx="${x}" cy="${y}" r="3.5" stroke="${palette.track}" stroke-width="1.5" fill="${i === 0 ? palette.track : palette.paper}"/>
<text x="${middleX}" y="${baseline}" text-anchor="middle" stroke="${palette.paper}" stroke-width="3" stroke-linejoin="round" paint-order="stroke">${clockTime(points[i].timeMs)} UT</text>`;
  });
  const estimated =
    marks.estimated &&
    markup`<text x="${side / 2}" y="${LABEL.height}" text-anchor="middle" fill="${palette.model}" stroke="${palette.paper}" stroke-width="3" paint-order="stroke">${t('Positions estimated')}</text>`;
  const body = markup`<g transform="translate(${left} ${top})" fill="${palette.ink}">
<rect width="${side}" height="${side}" fill="${palette.sea}"/>
<path d="${path(LAND)}" fill="${palette.paper}" stroke="${palette.muted}" stroke-width="0.6"/>
<g fill="none">
<path d="${path(graticule())}" stroke="${palette.muted}" stroke-width="0.4" opacity="0.6"/>
<path d="${path({ type: 'LineString', coordinates })}" stroke="${palette.track}" stroke-width="2.2"/>
<rect width="${side}" height="${side}" stroke="${palette.muted}"/>
</g>
<g class="meridians">${below}</g><g class="parallels">${beside}</g>
${ends}${estimated}
<text y="-6">${dateTime(points[0].timeMs).split(' ')[0]}</text>
<text x="${side}" y="-6" text-anchor="end" font-size="11" fill="${palette.muted}">${stampText(marks)}</text>
</g>`;
  return { width, height: top + side + bottom, body };
}
