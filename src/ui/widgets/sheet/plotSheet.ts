import type { Annotations, Layout, LayoutAxis } from 'plotly.js';
import type { Figure } from '../plot/figure';
import { PRINT, PRINT_FONT, stampText, WIDE, type Sheet, type SheetSize } from './sheet';

const uncheckedStamp = (): Partial<Annotations> => ({
  text: stampText({ simulated: false, unchecked: true }),
  xref: 'paper',
  yref: 'paper',
  x: 0,
  xanchor: 'left',
  showarrow: false,
  font: { color: PRINT.model, size: 11 },
});

/** Keeps the axis titles off the edge of the sheet. */
const PADDING = 4;

/** In one column the axis title leaves no room beside it, so a stamp takes a row of its own. */
const STAMP_ROW = 14;

/** At print width a legend along the top reaches the corner, so a stamp there goes to the foot. */
const meetsLegend = (note: Partial<Annotations>, { legend }: Figure['layout']): boolean =>
  note.xref === 'paper' && note.x === 1 && note.y === 1 && legend?.orientation === 'h';

/** Plotly rounds its step up by as much as 2.5 times, so eight asked for leave at least three. */
const TICKS_ASKED = { x: 8, y: 10 };

const withEnoughTicks = (layout: Figure['layout']): Partial<Layout> =>
  Object.fromEntries(
    (Object.entries(layout) as [string, Partial<LayoutAxis>][])
      .filter(([name, axis]) => /^[xy]axis\d*$/.test(name) && axis.type !== 'log')
      .map(([name, axis]) => [name, { nticks: TICKS_ASKED[name[0] as 'x' | 'y'], ...axis }]),
  );

/** On paper no curve may cross a legend, so one that stands in its plot goes above it. */
function withLegendAbove(layout: Figure['layout']): Figure['layout'] {
  if (layout.legend?.orientation === 'h') return layout;
  const legend = {
    orientation: 'h',
    traceorder: 'normal',
    font: { size: 11 },
    // Starting in the margin, it has room for two columns.
    x: -0.16,
    bgcolor: 'rgba(0,0,0,0)',
    y: 1.02,
    yanchor: 'bottom',
  };
  // The room that was kept for it is given back.
  const yaxis = { ...layout.yaxis, autorangeoptions: undefined };
  return { ...layout, legend: legend as Layout['legend'], yaxis };
}

/** Draws a Plotly figure off screen, at a size for print. */
export async function plotSheet(
  { data, layout: onScreen }: Figure,
  size: SheetSize,
  unchecked = false,
): Promise<Sheet> {
  const { default: Plotly } = await import('../plot/plotly');
  const layout = withLegendAbove(onScreen);
  const { l = 0, b = 0 } = layout.margin ?? {};
  const { annotations = [] } = layout;
  const hasRow = size.width < WIDE.width && annotations.some((note) => meetsLegend(note, layout));
  const row = hasRow || unchecked ? STAMP_ROW : 0;
  const atFoot = { y: 0, yanchor: 'top', yshift: -24 - row } as const;
  const notes = annotations.map((note): Partial<Annotations> =>
    meetsLegend(note, layout) ? { ...note, ...atFoot } : note,
  );
  const printed = {
    ...layout,
    ...withEnoughTicks(layout),
    // No text of the screen comes with a figure to say what its lines are.
    showlegend: true,
    font: { ...layout.font, family: PRINT_FONT },
    // A legend that is narrower than on screen may take a second row.
    margin: {
      ...layout.margin,
      l: l + PADDING,
      b: b + PADDING + row,
      autoexpand: true,
    } as Layout['margin'],
    annotations: unchecked ? [...notes, { ...uncheckedStamp(), ...atFoot }] : notes,
  };
  const options = { format: 'svg', imageDataOnly: true, ...size } as const;
  const svg = await Plotly.toImage({ data, layout: printed }, options);
  const inner = svg.slice(svg.indexOf('>') + 1, svg.lastIndexOf('</svg>'));
  return { ...size, body: { markup: inner } };
}
