// What the figures of a wave fit share.
import type { Annotations, Data, Layout } from 'plotly.js';
import type { WaveAnalysis } from '../../../core/waves/types';
import { baseLayout, plainLabel, simulatedStamp, type Palette } from '../../widgets/plot/figure';
import { plotUnit, quantityLabel } from './labels';

/** Fixed, so that a drag across a plot of wavelengths can be read without asking Plotly. */
export const MARGIN = { l: 62, r: 14, t: 28, b: 40 };

export function layoutOf(palette: Palette, more: Partial<Layout>): Partial<Layout> {
  return {
    ...baseLayout(palette),
    margin: { ...MARGIN, autoexpand: false } as Layout['margin'],
    showlegend: true,
    ...more,
  };
}

/** A legend may fill the whole top, so the stamp goes to the foot. */
export const footStamp = (palette: Palette, simulated: boolean): Partial<Annotations>[] =>
  simulatedStamp(palette, simulated).map((stamp) => ({
    ...stamp,
    x: 0,
    y: 0,
    xanchor: 'center',
    yanchor: 'top',
    yshift: -22,
  }));

export function inPlotUnit(
  analysis: WaveAnalysis,
  values: readonly (number | null)[],
): (number | null)[] {
  const { size } = plotUnit(analysis);
  return values.map((value) => value && value / size);
}

export const curve = (name: string, x: number[], y: (number | null)[], line: object): Data => ({
  type: 'scatter',
  mode: 'lines',
  name,
  x,
  y,
  line,
  hoverinfo: 'skip',
});

/** An axis title with the plot's unit. A column's name is the user's text. */
export const withUnit = (title: string, analysis: WaveAnalysis): string =>
  [title, plotUnit(analysis).name].filter(Boolean).join(', ');

export const nameOf = ({ quantity }: WaveAnalysis): string => plainLabel(quantityLabel(quantity));
