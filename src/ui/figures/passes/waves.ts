// The waves of many passes. A point's `customdata` is its pass's id, or in an overlay its frame's name.
import type { Data, LayoutAxis } from 'plotly.js';
import { phrase, t } from '../../../core/language/translate';
import type { PassOutline } from '../../../core/passes/outline';
import type { PassWave } from '../../../core/passes/wave';
import type { WaveQuantity } from '../../../core/waves/types';
import { passTitle } from '../../state/passes';
import type { PassesViewState } from '../../state/passesView';
import type { PassRow } from '../../state/passRows';
import { axis, plainLabel, type Figure, type Palette } from '../../widgets/plot/figure';
import { footStamp, layoutOf } from '../waves/common';
import { quantityLabel, unitOf } from '../waves/labels';

export interface ShownPasses extends Pick<PassesViewState, 'overlays' | 'against'> {
  rows: readonly PassRow[];
  quantity: WaveQuantity;
  simulated: boolean;
}

const titled = (title: string, quantity: WaveQuantity): string =>
  [title, unitOf(quantity)].filter(Boolean).join(', ');

const SYMBOLS = ['circle', 'square', 'diamond', 'triangle-up', 'x'];
/** A legend of more passes would cover the plot. They are then named on hovering. */
const MOST_IN_LEGEND = 8;

export function overlaidFigure(shown: ShownPasses, palette: Palette): Figure {
  const { rows, quantity, overlays, simulated } = shown;
  const colours = [palette.measured, palette.model, palette.fit, palette.ink];
  const name = plainLabel(quantityLabel(quantity));
  const isMany = rows.length > MOST_IN_LEGEND;
  // Plotly's time goes by the series, so many passes share one for each colour.
  const groups = isMany
    ? colours.map((_, colour) => rows.filter((_, i) => i % colours.length === colour))
    : rows.map((row) => [row]);
  const titleOf = ({ pass, estimated }: PassRow): string =>
    plainLabel(
      estimated ? t('{pass} (positions estimated)', { pass: passTitle(pass) }) : passTitle(pass),
    );
  const data = groups.map((group, i): Data => {
    const points = group
      .flatMap((row) => {
        const text = titleOf(row);
        return [null, ...row.points.map((point) => ({ ...point, text }))];
      })
      .slice(1);
    return {
      type: 'scatter',
      mode: isMany ? 'lines' : 'lines+markers',
      name: isMany ? t('Passes') : titleOf(group[0]),
      x: points.map((point) => point?.latDeg ?? null),
      y: points.map((point) => point && (overlays === 'value' ? point.value : point.deviation)),
      customdata: points.map((point) => point?.id ?? null),
      text: points.map((point) => point?.text ?? ''),
      line: { color: colours[i % colours.length], width: 1.3 },
      marker: { symbol: SYMBOLS[i % SYMBOLS.length], size: 5 },
      hovertemplate: '%{text}: %{y:.3~r}<extra></extra>',
    };
  });
  return {
    data,
    layout: layoutOf(palette, {
      showlegend: !isMany,
      xaxis: axis(palette, t('Geographic latitude, °')),
      yaxis: axis(palette, titled(overlays === 'value' ? name : `Δ ${name}`, quantity)),
      annotations: footStamp(palette, simulated),
    }),
  };
}

const ABSCISSAS: Record<
  ShownPasses['against'],
  { title: string; of: (outline: PassOutline) => number; more?: Partial<LayoutAxis> }
> = {
  localTime: {
    title: phrase('Local time, h'),
    of: ({ localTimeH }) => localTimeH,
    more: { range: [-0.5, 24.5], dtick: 3 },
  },
  latitude: { title: phrase('Geographic latitude, °'), of: ({ middle }) => middle.latDeg },
  season: {
    title: phrase('Day of the year'),
    of: ({ dayOfYear }) => dayOfYear,
    more: { range: [-5, 372] },
  },
};

export const hasWave = ({ verdict: { code } }: PassWave): boolean =>
  code === 'real' || code === 'partly_real';

/** With its 95% margin. */
const MEASURES = {
  amplitude: ({ harmonic }: PassWave) => [harmonic.amplitude, harmonic.margins?.amplitude ?? 0],
  wavelength: ({ harmonic: { wavelength, wavelengthKm, margins } }: PassWave) => [
    wavelengthKm,
    ((margins?.wavelength ?? 0) * wavelengthKm) / wavelength,
  ],
};

/** Every fit has an amplitude and a wavelength, so those that are no wave are set apart. */
export const measureFigure =
  (measure: keyof typeof MEASURES) =>
  ({ rows, quantity, against, simulated }: ShownPasses, palette: Palette): Figure => {
    const { title, of, more } = ABSCISSAS[against];
    const fitted = rows.flatMap(({ pass, outline, wave, significant, estimated }) => {
      // The station hardly fixes latitude.
      if (!outline || !wave || (estimated && against === 'latitude')) return [];
      const [y, margin] = MEASURES[measure](wave);
      return { pass, x: of(outline), y, margin, kind: significant ? 0 : hasWave(wave) ? 1 : 2 };
    });
    const kinds = [
      { name: t('Significant'), color: palette.measured, symbol: 'circle' },
      { name: t('A wave, taken alone'), color: palette.model, symbol: 'diamond-open' },
      { name: t('No wave'), color: palette.muted, symbol: 'x-thin-open' },
    ];
    const data = kinds.flatMap(({ name, ...marker }, kind): Data[] => {
      const own = fitted.filter((each) => each.kind === kind);
      const array = own.map(({ margin }) => margin);
      const series: Data = {
        type: 'scatter',
        mode: 'markers',
        name,
        x: own.map(({ x }) => x),
        y: own.map(({ y }) => y),
        customdata: own.map(({ pass }) => pass.id),
        text: own.map(({ pass }) => plainLabel(passTitle(pass))),
        marker: { ...marker, size: 8 },
        ...(kind < 2 && {
          error_y: { type: 'data', array, color: marker.color, thickness: 1, width: 0 },
        }),
        hovertemplate: '%{text}: %{y:.3~r}<extra></extra>',
      };
      return own.length > 0 ? [series] : [];
    });
    const name = plainLabel(quantityLabel(quantity));
    const yTitle =
      measure === 'amplitude'
        ? titled(t('Amplitude in {quantity}', { quantity: name }), quantity)
        : t('Wavelength, km');
    return {
      data,
      layout: layoutOf(palette, {
        xaxis: axis(palette, t(title), more),
        yaxis: axis(palette, yTitle, { rangemode: 'tozero' }),
        annotations: footStamp(palette, simulated),
      }),
    };
  };
