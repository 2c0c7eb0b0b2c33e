import type { Data, Shape } from 'plotly.js';
import { phrase, t } from '../../core/language/translate';
import type { SectionAbscissa, SectionGrid } from '../../core/section/types';
import type { Settings } from '../../project/schema';
import {
  axis,
  baseLayout,
  evenScale,
  plainLabel,
  simulatedStamp,
  type Figure,
  type Palette,
} from '../widgets/plot/figure';

const ABSCISSA_TITLES: Record<SectionAbscissa, string> = {
  mlat: phrase('Geomagnetic latitude Φ, °'),
  lat: phrase('Geographic latitude, °'),
  distance: phrase('Distance along the orbit, km'),
  time: phrase('Time from the first sounding, s'),
};

/** Both scales stay light, so that dark isolines and their labels read in either theme. */
const FN_COLOURS = ['#f3f8fc', '#c6e2f2', '#9bd4c8', '#cfe595', '#fdd97c', '#f6a25f'];
const PERCENT_COLOURS = ['#6aa9d6', '#bcdaec', '#f7f7f7', '#fad0b5', '#ea8b6a'];
const LINE = '#1b2733';
const MOST_ISOLINES = 14;

const stepFor = (span: number, steps: number[]): number =>
  steps.find((step) => span / step <= MOST_ISOLINES) ?? steps[steps.length - 1];

const largest = (table: (number | null)[][], size: (value: number) => number): number =>
  table
    .flat()
    .reduce<number>((most, value) => (value === null ? most : Math.max(most, size(value))), 0);

function scaleOf(grid: SectionGrid, shows: Settings['section']['shows']) {
  if (shows === 'fn') {
    const top = largest(grid.fnMhz, (fnMhz) => fnMhz);
    const size = stepFor(top, [0.25, 0.5, 1, 2]);
    const levels = { start: size, end: Math.max(2 * size, top), size };
    return {
      z: grid.fnMhz,
      levels,
      colours: FN_COLOURS,
      title: t('fN, MHz'),
      hover: t('{value} MHz', { value: '%{z:.2f}' }),
    };
  }
  const reach = Math.min(
    100,
    Math.max(
      10,
      largest(grid.percentOfIri, (percent) => Math.abs(percent - 100)),
    ),
  );
  const size = stepFor(2 * reach, [2, 5, 10, 20]);
  const half = size * Math.ceil(reach / size);
  const levels = { start: 100 - half, end: 100 + half, size };
  return {
    z: grid.percentOfIri,
    levels,
    colours: PERCENT_COLOURS,
    title: t('N, % of IRI'),
    hover: t('{value}% of IRI', { value: '%{z:.0f}' }),
  };
}

/** The area under each unbroken run of hmF2, as closed outlines with nulls between them. */
function modelledArea({ x, hmF2Km, heightsKm }: SectionGrid): {
  x: (number | null)[];
  y: (number | null)[];
} {
  const corners = hmF2Km.flatMap((peakKm, i): (number | null)[][] => {
    if (peakKm === null) return [];
    const [opens, closes] = [
      i === 0 || hmF2Km[i - 1] === null,
      (hmF2Km.at(i + 1) ?? null) === null,
    ];
    const foot = [x[i], heightsKm[0]];
    return [...(opens ? [foot] : []), [x[i], peakKm], ...(closes ? [foot, [null, null]] : [])];
  });
  return { x: corners.map(([at]) => at), y: corners.map(([, heightKm]) => heightKm) };
}

export function sectionFigure(
  grid: SectionGrid,
  shows: Settings['section']['shows'],
  simulated: boolean,
  palette: Palette,
): Figure {
  const { x, heightsKm, ids, hmF2Km } = grid;
  const { z, levels, colours, title, hover } = scaleOf(grid, shows);
  const topKm = heightsKm[heightsKm.length - 1];
  const hasProfile = (i: number): boolean => grid.fnMhz.some((row) => row[i] !== null);
  const soundings = ids.flatMap((id, i) => (id === null ? [] : { id, i }));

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
    colorscale: evenScale(colours),
    colorbar: { title: { text: title, side: 'right' }, thickness: 12, outlinewidth: 0 },
    hovertemplate: `${t('{value} at {height} km', { value: hover, height: '%{y}' })}<extra></extra>`,
  } as Data;
  const modelled = {
    type: 'scatter',
    name: t('Below the peak: IRI model, not measured'),
    mode: 'none',
    ...modelledArea(grid),
    fill: 'toself',
    fillpattern: {
      shape: '/',
      size: 9,
      solidity: 0.12,
      fgcolor: '#5b6875',
      bgcolor: 'rgba(255,255,255,0.4)',
    },
    hoverinfo: 'skip',
  } as Data;
  const data: Data[] = [
    isolines,
    modelled,
    {
      type: 'scatter',
      name: 'hmF2',
      mode: 'lines',
      x,
      y: hmF2Km,
      line: { color: '#a3133f', width: 3.5 },
      hoverinfo: 'skip',
    },
    {
      type: 'scatter',
      name: t('Soundings (× no profile)'),
      mode: 'markers',
      x: soundings.map(({ i }) => x[i]),
      y: soundings.map(() => topKm),
      text: soundings.map(({ id }) => plainLabel(id)),
      marker: {
        color: palette.ink,
        size: 7,
        symbol: soundings.map(({ i }) => (hasProfile(i) ? 'triangle-down' : 'x')),
      },
      cliponaxis: false,
      hovertemplate: '%{text}<extra></extra>',
    },
  ];

  const gaps = grid.gaps.map(({ fromX, toX }): Partial<Shape> => ({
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
    xaxis: axis(palette, t(ABSCISSA_TITLES[grid.abscissa]), {
      range: [x[0], x[x.length - 1]],
      showgrid: false,
    }),
    yaxis: axis(palette, t('Height, km'), { range: [heightsKm[0], topKm], showgrid: false }),
    shapes: gaps,
    annotations: simulatedStamp(palette, simulated),
  };
  return { data, layout };
}
