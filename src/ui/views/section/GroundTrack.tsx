import { geoAzimuthalEqualArea, geoCentroid, geoDistance, geoGraticule10, geoPath } from 'd3-geo';
import { feature } from 'topojson-client';
import type { Topology } from 'topojson-specification';
import world from 'world-atlas/land-110m.json';
import { t } from '../../../core/language/translate';
import type { Position } from '../../../core/place';

const SIDE = 260;
/** The map shows at least this far around the middle of the track, in radians. */
const LEAST_REACH = 0.4;

// Natural Earth's coastlines, which are in the public domain.
const atlas = world as unknown as Topology;
const LAND = feature(atlas, atlas.objects.land);

/** The track on a map centred on it, so that neither a pole nor the date line breaks it. */
export function GroundTrack({ points }: { points: readonly Position[] }) {
  const coordinates = points.map(({ lonDeg, latDeg }): [number, number] => [lonDeg, latDeg]);
  const middle = geoCentroid({ type: 'MultiPoint', coordinates });
  const reach = Math.max(LEAST_REACH, ...coordinates.map((at) => 1.5 * geoDistance(at, middle)));
  const projection = geoAzimuthalEqualArea()
    .rotate([-middle[0], -middle[1]])
    .scale(SIDE / 2 / Math.min(2, reach))
    .translate([SIDE / 2, SIDE / 2]);
  const path = geoPath(projection).pointRadius(3.5);
  return (
    <svg
      className="ground-track"
      viewBox={`0 0 ${SIDE} ${SIDE}`}
      role="img"
      aria-label={t('Map of the ground track')}
    >
      <marker
        id="arrowhead"
        viewBox="0 0 10 10"
        refX="6"
        refY="5"
        markerWidth="4.5"
        markerHeight="4.5"
        orient="auto"
      >
        <path d="M0 0L10 5L0 10Z" className="track-end" />
      </marker>
      <path className="land" d={path(LAND) ?? ''} />
      <path className="graticule" d={path(geoGraticule10()) ?? ''} />
      <path
        className="track"
        d={path({ type: 'LineString', coordinates }) ?? ''}
        markerEnd="url(#arrowhead)"
      />
      <path className="track-end" d={path({ type: 'Point', coordinates: coordinates[0] }) ?? ''} />
    </svg>
  );
}
