import { geoAzimuthalEqualArea, geoCentroid, geoDistance, geoGraticule, geoPath } from 'd3-geo';
import { feature } from 'topojson-client';
import type { Topology } from 'topojson-specification';
import world from 'world-atlas/land-110m.json';
import { t } from '../../core/language/translate';
import { multiplesOf } from '../../core/numerics/basics';
import { DEG, type Place } from '../../core/place';
import { markup, type Markup } from '../../formats/report/markup';
import { clockTime } from '../widgets/dates';
import type { Palette } from '../widgets/plot/figure';
import { COLUMN, PRINT, stampText, type Sheet } from '../widgets/sheet/sheet';

const MARGIN = { left: 60, right: 6, top: 20, bottom: 22 };
/** The map shows at least this far around the middle of the track, in radians. */
const LEAST_REACH = 0.4;

// Natural Earth's coastlines, which are in the public domain.
const atlas = world as unknown as Topology;
const LAND = feature(atlas, atlas.objects.land);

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

function edgeLabels(project: (at: Pair) => Pair | null, stepDeg: number, side: number): Markup {
  const [lats, lons] = [multiplesOf(1, -89, 89), multiplesOf(1, -180, 180)];
  const meridians = multiplesOf(stepDeg, -179, 180).flatMap((lon) =>
    crossings(
      lats.map((lat) => project([lon, lat])),
      1,
      side,
      side,
    ).map((at) => ({ at, text: longitudeText(lon) })),
  );
  const parallels = multiplesOf(stepDeg, -89, 89).flatMap((lat) =>
    crossings(
      lons.map((lon) => project([lon, lat])),
      0,
      0,
      side,
    ).map((at) => ({ at, text: latitudeText(lat) })),
  );
  const below = spaced(meridians, 52)
    .filter(({ at }) => at < side - 22)
    .map(
      ({ at, text }) =>
        markup`<text x="${at}" y="${side + 15}" text-anchor="middle">${text}</text>`,
    );
  const beside = spaced(parallels, 16).map(
    ({ at, text }) => markup`<text x="-4" y="${at + 4}" text-anchor="end">${text}</text>`,
  );
  return markup`${below}${beside}`;
}

/** The ground track on an equal-area map centred on it, with its first and last times. */
export function trackSheet(
  points: readonly Place[],
  simulated: boolean,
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
  const stepDeg = reach > 0.8 ? 30 : 10;
  const graticule = geoGraticule().step([stepDeg, stepDeg]);
  // The far side of the globe lies along the map's rim, where a short step is a long jump.
  const nearSide = (at: Pair): Pair | null =>
    geoDistance(at, middle) < 150 * DEG ? projection(at) : null;

  const ends = [...new Set([0, points.length - 1])].map((i) => {
    const [x, y] = projection(coordinates[i]) ?? [0, 0];
    const [dx, anchor] = x > 0.7 * side ? [-8, 'end'] : [8, 'start'];
    return markup`<circle cx="${x}" cy="${y}" r="3.5" stroke="${palette.track}" stroke-width="1.5" fill="${i === 0 ? palette.track : palette.paper}"/>
<text x="${x + dx}" y="${y + 4}" text-anchor="${anchor}">${clockTime(points[i].timeMs)} UT</text>`;
  });
  const body = markup`<g transform="translate(${left} ${top})" fill="${palette.ink}">
<rect width="${side}" height="${side}" fill="${palette.sea}"/>
<path d="${path(LAND)}" fill="${palette.paper}" stroke="${palette.muted}" stroke-width="0.6"/>
<g fill="none">
<path d="${path(graticule())}" stroke="${palette.muted}" stroke-width="0.4" opacity="0.6"/>
<path d="${path({ type: 'LineString', coordinates })}" stroke="${palette.track}" stroke-width="2.2"/>
<rect width="${side}" height="${side}" stroke="${palette.muted}"/>
</g>
${ends}${edgeLabels(nearSide, stepDeg, side)}
<text x="${side}" y="-6" text-anchor="end" font-size="11" fill="${palette.muted}">${stampText({ simulated })}</text>
</g>`;
  return { width, height: top + side + bottom, body };
}
