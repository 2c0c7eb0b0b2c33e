// The figures that have wavelength on an axis.
import type { Data, Layout, LayoutAxis, Shape } from 'plotly.js';
import { t } from '../../../core/language/translate';
import type { WaveAssessment } from '../../../core/waves/assess';
import type { WaveAnalysis } from '../../../core/waves/types';
import { axis, evenScale, type Figure, type Palette } from '../../widgets/plot/figure';
import { decadeValues, ticksFor } from '../ticks';
import { curve, footStamp, inPlotUnit, layoutOf, MARGIN, nameOf, withUnit } from './common';
import { ABSCISSAS } from './labels';

/** Light in both themes, so that the dark outlines read on it. */
const COLOURS = ['#ffffe5', '#fee391', '#fe9929', '#cc4c02', '#8c2d04'];
const INK = '#1b2733';
const EDGE_ZONE = '#aab3bccc';
const LEAST_TICKS = 3;

function wavelengthAxis(
  analysis: WaveAnalysis,
  palette: Palette,
  [low, high]: number[],
): Partial<LayoutAxis> {
  const rounds = decadeValues(low, high);
  const share = (value: number): number => Math.log(value / low) / Math.log(high / low);
  return axis(palette, `${t('Wavelength L')}, ${t(ABSCISSAS[analysis.abscissa].unit)}`, {
    type: 'log',
    range: [Math.log10(low), Math.log10(high)],
    tickvals:
      rounds.length >= LEAST_TICKS
        ? rounds
        : ticksFor(low, high, share, 0.08).map(({ value }) => value),
    exponentformat: 'none',
  });
}

function againstWavelength(
  analysis: WaveAnalysis,
  simulated: boolean,
  palette: Palette,
  title: string,
): Partial<Layout> {
  const { wavelengthRange, harmonics } = analysis;
  const marks = harmonics.map(({ wavelength, held }, i): Partial<Shape> => ({
    type: 'line',
    yref: 'paper',
    x0: wavelength,
    x1: wavelength,
    y0: 0,
    y1: 1,
    line: { color: held ? palette.model : palette.fit, width: 2 },
    name: held ? t('Held L') : t('Fitted L'),
    showlegend: harmonics.findIndex((other) => other.held === held) === i,
  }));
  const range = [wavelengthRange.shortest, wavelengthRange.longest];
  return layoutOf(palette, {
    dragmode: false,
    xaxis: { ...wavelengthAxis(analysis, palette, range), fixedrange: true },
    yaxis: axis(palette, title, { rangemode: 'tozero', fixedrange: true }),
    shapes: marks,
    annotations: footStamp(palette, simulated),
  });
}

const amplitudeTitle = (analysis: WaveAnalysis): string =>
  withUnit(t('Amplitude of {quantity}', { quantity: nameOf(analysis) }), analysis);

export function scanFigure(analysis: WaveAnalysis, simulated: boolean, palette: Palette): Figure {
  const { wavelength, residualPower } = analysis.scan;
  const percent = residualPower.map((share) => 100 * share);
  const title = t('Residual power P of {quantity}, %', { quantity: nameOf(analysis) });
  return {
    data: [curve(t('One harmonic'), wavelength, percent, { color: palette.measured, width: 1.5 })],
    layout: againstWavelength(analysis, simulated, palette, title),
  };
}

export function spectrumFigure(
  analysis: WaveAnalysis,
  simulated: boolean,
  palette: Palette,
  { spectrum }: WaveAssessment,
): Figure {
  const line = (name: string, values: number[], style: object): Data =>
    curve(name, spectrum.wavelength, inPlotUnit(analysis, values), { width: 1.5, ...style });
  return {
    data: [
      line(t('Spectrum'), spectrum.amplitude, { color: palette.measured }),
      line(t('Noise'), spectrum.noise, { color: palette.muted, dash: 'dot' }),
      line(t('5% level'), spectrum.significant, { color: palette.track, dash: 'dash' }),
    ],
    layout: againstWavelength(analysis, simulated, palette, amplitudeTitle(analysis)),
  };
}

export function detectableFigure(
  analysis: WaveAnalysis,
  simulated: boolean,
  palette: Palette,
  { detectable }: WaveAssessment,
): Figure {
  const { harmonics } = analysis;
  const limit = curve(
    t('Found 9 times in 10'),
    detectable.wavelength,
    inPlotUnit(analysis, detectable.amplitude),
    { color: palette.measured, width: 1.5 },
  );
  const fitted: Data = {
    type: 'scatter',
    mode: 'markers',
    name: t('Fitted wave'),
    x: harmonics.map(({ wavelength }) => wavelength),
    y: inPlotUnit(
      analysis,
      harmonics.map(({ amplitude }) => amplitude),
    ),
    marker: { color: palette.fit, size: 9, symbol: 'diamond' },
    hoverinfo: 'skip',
  };
  return {
    data: [{ ...limit, mode: 'lines+markers', marker: { size: 4 } } as Data, fitted],
    layout: {
      ...againstWavelength(analysis, simulated, palette, amplitudeTitle(analysis)),
      shapes: [],
    },
  };
}

export function waveletFigure(
  analysis: WaveAnalysis,
  simulated: boolean,
  palette: Palette,
  { wavelet }: WaveAssessment,
): Figure {
  const { x, wavelength: y, amplitude, significant, edge, peak } = wavelet;
  const [first, last, middle] = [x[0], x[x.length - 1], (x[0] + x[x.length - 1]) / 2];
  const map = {
    type: 'heatmap',
    x,
    y,
    z: amplitude.map((row) => inPlotUnit(analysis, row)),
    zmin: 0,
    zmax: Math.max(...inPlotUnit(analysis, amplitude.flat()).map((cell) => cell ?? 0)),
    colorscale: evenScale(COLOURS),
    colorbar: {
      title: { text: amplitudeTitle(analysis), side: 'right' },
      thickness: 12,
      outlinewidth: 0,
    },
    hoverongaps: false,
    hovertemplate: '%{x:.4~r}, L %{y:.3~r}: %{z:.2~r}<extra></extra>',
  } as unknown as Data;
  const outline = {
    type: 'contour',
    name: t('Above the noise'),
    x,
    y,
    z: amplitude.map((row, j) => row.map((cell, i) => (cell ?? 0) / (significant[j][i] ?? 1))),
    autocontour: false,
    contours: { coloring: 'none', start: 1, end: 1, size: 1 },
    line: { color: INK, width: 1.5 },
    showscale: false,
    showlegend: true,
    hoverinfo: 'skip',
  } as unknown as Data;
  const inner = edge.map((length) => Math.min(length, middle - first));
  const longest = y[y.length - 1];
  const zone: Data = {
    type: 'scatter',
    mode: 'lines',
    name: t('Edge zone'),
    x: [
      first,
      ...inner.map((by) => first + by),
      ...inner.map((by) => last - by).reverse(),
      last,
      last,
      first,
    ],
    y: [y[0], ...y, ...y.toReversed(), y[0], longest, longest],
    fill: 'toself',
    fillcolor: EDGE_ZONE,
    line: { width: 0 },
    hoverinfo: 'skip',
  };
  const top = (peak ? [peak] : []).map((at): Data => ({
    type: 'scatter',
    mode: 'markers',
    name: t('Clearest'),
    x: [at.x],
    y: [at.wavelength],
    marker: { symbol: 'cross', size: 10, color: '#ffffff', line: { color: INK, width: 1.5 } },
    hoverinfo: 'skip',
  }));
  return {
    data: [map, zone, outline, ...top],
    layout: layoutOf(palette, {
      margin: { ...MARGIN, r: 84, autoexpand: false } as Layout['margin'],
      xaxis: axis(palette, t(ABSCISSAS[analysis.abscissa].title), {
        range: [first, last],
        showgrid: false,
      }),
      yaxis: { ...wavelengthAxis(analysis, palette, [y[0], longest]), showgrid: false },
      annotations: footStamp(palette, simulated),
    }),
  };
}
