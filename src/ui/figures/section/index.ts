import type { Data, Shape } from 'plotly.js';
import { t } from '../../../core/language/translate';
import type { SectionAbscissa, SectionGrid } from '../../../core/section/types';
import type { Settings } from '../../../project/schema';
import { dateTime } from '../../widgets/dates';
import {
  axis,
  baseLayout,
  simulatedStamp,
  type Figure,
  type Palette,
} from '../../widgets/plot/figure';
import { soundingMarkers, unmeasuredAreas } from './marks';
import { scaleOf } from './scale';

function abscissaTitle({ abscissa, startMs }: SectionGrid): string {
  const titles: Record<SectionAbscissa, string> = {
    mlat: t('Geomagnetic latitude Φ, °'),
    lat: t('Geographic latitude, °'),
    distance: t('Distance along the orbit, km'),
    time: t('Time from {start} UT, s', { start: dateTime(startMs) }),
    dipLat: t('Dip latitude, °'),
    lShell: t('L at the satellite'),
    zenith: t('Solar zenith angle, °'),
    localTime: t('Local time, h'),
    mlt: t('Magnetic local time, h'),
  };
  return titles[abscissa];
}

const LINE = '#1b2733';

export function sectionFigure(
  grid: SectionGrid,
  shows: Settings['section']['shows'],
  simulated: boolean,
  palette: Palette,
): Figure {
  const { x, heightsKm, hmF2Km } = grid;
  const { z, levels, colorscale, title, hover } = scaleOf(grid, shows);
  const topKm = heightsKm[heightsKm.length - 1];

  const isolines = {
    type: 'contour',
    x,
    y: heightsKm,
    z,
    connectgaps: false,
    autocontour: false,
    contours: {
      ...levels,
      coloring: 'fill',
      showlabels: true,
      labelfont: { size: 12, color: LINE },
    },
    line: { color: LINE, width: 0.7, smoothing: 0.6 },
    colorscale,
    colorbar: { title: { text: title, side: 'right' }, thickness: 12, outlinewidth: 0, nticks: 8 },
    hovertemplate: `${t('{value} at {height} km', { value: hover, height: '%{y}' })}<extra></extra>`,
  } as Data;
  const data: Data[] = [
    isolines,
    ...unmeasuredAreas(grid),
    {
      type: 'scatter',
      name: 'hmF2',
      mode: 'lines',
      x,
      y: hmF2Km,
      line: { color: '#a3133f', width: 3.5 },
      hoverinfo: 'skip',
    },
    ...soundingMarkers(grid, palette),
  ];

  const gaps = grid.gaps.map(({ fromX, toX }, i): Partial<Shape> => ({
    name: t('No data'),
    showlegend: i === 0,
    type: 'rect',
    yref: 'paper',
    x0: fromX,
    x1: toX,
    y0: 0,
    y1: 1,
    layer: 'between' as Shape['layer'],
    fillcolor: palette.grid,
    line: { width: 0 },
    label: { text: t('gap'), textangle: -90, font: { color: palette.muted, size: 11 } },
  }));
  const layout = {
    ...baseLayout(palette),
    margin: { l: 60, r: 12, t: 40, b: 44 },
    legend: { orientation: 'h', x: 0, y: 1.01, yanchor: 'bottom' } as const,
    uirevision: grid.abscissa,
    xaxis: axis(palette, abscissaTitle(grid), {
      range: [x[0], x[x.length - 1]],
      showgrid: false,
    }),
    yaxis: axis(palette, grid.estimated ? t('Height, km (positions estimated)') : t('Height, km'), {
      range: [heightsKm[0], topKm],
      showgrid: false,
    }),
    shapes: gaps,
    annotations: simulatedStamp(palette, simulated),
  };
  return { data, layout };
}
