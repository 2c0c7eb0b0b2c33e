import type { Data, Layout, LayoutAxis } from 'plotly.js';
import { t } from '../../../core/language/translate';
import type { WaveAgainstHeight, WaveAtHeight } from '../../../core/waves/height/types';
import type { WaveAbscissa } from '../../../core/waves/types';
import {
  axis,
  baseLayout,
  evenScale,
  plainLabel,
  type Figure,
  type Palette,
} from '../../widgets/plot/figure';
import { footStamp } from './common';
import { ABSCISSAS, lengthText } from './labels';

/** Light in both themes, as the section is, so that the dark crests read on it. */
const COLOURS = ['#2f7fbf', '#a5cde6', '#f7f7f7', '#f8bd9c', '#d6604d'];
const UNMEASURED = '#aab3bc';
const CREST = '#1b2733';
/** A few wild cells should not wash out the rest. */
const SHARE_IN_SCALE = 0.99;
/** A narrower axis of phase would make a tilt of nothing. */
const LEAST_PHASE_REACH_DEG = 90;
/** Half the section's step, so that the outer cells are whole. */
const PAD_KM = 5;

export interface HeightView {
  wave: WaveAgainstHeight;
  /** Which of its harmonics to draw. */
  harmonic: number;
  abscissa: WaveAbscissa;
  simulated: boolean;
}

const hoverAtHeight = (value: string): string =>
  `${t('{value} at {height} km', { value, height: '%{y}' })}<extra></extra>`;

function layoutOf(
  { wave, simulated }: HeightView,
  palette: Palette,
  xaxis: Partial<LayoutAxis>,
): Partial<Layout> {
  const { heightsKm } = wave;
  const range = [heightsKm[0] - PAD_KM, heightsKm[heightsKm.length - 1] + PAD_KM];
  return {
    ...baseLayout(palette),
    margin: { l: 56, r: 14, t: 28, b: 44, autoexpand: false } as Layout['margin'],
    showlegend: false,
    xaxis,
    yaxis: axis(palette, t('Height, km'), { range }),
    annotations: footStamp(palette, simulated),
  };
}

/** ΔN/N over the pass, with one crest of the harmonic and the line that gives its tilt. */
export function densityMapFigure(view: HeightView, palette: Palette): Figure {
  const { x, ids, heightsKm, relativeDensity, harmonics } = view.wave;
  const { heights, tilt } = harmonics[view.harmonic];
  const z = relativeDensity.map((row) => row.map((cell) => cell && 100 * cell));
  const sizes = z.flat().flatMap((cell) => (cell === null ? [] : Math.abs(cell)));
  const reach = sizes.sort((a, b) => a - b)[Math.floor(SHARE_IN_SCALE * (sizes.length - 1))];
  const names = ids.map((id) => plainLabel(id ?? ''));
  const map = {
    type: 'heatmap',
    x,
    y: heightsKm,
    z,
    zmin: -reach,
    zmax: reach,
    text: heightsKm.map(() => names),
    colorscale: evenScale(COLOURS),
    colorbar: { title: { text: 'ΔN/N, %', side: 'right' }, thickness: 12, outlinewidth: 0 },
    hoverongaps: false,
    hovertemplate: `%{text}<br>${hoverAtHeight('%{z:.1f}%')}`,
  } as unknown as Data;
  const overlay = { type: 'scatter', hoverinfo: 'skip' } as const;
  const crests: Data = {
    ...overlay,
    mode: 'markers',
    name: t('Crest'),
    showlegend: heights.some((at) => at.crest !== null),
    x: heights.map((at) => at.crest),
    y: heights.map((at) => at.heightKm),
    marker: { color: CREST, size: 5, line: { color: '#ffffff', width: 1 } },
  };
  const front = (tilt ? [tilt] : []).map(({ fromCrest, toCrest, fromKm, toKm }): Data => ({
    ...overlay,
    mode: 'lines',
    name: t('Mean front'),
    x: [fromCrest, toCrest],
    y: [fromKm, toKm],
    line: { color: palette.fit, width: 2 },
  }));
  const unmeasured = (z.flat().includes(null) ? [t('Not measured')] : []).map((name): Data => ({
    ...overlay,
    mode: 'markers',
    name,
    x: [null],
    y: [null],
    marker: { symbol: 'square', color: UNMEASURED, size: 11 },
  }));
  const layout = layoutOf(
    view,
    palette,
    axis(palette, t(ABSCISSAS[view.abscissa].title), {
      range: [x[0], x[x.length - 1]],
      showgrid: false,
    }),
  );
  return {
    data: [map, crests, ...front, ...unmeasured],
    layout: {
      ...layout,
      showlegend: true,
      // What is not measured must not look like no deviation.
      plot_bgcolor: UNMEASURED,
      margin: { ...layout.margin, r: 76 },
      yaxis: { ...layout.yaxis, showgrid: false },
    },
  };
}

interface Estimate {
  heightKm: number;
  value: number | null;
  margin: number | null;
}

/** One for every height of the section, so that a height with no fit breaks the line. */
function estimatesOf(
  { wave, harmonic }: HeightView,
  of: (at: WaveAtHeight) => Omit<Estimate, 'heightKm'>,
): Estimate[] {
  const fitted = new Map(wave.harmonics[harmonic].heights.map((at) => [at.heightKm, of(at)]));
  return wave.heightsKm.map((heightKm) => ({
    heightKm,
    value: null,
    margin: null,
    ...fitted.get(heightKm),
  }));
}

const lengthName = ({ wave, harmonic, abscissa }: HeightView): string =>
  `L = ${lengthText(wave.harmonics[harmonic].wavelength, abscissa)}`;

/** A line through the values, in the band of their 95% intervals. Both break at unknown values. */
function inBand(
  estimates: readonly Estimate[],
  palette: Palette,
  name: string,
  unit: string,
  least = -Infinity,
): Data[] {
  const runs: { heightKm: number; value: number; margin: number }[][] = [[]];
  for (const { heightKm, value, margin } of estimates) {
    if (value === null || margin === null) runs.push([]);
    else runs[runs.length - 1].push({ heightKm, value, margin });
  }
  const outline = runs.flatMap((run) => [
    ...run.map(({ heightKm, value, margin }) => [Math.max(least, value - margin), heightKm]),
    ...run.map(({ heightKm, value, margin }) => [value + margin, heightKm]).reverse(),
    [null, null],
  ]);
  return [
    {
      type: 'scatter',
      mode: 'lines',
      name: t('95% interval'),
      x: outline.map(([value]) => value),
      y: outline.map(([, heightKm]) => heightKm),
      fill: 'toself',
      fillcolor: `${palette.measured}33`,
      line: { color: `${palette.measured}33`, width: 1 },
      hoverinfo: 'skip',
    },
    {
      type: 'scatter',
      mode: 'lines+markers',
      name,
      x: estimates.map(({ value }) => value),
      y: estimates.map(({ heightKm }) => heightKm),
      customdata: estimates.map(({ margin }) => margin),
      line: { color: palette.measured, width: 1.5 },
      marker: { color: palette.measured, size: 3 },
      hovertemplate: hoverAtHeight(`%{x:.3~r} ± %{customdata:.2~r}${unit}`),
    },
  ];
}

export function amplitudeFigure(view: HeightView, palette: Palette): Figure {
  const estimates = estimatesOf(view, (at) => ({
    value: 100 * at.amplitude,
    margin: 100 * at.amplitudeMargin,
  }));
  const xaxis = axis(palette, `${t('Amplitude of {quantity}', { quantity: 'ΔN/N' })}, %`, {
    rangemode: 'tozero',
  });
  return {
    data: inBand(estimates, palette, lengthName(view), '%', 0),
    layout: layoutOf(view, palette, xaxis),
  };
}

export function phaseFigure(view: HeightView, palette: Palette): Figure {
  const estimates = estimatesOf(view, (at) => ({
    value: at.phaseDeg,
    margin: at.phaseMarginDeg,
  }));
  const ends = estimates.flatMap(({ value, margin }) =>
    value === null || margin === null ? [] : [value - margin, value + margin],
  );
  const [low, high] = ends.length > 0 ? [Math.min(...ends), Math.max(...ends)] : [0, 0];
  const reach = Math.max(LEAST_PHASE_REACH_DEG, 0.55 * (high - low));
  const range = [-reach, reach].map((offset) => (low + high) / 2 + offset);
  const xaxis = axis(palette, t('Phase of ΔN/N, °'), { range });
  const layout = layoutOf(view, palette, xaxis);
  if (ends.length > 0) return { data: inBand(estimates, palette, lengthName(view), '°'), layout };
  const text = t('The wave is too weak<br>to have a phase');
  const why = { text, xref: 'paper', yref: 'paper', x: 0.5, y: 0.5, showarrow: false } as const;
  return { data: [], layout: { ...layout, annotations: [...(layout.annotations ?? []), why] } };
}
