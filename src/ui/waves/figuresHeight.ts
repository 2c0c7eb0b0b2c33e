import type { Data, Layout, LayoutAxis } from 'plotly.js';
import type { WaveAgainstHeight, WaveAtHeight } from '../../core/waves/height/types';
import type { WaveAbscissa } from '../../core/waves/types';
import {
  axis,
  baseLayout,
  plainLabel,
  simulatedStamp,
  type Figure,
  type Palette,
} from '../plot/figure';
import { ABSCISSAS } from './labels';

/** Light in both themes, as the section is, so that the dark crests read on it. */
const COLOURS = ['#2f7fbf', '#a5cde6', '#f7f7f7', '#f8bd9c', '#d6604d'];
const CREST = '#1b2733';
/** A few wild cells should not wash out the rest. */
const SHARE_IN_SCALE = 0.99;
/** Half the section's step, so that the outer cells are whole. */
const PAD_KM = 5;

export interface HeightView {
  wave: WaveAgainstHeight;
  /** Which of its harmonics to draw. */
  harmonic: number;
  abscissa: WaveAbscissa;
  simulated: boolean;
}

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
    showlegend: true,
    xaxis,
    yaxis: axis(palette, 'Height, km', { range }),
    annotations: simulatedStamp(palette, simulated),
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
    colorscale: COLOURS.map((colour, i) => [i / (COLOURS.length - 1), colour]),
    colorbar: { title: { text: 'ΔN/N, %', side: 'right' }, thickness: 12, outlinewidth: 0 },
    hoverongaps: false,
    hovertemplate: '%{text}<br>%{z:.1f}% at %{y} km<extra></extra>',
  } as unknown as Data;
  const overlay = { type: 'scatter', hoverinfo: 'skip' } as const;
  const crests: Data = {
    ...overlay,
    mode: 'markers',
    name: 'Crest',
    x: heights.map((at) => at.crest),
    y: heights.map((at) => at.heightKm),
    marker: { color: CREST, size: 6, line: { color: '#ffffff', width: 1 } },
  };
  const front = (tilt ? [tilt] : []).map(({ fromCrest, toCrest, fromKm, toKm }): Data => ({
    ...overlay,
    mode: 'lines',
    name: 'Mean front',
    x: [fromCrest, toCrest],
    y: [fromKm, toKm],
    line: { color: palette.fit, width: 2.5 },
  }));
  const layout = layoutOf(
    view,
    palette,
    axis(palette, ABSCISSAS[view.abscissa].title, {
      range: [x[0], x[x.length - 1]],
      showgrid: false,
    }),
  );
  return {
    data: [map, ...front, crests],
    layout: {
      ...layout,
      margin: { ...layout.margin, r: 76 },
      yaxis: { ...layout.yaxis, showgrid: false },
    },
  };
}

function withMargins(
  { wave, harmonic }: HeightView,
  palette: Palette,
  [name, unit]: [string, string],
  of: (at: WaveAtHeight) => [value: number | null, margin: number | null],
): Data {
  const { heights } = wave.harmonics[harmonic];
  const array = heights.map((at) => of(at)[1]);
  return {
    type: 'scatter',
    mode: 'markers',
    name: `${name}, 95% interval`,
    x: heights.map((at) => of(at)[0]),
    y: heights.map((at) => at.heightKm),
    customdata: array,
    error_x: { type: 'data', array, color: palette.muted, thickness: 1, width: 0 },
    marker: { color: palette.measured, size: 5 },
    hovertemplate: `%{x:.3~r} ± %{customdata:.2~r}${unit} at %{y} km<extra></extra>`,
  };
}

export const amplitudeFigure = (view: HeightView, palette: Palette): Figure => ({
  data: [
    withMargins(view, palette, ['Amplitude', '%'], (at) => [
      100 * at.amplitude,
      100 * at.amplitudeMargin,
    ]),
  ],
  layout: layoutOf(view, palette, axis(palette, 'Amplitude of ΔN/N, %', { rangemode: 'tozero' })),
});

export const phaseFigure = (view: HeightView, palette: Palette): Figure => ({
  data: [withMargins(view, palette, ['Phase', '°'], (at) => [at.phaseDeg, at.phaseMarginDeg])],
  layout: layoutOf(view, palette, axis(palette, 'Phase, ° of a cycle')),
});
