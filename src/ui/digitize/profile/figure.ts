import type { Data, ScatterLine } from 'plotly.js';
import type { Curves } from '../../../core/inversion/curves';
import type { Inversion } from '../../../core/inversion/inversion';
import type { ProfileSample } from '../../../core/inversion/profile';
import { densityM3 } from '../../../core/physics/plasma';
import { axis, baseLayout, simulatedStamp, type Figure, type Palette } from '../../plot/figure';

export type ProfileScale = 'fn' | 'ne';

const SCALES = {
  fn: {
    title: 'Plasma frequency fN, MHz',
    valueOf: (fnMhz: number) => fnMhz,
    hover: '%{x:.2f} MHz',
  },
  ne: { title: 'Electron density N, m⁻³', valueOf: densityM3, hover: '%{x:.3e} m⁻³' },
};

export function profileFigure(
  inversion: Inversion | null,
  curves: Curves | null,
  scale: ProfileScale,
  simulated: boolean,
  palette: Palette,
): Figure {
  const { peak, lowestEchoKm } = inversion ?? {};
  const { profile = [], freeIri = [] } = curves ?? {};
  const { title, valueOf, hover } = SCALES[scale];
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
            hovertemplate: `${hover} at %{y:.0f} km`,
          },
        ];
  const between = (lowKm: number, highKm: number): ProfileSample[] =>
    profile.filter(({ heightKm }) => heightKm >= lowKm && heightKm <= highKm);
  const echoKm = lowestEchoKm ?? Infinity;

  const data = [
    ...line('Measured', between(echoKm, Infinity), { color: palette.measured, width: 2.5 }),
    ...(peak
      ? line('Extrapolated', between(peak.hmF2Km, echoKm), { color: palette.measured, width: 1 })
      : []),
    ...(peak
      ? line('IRI, pinned (model)', between(0, peak.hmF2Km), {
          color: palette.model,
          width: 2,
          dash: 'dash',
        })
      : []),
    ...line('IRI, unpinned', freeIri, { color: palette.muted, width: 1.2, dash: 'dot' }),
  ];
  const topMhz = Math.max(0, ...[...profile, ...freeIri].map(({ fnMhz }) => fnMhz));
  const layout = {
    ...baseLayout(palette),
    showlegend: true,
    legend: { x: 1, y: 1, xanchor: 'right', bgcolor: 'rgba(0,0,0,0)' } as const,
    uirevision: scale,
    annotations: simulatedStamp(palette, simulated),
    xaxis: axis(
      palette,
      title,
      scale === 'ne'
        ? { type: 'log', dtick: 1 }
        : { type: 'linear', range: [0, Math.floor(topMhz + 1.3)] },
    ),
    yaxis: axis(palette, 'Height, km'),
  };
  return { data, layout };
}
