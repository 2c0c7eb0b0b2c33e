import type { Annotations, Data, LayoutAxis, ScatterLine } from 'plotly.js';
import type { Curves } from '../../core/inversion/curves';
import type { Inversion } from '../../core/inversion/inversion';
import type { ProfileSample, Support } from '../../core/inversion/profile';
import { BASE_HEIGHT_KM } from '../../core/inversion/sounding';
import { phrase, t } from '../../core/language/translate';
import { densityM3 } from '../../core/physics/plasma';
import {
  axis,
  baseLayout,
  plainLabel,
  simulatedStamp,
  type Figure,
  type Palette,
} from '../widgets/plot/figure';
import type { Comparison } from '../state/inversions';
import { doubtLines } from './doubts';

export type ProfileScale = 'fn' | 'ne';

const BAND_SIGMAS = 2;

/** The figure is redrawn all through a drag, and these spare Plotly measuring each label. */
const UNMEASURED = { ticklabeloverflow: 'allow', tickangle: 0 } as const;

export const METHOD_NAMES = { smooth: phrase('Smooth O+X'), paper: phrase('Layers + Gaussian') };

const SCALES = {
  fn: {
    title: phrase('Plasma frequency fN, MHz'),
    valueOf: (fnMhz: number) => fnMhz,
    format: '%{x:.2f}',
    unit: phrase('MHz'),
  },
  ne: {
    title: phrase('Electron density N, m⁻³'),
    valueOf: densityM3,
    format: '%{x:.3e}',
    unit: phrase('m⁻³'),
  },
};

/** A step between two samples is drawn as the later of their supports in this list. */
const SUPPORTS: (Support | undefined)[] = ['echo', 'gap', 'extrapolated', 'model'];

/** The stretches of a profile that rest on one kind of support, with a null between any two. */
function stretchesOf(profile: readonly ProfileSample[], support: Support) {
  const rank = (i: number): number => SUPPORTS.indexOf(profile[i].support);
  const isStep = (i: number): boolean =>
    i > 0 && i < profile.length && SUPPORTS[Math.max(rank(i - 1), rank(i))] === support;
  return profile
    .flatMap((sample, i) => (isStep(i + 1) ? [sample] : isStep(i) ? [sample, null] : []))
    .slice(0, -1);
}

function xAxisOf(scale: ProfileScale, samples: readonly ProfileSample[]): Partial<LayoutAxis> {
  const values = samples.map(({ fnMhz }) => fnMhz).filter((fnMhz) => fnMhz > 0);
  const topMhz = Math.max(1, ...values);
  if (scale === 'fn') return { type: 'linear', range: [0, Math.floor(topMhz + 1.3)] };
  // From a whole decade and across at least two, so that three are labelled.
  const low = Math.floor(Math.log10(densityM3(Math.min(topMhz, ...values))));
  const high = Math.max(low + 2, Math.log10(densityM3(topMhz))) + 0.12;
  return {
    type: 'log',
    range: [low, high],
    dtick: 1,
    minor: { ticks: 'outside', ticklen: 2, dtick: 'D1' },
  };
}

/** Under the peak's nose, where no profile runs. */
const doubtStamp = (lines: string[], palette: Palette): Partial<Annotations> => ({
  text: lines.map(plainLabel).join('<br>'),
  xref: 'paper',
  yref: 'paper',
  x: 1,
  y: 0,
  xanchor: 'right',
  yanchor: 'bottom',
  align: 'right',
  showarrow: false,
  font: { color: palette.model, size: 11 },
});

export function profileFigure(
  inversion: Inversion | null,
  curves: Curves | null,
  scale: ProfileScale,
  simulated: boolean,
  palette: Palette,
  other: Comparison | null = null,
  tabulated: ProfileSample[] | null = null,
): Figure {
  const { peak, flags } = inversion ?? {};
  const { profile = [], freeIri = [], alternative = [] } = curves ?? {};
  const { title, valueOf, format, unit } = SCALES[scale];
  const hovertemplate = `${format} ${t(unit)}, %{y:.0f} ${t('km')}`;
  const line = (
    name: string,
    samples: (ProfileSample | null)[],
    style: Partial<ScatterLine>,
  ): Data[] =>
    samples.length < 2
      ? []
      : [
          {
            type: 'scatter',
            mode: 'lines',
            name,
            x: samples.map((sample) => sample && valueOf(sample.fnMhz)),
            y: samples.map((sample) => sample?.heightKm ?? null),
            line: style,
            hovertemplate,
          },
        ];
  const part = (name: string, support: Support, style: Partial<ScatterLine>): Data[] =>
    line(name, stretchesOf(profile, support), { color: palette.measured, ...style });

  const bounded = profile.filter(({ fnSigmaMhz }) => fnSigmaMhz !== null);
  const edge = (sign: number): number[] =>
    bounded.map(({ fnMhz, fnSigmaMhz }) =>
      valueOf(Math.max(fnMhz / 10, fnMhz + sign * BAND_SIGMAS * (fnSigmaMhz ?? 0))),
    );
  const heightsKm = bounded.map(({ heightKm }) => heightKm);
  const band: Data = {
    type: 'scatter',
    mode: 'none',
    name: t('Error, ±2σ'),
    x: [...edge(-1), ...edge(1).reverse()],
    y: [...heightsKm, ...heightsKm.toReversed()],
    fill: 'toself',
    fillcolor: `${palette.measured}55`,
    hoverinfo: 'skip',
  };
  const peakBars: (Data & { meta: string })[] =
    curves && peak && peak.foF2SigmaMhz !== null && peak.hmF2SigmaKm !== null
      ? [
          {
            type: 'scatter',
            mode: 'markers',
            name: t('Peak'),
            showlegend: false,
            x: [valueOf(peak.foF2Mhz)],
            y: [peak.hmF2Km],
            meta: `±${BAND_SIGMAS}σ`,
            error_y: {
              type: 'data',
              array: [BAND_SIGMAS * peak.hmF2SigmaKm],
              thickness: 1.2,
              width: 3,
            },
            marker: { color: palette.measured, size: 5 },
            hovertemplate,
          },
        ]
      : [];
  const otherMeasured = other?.curves?.profile.filter(({ source }) => source === 'measured') ?? [];

  const data = [
    ...(bounded.length > 1 ? [band] : []),
    ...peakBars,
    ...part(t('Measured'), 'echo', { width: 2.5 }),
    ...part(t('Gap: no echo'), 'gap', { width: 2, dash: 'dot' }),
    ...part(t('Extrapolated'), 'extrapolated', { width: 1 }),
    ...part(t('IRI, pinned (model)'), 'model', { color: palette.model, width: 2, dash: 'dash' }),
    ...line(t('Tabulated'), tabulated?.filter(({ source }) => source === 'measured') ?? [], {
      color: palette.measured,
      width: 2,
    }),
    ...line(t('Echoes from above'), alternative, {
      color: palette.track,
      width: 2,
    }),
    ...(other
      ? line(t(METHOD_NAMES[other.method]), otherMeasured, {
          color: palette.fit,
          width: 1.5,
          dash: 'dashdot',
        })
      : []),
    ...line(t('IRI, unpinned'), freeIri, { color: palette.muted, width: 1.2, dash: 'dot' }),
  ];
  const doubts = doubtLines(flags);
  // The legend stands above the peak, so a low satellite's figure is given room for it.
  const peakKm = Math.max(peak?.hmF2Km ?? BASE_HEIGHT_KM, alternative.at(-1)?.heightKm ?? 0);
  const autorangeoptions = { include: 2 * peakKm - BASE_HEIGHT_KM };
  const layout = {
    ...baseLayout(palette),
    showlegend: true,
    legend: {
      x: 1,
      y: 1,
      xanchor: 'right',
      traceorder: 'normal',
      bgcolor: 'rgba(0,0,0,0)',
    } as const,
    uirevision: scale,
    annotations: [
      ...simulatedStamp(palette, simulated),
      ...(doubts.length > 0 ? [doubtStamp(doubts, palette)] : []),
    ],
    xaxis: axis(palette, t(title), {
      ...UNMEASURED,
      ...xAxisOf(scale, [...profile, ...freeIri, ...alternative, ...(tabulated ?? [])]),
    }),
    yaxis: axis(palette, t('Height, km'), { ...UNMEASURED, autorangeoptions }),
  };
  return { data, layout };
}
