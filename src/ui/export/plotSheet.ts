import type { Annotations, Layout } from 'plotly.js';
import type { Figure } from '../plot/figure';
import { PRINT, PRINT_FONT, stampText, type Sheet, type SheetSize } from './sheet';

const UNCHECKED: Partial<Annotations> = {
  text: stampText({ simulated: false, unchecked: true }),
  xref: 'paper',
  yref: 'paper',
  x: 0,
  y: 1,
  xanchor: 'left',
  yanchor: 'bottom',
  showarrow: false,
  font: { color: PRINT.model, size: 11 },
};

/** Draws a Plotly figure off screen, at a size for print. */
export async function plotSheet(
  { data, layout }: Figure,
  size: SheetSize,
  unchecked = false,
): Promise<Sheet> {
  const { default: Plotly } = await import('../plot/plotly');
  const printed = {
    ...layout,
    font: { ...layout.font, family: PRINT_FONT },
    // A legend that is narrower than on screen may take a second row.
    margin: { ...layout.margin, autoexpand: true } as Layout['margin'],
    annotations: [...(layout.annotations ?? []), ...(unchecked ? [UNCHECKED] : [])],
  };
  const address = await Plotly.toImage({ data, layout: printed }, { format: 'svg', ...size });
  const svg = decodeURIComponent(address.slice(address.indexOf(',') + 1));
  const inner = svg.slice(svg.indexOf('>') + 1, svg.lastIndexOf('</svg>'));
  return { ...size, body: { markup: inner } };
}
