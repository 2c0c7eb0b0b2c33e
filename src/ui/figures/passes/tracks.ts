import { geoEquirectangular, geoPath, type GeoPermissibleObjects } from 'd3-geo';
import type { Data } from 'plotly.js';
import { t } from '../../../core/language/translate';
import { DEG } from '../../../core/place';
import type { ProjectPass } from '../../../project/derived/passes';
import { passTitle } from '../../state/passes';
import {
  axis,
  baseLayout,
  plainLabel,
  simulatedStamp,
  type Figure,
  type Palette,
} from '../../widgets/plot/figure';
import { LAND } from '../land';

/** A track is drawn through about so many of its places, joined by great circles. */
const PLACES_A_TRACK = 10;

/** To degrees east and north. It cuts lines at the date line, and bends them round the poles. */
const DEGREES = geoEquirectangular()
  .scale(1 / DEG)
  .translate([0, 0])
  .reflectY(true)
  .precision(0.3);

interface Line {
  x: (number | null)[];
  y: (number | null)[];
}

function lineOf(shape: GeoPermissibleObjects): Line {
  const line: Line = { x: [], y: [] };
  const add = (x: number | null, y: number | null): void => {
    line.x.push(x && Math.round(100 * x) / 100);
    line.y.push(y && Math.round(100 * y) / 100);
  };
  const nothing = (): void => undefined;
  geoPath(DEGREES, {
    moveTo(x, y) {
      add(null, null);
      add(x, y);
    },
    lineTo: add,
    beginPath: nothing,
    closePath: nothing,
    arc: nothing,
  })(shape);
  return line;
}

let coasts: Line | undefined;

const isEstimated = ({ entries }: ProjectPass): boolean =>
  entries.some(({ positionSource }) => positionSource === 'station');

function tracksOf(
  passes: readonly ProjectPass[],
  name: string,
  line: object,
  colour: string,
): Data {
  const points = passes.flatMap((pass) => {
    const places = pass.entries.flatMap(({ place }) => place ?? []);
    if (places.length === 0) return [];
    const step = Math.ceil(places.length / PLACES_A_TRACK);
    const coordinates = places
      .filter((_, i) => i % step === 0 || i === places.length - 1)
      .map(({ lonDeg, latDeg }) => [lonDeg, latDeg]);
    const { x, y } = lineOf({ type: 'LineString', coordinates });
    const text = plainLabel(passTitle(pass));
    return x.map((each, i) => ({ x: each, y: y[i], id: pass.id, text, size: i === 1 ? 6 : 0 }));
  });
  return {
    type: 'scatter',
    mode: 'lines+markers',
    name,
    x: points.map(({ x }) => x),
    y: points.map(({ y }) => y),
    customdata: points.map(({ id }) => id),
    text: points.map(({ text }) => text),
    line: { color: colour, ...line },
    marker: { color: colour, size: points.map(({ size }) => size), opacity: 1, line: { width: 0 } },
    hovertemplate: '%{text}<extra></extra>',
  };
}

/** Every pass's ground track, with a dot at its start. A point's `customdata` is its pass's id. */
export function tracksFigure(
  passes: readonly ProjectPass[],
  marked: readonly ProjectPass[],
  simulated: boolean,
  palette: Palette,
): Figure {
  coasts ??= lineOf(LAND);
  const groups: Parameters<typeof tracksOf>[] = [
    [passes.filter((pass) => !isEstimated(pass)), t('Passes'), { width: 1.5 }, palette.measured],
    [passes.filter(isEstimated), t('Positions estimated'), { dash: 'dot' }, palette.model],
    [marked, t('Chosen passes'), { width: 3.5 }, palette.track],
  ];
  return {
    data: [
      {
        type: 'scatter',
        mode: 'lines',
        name: t('Coasts'),
        ...coasts,
        line: { color: palette.muted, width: 0.6 },
        hoverinfo: 'skip',
        showlegend: false,
      },
      ...groups.filter(([own]) => own.length > 0).map((group) => tracksOf(...group)),
    ],
    layout: {
      ...baseLayout(palette),
      margin: { l: 56, r: 12, t: 28, b: 44 },
      showlegend: true,
      uirevision: 'tracks',
      xaxis: axis(palette, t('Longitude, ° east'), { range: [-180, 180], constrain: 'domain' }),
      yaxis: axis(palette, t('Geographic latitude, °'), {
        range: [-90, 90],
        scaleanchor: 'x',
        constrain: 'domain',
      }),
      annotations: simulatedStamp(palette, simulated),
    },
  };
}
