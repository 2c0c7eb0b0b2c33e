import type { Annotations, Data, Layout, LayoutAxis } from 'plotly.js';
import { language, t } from '../../../core/language/translate';
import type { Theme } from '../../state/theme';

export interface Figure {
  data: Data[];
  layout: Partial<Layout>;
}

/** Colour-blind-safe series colours, after Okabe and Ito, tuned for each background. */
export const PALETTES = {
  light: {
    paper: '#ffffff',
    ink: '#1b2733',
    muted: '#5b6875',
    grid: '#e4e8ec',
    measured: '#0b62a8',
    model: '#b8500a',
    fit: '#00795a',
    sea: '#e3f0fa',
    track: '#b3202c',
  },
  dark: {
    paper: '#171e26',
    ink: '#e3e9ef',
    muted: '#9aa8b6',
    grid: '#2b3642',
    measured: '#62b6f5',
    model: '#f5a55a',
    fit: '#3fcfa4',
    sea: '#1b3245',
    track: '#ff9198',
  },
} satisfies Record<Theme, object>;

export type Palette = (typeof PALETTES)[Theme];

/** Plotly reads tags and entities in any label, so a user's text must pass through this. */
export const plainLabel = (text: string): string =>
  text.replace(/&/g, '&amp;').replace(/</g, '&lt;').replace(/>/g, '&gt;');

/**
 * Without a `uid`, Plotly remembers a series hidden from the legend by its place in the list, and
 * hides another once the list changes. It puts the `uid` in CSS selectors, so a name will not do.
 */
export function identified(data: Data[]): Data[] {
  const seen = new Map<string, number>();
  return data.map((series) => {
    const name = series.name ?? '';
    const count = seen.get(name) ?? 0;
    seen.set(name, count + 1);
    const codes = Array.from(name, (letter) => letter.charCodeAt(0).toString(36));
    return { ...series, uid: ['s', count, ...codes].join('-') };
  });
}

export const evenScale = (colours: string[]): [number, string][] =>
  colours.map((colour, i) => [i / (colours.length - 1), colour]);

export const axis = (
  palette: Palette,
  title: string,
  more: Partial<LayoutAxis> = {},
): Partial<LayoutAxis> => ({
  title: { text: title, standoff: 6, font: { size: 13 } },
  gridcolor: palette.grid,
  linecolor: palette.muted,
  tickcolor: palette.muted,
  showline: true,
  ticks: 'outside',
  ticklen: 3,
  zeroline: false,
  exponentformat: 'power',
  ...more,
});

export const baseLayout = (palette: Palette): Partial<Layout> => ({
  paper_bgcolor: palette.paper,
  plot_bgcolor: palette.paper,
  font: {
    family: 'system-ui, "Segoe UI", Roboto, Helvetica, Arial, sans-serif',
    size: 12,
    color: palette.ink,
  },
  margin: { l: 56, r: 12, t: 20, b: 44 },
  separators: language() === 'ru' ? ',\u202f' : '.,',
  hovermode: 'closest',
  legend: { orientation: 'h', x: 0, y: 1, yanchor: 'bottom' },
});

/** Marks a figure of simulated data, so that it still says so when it is copied out. */
export const simulatedStamp = (palette: Palette, simulated: boolean): Partial<Annotations>[] =>
  simulated
    ? [
        {
          text: t('Simulated'),
          xref: 'paper',
          yref: 'paper',
          x: 1,
          y: 1,
          xanchor: 'right',
          yanchor: 'bottom',
          showarrow: false,
          font: { color: palette.muted, size: 11 },
        },
      ]
    : [];
