import type { Data, Layout } from 'plotly.js';
import { flagLabel, isDoubt } from '../../../core/inversion/flags';
import { plural, t } from '../../../core/language/translate';
import type { WaveAssessment } from '../../../core/waves/assess';
import type { WaveAnalysis, WavePoint } from '../../../core/waves/types';
import { axis, plainLabel, type Figure, type Palette } from '../../widgets/plot/figure';
import { curve, footStamp, inPlotUnit, layoutOf, MARGIN, nameOf, withUnit } from './common';
import { ABSCISSAS, plotUnit } from './labels';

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
  const kindOf = ({ id, leftOut, quality, modelled }: WavePoint) => {
    if (leftOut) return 'leftOut';
    if (analysis.features.some((feature) => feature.id === id)) return 'outlier';
    return quality === 'doubtful' ? 'doubtful' : modelled ? 'modelled' : 'plain';
  };
  const kinds = [
    [t('Soundings'), 'plain', 'circle', palette.measured],
    [t('Modelled'), 'modelled', 'diamond-open', palette.measured],
    [t('Doubtful'), 'doubtful', 'triangle-up-open', palette.model],
    [t('Outlier'), 'outlier', 'square-open', palette.track],
    [t('Left out'), 'leftOut', 'x-open', palette.muted],
  ] as const;
  return kinds.flatMap(([name, kind, symbol, color]): Data[] => {
    const points = analysis.points.filter((point) => kindOf(point) === kind);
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
        text: points.map(({ id, flags }) =>
          [id, ...flags.filter(isDoubt).map(flagLabel)].map(plainLabel).join('<br>'),
        ),
        marker: { symbol, color, size: 7 },
        hovertemplate: `%{text}<br>%{y:.4~g} ${plotUnit(analysis).name}<extra></extra>`,
      },
    ];
  });
}

/** On screen the plot's own buttons stand in this corner. */
const TOOLS_PX = 44;

/** In the other corner from the stamp. */
const barsNote = ({ points }: WaveAnalysis, palette: Palette) =>
  footStamp(
    palette,
    points.some(({ sigma }) => sigma !== null),
  ).map((note) => ({
    ...note,
    text: t('Bars: ±1σ'),
    x: 1,
    xanchor: 'right' as const,
    xshift: -TOOLS_PX,
  }));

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
    // A long legend takes a second row.
    margin: MARGIN,
    uirevision: `${analysis.abscissa} ${title}`,
    xaxis: axis(palette, t(ABSCISSAS[analysis.abscissa].title), { range: [low - pad, high + pad] }),
    yaxis: axis(palette, withUnit(title, analysis)),
    annotations: [...footStamp(palette, simulated), ...barsNote(analysis, palette)],
  });
}

/** The best account with no wave, less the analysis's trend. Its name says what it had to assume. */
function rivalCurve(
  analysis: WaveAnalysis,
  palette: Palette,
  assessment?: WaveAssessment | null,
): Data[] {
  if (!assessment?.rival) return [];
  // Once the features are fitted and no wave is found, the rival is the trend itself.
  if (analysis.features.length > 0 && assessment.suggestedHarmonics === 0) return [];
  // Against a plain wave that has won, it only imitates that wave.
  const { code, features } = assessment.verdict;
  if (features.length === 0 && (code === 'real' || code === 'partly_real')) return [];
  const { x, trend } = analysis.curves;
  const values = assessment.rival.curve.map((value, i) => value - trend[i]);
  const name = plural(
    assessment.rival.features.length,
    'Rival: {count} feature',
    'Rival: {count} features',
  );
  return [
    curve(name, x, inPlotUnit(analysis, values), {
      color: palette.track,
      width: 1.5,
      dash: 'dash',
    }),
  ];
}

function trendName({ trend, features }: WaveAnalysis): string {
  if (features.length > 0) return t('Trend with features');
  return trend === 'iri' ? t('Adapted IRI trend') : t('Cubic trend');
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
  const trend = curve(trendName(analysis), curves.x, inPlotUnit(analysis, curves.trend), {
    color: palette.model,
    width: 2,
  });
  return {
    data: [
      ...(points.some((p) => p.iri !== null) ? [iri] : []),
      trend,
      ...soundings(analysis, palette, (point) => point.value),
    ],
    layout: alongPass(analysis, palette, nameOf(analysis), simulated),
  };
}

/** The paper's figures 4b and 5b. */
export function waveFigure(
  analysis: WaveAnalysis,
  simulated: boolean,
  palette: Palette,
  assessment?: WaveAssessment | null,
): Figure {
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
      ...rivalCurve(analysis, palette, assessment),
      ...soundings(analysis, palette, (point) => point.value - point.trend),
    ],
    layout: alongPass(analysis, palette, `Δ${nameOf(analysis)}`, simulated),
  };
}
