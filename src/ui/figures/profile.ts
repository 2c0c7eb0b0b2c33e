import type { Data, ScatterLine } from 'plotly.js';
import type { Curves } from '../../core/inversion/curves';
import type { Inversion } from '../../core/inversion/inversion';
import type { ProfileSample } from '../../core/inversion/profile';
import { phrase, t } from '../../core/language/translate';
import { densityM3 } from '../../core/physics/plasma';
import {
  axis,
  baseLayout,
  simulatedStamp,
  type Figure,
  type Palette,
} from '../widgets/plot/figure';
import type { Comparison } from '../state/inversions';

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

export function profileFigure(
  inversion: Inversion | null,
  curves: Curves | null,
  scale: ProfileScale,
  simulated: boolean,
  palette: Palette,
  other: Comparison | null = null,
): Figure {
  const { peak, lowestEchoKm } = inversion ?? {};
  const { profile = [], freeIri = [] } = curves ?? {};
  const { title, valueOf, format, unit } = SCALES[scale];
  const hovertemplate = `${format} ${t(unit)}, %{y:.0f} ${t('km')}`;
  const line = (name: string, samples: ProfileSample[], style: Partial<ScatterLine>): Data[] =>
    samples.length < 2
      ? []
      : [
          {
            type: 'scatter',
            mode: 'lines',
            name,
            x: samples.map(({ fnMhz }) => valueOf(fnMhz)),
            y: samples.map(({ heightKm }) => heightKm),
            line: style,
            hovertemplate,
          },
        ];
  const between = (lowKm: number, highKm: number): ProfileSample[] =>
    profile.filter(({ heightKm }) => heightKm >= lowKm && heightKm <= highKm);
  const echoKm = lowestEchoKm ?? Infinity;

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
    ...line(t('Measured'), between(echoKm, Infinity), { color: palette.measured, width: 2.5 }),
    ...(peak
      ? line(t('Extrapolated'), between(peak.hmF2Km, echoKm), { color: palette.measured, width: 1 })
      : []),
    ...(peak
      ? line(t('IRI, pinned (model)'), between(0, peak.hmF2Km), {
          color: palette.model,
          width: 2,
          dash: 'dash',
        })
      : []),
    ...(other
      ? line(t(METHOD_NAMES[other.method]), otherMeasured, {
          color: palette.fit,
          width: 1.5,
          dash: 'dashdot',
        })
      : []),
    ...line(t('IRI, unpinned'), freeIri, { color: palette.muted, width: 1.2, dash: 'dot' }),
  ];
  const topMhz = Math.max(0, ...[...profile, ...freeIri].map(({ fnMhz }) => fnMhz));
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
    annotations: simulatedStamp(palette, simulated),
    xaxis: axis(
      palette,
      t(title),
      scale === 'ne'
        ? { ...UNMEASURED, type: 'log', dtick: 1 }
        : { ...UNMEASURED, type: 'linear', range: [0, Math.floor(topMhz + 1.3)] },
    ),
    yaxis: axis(palette, t('Height, km'), UNMEASURED),
  };
  return { data, layout };
}
