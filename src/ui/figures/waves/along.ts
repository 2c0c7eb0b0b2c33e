import type { Annotations, Data, Layout, Shape } from 'plotly.js';
import { t } from '../../../core/language/translate';
import type { WaveAnalysis, WavePoint } from '../../../core/waves/types';
import {
  axis,
  baseLayout,
  plainLabel,
  simulatedStamp,
  type Figure,
  type Palette,
} from '../../widgets/plot/figure';
import { ABSCISSAS, plotUnit, quantityLabel } from './labels';

/** Fixed, so that a drag across a plot of wavelengths can be read without asking Plotly. */
export const MARGIN = { l: 62, r: 14, t: 28, b: 40 };

function layoutOf(palette: Palette, more: Partial<Layout>): Partial<Layout> {
  return {
    ...baseLayout(palette),
    margin: { ...MARGIN, autoexpand: false } as Layout['margin'],
    showlegend: true,
    ...more,
  };
}

/** A legend may fill the whole top, so the stamp goes to the foot. */
const footStamp = (palette: Palette, simulated: boolean): Partial<Annotations>[] =>
  simulatedStamp(palette, simulated).map((stamp) => ({
    ...stamp,
    x: 0,
    y: 0,
    xanchor: 'center',
    yanchor: 'top',
    yshift: -22,
  }));

function inPlotUnit(analysis: WaveAnalysis, values: readonly (number | null)[]): (number | null)[] {
  const { size } = plotUnit(analysis);
  return values.map((value) => value && value / size);
}

function errorBars(analysis: WaveAnalysis, points: readonly WavePoint[], palette: Palette): object {
  if (points.every((point) => point.sigma === null)) return {};
  const array = inPlotUnit(
    analysis,
    points.map((point) => point.sigma ?? 0),
  );
  return {
    error_y: { type: 'data', array, color: palette.muted, thickness: 1, width: 0 },
    meta: '±1σ',
  };
}

/** The soundings, as fitted, modelled and left-out points. Each carries its name for a click. */
function soundings(
  analysis: WaveAnalysis,
  palette: Palette,
  valueOf: (point: WavePoint) => number,
): Data[] {
  const kinds = [
    [t('Soundings'), (p: WavePoint) => !p.leftOut && !p.modelled, 'circle', palette.measured],
    [t('Modelled'), (p: WavePoint) => !p.leftOut && p.modelled, 'diamond-open', palette.measured],
    [t('Left out'), (p: WavePoint) => p.leftOut, 'x-open', palette.muted],
  ] as const;
  return kinds.flatMap(([name, belongs, symbol, color]): Data[] => {
    const points = analysis.points.filter(belongs);
    if (points.length === 0) return [];
    return [
      {
        type: 'scatter',
        mode: 'markers',
        name,
        ...errorBars(analysis, points, palette),
        x: points.map((point) => point.x),
        y: inPlotUnit(analysis, points.map(valueOf)),
        customdata: points.map((point) => point.id),
        text: points.map((point) => plainLabel(point.id)),
        marker: { symbol, color, size: 7 },
        hovertemplate: `%{text}<br>%{y:.4~g} ${plotUnit(analysis).name}<extra></extra>`,
      },
    ];
  });
}

const curve = (name: string, x: number[], y: (number | null)[], line: object): Data => ({
  type: 'scatter',
  mode: 'lines',
  name,
  x,
  y,
  line,
  hoverinfo: 'skip',
});

function alongPass(
  analysis: WaveAnalysis,
  palette: Palette,
  title: string,
  simulated: boolean,
): Partial<Layout> {
  const xs = analysis.points.map((point) => point.x);
  const [low, high] = [Math.min(...xs), Math.max(...xs)];
  const pad = (high - low) / 50;
  return layoutOf(palette, {
    uirevision: `${analysis.abscissa} ${title}`,
    xaxis: axis(palette, t(ABSCISSAS[analysis.abscissa].title), { range: [low - pad, high + pad] }),
    yaxis: axis(palette, `${title}, ${plotUnit(analysis).name}`),
    annotations: footStamp(palette, simulated),
  });
}

/** The paper's figures 4a and 5a. */
export function trendFigure(analysis: WaveAnalysis, simulated: boolean, palette: Palette): Figure {
  const { points, curves } = analysis;
  const iri = curve(
    'IRI',
    points.map((p) => p.x),
    inPlotUnit(
      analysis,
      points.map((p) => p.iri),
    ),
    { color: palette.muted, dash: 'dot', width: 1.5 },
  );
  const trend = curve(
    analysis.trend === 'iri' ? t('Adapted IRI trend') : t('Cubic trend'),
    curves.x,
    inPlotUnit(analysis, curves.trend),
    { color: palette.model, width: 2 },
  );
  return {
    data: [iri, trend, ...soundings(analysis, palette, (point) => point.value)],
    layout: alongPass(analysis, palette, quantityLabel(analysis.quantity), simulated),
  };
}

/** The paper's figures 4b and 5b. */
export function waveFigure(analysis: WaveAnalysis, simulated: boolean, palette: Palette): Figure {
  const { x, wave, harmonics } = analysis.curves;
  const each = harmonics.length === 1 ? [] : harmonics;
  return {
    data: [
      ...each.map((y, i): Data => ({
        ...curve(t('Each harmonic'), x, inPlotUnit(analysis, y), {
          color: palette.muted,
          width: 1,
          dash: 'dot',
        }),
        showlegend: i === 0,
        legendgroup: 'each',
      })),
      curve(t('Fitted wave'), x, inPlotUnit(analysis, wave), { color: palette.fit, width: 2.5 }),
      ...soundings(analysis, palette, (point) => point.value - point.trend),
    ],
    layout: alongPass(analysis, palette, `Δ${quantityLabel(analysis.quantity)}`, simulated),
  };
}

function againstWavelength(
  analysis: WaveAnalysis,
  palette: Palette,
  title: string,
): Partial<Layout> {
  const { shortest, longest } = analysis.wavelengthRange;
  const marks = analysis.harmonics.map(({ wavelength, held }): Partial<Shape> => ({
    type: 'line',
    yref: 'paper',
    x0: wavelength,
    x1: wavelength,
    y0: 0,
    y1: 1,
    line: { color: held ? palette.model : palette.fit, width: 2.5 },
  }));
  const rounds = [-1, 0, 1, 2, 3, 4].flatMap((power) =>
    [1, 2, 5].map((digit) => digit * 10 ** power),
  );
  return layoutOf(palette, {
    dragmode: false,
    xaxis: axis(palette, `${t('Wavelength L')}, ${t(ABSCISSAS[analysis.abscissa].unit)}`, {
      type: 'log',
      range: [Math.log10(shortest), Math.log10(longest)],
      tickvals: rounds,
      exponentformat: 'none',
      fixedrange: true,
    }),
    yaxis: axis(palette, title, { rangemode: 'tozero', fixedrange: true }),
    shapes: marks,
  });
}

export function scanFigure(analysis: WaveAnalysis, simulated: boolean, palette: Palette): Figure {
  const { wavelength, residualPower } = analysis.scan;
  const percent = residualPower.map((share) => 100 * share);
  return {
    data: [
      curve(t('Residual power of one harmonic'), wavelength, percent, {
        color: palette.measured,
        width: 1.5,
      }),
    ],
    layout: {
      ...againstWavelength(
        analysis,
        palette,
        analysis.fit === 'paper' ? 'P, %' : t('Power left, %'),
      ),
      annotations: footStamp(palette, simulated),
    },
  };
}

export function spectrumFigure(
  analysis: WaveAnalysis,
  simulated: boolean,
  palette: Palette,
): Figure {
  const { wavelength, amplitude } = analysis.spectrum;
  const title = `${t('Amplitude')}, ${plotUnit(analysis).name}`;
  return {
    data: [
      curve(t('FFT spectrum'), wavelength, inPlotUnit(analysis, amplitude), {
        color: palette.measured,
        width: 1.5,
      }),
    ],
    layout: {
      ...againstWavelength(analysis, palette, title),
      annotations: footStamp(palette, simulated),
    },
  };
}
